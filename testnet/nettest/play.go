package nettest

import (
	"context"
	"errors"
	"log/slog"
	"sync"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// RunDriver drives the tables with a key, usually Dealer, until stop is called or the test ends.
func (n *Network) RunDriver(key types.Key) (stop func()) {
	c := n.NewClient(n.RPCs...)
	ctx, cancel := context.WithCancel(n.Ctx)
	var running sync.WaitGroup
	running.Go(func() { assert.NoError(n.t, driver.Run(ctx, c, c.Sender(key), slog.New(slog.DiscardHandler))) })
	stop = func() { cancel(); running.Wait() }
	n.t.Cleanup(stop)
	return stop
}

// Send runs an instruction that must be accepted.
func (n *Network) Send(key types.Key, instruction *types.Instruction) *client.Receipt {
	n.t.Helper()
	receipt, err := n.Client.Sender(key).Send(n.Ctx, instruction)
	require.NoError(n.t, err)
	return receipt
}

// Bet places bets at the table in the first round that it is in time for. A driver must be running.
func (n *Network) Bet(key types.Key, bets ...*types.Bet) (roundID uint64, receipt *client.Receipt) {
	n.t.Helper()
	for ; ; n.WaitBlocks(1) {
		table, height, err := client.Read(n.Ctx, n.Client, types.TableKey(testnet.Currency))
		require.NoError(n.t, err)
		if height+1 >= table.Round.GetBeaconHeight() {
			continue
		}
		submit := &types.SubmitBets{Currency: testnet.Currency, RoundId: table.Round.RoundId, Bets: bets}
		receipt, err := n.Client.Sender(key).Send(n.Ctx, &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: submit}})
		if !errors.Is(err, types.Reason_BETTING_CLOSED) && !errors.Is(err, types.Reason_ROUND_MISMATCH) {
			require.NoError(n.t, err)
			return submit.RoundId, receipt
		}
	}
}

// Balance returns what an account can bet, in DBC base units.
func (n *Network) Balance(address types.Address) uint64 {
	n.t.Helper()
	account, err := n.Client.Account(n.Ctx, address)
	require.NoError(n.t, err)
	return account.Wallet(testnet.Currency).GetBalance()
}

// WaitBlocks waits for that many more blocks and returns the latest height. With 0 it only asks.
func (n *Network) WaitBlocks(count uint64) uint64 {
	n.t.Helper()
	height, err := n.Client.WaitHeight(n.Ctx, 1)
	require.NoError(n.t, err)
	height, err = n.Client.WaitHeight(n.Ctx, height+count)
	require.NoError(n.t, err)
	return height
}

// WaitEvent returns the first event at or after a height that matches, and its own height.
func (n *Network) WaitEvent(from uint64, matches func(*types.Event) bool) (found *types.Event, height uint64) {
	n.t.Helper()
	errFound := errors.New("found")
	err := n.Client.Follow(n.Ctx, from, func(block *client.Block) error {
		for event := range block.Events() {
			if matches(event) {
				found, height = event, block.Height
				return errFound
			}
		}
		return nil
	})
	require.ErrorIs(n.t, err, errFound)
	return found, height
}

// WaitRound waits until the table has finalized a round, and returns the height at which it did.
func (n *Network) WaitRound(roundID uint64) uint64 {
	n.t.Helper()
	_, height := n.WaitEvent(1, func(event *types.Event) bool {
		finalized := event.GetGlobalTableFinalized()
		return finalized.GetCurrency() == testnet.Currency && finalized.Round.RoundId == roundID
	})
	return height
}
