package gateway_test

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/gateway/house"
)

// readATab plays at another gateway's house, and reads the outcome from this one, which has none.
// The house's own routes are toured in its package.
func readATab(t *testing.T, c *casino) {
	other := gatewaytest.Start(t, gateway.Config{Nodes: c.net.RPCs, House: &house.Config{Key: c.net.Admin, Hosts: []string{"casino.example"}}})
	defer other.Stop() // a later stop of the tour starts a house with the same key
	require.NoError(t, other.Gateway.WaitReady(c.net.Ctx, 2))
	key := c.net.Players[2]
	p := playerOf(t, c.Caller, key)
	challenge := other.Post("/v1/auth/challenge", `{"address":%q}`, p.address).Text("challenge")
	login := other.Post("/v1/auth/login", `{"address":%q,"challenge":%q,"signature":"%x"}`,
		p.address, challenge, key.Sign(tab.LoginMessage(c.net.ChainID, "casino.example", challenge)))
	ask := func(path, body string) gatewaytest.Answer {
		return other.Do(post, path, body, "Authorization: Bearer "+login.Text("token"))
	}
	offer := ask("/v1/tabs/offer", `{"escrow":10}`)
	p.send(`{"openTab":{"offer":%s,"offerSignature":%q,"betKey":%q}}`, offer.Text("offer"), offer.Text("signature"), offer.Text("hostedBetKey"))
	bet := ask("/casino/games/house/dice/bet", `{"betAmount":1,"threshold":50,"above":true}`)
	require.Equal(t, "OPEN 10 null", c.Get("/v1/tabs/%s", p.address).Text("tab.status", "tab.terms.balance", "live"))
	c.WaitIndexed(ask("/v1/tabs/close", `{}`).Uint("height"))

	seed := c.Get("/fairness/unhashed-seed?hashedServerSeed=%s", offer.Text("offer.commitment")).Text("serverSeed")
	require.Equal(t, offer.Text("offer.commitment"), fmt.Sprintf("%x", sha256.Sum256([]byte(seed))))
	require.Equal(t, "true "+seed+" "+bet.Text("randomValue"), c.Get("/fairness/verify?betId=%s", bet.Text("betId")).Text("valid", "serverSeed", "result.payload.params.rv"))
	require.Equal(t, "0.01 1000 1000000 0.99", c.Get("/casino/games/house/dice/config").Text("minBet", "maxBet", "maxProfit", "rtp"))
	c.Do(post, "/casino/games/house/dice/bet", `{}`).Fails(http.StatusNotFound, "NOT_FOUND", "no route")
}
