package node_test

import (
	"context"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

// firstExecuted notes the first block that a node executes after each start.
type firstExecuted struct {
	abci.Application
	height *atomic.Int64
}

func (f firstExecuted) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	f.height.CompareAndSwap(0, r.Height)
	return f.Application.FinalizeBlock(ctx, r)
}

func TestARolledBackNodeExecutesItsLastBlockAgain(t *testing.T) {
	t.Parallel()
	var first atomic.Int64
	n := nettest.Start(t, nettest.Options{Edit: shortRounds, Storage: app.Storage{KeepStates: app.MinKeepStates}, Wrap: func(_ int, a abci.Application) abci.Application {
		first.Store(0)
		return firstExecuted{a, &first}
	}})
	n.RunDriver(n.Dealer)
	home := testnet.NodeHome(n.Dir, 0)

	// rollBack can undo the state's half of the work, as a crash between the two would.
	rollBack := func(interrupted bool) (last uint64) {
		n.WaitBlocks(app.MinKeepStates + 2)
		require.NoError(t, n.StopNode(0))
		last, _ = n.Committed(0)
		stateDir, copied := filepath.Join(string(home), "data", "boxman.db"), filepath.Join(t.TempDir(), "copy")
		require.NoError(t, os.CopyFS(copied, os.DirFS(stateDir)))
		result, err := home.Rollback()
		require.NoError(t, err)
		require.Equal(t, last-1, result.Height)
		require.False(t, result.Already)
		if interrupted {
			require.NoError(t, os.RemoveAll(stateDir))
			require.NoError(t, os.Rename(copied, stateDir))
		}
		return last
	}
	requireResumesAt := func(height uint64) {
		require.NoError(t, n.StartNode(n.Ctx, 0))
		n.WaitBlocks(3)
		require.EqualValues(t, height, first.Load())
	}
	for _, interrupted := range []bool{false, true} {
		last := rollBack(interrupted)
		again, err := home.Rollback()
		require.NoError(t, err)
		require.Equal(t, last-1, again.Height)
		require.Equal(t, !interrupted, again.Already)
		requireResumesAt(last)
	}
	requireResumesAt(rollBack(true) + 1)
}

// wrongHashAt stands for a release that executes one block differently.
type wrongHashAt struct {
	abci.Application
	height int64
}

func (w wrongHashAt) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	response, err := w.Application.FinalizeBlock(ctx, r)
	if err == nil && r.Height == w.height {
		response.AppHash = make([]byte, 32)
	}
	return response, err
}

func TestRollbackRescuesANodeThatReachedAWrongHash(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	n.WaitBlocks(8)
	j := newNewcomer(t, n)
	j.options.Config.StateSync.Enable = false
	j.options.Wrap = func(a abci.Application) abci.Application { return wrongHashAt{a, 5} }
	j.start()
	j.await("refused the next block", func() bool { return j.log.has("wrong Block.Header.AppHash") })
	require.NoError(t, j.Stop())

	j.options.Wrap = nil
	_, err := node.Start(t.Context(), j.home, j.options)
	require.ErrorContains(t, err, "does not match AppHash")
	result, err := j.home.Rollback()
	require.NoError(t, err)
	require.EqualValues(t, 4, result.Height)
	j.start()
	j.requireInStep()
}
