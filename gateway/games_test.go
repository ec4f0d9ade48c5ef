package gateway_test

import (
	"encoding/csv"
	"fmt"
	"math/big"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

var inDBC = typejson.New([]*types.Currency{{Code: "DBC", Decimals: 8}}).In("DBC")

func jsonOf(t testing.TB, message proto.Message) string {
	text, err := inDBC.Marshal(message)
	require.NoError(t, err)
	return string(text)
}

// A gambler plays one game through HTTP alone, with made-up bets.
type gambler struct {
	player
	game   *family.Game
	deck   family.Deck
	events *gatewaytest.Stream
}

func (c *casino) newGambler(t *testing.T, game *family.Game) gambler {
	p := (&casino{&gatewaytest.Server{Caller: c.For(t)}, c.net, t}).newPlayer()
	return gambler{p, game, rng.New("gateway", game.Name(), 1), p.Stream("type=HandStepped,TicketChanged,BetSettled&player=" + p.address)}
}

func (g gambler) quote(atTable bool) gatewaytest.Answer {
	terms, stake := g.game.Text.Sample(g.deck, chip)
	quote := g.Post("/v1/quotes", `{"stake":%d,"terms":%s,"table":%t}`, stake/chip, jsonOf(g.t, types.NewTerms(g.game.ID, terms)), atTable)
	require.NotContains(g.t, quote.Body, "refusal")
	return quote
}

func playEveryGame(t *testing.T, c *casino) {
	t.Run("games", func(t *testing.T) {
		for _, game := range catalog.All() {
			if game.Text != nil && game.HasLimits() {
				t.Run(game.Name(), func(t *testing.T) { t.Parallel(); c.newGambler(t, game).playAlone() })
			}
			if game.Shared != nil && game.Shared.Tickets != nil {
				t.Run(game.Name()+" table", func(t *testing.T) { t.Parallel(); c.newGambler(t, game).playAtTable() })
			}
		}
	})
	for _, round := range c.Get("/v1/table/rounds").List("items") {
		require.NotContains(t, round.Text("round"), "drawn", "craps keeps rounds of its own")
	}
}

func (g gambler) playAlone() {
	quote := g.quote(false)
	placed := g.send(`{"play":{"currency":"DBC","stake":%q,"terms":%s}}`, quote.Text("stake"), quote.Text("terms"))
	require.Contains(g.t, rows(placed.List("events"), "type"), "BetPlaced")
	event := g.events.Next()
	for ; event.Type == "HandStepped"; event = g.events.Next() {
		shown, hand := gatewaytest.Parse(g.t, event.Data).Text("hand"), new(types.OpenHand)
		require.Equal(g.t, shown, g.Get("/v1/accounts/%s", g.address).Text("account.otherHands.0"))
		require.NoError(g.t, inDBC.Unmarshal([]byte(shown), hand))
		action := types.NewAction(g.game.ID, g.game.Text.SampleAction(hand.State.Own(), g.deck))
		g.send(`{"act":{"handId":%d,"step":%d,"action":%s}}`, hand.Id, len(hand.Steps), jsonOf(g.t, action))
	}
	bet := g.findEverywhere(quote, gatewaytest.Parse(g.t, event.Data))
	g.requireFair(bet)
	seed := g.Get("/drand/public/%d", bet.Uint("record.beaconHeight")).Text("randomness")
	require.Equal(g.t, rng.Commitment(seed)+" "+bet.Text("id"), bet.Text("payload.gameHashedServerSeed", "roundId"))
}

func (g gambler) playAtTable() {
	quote, name := g.quote(true), g.game.Name()
	require.Equal(g.t, "null", g.Get("/v1/table/tickets/%s?game=%s", g.address, name).Text("ticket"))
	round := g.atTableOf(name, `{"joinRound":{"currency":"DBC","roundId":%d,"stake":"`+quote.Text("stake")+`","terms":`+quote.Text("terms")+`}}`)
	ticket := g.events.Until("TicketChanged").At("ticket")
	require.Zero(g.t, new(big.Rat).Add(decimal(g.t, ticket.Text("stake")), decimal(g.t, ticket.Text("reserve"))).Cmp(decimal(g.t, quote.Text("maxPayout"))))

	bet := g.findEverywhere(quote, g.events.Until("BetSettled"))
	require.Equal(g.t, fmt.Sprintf("%d ", round), bet.Text("roundId", "payload.gameHashedServerSeed"))
	g.requireFairRound(bet, round)
	past := g.Get("/v1/table/rounds/%d?game=%s", round, strings.ToUpper(name))
	require.Equal(g.t, name+" []", past.Text("game", "dice"))
	require.Greater(g.t, past.Uint("revealedHeight"), bet.Uint("record.beaconHeight"))
	require.True(g.t, strings.HasPrefix(bet.Text("summary"), past.Text("summary")), "%s in a round of %s", bet.Text("summary"), past.Text("summary"))
	rounds := g.Get("/v1/table/rounds?limit=500&game=%s", name).List("items")
	for i, shown := range rounds {
		require.EqualValues(g.t, len(rounds)-i, shown.Uint("roundId"))
	}
}

// findEverywhere holds all that the gateway says of a player's only bet to its event and its quote.
func (g gambler) findEverywhere(quote gatewaytest.Answer, settled gatewaytest.JSON) gatewaytest.Answer {
	t, name, id, stake, payout := g.t, g.game.Name(), settled.Text("id"), quote.Text("stake"), settled.Text("payout")
	bet := g.Get("/v1/bets/%s", id)
	require.Equal(t, strings.Join([]string{name, stake, payout, settled.Text("")}, " "), bet.Text("gameId", "amount", "payout", "record"))
	require.Equal(t, []string{id}, rows(g.Get("/v1/accounts/%s/bets?game=%s", g.address, name).List("items"), "id"))
	require.Contains(t, rows(g.All(500, "/v1/feeds/latest"), "id", "gameId"), id+" "+name)
	require.Contains(t, rows(g.Get("/v1/leaderboard?period=all&limit=500").List("items"), "player", "usdWagered"), g.address+" "+stake)
	require.Contains(t, rows(g.All(9, "/v1/accounts/%s/ledger", g.address)[:1], "gameId", "betId"), name+" "+id)

	sheet, err := csv.NewReader(strings.NewReader(g.Get("/v1/accounts/%s/bets.csv", g.address).Body)).ReadAll()
	require.NoError(t, err)
	require.Equal(t, []string{id, name, "DBC", stake, payout, bet.Text("summary")}, append(sheet[1][1:6], sheet[1][10]))

	stats := g.Get("/v1/accounts/%s/stats", g.address)
	require.Equal(t, []string{name + " 1 " + stake + " " + payout}, rows(stats.List("games"), "gameId", "bets", "wagered", "paid"))
	edge := big.NewRat(1, 1)
	edge.Sub(edge, decimal(t, quote.Text("return.fraction"))).Mul(edge, decimal(t, stake))
	tenth, _ := edge.Quo(edge, big.NewRat(10, 1)).Float64()
	rakeback, _ := decimal(t, stats.Text("rewards.0.owed")).Float64()
	require.InDelta(t, tenth, rakeback, 1e-8)
	return bet
}

func readTheCatalog(t *testing.T, c *casino) {
	games := c.Get("/v1/games").List("games")
	require.Len(t, games, len(catalog.All()))
	for i, game := range catalog.All() {
		require.Equal(t, game.Name()+" true", games[i].Text("name", "offered"))
		require.Equal(t, games[i].Text(""), c.Get("/v1/games/%s", game.Name()).Text(""))
		require.Equal(t, game.Shared != nil, games[i].Text("table") != "null", game.Name())
		require.Equal(t, "0.01 1000", c.Get("/casino/games/house/%s/config", game.Name()).Text("minBet", "maxBet"))
	}
	require.Equal(t, `["instant","shared"] 36/37 97.2973`, c.Get("/v1/games/roulette").Text("families", "return.fraction", "return.percent"))
	require.Equal(t, `["shared"] 99/100 null target 2`, c.Get("/v1/games/crash").Text("families", "return.fraction", "limits", "options.0.name", "options.0.default"))
	require.Equal(t, "videopoker", c.Get("/v1/games/Video%%20Poker").Text("name"))
	sicbo := c.Get("/v1/games/sicbo")
	require.Equal(t, "null", sicbo.Text("return"))
	// 105 of the 216 rolls are small.
	require.Contains(t, rows(sicbo.List("spots"), "name", "return.fraction"), "small 35/36")

	const hedge = `"terms":{"roulette":{"chips":[{"spot":"red","amount":1},{"spot":"black","amount":1}]}}`
	for body, want := range map[string]string{
		hedge:                   "2 2 36/37",
		hedge + `,"table":true`: "2 2 36/37",
		// 2,147,268,921 of the 2³² draws roll above 50.
		`"stake":10,"terms":{"dice":{"threshold":50,"above":true}}`: "10 19.8 212579623179/214748364800",
		// 22 of the 25 tiles are safe.
		`"stake":"8","game":"Mines","options":{"picks":" 7 "}`: "8 9 99/100",
		`"stake":3,"game":"crash","options":{"target":"2.5x"}`: "3 7.5 99/100",
	} {
		require.Equal(t, want, c.Post("/v1/quotes", "{%s}", body).Text("stake", "maxPayout", "return.fraction"), body)
	}
	for body, want := range map[string]string{
		hedge + `,"stake":3`:                              "INVALID_AMOUNT",
		`"stake":1001,"game":"plinko"`:                    "ABOVE_MAX_BET",
		`"stake":0.001,"game":"crash"`:                    "BELOW_MIN_BET",
		`"stake":1,"game":"plinko","table":true`:          "GAME_NOT_OFFERED",
		`"stake":1,"game":"keno","options":{"picks":"0"}`: "INVALID_PICK",
		`"stake":1000,"terms":{"crash":{"target":9000}}`:  "ABOVE_PLAYER_EXPOSURE",
	} {
		require.Equal(t, want+" null", c.Post("/v1/quotes", "{%s}", body).Text("reason", "terms"), body)
	}
}

func TestAChainOfVersion1OffersNoLaterGame(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Edit: func(genesis *types.Genesis) { lineup.SetVersion(genesis, 1) }})
	s := gatewaytest.Start(t, gateway.Config{Nodes: n.RPCs})
	s.WaitIndexed(2)
	var offered []string
	for _, game := range s.Get("/v1/games").List("games") {
		if game.Text("offered") == "true" {
			offered = append(offered, game.Text("name"))
		}
	}
	require.Equal(t, strings.Fields("craps dice limbo blackjack perfect_pairs"), offered)
	for _, game := range []string{"plinko", "crash"} {
		require.Equal(t, "GAME_NOT_OFFERED", s.Post("/v1/quotes", `{"game":%q,"stake":1}`, game).Text("reason"))
		require.Equal(t, "GAME_NOT_OFFERED", s.Do(get, "/casino/games/house/"+game+"/config", "").Text("reason"))
	}
	for _, path := range []string{"/v1/table", "/v1/table/tickets/" + alice.String()} {
		s.Do(get, path+"?game=crash", "").Fails(http.StatusNotFound, "NOT_FOUND", "there is no DBC crash table")
	}
}

// A round is revealed by hand, and nobody pays its ticket.
func TestATicketShowsWhatItIsDue(t *testing.T) {
	t.Parallel()
	c := startCasino(t)
	p, id := c.newPlayer(), types.TableID{Game: types.Game_ROULETTE, Currency: "DBC"}
	step := func() {
		await(t, func() bool {
			table, err := c.net.Client.TableAt(c.net.Ctx, id)
			require.NoError(t, err)
			_, err = c.net.Client.Sender(c.net.Dealer).Send(c.net.Ctx, table.NextStep())
			return err == nil
		})
	}
	var chips []string
	for number := range 37 {
		chips = append(chips, fmt.Sprintf(`{"spot":"straight:%d","amount":1}`, number))
	}
	join := p.sign(`{"joinRound":{"currency":"DBC","roundId":1,"stake":37,"terms":{"roulette":{"chips":[`+strings.Join(chips, ",")+`]}}}}`, "")
	step()
	require.Equal(t, http.StatusOK, p.deliver(join).Status)
	require.Equal(t, "1 37 null", c.Get("/v1/table/tickets/%s?game=roulette", p.address).Text("ticket.roundId", "ticket.stake", "outcome"))
	step()
	step()
	due := c.Get("/v1/table/tickets/%s?game=roulette", p.address)
	require.Equal(t, "36 36", due.Text("payout", "outcome.roulette.paid.0.amount"))
}

func TestEachChipAndEachHandPaysItsEdgeOnce(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{})
	on := func(spots ...string) *types.Chips {
		chips := new(types.Chips)
		for _, spot := range spots {
			chips.Chips = append(chips.Chips, &types.Chip{Spot: spot, Amount: 100 * chip / uint64(len(spots))})
		}
		return chips
	}
	for _, test := range []struct {
		game    types.Game
		outcome proto.Message
		edge    float64
	}{
		{types.Game_ROULETTE, &types.RouletteOutcome{Terms: on("red", "black")}, 100.0 / 37},
		{types.Game_SICBO, &types.SicBoOutcome{Terms: on("small", "big")}, 100.0 / 36},
		{types.Game_MINES, &types.MinesOutcome{Terms: &types.MinesTerms{Mines: 3}}, 1},
		{types.Game_HILO, &types.HiloOutcome{Terms: new(types.HiloTerms)}, 1},
		{types.Game_CRASH, &types.CrashOutcome{Terms: &types.CrashTerms{Target: 500, CashOut: 120}}, 1},
	} {
		bet := s.bet(alice, 100*chip, 0)
		bet.Game = test.game
		bet.SetOwnOutcome(test.outcome)
		s.block(bet)
		edge, _ := decimal(t, s.Get("/v1/bets/%d", bet.Id).Text("commissionGgrUsdAmount")).Float64()
		require.InDelta(t, test.edge, edge, 1e-6, test.game)
	}

	unknown := s.bet(alice, chip, 0)
	unknown.Game = 999
	require.ErrorIs(t, s.Gateway.Take(t.Context(), s.next(unknown)), types.Reason_UNKNOWN_GAME)
}
