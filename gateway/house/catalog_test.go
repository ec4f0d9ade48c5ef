package house_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/roulette"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const (
	games = "/casino/games/house/"
	// A hand of video poker is always open after its deal.
	pokerPath, holdPath, pokerHandPath = games + "videopoker/bet", games + "videopoker/action", games + "videopoker/active"

	pokerBet, holdAll = `{"betAmount":0.1}`, `{"hold":[0,1,2,3,4]}`
	chipsPath         = games + "roulette/bet"
	redBet            = `{"chips":[{"spot":"red","amount":0.1}]}`
)

func TestRoutesFromTheCatalog(t *testing.T) {
	t.Parallel()
	p := startCasino(t, unlimited).player(0).hosted("10")
	checkBadGameRequests(t, p)
	checkWrittenChips(t, p)
	checkAHand(t, p)
	checkTwoCurrencies(t, p)
	checkDocument(t, p)
}

func checkBadGameRequests(t *testing.T, p *player) {
	for _, bad := range []struct{ route, body, code, words string }{
		{"plinko/bet", `[]`, "BAD_REQUEST", "JSON object"},
		{"plinko/bet", `null`, "BAD_REQUEST", "betAmount is missing"},
		{"plinko/bet", `{"betAmount":1,"rows":8,"risk":"low","luck":1}`, "BAD_REQUEST", `"luck"`},
		{"plinko/bet", `{"betAmount":1,"rows":8,"risk":"wild"}`, "BAD_REQUEST", "wild"},
		{"plinko/bet", `{"betAmount":1,"rows":7,"risk":"low"}`, "INVALID_BET", "16"},
		{"plinko/bet", `{"betAmount":2,"rows":16,"risk":"high"}`, "HOUSE_INSUFFICIENT_FUNDS", "can pay 1000 DBC, and this could win 1998 DBC"},
		{"roulette/bet", `{"betAmount":1}`, "BAD_REQUEST", "chips is missing"},
		{"roulette/bet", `{"chips":[{"spot":"purple","amount":1}]}`, "INVALID_BET", "chips[0].spot"},
		{"roulette/bet", `{"chips":[{"spot":"red"}]}`, "BAD_REQUEST", "chips[0].amount is missing"},
		{"roulette/bet", `{"chips":[{"spot":"red","amount":1,"luck":1}]}`, "BAD_REQUEST", `"luck"`},
		{"roulette/bet", `{"betAmount":2,"chips":[{"spot":"red","amount":1}]}`, "BAD_REQUEST", "add up to 1 DBC"},
		{"roulette/bet", `{"chips":[{"spot":"red","amount":1e11},{"spot":"red","amount":1e11}]}`, "BAD_REQUEST", "largest amount"},
		{"roulette/bet", manyChips(types.MaxChips + 1), "INVALID_BET", "64"},
		{"mines/action", `{}`, "BAD_REQUEST", "picks or cashOut is missing"},
		{"mines/action", `{"cashOut":true}`, "HOUSE_BLACKJACK_GAME_DOES_NOT_EXIST", "none of mines"},
	} {
		p.try(post, games+bad.route, bad.body).Fails(http.StatusBadRequest, bad.code, bad.words)
	}
	for _, route := range []string{"poker/bet", "crash/bet", "plinko/action"} {
		p.try(post, games+route, pokerBet).Fails(http.StatusNotFound, "NOT_FOUND", "no route")
	}
	p.Do(post, pokerPath, pokerBet).Fails(http.StatusUnauthorized, "UNAUTHORIZED", "")
	require.Equal(t, "0 10", p.live().Text("moves", "balance"))
}

func checkWrittenChips(t *testing.T, p *player) {
	bet := p.do(post, chipsPath, `{"betAmount":"0.6","chips":[{"spot":" RED ","amount":0.1},{"spot":"Straight:17","amount":"0.2"},{"spot":"red","amount":0.3}]}`)
	require.Equal(t, "betAmount betId currencyId game outcome:object over:bool payout", shape(t, bet.JSON))
	require.Equal(t, []string{"red 0.4", "straight:17 0.2"}, rows(bet.List("outcome.terms.chips"), "spot", "amount"))
}

func checkAHand(t *testing.T, p *player) {
	const key = "Idempotency-Key: deal"
	hand := p.do(post, pokerPath, `{"betAmount":0.1,"windowId":1}`, key)
	require.Equal(t, hand.Body, p.do(post, pokerPath, `{"betAmount":0.1,"windowId":2}`, key).Body)
	p.try(post, pokerPath, `{"betAmount":0.2}`, key).Fails(http.StatusConflict, "BET_DUPLICATE", "")
	require.Equal(t, "videopoker false 1 0", hand.Text("game", "over", "step", "payout"))

	p.serve(withHouse())
	require.Equal(t, "null "+hand.Text(""), p.live().Text("hand", "otherHand"))
	require.Equal(t, hand.Text(""), p.do(get, pokerHandPath, "").Text("data"))
	for _, path := range []string{handPath, games + "mines/active", pokerHandPath + "?currencyId=gem"} {
		require.Equal(t, "null", p.do(get, path, "").Text("data"))
	}
	p.try(post, actPath, `{"action":"STAND"}`).Fails(http.StatusBadRequest, "INVALID_MOVE", "not allowed")
	p.try(post, holdPath, `{"hold":[],"step":2}`).Fails(http.StatusBadRequest, "INVALID_MOVE", "moved on")
	p.try(post, holdPath, `{"hold":[],"betId":"t9-9-9"}`).Fails(http.StatusBadRequest, "HOUSE_BLACKJACK_GAME_DOES_NOT_EXIST", "not the open one")

	p.send(`{"selfExclude":{"durationMs":86400000}}`)
	await(t, func() bool { return strings.Contains(p.live().Text(""), "USER_SELF_EXCLUDED") })
	p.try(post, chipsPath, redBet).Fails(http.StatusBadRequest, "USER_SELF_EXCLUDED", "")
	paid := p.do(post, holdPath, fmt.Sprintf(`{"hold":[0,1,2,3,4],"betId":%q,"step":1}`, strings.ToUpper(hand.Text("betId"))))
	require.Equal(t, "true 2 "+hand.Text("outcome.dealt"), paid.Text("over", "step", "outcome.final"))
}

func TestAnExcludedPlayerCanEndAHandButNotRaiseIt(t *testing.T) {
	t.Parallel()
	p := startCasino(t, unlimited).player(0).hosted("10")
	p.do(post, games+"hilo/bet", `{"betAmount":0.1,"guess":"skip"}`)
	p.send(`{"selfExclude":{"durationMs":86400000}}`)
	await(t, func() bool { return strings.Contains(p.live().Text(""), "USER_SELF_EXCLUDED") })
	p.try(post, games+"hilo/action", `{"guess":"same"}`).Fails(http.StatusBadRequest, "USER_SELF_EXCLUDED", "")
	require.Equal(t, "true", p.do(post, games+"hilo/action", `{"guess":"cash_out"}`).Text("over"))
}

func checkTwoCurrencies(t *testing.T, p *player) {
	p = p.casino.player(1).hosted("10")
	p.open("GEM", "10", "")
	for _, currency := range []string{"DBC", "GEM"} {
		p.do(post, pokerPath, fmt.Sprintf(`{"currencyId":%q,"betAmount":0.1}`, currency))
	}
	p.try(post, holdPath, holdAll).Fails(http.StatusBadRequest, "BAD_REQUEST", "name the currency")
	p.try(get, pokerHandPath, "").Fails(http.StatusBadRequest, "BAD_REQUEST", "name the currency")
	require.Equal(t, "DBC", p.do(post, holdPath, `{"currencyId":"dbc","hold":[]}`).Text("currencyId"))
	require.Equal(t, "GEM", p.do(post, holdPath, holdAll).Text("currencyId"))
}

func checkDocument(t *testing.T, p *player) {
	document := p.Get("/openapi.json")
	const body = ".content.application/json.schema.properties"
	bet := func(game string) gatewaytest.JSON { return document.At("paths." + games + game + "/bet.post") }
	require.Equal(t, "betAmount:object currencyId:object picks:object risk:object windowId:object", shape(t, bet("keno").At("requestBody"+body)))
	require.Equal(t, "#/components/schemas/KenoOutcome", bet("keno").Text("responses.201"+body+".outcome.$ref"))
}

func manyChips(count int) string {
	var chips []string
	for _, spot := range roulette.Game.Layout.Spots()[:count] {
		chips = append(chips, fmt.Sprintf(`{"spot":%q,"amount":0.01}`, spot))
	}
	return `{"chips":[` + strings.Join(chips, ",") + `]}`
}

func TestEveryGameCountsTowardsOneLimit(t *testing.T) {
	t.Parallel()
	config, _ := house.Config{Key: houseKey, Limits: &house.Limits{Dice: 3, Deal: 2, Action: 1}}.WithClock()
	p := startCasino(t, config).player(0).hosted("10")
	p.do(post, dicePath, diceBet)
	p.do(post, pokerPath, pokerBet)
	p.do(post, holdPath, holdAll)
	p.try(post, pokerPath, pokerBet).Fails(http.StatusTooManyRequests, "TOO_MANY_REQUESTS", "at most 2 bets")
	p.try(post, holdPath, holdAll).Fails(http.StatusTooManyRequests, "TOO_MANY_REQUESTS", "at most 1 actions")
	p.do(post, chipsPath, redBet)
	p.try(post, chipsPath, redBet).Fails(http.StatusTooManyRequests, "TOO_MANY_REQUESTS", "at most 3 bets")
}

func TestAHostedTabRotatesByItsSlots(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	p, full := c.player(0).hosted("1000"), manyChips(types.MaxChips)
	// Such a move has over 1,000 bytes, and so takes at least 16 of 9,900 slots.
	for bets := 1; !strings.HasPrefix(p.do(post, chipsPath, full).Text("betId"), "t1-2-"); bets++ {
		require.LessOrEqual(t, bets, 9900/16+1)
	}
}

func TestLongMovesComeBackAsEvidence(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	program := func() *tabs.Tab {
		gateway, err := gatewayapi.New(c.URL)
		require.NoError(t, err)
		found, err := tabs.New(c.net.Ctx, tabs.Config{Dir: c.net.Dir, Client: c.net.Client, Key: c.net.Players[0], Currency: "DBC", Gateway: gateway})
		require.NoError(t, err)
		return found
	}
	chips, balance, first := new(types.Chips), uint64(100*chip), program()
	for _, spot := range roulette.Game.Layout.Spots()[:types.MaxChips] {
		chips.Chips = append(chips.Chips, &types.Chip{Spot: spot, Amount: chip / 100})
	}
	_, err := first.Open(c.net.Ctx, tabs.Opening{Escrow: balance})
	require.NoError(t, err)
	// In hex they are more than one request may hold.
	const moves = 70
	for range moves {
		state, err := first.Play(c.net.Ctx, &types.Play{Currency: "DBC", Stake: types.MaxChips * chip / 100, Terms: types.NewTerms(types.Game_ROULETTE, chips)})
		require.NoError(t, err)
		balance += state.Decided.Payout - state.Decided.Stake
	}
	c.Stop()
	c.alterTabs(`DELETE FROM moves`)
	c.restored = true
	c.serve(withHouse())

	given, err := program().GiveEvidence(c.net.Ctx)
	require.NoError(t, err)
	require.EqualValues(t, moves, given)
	outcome, err := program().Close(c.net.Ctx)
	require.NoError(t, err)
	require.Equal(t, balance, outcome.Closed.Payout)
}

var chipCodec = houseapi.Codec(&types.Currency{Code: "DBC", Decimals: 8})

// routedGames are those whose routes are made from the catalog.
func routedGames() []*family.Game {
	return slices.DeleteFunc(catalog.All(), func(game *family.Game) bool {
		return types.RulesOf(1).HasValue(game.ID) || game.Instant == nil && game.Stepped == nil
	})
}

func sampleBet(t testing.TB, game *family.Game, deck *rng.Stream) string {
	terms, stake := game.Text.Sample(deck, chip/100)
	fields, err := chipCodec.Marshal(terms)
	require.NoError(t, err)
	return strings.Replace(fmt.Sprintf(`{"betAmount":%q,%s`, types.FormatAmount(stake, 8), fields[1:]), ",}", "}", 1)
}

func playEveryGame(p *player) {
	deck, codec := rng.New("samples", "", 0), chipCodec
	for _, game := range routedGames() {
		for path, exercised := games+game.Name(), false; !exercised; {
			bet := p.do(post, path+"/bet", sampleBet(p.t, game, deck))
			require.Equal(p.t, game.Name(), bet.Text("game"))
			if exercised = game.Stepped == nil; bet.Text("over") == "true" {
				continue
			}
			outcome := types.NewOwn[*types.Outcome](game.ID)
			require.NoError(p.t, codec.Unmarshal([]byte(p.do(get, path+"/active", "").Text("data.outcome")), outcome))
			last, err := codec.Marshal(game.Stepped.Idle(&types.OpenHand{State: types.NewOutcome(game.ID, outcome)}).Move.Own())
			require.NoError(p.t, err)
			require.Equal(p.t, "true", p.do(post, path+"/action", string(last)).Text("over"))
			exercised = true
		}
	}
}
