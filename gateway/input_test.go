package gateway_test

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

type badInput struct {
	path, body string
	status     int
	words      string
}

// names stands for an address with an account, and one without.
var names = strings.NewReplacer("PLAYER", nettest.Key("player0").Address().String(), "NOBODY", alice.String())

var badReads = []badInput{
	{"/v1/nothing", "", 404, `no route "/v1/nothing"`},
	{"/v1/txs", "", 405, "takes POST"},
	{"/v1/stats?a=%zz", "", 400, "query string"},
	{"/v1/table?currency=eur", "", 400, `Unknown currency: "EUR"; this chain has DBC`},
	{"/v1/table?game=dice", "", 400, "game must be one of craps, roulette, baccarat, sicbo, crash"},
	{"/v1/table/rounds/7?game=sic-bo", "", 404, "the DBC sicbo table has no round 7"},
	{"/v1/table/tickets/PLAYER", "", 400, "game must be one of roulette"},
	{"/v1/games/poker", "", 400, "game must be one of craps, dice"},
	{"/v1/quotes/keno?target=2", "", 404, "POST /v1/quotes"},
	{"/v1/table/rounds/7", "", 404, "no round 7"},
	{"/v1/table/rounds/-1", "", 400, "a round's id must be a whole number"},
	{"/v1/table/rounds/18446744073709551615", "", 400, "a round's id must be a whole number"},
	{"/v1/table/rounds?cursor=1-1", "", 400, "cursor"},
	{"/v1/accounts/alice", "", 400, "does not start with box1"},
	{"/v1/accounts/PLAYERq/bets", "", 400, "mistyped"},
	{"/v1/accounts/NOBODY", "", 404, "has no account"},
	{"/v1/accounts/NOBODY/bets", "", 404, "has no account"},
	{"/v1/accounts/NOBODY/ledger", "", 404, "has no account"},
	{"/v1/accounts/NOBODY/ledger.csv", "", 404, "has no account"},
	{"/v1/accounts/NOBODY/txs", "", 404, "has no account"},
	{"/v1/accounts/NOBODY/stats", "", 404, "has no account"},
	{"/v1/accounts/PLAYER/bets?cursor=abc", "", 400, `"abc" is not a cursor`},
	{"/v1/accounts/PLAYER/ledger?cursor=1-16777216", "", 400, "not a cursor"},
	{"/v1/accounts/PLAYER/txs?cursor=549755813888-1", "", 400, "not a cursor"},
	{"/v1/accounts/PLAYER/bets?limit=501", "", 400, "limit must be a whole number from 1 to 500"},
	{"/v1/feeds/latest?limit=0", "", 400, "limit"},
	{"/v1/feeds/latest?cursor=1'%20OR%201=1", "", 400, "not a cursor"},
	{"/v1/feeds/best", "", 404, "one of latest, high-rollers, lucky-wins, big-wins"},
	{"/v1/rewards?cursor=1-1", "", 400, "not a cursor"},
	{"/v1/bets/99", "", 404, `no bet "99"`},
	{"/v1/bets/%00%ff", "", 404, "no bet"},
	{"/v1/txs/abc", "", 400, "64 hex digits"},
	{"/v1/txs/" + strings.Repeat("0", 64), "", 404, "no block"},
	{"/v1/addresses/abcd", "", 400, "64 hex digits"},
	{"/v1/addresses/" + strings.Repeat("0", 64), "", 400, "not a usable public key"},
	{"/v1/leaderboard?by=luck", "", 400, "by must be one of wagered, profit"},
	{"/v1/leaderboard?period=year", "", 400, "period must be one of"},
	{"/v1/leaderboard?date=31.1.2030", "", 400, "date must look like"},
	{"/v1/events?type=Jackpot", "", 400, `not "Jackpot"`},
	{"/v1/events?player=bob", "", 400, "box1"},
	{"/v1/events?player=PLAYER&player=NOBODY", "", 400, "one player"},
	{"/v1/events?from=soon", "", 400, "from must be a whole number"},
	{"/v1/events?after=12", "", 400, "not a cursor"},
	{"/drand/public/549755813887", "", 404, "has not been made yet"},
	{"/drand/public/first", "", 400, "a round must be"},
	{"/drand/info?round=x", "", 400, "round must be"},
}

const prepare = "/v1/txs/prepare"

var badBodies = []badInput{
	{"/v1/status", `{}`, 405, "takes GET"},
	{"/v1/faucet", ``, 400, "empty"},
	{"/v1/faucet", `{"address":`, 400, "unexpected EOF"},
	{"/v1/faucet", `address=PLAYER`, 400, "invalid character"},
	{"/v1/faucet", `[]`, 400, "must be a JSON object"},
	{"/v1/faucet", `null`, 400, "address is missing"},
	{"/v1/faucet", `{"address":7}`, 400, "address cannot be this number"},
	{"/v1/faucet", `{"address":"bob"}`, 400, "box1"},
	{"/v1/faucet", `{"address":"PLAYER","amount":"9"}`, 400, `unknown field "amount"`},
	{"/v1/faucet", `{"address":"PLAYER"} {}`, 400, "more after"},
	{"/v1/faucet", `{"address":"PLAYER","currency":"EUR"}`, 400, "Unknown currency"},
	{"/v1/faucet", `{"address":"` + strings.Repeat("a", 200_000) + `"}`, 413, "larger than 131072 bytes"},
	{"/v1/quotes", `{}`, 400, "game must be one of dice, limbo"},
	{"/v1/quotes", `{"terms":{}}`, 400, "terms must have one of dice, limbo"},
	{"/v1/quotes", `{"terms":{"poker":{}}}`, 400, "poker"},
	{"/v1/quotes", `{"terms":{"keno":{}},"game":"keno"}`, 400, "not both"},
	{"/v1/quotes", `{"game":"plinko"}`, 400, "stake is missing"},
	{"/v1/quotes", `{"game":"plinko","stake":"1,5"}`, 400, "comma"},
	{"/v1/quotes", `{"game":"roulette","stake":1}`, 400, "give its terms"},
	{"/v1/quotes", `{"game":"keno","stake":1}`, 400, "needs the option picks"},
	{"/v1/quotes", `{"game":"keno","stake":1,"options":{"rows":"8"}}`, 400, "it takes picks, risk"},
	{"/v1/txs", `{}`, 400, "give body and signature"},
	{"/v1/txs?wait=perhaps", `{"tx":"00"}`, 400, "wait must be one of"},
	{"/v1/txs", `{"tx":"0"}`, 400, "not hexadecimal"},
	{"/v1/txs", `{"tx":"00"}`, 400, "not a signed transaction"},
	{"/v1/txs", `{"tx":"` + strings.Repeat("01", 70_000) + `"}`, 413, "larger than 131072 bytes"},
	{"/v1/txs", `{"body":"00","signature":"00"}`, 400, "signature has 1 bytes"},
	{"/v1/txs", `{"body":"ffff","signature":"` + strings.Repeat("00", 64) + `"}`, 400, "Malformed"},
	{prepare, `{"instruction":{}}`, 400, "signer is missing"},
	{prepare, `{"signer":"PLAYER"}`, 400, "instruction is missing"},
	{prepare, `{"signer":"PLAYER","instruction":{}}`, 400, "no instruction"},
	{prepare, `{"signer":"PLAYER","instruction":{"win":{}}}`, 400, `"win"`},
	{prepare, `{"signer":"PLAYER","instruction":{"settle":{},"credit":{}}}`, 400, "credit"},
	{prepare, `{"signer":"PLAYER","nonce":-1,"instruction":{"settle":{}}}`, 400, "nonce cannot be"},
	{prepare, `{"signer":"NOBODY","instruction":{"settle":{}}}`, 404, "has no account"},
	{prepare, `{"signer":"PLAYER","instruction":{"playDice":{"currency":"DBC","stake":"1,5"}}}`, 400, "playDice.stake"},
	{prepare, `{"signer":"PLAYER","instruction":{"playDice":{"currency":"DBC","stake":1e99}}}`, 400, "above the largest"},
	{prepare, `{"signer":"PLAYER","instruction":{"playDice":{"clientSeed":"` + strings.Repeat("s", 65) + `"}}}`, 400, "64"},
	{prepare, `{"signer":"PLAYER","instruction":` + strings.Repeat("[", 20_000), 400, "depth"},
}

func TestBadInputIsToldWhy(t *testing.T) {
	t.Parallel()
	c := startCasino(t)
	for method, inputs := range map[string][]badInput{get: badReads, post: badBodies} {
		for _, input := range inputs {
			t.Run(fmt.Sprintf("%s %.60s %.60s", method, input.path, input.body), func(t *testing.T) {
				answer := c.For(t).Do(method, names.Replace(input.path), names.Replace(input.body))
				answer.Fails(input.status, map[bool]string{true: "NOT_FOUND", false: "BAD_REQUEST"}[input.status == 404], input.words)
				require.Less(t, len(answer.Body), 1000)
			})
		}
	}
	c.Do(get, "/v1/events", "", "Last-Event-ID: 1.5").Fails(400, "BAD_REQUEST", "not a cursor")
}

// Neither body is ever finished, so an answer shows that the gateway did not wait for it.
func TestAHugeBodyIsRefusedUnread(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{})
	for _, rest := range []string{
		"Content-Length: 10000000000\r\n\r\n",
		"Transfer-Encoding: chunked\r\n\r\nfffffff\r\n" + strings.Repeat(" ", 130<<10),
	} {
		connection, err := net.Dial("tcp", strings.TrimPrefix(s.URL, "http://"))
		require.NoError(t, err)
		defer connection.Close()
		require.NoError(t, connection.SetDeadline(time.Now().Add(patience)))
		_, err = io.WriteString(connection, "POST /v1/txs HTTP/1.1\r\nHost: gateway\r\n"+rest)
		require.NoError(t, err)
		response, err := http.ReadResponse(bufio.NewReader(connection), nil)
		require.NoError(t, err)
		require.Equal(t, http.StatusRequestEntityTooLarge, response.StatusCode)
		require.NoError(t, response.Body.Close())
	}
}
