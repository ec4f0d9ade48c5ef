package client_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestRecordsAreReadOrNamedAsMissing(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	chain, err := n.Client.Chain(n.Ctx)
	require.NoError(t, err)
	require.Equal(t, n.ChainID, chain.ChainId)
	bank, err := n.Client.Bank(n.Ctx, testnet.Currency)
	require.NoError(t, err)
	require.EqualValues(t, 5*1000*testnet.Chip, bank.Supply-bank.Bankroll)

	stranger := nettest.Key("stranger").Address()
	for name, err := range map[string]error{
		stranger.String():     second(n.Client.Account(n.Ctx, stranger)),
		"the XYZ table":       second(n.Client.Table(n.Ctx, "XYZ")),
		"the roll of round 1": second(n.Client.Roll(n.Ctx, testnet.Currency, 1)),
		"bet 1":               second(n.Client.Bet(n.Ctx, 1)),
	} {
		require.ErrorIs(t, err, client.ErrNotFound, name)
		require.ErrorContains(t, err, name)
	}
	require.ErrorIs(t, second(n.Client.Unsettled(n.Ctx, "dbc", 1)), types.Reason_MALFORMED)
	require.Error(t, second(n.Client.Block(n.Ctx, 1<<40)))
	require.Error(t, second(n.Client.Beacon(n.Ctx, 0)))
}

func second[T any](_ T, err error) error { return err }

func TestASealedWagerIsFollowedToItsResult(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	play := &types.PlayDice{Currency: testnet.Currency, Stake: testnet.Chip, Threshold: 5000}
	dice := &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: play}}
	other := inBackground(func() (*client.Receipt, error) { return n.Client.Sender(n.Players[1]).Send(n.Ctx, dice) })
	receipt := n.Send(n.Players[0], dice)
	require.NoError(t, second(other()))
	placed := slices.IndexFunc(receipt.Events, func(event *types.Event) bool { return event.GetBetPlaced() != nil })
	wager := receipt.Events[placed].GetBetPlaced().Wager

	events, err := n.Client.Resolution(n.Ctx, wager)
	require.NoError(t, err)
	events = slices.DeleteFunc(events, func(event *types.Event) bool { return event.GetBetSettled() == nil })
	require.Len(t, events, 1)
	settled := events[0].GetBetSettled()
	require.Equal(t, 999*testnet.Chip+settled.Payout, n.Balance(n.Players[0].Address()))
	byID, err := n.Client.Bet(n.Ctx, settled.Id)
	require.NoError(t, err)
	require.Equal(t, types.Encode(settled), types.Encode(byID))
}
