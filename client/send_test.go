package client_test

import (
	"context"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// sendAtOnce has every sender deposit 1 unit many times over. The deposits are all alike, so only
// the client can keep them apart.
func sendAtOnce(t *testing.T, n *nettest.Network, each int, senders ...*client.Sender) {
	receipts := make([]*client.Receipt, each*len(senders))
	var sends errgroup.Group
	for i := range receipts {
		sends.Go(func() (err error) {
			receipts[i], err = senders[i%len(senders)].Send(n.Ctx, deposit(1))
			return err
		})
	}
	require.NoError(t, sends.Wait())
	nonces, heights := map[uint64]bool{}, map[uint64]bool{}
	for _, receipt := range receipts {
		nonces[receipt.Tx.Body.Nonce], heights[receipt.Height] = true, true
	}
	require.Len(t, nonces, len(receipts))
	require.Less(t, len(heights), len(receipts), "they should share blocks")
}

func TestSendsInFlightEachRunOnce(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	// More than the account's cap in the mempool, and than a sender keeps in flight.
	sendAtOnce(t, n, 300, n.Client.Sender(n.Players[0]))
	requireVault(t, n, n.Players[0], 300)
	sendAtOnce(t, n, 50, n.Client.Sender(n.Players[1]), n.Client.Sender(n.Players[1]))
	requireVault(t, n, n.Players[1], 100)
}

func TestTwoProgramsShareAKeyAcrossTwoNodes(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 4})
	key := n.Players[0]
	sendAtOnce(t, n, 60, n.NewClient(n.RPCs[0]).Sender(key), n.NewClient(n.RPCs[1]).Sender(key))
	requireVault(t, n, key, 120)
}

func TestSendsOutliveTheNodeThatTookThem(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 4})
	key, taken := n.Players[0], new(atomic.Int64)
	halfway, raise := signal()
	failing := proxy(t, n.RPCs[1], func(method string, forward relay) []byte {
		if method == broadcast && taken.Add(1) == 50 {
			raise()
		}
		return forward()
	})
	sender := n.NewClient(failing, n.RPCs[2]).Sender(key)
	stopped := make(chan error)
	go func() {
		select {
		case <-halfway:
		case <-n.Ctx.Done():
		}
		stopped <- n.StopNode(1)
	}()
	sendAtOnce(t, n, 100, sender)
	require.NoError(t, <-stopped)
	requireVault(t, n, key, 100)
}

func TestASendRidesOutARestartThatEmptiesTheMempool(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 2})
	// With one of two stopped, no block can take the transaction before the restart.
	require.NoError(t, n.StopNode(1))
	key := n.Players[0]
	taken, raise := signal()
	sender := n.NewClient(proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
		if method == broadcast {
			defer raise()
		}
		return forward()
	})).Sender(key)
	outcome := inBackground(func() (*client.Receipt, error) { return sender.Send(n.Ctx, deposit(1)) })
	await(t, n, taken)
	require.NoError(t, n.StopNode(0))
	require.NoError(t, n.StartNode(n.Ctx, 0))
	require.NoError(t, n.StartNode(n.Ctx, 1))
	_, err := outcome()
	require.NoError(t, err)
	requireVault(t, n, key, 1)
}

func TestALostBroadcastRunsOnce(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	for i, lose := range []func(count int64, forward relay) []byte{
		func(_ int64, forward relay) []byte { forward(); return nil }, // every answer
		func(count int64, forward relay) []byte { // the first three requests
			if count <= 3 {
				return nil
			}
			return forward()
		},
	} {
		var count atomic.Int64
		lossy := n.NewClient(proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
			if method == broadcast {
				return lose(count.Add(1), forward)
			}
			return forward()
		}))
		_, err := lossy.Sender(n.Players[i]).Send(n.Ctx, deposit(1))
		require.NoError(t, err)
		requireVault(t, n, n.Players[i], 1)
	}
}

// A resend is told "nonce used" in both cases. Only the blocks say whose doing that was.
func TestALostAnswerIsNotTakenForAStaleNonce(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	key, broadcasts := n.Players[0], new(atomic.Int64)
	resent, raise := signal()
	lossy := n.NewClient(proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
		if method != broadcast {
			return forward()
		}
		if broadcasts.Add(1) > 1 {
			raise()
			return forward()
		}
		// It runs some blocks after the sender began to watch, which then has yet to read that far.
		status, _ := n.Client.Status(n.Ctx)
		_, _ = n.Client.WaitHeight(n.Ctx, status.Height+3)
		forward()
		status, _ = n.Client.Status(n.Ctx)
		_, _ = n.Client.WaitHeight(n.Ctx, status.Height+3)
		return nil
	}))
	// CometBFT forgets a transaction that the rules refused, so its resend reaches the application.
	receipt, err := lossy.Sender(key).Send(n.Ctx, deposit(1<<60))
	require.ErrorIs(t, err, types.Reason_INSUFFICIENT_FUNDS)
	await(t, n, resent)
	require.Zero(t, receipt.Tx.Body.Nonce)
	account, err := n.Client.Account(n.Ctx, key.Address())
	require.NoError(t, err)
	require.EqualValues(t, 1, account.NextNonce)
}

func TestAStaleNonceBehindALostAnswerIsReplaced(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	key, queries, broadcasts := n.Players[0], new(atomic.Int64), new(atomic.Int64)
	lossy := n.NewClient(proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
		answer := forward()
		switch {
		// The second query is for the nonce, which another program uses before the answer arrives.
		case method == "abci_query" && queries.Add(1) == 2:
			_, _ = n.Client.Sender(key).Send(n.Ctx, deposit(10))
		case method == broadcast && broadcasts.Add(1) == 1:
			return nil
		}
		return answer
	}))
	receipt, err := lossy.Sender(key).Send(n.Ctx, deposit(1))
	require.NoError(t, err)
	require.EqualValues(t, 1, receipt.Tx.Body.Nonce)
	requireVault(t, n, key, 11)
}

func TestASendThatIsGivenUpSaysThatItMayStillRun(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	ctx, cancel := context.WithCancel(n.Ctx)
	defer cancel()
	impatient := n.NewClient(proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
		answer := forward()
		if method == broadcast {
			cancel()
		}
		return answer
	}))
	_, err := impatient.Sender(n.Players[0]).Send(ctx, deposit(1))
	var unknown *client.UnknownOutcome
	require.ErrorAs(t, err, &unknown)
	require.ErrorIs(t, err, context.Canceled)

	_, height := n.WaitEvent(2, func(event *types.Event) bool { return event.GetBalanceUpdated() != nil })
	block, err := n.Client.Block(n.Ctx, height)
	require.NoError(t, err)
	require.Equal(t, unknown.Hash, block.Receipts[1].Hash)
	require.Equal(t, unknown.ExpiryHeight, block.Receipts[1].Tx.Body.ExpiryHeight)
}

func TestRefusalsCarryTheirReason(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	sender := n.Client.Sender(n.Players[0])
	receipt, err := sender.Send(n.Ctx, deposit(1<<60))
	require.ErrorIs(t, err, types.Reason_INSUFFICIENT_FUNDS)
	require.Equal(t, err, receipt.Refusal)

	_, err = sender.Send(n.Ctx, new(types.Instruction))
	require.ErrorIs(t, err, types.Reason_MALFORMED)
	_, err = n.Client.Sender(nettest.Key("stranger")).Send(n.Ctx, deposit(1))
	require.ErrorIs(t, err, types.Reason_UNKNOWN_SIGNER)
	require.ErrorIs(t, n.Client.Broadcast(n.Ctx, n.Players[0].SignTx("other", &types.TxBody{Instruction: deposit(1)})), types.Reason_BAD_SIGNATURE)
	require.ErrorIs(t, n.Client.Broadcast(n.Ctx, make([]byte, types.MaxTxBytes+1)), types.Reason_TOO_LARGE)

	// None of that holds up the next, and its bytes can be offered again to no effect.
	receipt, err = sender.Send(n.Ctx, deposit(1))
	require.NoError(t, err)
	if err := n.Client.Broadcast(n.Ctx, receipt.Tx.Raw); err != nil {
		require.ErrorIs(t, err, types.Reason_NONCE_USED)
	}
	requireVault(t, n, n.Players[0], 1)
}
