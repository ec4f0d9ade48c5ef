package client_test

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

func trustPoint(t *testing.T, n *nettest.Network, height uint64) client.TrustPoint {
	_, err := n.Client.WaitHeight(n.Ctx, height)
	require.NoError(t, err)
	block, err := n.Client.Block(n.Ctx, height)
	require.NoError(t, err)
	return client.TrustPoint{Height: height, Hash: block.Hash}
}

func TestNoSingle502StopsATrustingFollower(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	point, done := trustPoint(t, n, 3), errors.New("done")
	n.WaitBlocks(3)
	// Each request in turn fails, of a walk back and of a step forward.
	var countdown atomic.Int64
	flaky := gate(t, n.RPCs[0], func(*http.Request) int {
		if countdown.Add(-1) == 0 {
			return http.StatusBadGateway
		}
		return 0
	})
	place := int64(1)
	for ; countdown.Load() <= 0; place++ {
		countdown.Store(place)
		c := n.NewClient(flaky)
		c.Trust(point)
		require.ErrorIs(t, c.Follow(n.Ctx, 1, func(block *client.Block) error {
			if block.Height == 4 {
				return done
			}
			return nil
		}), done, "request %d", place)
	}
	require.Greater(t, place, int64(15))
}

type pruning struct {
	abci.Application
	keepFrom *atomic.Int64
}

func (p pruning) Commit(ctx context.Context, r *abci.RequestCommit) (*abci.ResponseCommit, error) {
	_, err := p.Application.Commit(ctx, r)
	return &abci.ResponseCommit{RetainHeight: p.keepFrom.Load()}, err
}

func TestARestartGoesOnFromTheNewestVerifiedBlock(t *testing.T) {
	t.Parallel()
	var keepFrom atomic.Int64
	n := nettest.Start(t, nettest.Options{Wrap: func(_ int, a abci.Application) abci.Application { return pruning{a, &keepFrom} }})
	var log strings.Builder
	dir, first, second := t.TempDir(), trustPoint(t, n, 1), trustPoint(t, n, 2)
	run := func(point client.TrustPoint, dir string, heights ...uint64) (err error) {
		c := n.NewClient(n.RPCs[0])
		c.Trust(point)
		c.RememberTrust(dir, slog.New(slog.NewTextHandler(&log, nil)))
		defer c.SaveTrust()
		for i := 0; i < len(heights) && err == nil; i++ {
			_, err = c.Block(n.Ctx, heights[i])
		}
		return err
	}
	n.WaitBlocks(12)
	require.NoError(t, run(first, dir, 2, 10))
	keepFrom.Store(6)
	n.WaitBlocks(3)

	require.NoError(t, run(first, dir, 7, 12), "blocks before the stored one too")
	require.ErrorIs(t, run(first, t.TempDir(), 12), client.ErrPruned)
	require.ErrorIs(t, run(second, dir, 12), client.ErrPruned, "another trusted block starts afresh")
	require.Empty(t, log.String())

	files, err := filepath.Glob(filepath.Join(dir, "verified", "*"))
	require.NoError(t, err)
	require.Len(t, files, 1)
	require.NoError(t, os.WriteFile(files[0], []byte("13:"), 0o600))
	require.ErrorIs(t, run(first, dir, 12), client.ErrPruned)
	require.Contains(t, log.String(), "cannot read the newest verified block")
}
