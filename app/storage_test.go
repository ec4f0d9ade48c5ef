package app_test

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
)

// retainAt runs a replica to a height and returns the lowest block that it then asks CometBFT to keep.
func (r *replica) retainAt(height uint64) int64 {
	r.runTo(height - 1)
	_, err := r.finalize(r.block())
	require.NoError(r.t, err)
	response, err := r.app.Commit(ctx, new(abci.RequestCommit))
	require.NoError(r.t, err)
	return response.RetainHeight
}

func (c *chain) startWith(options app.Options) *replica {
	r := c.unstarted(vfs.NewMem(), "")
	var err error
	r.app, err = app.New(chainID, r.store, options)
	require.NoError(c.t, err)
	c.t.Cleanup(r.app.Close)
	return r.initChain()
}

func TestBlocksAreKeptForTheLongestOfTheChoiceAndBothEvidenceAges(t *testing.T) {
	t.Parallel()
	// A block takes 50 ms, and three are added to an evidence age.
	for name, c := range map[string]struct {
		keep     uint64
		evidence cmttypes.EvidenceParams
		want     int64
	}{
		"all":              {0, cmttypes.EvidenceParams{}, 0},
		"the choice":       {10, cmttypes.EvidenceParams{MaxAgeNumBlocks: 2}, 11},
		"an age in blocks": {1, cmttypes.EvidenceParams{MaxAgeNumBlocks: 12, MaxAgeDuration: 100 * time.Millisecond}, 6},
		"an age in time":   {1, cmttypes.EvidenceParams{MaxAgeNumBlocks: 2, MaxAgeDuration: 700 * time.Millisecond}, 4},
		"the usual ages":   {1, cmttypes.DefaultEvidenceParams(), 1},
	} {
		r := newChain(t, 1).startWith(app.Options{Storage: app.Storage{KeepBlocks: c.keep}, Evidence: c.evidence})
		require.Equal(t, c.want, r.retainAt(20), name)
	}
}

func TestASnapshotIsOfferedTwoBlocksLaterAndHoldsItsBlocks(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	r := newChain(t, 1).startWith(app.Options{Storage: app.Storage{KeepBlocks: 1, SnapshotEvery: 10, KeepSnapshots: 1}, SnapshotDir: dir})
	offered := func() []*abci.Snapshot {
		response, err := r.app.ListSnapshots(ctx, new(abci.RequestListSnapshots))
		require.NoError(t, err)
		return response.Snapshots
	}
	r.runTo(11)
	require.Eventually(t, func() bool {
		_, err := os.Stat(filepath.Join(dir, "10", "manifest"))
		return err == nil
	}, time.Minute, 5*time.Millisecond)
	require.Empty(t, offered())
	r.run()
	require.Eventually(t, func() bool { return len(offered()) == 1 }, time.Minute, 5*time.Millisecond)
	require.EqualValues(t, 10, r.retainAt(19))
}
