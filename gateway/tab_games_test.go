package gateway_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// playEveryGameInATab holds a house's provisional rows to those that another gateway derives from the settled leg.
func playEveryGameInATab(t *testing.T, c *casino) {
	ctx, key, deck := c.net.Ctx, c.net.Players[1], rng.New("gateway", "tab", 1)
	other := gatewaytest.Start(t, gateway.Config{Nodes: c.net.RPCs, House: &house.Config{Key: c.net.Admin}})
	require.NoError(t, other.Gateway.WaitReady(ctx, c.net.WaitBlocks(1)))
	remote, err := gatewayapi.New(other.URL)
	require.NoError(t, err)
	tab, err := tabs.New(ctx, tabs.Config{Dir: t.TempDir(), Client: c.net.Client, Key: key, Currency: "DBC", Gateway: remote, Patience: patience})
	require.NoError(t, err)
	_, err = tab.Open(ctx, tabs.Opening{Escrow: 5 * chip})
	require.NoError(t, err)

	var played []string
	for _, game := range catalog.All() {
		if game.Text == nil || !game.HasLimits() {
			continue
		}
		terms, stake := game.Text.Sample(deck, chip/100)
		state, err := tab.Play(ctx, &types.Play{Currency: "DBC", Stake: stake, Terms: types.NewTerms(game.ID, terms)})
		for err == nil && state.Open != nil {
			state, err = tab.Step(ctx, state, types.NewAction(game.ID, game.Text.SampleAction(state.Open.State.Own(), deck)))
		}
		require.NoError(t, err, game.Name())
		played = append(played, game.Name()+" "+types.FormatAmount(state.Decided.Payout, 8))
	}
	bets := other.All(4, "/v1/accounts/%s/bets", key.Address())
	require.ElementsMatch(t, played, rows(bets, "gameId", "payout"))
	require.Equal(t, "PROVISIONAL", bets[0].Text("status"))
	require.Equal(t, rows(bets, "id"), rows(other.Get("/v1/feeds/latest?limit=%d", len(bets)).List("items"), "id"))
	moves := func(at *gatewaytest.Caller) (moves []string) {
		for _, row := range at.All(7, "/v1/accounts/%s/ledger", key.Address()) {
			if strings.HasPrefix(row.Text("id"), "t") {
				moves = append(moves, row.Text("id", "gameId", "amount", "balanceAfter"))
			}
		}
		return moves
	}
	provisional := moves(other.Caller)
	require.GreaterOrEqual(t, len(provisional), len(played))

	_, err = tab.Close(ctx)
	require.NoError(t, err)
	c.WaitIndexed(c.net.WaitBlocks(1))
	fields := strings.Fields("id gameId amount payout summary commissionGgrUsdAmount")
	require.Equal(t, rows(bets, fields...), rows(c.All(4, "/v1/accounts/%s/bets", key.Address()), fields...))
	require.Equal(t, provisional, moves(c.Caller))
}
