package house_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestUnansweredOffersCannotTieUpTheWholeBalance(t *testing.T) {
	t.Parallel()
	const crowd, funds = 24, 10_000_000 * chip
	c := startChain(t, nettest.Options{Players: crowd + 1}).serve(gateway.Config{House: &house.Config{Key: houseKey, StakeMultiple: 1_000_000}})
	var openings []string
	for i := range crowd {
		openings = append(openings, c.player(i).opening("DBC", "1", ""))
	}
	for _, opening := range openings[1:] {
		c.Post("/v1/txs", "%s", opening)
	}
	c.Post("/v1/txs?wait=true", "%s", openings[0])
	await(t, func() bool { return c.tabsOf(crowd) == crowd })
	// Each offer took a fifteenth of what was left of three quarters.
	left := funds * 0.75
	for range crowd {
		left *= 14.0 / 15
	}
	require.InEpsilon(t, funds*0.25+left, c.net.Balance(houseKey.Address()), 1e-9)
	offer := c.player(crowd).do(post, "/v1/tabs/offer", `{"escrow":1}`)
	require.InEpsilon(t, left/15, units(t, offer.Text("offer.houseStake")), 1e-9)
}

// tabsOf counts the tabs that the house serves for the first players.
func (c *casino) tabsOf(players int) (tabs int) {
	for _, key := range c.net.Players[:players] {
		if c.Get("/v1/tabs/%s", key.Address()).Text("live") != "null" {
			tabs++
		}
	}
	return tabs
}

func TestOnlyPlayKeepsATabOpen(t *testing.T) {
	t.Parallel()
	config, clock := unlimited.WithClock()
	c := startCasino(t, config)
	playing, stalling := c.player(0).signed("10"), c.player(1).signed("10").play(1, diceMove)
	playing.live()
	clock.Advance(23 * time.Hour)
	playing.play(1, diceMove)
	require.Equal(t, types.Reason_UNREADABLE_MOVE, stalling.play(1, []byte{0xff}).result.Reason)
	require.Equal(t, types.Reason_ZERO_STAKE, stalling.play(1, encode(tab.Move{Kind: tab.Dice, Threshold: 5000})).result.Reason)
	stalling.play(1, encode(tab.Move{Kind: tab.Rotate})).first("TabRotated")
	stalling.live()
	c.serve(gateway.Config{House: &config})

	clock.Advance(2 * time.Hour)
	stalling.first("TabCloseAnnounced")
	require.Equal(t, "OPEN", c.Get("/v1/tabs/%s", playing.address()).Text("tab.status"))
}
