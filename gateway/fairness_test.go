package gateway_test

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway/gatewaytest"
)

// requireFair holds a bet's verdict to the beacon that /drand serves.
func (g gambler) requireFair(bet gatewaytest.Answer) gatewaytest.Answer {
	checked := g.Get("/fairness/verify?betId=%s", bet.Text("id"))
	require.Equal(g.t, "true "+bet.Text(""), checked.Text("valid", "result"), checked.Body)
	steps := checked.List("steps")
	require.Equal(g.t, g.Get("/drand/public/%d", bet.Uint("record.beaconHeight")).Text("signature"), steps[len(steps)-1].Text("beacon"))
	return checked
}

func (g gambler) requireFairRound(bet gatewaytest.Answer, round uint64) {
	name, checked := g.game.Name(), g.requireFair(bet)
	drawn := g.Get("/fairness/round?game=%s&roundId=%d", strings.ToUpper(name), round)
	require.Equal(g.t, fmt.Sprintf("true %s DBC %d", name, round), drawn.Text("valid", "game", "clientSeed", "nonce"))
	require.Equal(g.t, checked.Text("serverSeed", "steps"), drawn.Text("serverSeed", "steps"))
	require.Less(g.t, drawn.Uint("openedAt"), drawn.Uint("steps.0.beaconHeight"))
	require.Equal(g.t, "true craps", g.Get("/fairness/round?roundId=1").Text("valid", "game"))

	g.Do(get, "/fairness/round?game="+name, "").Fails(http.StatusBadRequest, "BAD_REQUEST", "roundId is missing")
	g.Do(get, "/fairness/round?roundId=999999&game="+name, "").Fails(http.StatusNotFound, "NOT_FOUND", "has not revealed round 999999")
	g.Do(get, "/fairness/seat?betId="+bet.Text("id"), "").Fails(http.StatusBadRequest, "BAD_REQUEST", "only craps has seats")
}
