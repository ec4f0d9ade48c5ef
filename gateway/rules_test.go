package gateway_test

import (
	"net/http"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func readTheRules(t *testing.T, c *casino) {
	rules := c.Get("/v1/rules")
	require.Len(t, rules.List("craps"), 40)
	require.Equal(t, "pass 1 1 1.4141", rules.At("craps.0").Text("name", "pays.0.win", "pays.0.per", "edges.0"))
	require.Equal(t, "place 6 1.5152", rules.At("craps.27").Text("name", "targets.2", "edges.2"))
	require.Equal(t, "1.5 25 12 5", rules.At("blackjack").Text("blackjack", "sameSuit", "sameColour", "mixedPair"))
	require.Contains(t, rows(rules.List("refusals"), "number", "message"), "106 Insufficient funds")

	// 5,000 of the 10,001 rolls are above 50.
	require.Equal(t, "1.98 49.9950 1.0099", c.Get("/v1/quotes/dice?target=50&above=true").Text("multiplier", "chance", "edge"))
	require.Equal(t, "9.38", c.Get("/v1/quotes/dice?target=10.56").Text("multiplier"))
	require.Contains(t, c.Get("/v1/quotes/dice?target=99").Text("refusal"), "Multiplier out of range")
	require.Contains(t, c.Get("/v1/quotes/limbo?target=1").Text("refusal"), "Multiplier out of range")
	c.Do(http.MethodGet, "/v1/quotes/dice?target=1.234", "").Fails(http.StatusBadRequest, "BAD_REQUEST", "two decimals")

	// Two eights against a nine.
	require.Equal(t, "SPLIT", c.Get("/v1/blackjack/advice?cards=24,25&dealer=28").Text("action"))
	require.Equal(t, "HIT", c.Get("/v1/blackjack/advice?cards=24,25&dealer=28&split=true").Text("action"))
	for _, query := range []string{"", "cards=24&dealer=1", "cards=24,52&dealer=1", "cards=32,48&dealer=1", "cards=1,2&dealer=1,2"} {
		c.Do(http.MethodGet, "/v1/blackjack/advice?"+query, "").Fails(http.StatusBadRequest, "BAD_REQUEST", "cards")
	}

	validators := c.Get("/v1/validators")
	require.Equal(t, "1 "+c.Get("/drand/info").Text("public_key"), validators.Text("threshold", "group.commitments.0"))

	stranger := types.KeyFromSeed([32]byte{0x5e, 0xa7}).Address()
	require.Equal(t, "4 24.7500 1.0000", c.Get("/v1/quotes/limbo?target=4&player=%s", stranger).Text("multiplier", "chance", "edge"))
	empty := c.Get("/v1/table/seats/%s", stranger)
	require.Equal(t, "false 0", empty.Text("hasAccount", "balance"))
	closed := rows(empty.List("closed"), "type")
	require.Contains(t, closed, "pass_odds")
	require.NotContains(t, closed, "field")
	require.NotEqual(t, slices.Contains(closed, "pass"), slices.Contains(closed, "come"), "the point is either off or on")
	readASeat(t, c)
}

// readASeat bets until it sees the bets standing: a 7 may take them away first.
func readASeat(t *testing.T, c *casino) {
	for {
		p := c.newPlayer()
		p.atTable(`{"submitBets":{"currency":"DBC","roundId":%d,"bets":[{"type":"ats_all","amount":"2"}]}}`)
		seat := c.Get("/v1/table/seats/%s", p.address)
		if len(seat.List("positions")) == 0 {
			continue
		}
		require.Equal(t, "true 998 ats_all 2", seat.Text("hasAccount", "balance", "positions.0.type", "positions.0.stake"))
		require.Contains(t, seat.Text("positions.0.refusal"), "stays until a roll decides it")
		return
	}
}
