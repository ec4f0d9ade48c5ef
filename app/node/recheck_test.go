package node_test

import (
	"context"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

const hoard = 20

// A hoarder lets anything into CometBFT's mempool and proposes none of it, so each block rechecks it all.
type hoarder struct {
	abci.Application
	held atomic.Int32
	// recheck is called once the hoard is complete.
	recheck func() error
}

func (h *hoarder) CheckTx(_ context.Context, r *abci.RequestCheckTx) (*abci.ResponseCheckTx, error) {
	if r.Type == abci.CheckTxType_New {
		h.held.Add(1)
	} else if h.held.Load() == hoard {
		return new(abci.ResponseCheckTx), h.recheck()
	}
	return new(abci.ResponseCheckTx), nil
}

func startHoarder(t *testing.T, recheck func() error) *node.Node {
	dir, genesis := filepath.Join(t.TempDir(), "chain"), nettest.Genesis(1)
	// The next proposal waits for the recheck, and a Stop for that proposal. This leaves time to stop before it.
	genesis.MsPerView = 500
	require.NoError(t, testnet.Create(dir, 1, genesis))
	h := &hoarder{recheck: recheck}
	n, err := start(t, testnet.NodeHome(dir, 0), func(a abci.Application) abci.Application { h.Application = a; return h })
	require.NoError(t, err)
	waitHeight(t, n, 1)
	c, err := client.New(n.RPC)
	require.NoError(t, err)
	for i := 0; h.held.Load() < hoard; i++ {
		require.Less(t, i, 1000, "the mempool takes nothing")
		_ = c.Broadcast(t.Context(), []byte{byte(i), byte(i >> 8)}) // it is refused during a long recheck
	}
	return n
}

func TestANodeStopsCleanlyInTheMiddleOfARecheck(t *testing.T) {
	t.Parallel()
	var rechecked atomic.Int32
	n := startHoarder(t, func() error {
		rechecked.Add(1)
		time.Sleep(100 * time.Millisecond)
		return nil
	})
	require.Eventually(t, func() bool { return rechecked.Load() > 0 }, nettest.Patience, time.Millisecond)
	require.NoError(t, n.Stop())
	require.Empty(t, n.Failed())
}

func TestAFailedRecheckIsReportedLikeAnyOtherFailure(t *testing.T) {
	t.Parallel()
	n := startHoarder(t, func() error { return errBroken })
	select {
	case err := <-n.Failed():
		require.ErrorIs(t, err, errBroken)
	case <-time.After(nettest.Patience):
		require.Fail(t, "no failure was reported")
	}
}
