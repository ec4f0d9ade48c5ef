package client_test

import (
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/internal/nodewire"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestBinaryAndJSONGiveTheSameBlocksAndRefusals(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	var passed, turnedAway atomic.Int64
	counting := func(count *atomic.Int64, status int) func(*http.Request) int {
		return func(r *http.Request) int {
			if r.Header.Get("Content-Type") != nodewire.ContentType {
				return 0
			}
			count.Add(1)
			return status
		}
	}
	binary := n.NewClient(gate(t, n.RPCs[0], counting(&passed, 0)))
	plain := n.NewClient(gate(t, n.RPCs[0], counting(&turnedAway, http.StatusBadRequest)))

	done, err := binary.Sender(n.Players[0]).Send(n.Ctx, deposit(1))
	require.NoError(t, err)
	refused, err := plain.Sender(n.Players[0]).Send(n.Ctx, deposit(2000*testnet.Chip))
	require.ErrorIs(t, err, types.Reason_INSUFFICIENT_FUNDS)
	for _, height := range []uint64{2, done.Height, refused.Height} {
		want, err := plain.Block(n.Ctx, height)
		require.NoError(t, err)
		got, err := binary.Block(n.Ctx, height)
		require.NoError(t, err)
		require.EqualExportedValues(t, want, got)
		last := len(want.Receipts) - 1
		require.Equal(t, want.Receipts[last].Refusal, got.Receipts[last].Refusal)
	}
	stranger := nettest.Key("stranger").SignTx(n.ChainID, &types.TxBody{Instruction: deposit(1)})
	require.ErrorIs(t, binary.Broadcast(n.Ctx, stranger), types.Reason_UNKNOWN_SIGNER)
	require.NoError(t, binary.Broadcast(n.Ctx, done.Tx.Raw), "the node has seen it")
	require.Greater(t, passed.Load(), int64(5))
	require.EqualValues(t, 1, turnedAway.Load())

	_, err = binary.Block(n.Ctx, 1<<40)
	require.ErrorContains(t, err, "must be less than or equal to the current blockchain height")
	huge, err := http.Post(n.RPCs[0], nodewire.ContentType, strings.NewReader(nodewire.Broadcast+strings.Repeat("x", 1_000_000)))
	require.NoError(t, err)
	defer huge.Body.Close()
	require.EqualValues(t, 1+len("http: request body too large"), huge.ContentLength)
}
