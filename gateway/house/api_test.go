package house_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway/gatewaytest"
)

// shape lists an object's fields with their JSON types.
func shape(t testing.TB, object gatewaytest.JSON) string {
	var fields map[string]any
	require.NoError(t, json.Unmarshal([]byte(object.Text("")), &fields))
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		parts = append(parts, fmt.Sprintf("%s:%T", name, fields[name]))
	}
	return strings.NewReplacer(":string", "", "float64", "number", "[]interface {}", "list", "map[string]interface {}", "object", "<nil>", "null").Replace(strings.Join(parts, " "))
}

func TestAnswersHaveTheFieldsThatFrontEndsExpect(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	p := c.player(0).hosted("100")
	dice, limbo := p.do(post, dicePath, diceBet), p.do(post, limboPath, limboBet)
	require.Equal(t, "above:bool betAmount betId currencyId didWin:bool multiplier:number payout randomValue:number threshold:number", shape(t, dice.JSON))
	require.Equal(t, "betAmount betId currencyId didWin:bool multiplier:number payout randomMultiplier:number", shape(t, limbo.JSON))
	require.Equal(t, "clientSeed hashedServerSeed nextHashedServerSeed nonce:number", shape(t, p.do(get, seedPath, "").JSON))
	require.Equal(t, "data:null", shape(t, p.do(get, handPath, "").JSON))
	require.Equal(t, "activeHand allowedActions:list betAmount betId currencyId dealerHand:list insurance mainHandOutcome payout "+
		"playerHand:list sideBet:null splitHand:null splitHandOutcome:null totalBetAmount", shape(t, p.openHand(dealBet)))

	stored := c.Get("/v1/bets/%s", dice.Text("betId"))
	require.Equal(t, "amount commissionGgrUsdAmount currencyId gameId height:number id multiplier:number payload:object payout player "+
		"record:object roll:null roundId settledAt:null status summary time usdAmount usdPayout", shape(t, stored.JSON))
	require.Equal(t, "gameHashedServerSeed gameSeedNonce:number multiplier:number params:object", shape(t, stored.At("payload")))
	require.Equal(t, "ab:bool rv:number thr:number w:bool", shape(t, stored.At("payload.params")))
	require.Equal(t, "rm:number um:number", shape(t, c.Get("/v1/bets/%s", limbo.Text("betId")).At("payload.params")))

	for game, most := range map[string]string{"dice": "9900", "limbo": "1000000"} {
		config := c.Get("/casino/games/house/%s/config", game)
		require.Equal(t, "currencyId maxBet maxMultiplier:number maxProfit minBet minMultiplier:number rtp:number", shape(t, config.JSON))
		require.Equal(t, "0.01 1000 1000000 0.99 1.01 "+most, config.Text("minBet", "maxBet", "maxProfit", "rtp", "minMultiplier", "maxMultiplier"))
	}
	require.Equal(t, "currencyId maxBet maxProfit minBet", shape(t, c.Get("/casino/games/house/blackjack/config").JSON))

	for _, body := range []string{
		`{"currencyId":"DBC","betAmount":0.29,"threshold":57.01,"above":false,"windowId":"w1"}`,
		`{"currencyId":" dbc ","betAmount":"0.290","threshold":"57.01","above":false,"windowId":7}`,
		"\ufeff{\"betAmount\":2.9e-1,\"threshold\":5701e-2,\"above\":false,\"windowId\":{\"a\":[null]}}\r\n",
	} {
		require.Equal(t, "DBC 0.29 57.01 false 1.74", p.do(post, dicePath, body).Text("currencyId", "betAmount", "threshold", "above", "multiplier"))
	}
}

var badRequests = []struct {
	route, body string
	status      int
	code, words string
}{
	{dicePath, ``, 400, "BAD_REQUEST", "empty"},
	{dicePath, `{"threshold":50,"above":true}`, 400, "BAD_REQUEST", "betAmount is missing"},
	{dicePath, `{"betAmount":null,"threshold":50,"above":true}`, 400, "BAD_REQUEST", "betAmount is missing"},
	{dicePath, `{"betAmount":1,"above":true}`, 400, "BAD_REQUEST", "threshold is missing"},
	{dicePath, `{"betAmount":1,"threshold":50}`, 400, "BAD_REQUEST", "above is missing"},
	{dicePath, `{"betAmount":1,"threshold":50,"above":"yes"}`, 400, "BAD_REQUEST", "above cannot be"},
	{dicePath, `{"betAmount":1,"threshold":50,"above":true,"luck":1}`, 400, "BAD_REQUEST", `"luck"`},
	{dicePath, `{"betAmount":-1,"threshold":50,"above":true}`, 400, "BAD_REQUEST", "betAmount: Invalid amount: -1 is negative"},
	{dicePath, `{"betAmount":"1,5","threshold":50,"above":true}`, 400, "BAD_REQUEST", "comma"},
	{dicePath, `{"betAmount":[1],"threshold":50,"above":true}`, 400, "BAD_REQUEST", "betAmount"},
	{dicePath, `{"betAmount":"NaN","threshold":50,"above":true}`, 400, "BAD_REQUEST", "not a decimal"},
	{dicePath, `{"betAmount":1e99,"threshold":50,"above":true}`, 400, "BAD_REQUEST", "above the largest"},
	{dicePath, `{"betAmount":0.123456789,"threshold":50,"above":true}`, 400, "BAD_REQUEST", "more than 8 decimals"},
	{dicePath, `{"betAmount":1,"threshold":50.001,"above":true}`, 400, "BAD_REQUEST", "threshold"},
	{dicePath, `{"currencyId":"EUR","betAmount":1,"threshold":50,"above":true}`, 400, "BAD_REQUEST", "Unknown currency"},
	{dicePath, `{"currencyId":1,"betAmount":1,"threshold":50,"above":true}`, 400, "BAD_REQUEST", "currencyId cannot be"},
	{dicePath, `{"currencyId":"GEM","betAmount":1,"threshold":50,"above":true}`, 400, "NO_OPEN_TAB", "--hosted"},
	{dicePath, `{"betAmount":0,"threshold":50,"above":true}`, 400, "INVALID_BET", "greater than zero"},
	{dicePath, `{"betAmount":0.001,"threshold":50,"above":true}`, 400, "INVALID_BET", "minimum"},
	{dicePath, `{"betAmount":1001,"threshold":50,"above":true}`, 400, "INVALID_BET", "maximum"},
	{dicePath, `{"betAmount":1,"threshold":100,"above":true}`, 400, "INVALID_BET", "99.99"},
	{dicePath, `{"betAmount":1,"threshold":42949722.96,"above":true}`, 400, "INVALID_BET", "99.99"},
	{dicePath, `{"betAmount":1,"threshold":1,"above":true}`, 400, "INVALID_BET", "Multiplier"},
	{dicePath, `{"betAmount":11,"threshold":50,"above":true}`, 400, "USER_INSUFFICIENT_FUNDS", "balance is 10"},
	{limboPath, `{"betAmount":1}`, 400, "BAD_REQUEST", "multiplier is missing"},
	{limboPath, `{"betAmount":1,"multiplier":1}`, 400, "INVALID_BET", "1.01"},
	{limboPath, `{"betAmount":1,"multiplier":1002}`, 400, "HOUSE_INSUFFICIENT_FUNDS", "can pay 1000"},
	{limboPath, `{"betAmount":2,"multiplier":1000000}`, 400, "INVALID_BET", "maximum profit"},
	{dealPath, `{"betAmount":1,"sideBetAmount":"x"}`, 400, "BAD_REQUEST", "sideBetAmount"},
	{dealPath, `{"betAmount":6,"sideBetAmount":6}`, 400, "USER_INSUFFICIENT_FUNDS", "needs 12"},
	{actPath, `{}`, 400, "BAD_REQUEST", "action is missing"},
	{actPath, `{"action":"SURRENDER"}`, 400, "INVALID_MOVE", "write hit"},
	{actPath, `{"action":"HIT","windowId":1}`, 400, "HOUSE_BLACKJACK_GAME_DOES_NOT_EXIST", "No hand"},
	{"PUT " + seedPath, `{}`, 400, "BAD_REQUEST", "clientSeed is missing"},
	{"PUT " + seedPath, `{"clientSeed":"a\n"}`, 400, "INVALID_BET", "printable"},
	{"PUT " + seedPath, `{"clientSeed":"` + strings.Repeat("s", 64) + `"}`, 400, "INVALID_BET", "63 bytes"},
	{"GET /fairness/unhashed-seed?hashedServerSeed=ab", ``, 400, "BAD_REQUEST", "64 hex digits"},
	{"GET /fairness/verify", ``, 400, "BAD_REQUEST", "betId is missing"},
	{"GET /fairness/verify?betId=t1-1-1", ``, 404, "NOT_FOUND", "no bet"},
	{"GET /v1/bets/t1-1-0", ``, 404, "NOT_FOUND", "no bet"},
	{"GET /casino/games/house/poker/config", ``, 404, "NOT_FOUND", "dice, limbo, blackjack"},
	{"/v1/auth/challenge", `{}`, 400, "BAD_REQUEST", "address is missing"},
	{"/v1/tabs/offer", `{"escrow":1}`, 400, "INVALID_MOVE", "already open"},
	{"/v1/tabs/offer", `{"currency":"GEM","escrow":0}`, 400, "BAD_REQUEST", "greater than zero"},
	{"/v1/tabs/offer", `{"currency":"GEM","escrow":1001}`, 400, "USER_INSUFFICIENT_FUNDS", "1000"},
	{"/v1/tabs/close", `{"currency":"GEM"}`, 400, "NO_OPEN_TAB", "hosted"},
	{movesPath, `{}`, 400, "BAD_REQUEST", "player is missing"},
	{movesPath, `{"move":"xyz"}`, 400, "BAD_REQUEST", "hexadecimal"},
}

func TestBadRequestsAreToldWhyAndLeaveNoTrace(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	p := c.player(0).hosted("10")
	for _, bad := range badRequests {
		method, path, named := strings.Cut(bad.route, " ")
		if !named {
			method, path = post, bad.route
		}
		p.try(method, path, bad.body).Fails(bad.status, bad.code, bad.words)
	}
	require.Equal(t, "0 0 10", p.live().Text("moves", "nonce", "balance"))

	hand := p.openHand(`{"betAmount":0.01}`)
	for path, body := range map[string]string{dealPath: dealBet, "/v1/tabs/close": `{}`} {
		p.try(post, path, body).Fails(http.StatusBadRequest, "HOUSE_BLACKJACK_ACTIVE_GAME_ALREADY_EXIST", "hand")
	}
	p.try(put, seedPath, `{"clientSeed":"x"}`).Fails(http.StatusBadRequest, "HOUSE_BLACKJACK_ACTIVE_GAME_ALREADY_EXIST", "finish it")
	early := map[bool]string{true: "HIT", false: "BUY_INSURANCE"}[hand.Text("insurance") == "OFFERED"]
	p.try(post, actPath, `{"action":"`+early+`"}`).Fails(http.StatusBadRequest, "INVALID_MOVE", "not allowed")
	require.Equal(t, hand.Text(""), p.do(get, handPath, "").Text("data"))
}

func TestSignedMovesAreHeldToTheProtocol(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	s := c.player(0).signed("10")
	first := s.body(diceMove)
	answer := s.do(post, movesPath, first).Body
	s.play(3, diceMove)
	require.Equal(t, answer, s.do(post, movesPath, first).Body)
	s.try(post, dicePath, diceBet).Fails(http.StatusBadRequest, "NO_OPEN_TAB", "hosted")

	skipping, forged, tabless := *s, *s, *s
	skipping.last.Index++
	forged.hash, tabless.player = s.start, c.player(1)
	s.try(post, movesPath, skipping.body(diceMove)).Fails(http.StatusConflict, "INVALID_MOVE", "is 4, not 5")
	s.try(post, movesPath, forged.body(diceMove)).Fails(http.StatusForbidden, "UNAUTHORIZED", "did not sign")
	s.try(post, movesPath, tabless.body(diceMove)).Fails(http.StatusBadRequest, "NO_OPEN_TAB", "has none")
	s.try(post, movesPath, s.body(make([]byte, 2049))).Fails(http.StatusBadRequest, "INVALID_MOVE", "1 to 2048 bytes")

	// What the engine refuses stays in the transcript, and uses no nonce.
	require.Equal(t, "UNREADABLE_MOVE", s.play(1, []byte{99}).result.Reason.String())
	require.Equal(t, "4 3", s.live().Text("moves", "nonce"))
	s.play(1, closeMove).requirePaid()
}

func TestTabsInTwoCurrencies(t *testing.T) {
	t.Parallel()
	p := startCasino(t, unlimited).player(0).hosted("100")
	p.open("GEM", "100", "")
	hand := p.openHand(`{"currencyId":"GEM","betAmount":1}`)
	p.try(post, dicePath, `{"betAmount":1,"threshold":50,"above":true}`).Fails(http.StatusBadRequest, "BAD_REQUEST", "both DBC and GEM")
	p.try(post, dealPath, dealBet).Fails(http.StatusBadRequest, "HOUSE_BLACKJACK_ACTIVE_GAME_ALREADY_EXIST", "hand")
	require.Equal(t, p.live().Text("commitment"), p.do(get, seedPath, "").Text("hashedServerSeed"))
	require.NotZero(t, p.do(get, seedPath+"?currencyId=gem", "").Uint("nonce"))
	require.Equal(t, "GEM", p.finishHand(hand).Text("currencyId"))

	for range 10 {
		var deals sync.WaitGroup
		var replies [2]reply
		for i, currency := range []string{"DBC", "GEM"} {
			deals.Go(func() {
				replies[i] = request(post, p.URL+dealPath, strings.Replace(dealBet, "DBC", currency, 1), p.cookie)
			})
		}
		deals.Wait()
		require.False(t, strings.Contains(replies[0].body, "PENDING") && strings.Contains(replies[1].body, "PENDING"), "two hands are open")
		if open := p.do(get, handPath, "").At("data"); open.Text("") != "null" {
			p.finishHand(open)
		}
	}
}
