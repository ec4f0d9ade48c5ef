package state_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// shuffledBlock makes the same changes for a height whatever noise is: that picks only their
// order, and which other keys are read or changed in vain.
func shuffledBlock(height uint64, noise *rand.Rand) func(*state.View) {
	const keys = 400
	changed := rand.New(rand.NewPCG(height, 0)).Perm(keys)[:100]
	noise.Shuffle(len(changed), func(i, j int) { changed[i], changed[j] = changed[j], changed[i] })
	return func(view *state.View) {
		for _, i := range changed {
			state.Get(view, accountKey(noise.IntN(keys)))
			state.Put(view, accountKey(noise.IntN(keys)), new(types.Account))
			view.Discard()
			if (uint64(i)+height)%4 == 0 {
				state.Delete(view, accountKey(i))
			} else {
				// Often the value that is there already.
				state.Put(view, accountKey(i), &types.Account{NextNonce: height / 5})
			}
			view.Keep()
		}
	}
}

func TestHashIgnoresEditOrderCacheSizeAndRestarts(t *testing.T) {
	noise := rand.New(rand.NewPCG(3, 4))
	large, tiny, files := newStore(t, 0), newStore(t, 1), vfs.NewMem()
	seen := map[string]bool{}
	for height := uint64(1); height <= 25; height++ {
		hash := commit(t, large, shuffledBlock(height, noise))
		require.Equal(t, hash, commit(t, tiny, shuffledBlock(height, noise)))
		restarted := open(t, state.Options{Files: files})
		require.Equal(t, hash, commit(t, restarted, shuffledBlock(height, noise)))
		require.NoError(t, restarted.Close())
		require.False(t, seen[string(hash)])
		seen[string(hash)] = true
	}
}

func TestEmptyBlocksHaveHeightsOfTheirOwn(t *testing.T) {
	options := state.Options{Files: vfs.NewMem()}
	store := open(t, options)
	hash := commit(t, store, stamp(3, 1))
	for range 3 {
		require.Equal(t, hash, commit(t, store, func(*state.View) {}))
	}
	stage(t, store, stamp(3, 5))
	require.NoError(t, store.Close())

	store = open(t, options)
	defer store.Close()
	require.EqualValues(t, 4, store.Committed().Height)
	require.Equal(t, hash, store.Committed().Hash)
	for _, height := range []uint64{0, 5, 1 << 63} {
		_, err := store.At(height)
		require.ErrorIs(t, err, state.ErrNoSuchHeight)
	}
}

func TestOnlyTheNextBlockIsStagedAndOnlyOnce(t *testing.T) {
	store := newStore(t, 0)
	require.ErrorContains(t, store.Commit(), "no block is staged")
	old := store.Committed().View()
	stage(t, store, stamp(1, 1))
	_, err := store.Stage(old)
	require.Error(t, err)
	require.NoError(t, store.Commit())
	_, err = store.Stage(old)
	require.Error(t, err)
	require.Error(t, store.Commit())
	require.EqualValues(t, 1, store.Committed().Height)
}

func TestAStagedBlockIsInvisible(t *testing.T) {
	store := newStore(t, 0)
	commit(t, store, stamp(5, 1))
	before := store.Committed()
	stage(t, store, stamp(5, 2))
	requireStamped(t, store, 5, 1)
	require.NoError(t, store.Commit())
	requireStamped(t, store, 5, 2)
	nonce, err := nonceOf(before, 0)
	require.NoError(t, err)
	require.EqualValues(t, 1, nonce)
}

// requireStamped checks that the records and both indexes are those that stamp left at a height.
func requireStamped(t *testing.T, store *state.Store, count int, height uint64) {
	t.Helper()
	require.Equal(t, height, store.Committed().Height)
	for i := range count {
		nonce, err := nonceOf(store.Committed(), i)
		require.NoError(t, err)
		require.Equal(t, height, nonce)
	}
	require.Empty(t, unsettled(t, store, "DBC", height))
	require.Len(t, unsettled(t, store, "DBC", height+1), count*int(min(height, 1)))
	require.Equal(t, height, betHeight(t, store, height))
	require.Zero(t, betHeight(t, store, height+1))
}

func TestReadersSeeWholeBlocksWhileOthersAreWritten(t *testing.T) {
	const accounts, blocks = 200, 60
	for _, cacheBytes := range []int{noCache, 4096, 0} {
		store := newStore(t, cacheBytes)
		commit(t, store, stamp(accounts, 1))
		writing, done := context.WithCancel(t.Context())
		var readers errgroup.Group
		for back := range uint64(3) {
			readers.Go(func() (err error) {
				for i := 0; err == nil && (writing.Err() == nil || i < accounts); i++ {
					err = readStamp(store, back, i%accounts)
				}
				return err
			})
		}
		for height := uint64(2); height <= blocks; height++ {
			commit(t, store, stamp(accounts, height))
		}
		done()
		require.NoError(t, readers.Wait())
	}
}

func readStamp(store *state.Store, blocksBack uint64, account int) error {
	height := max(store.Committed().Height, blocksBack+1) - blocksBack
	snapshot, err := store.At(height)
	if err != nil {
		return err
	}
	nonce, err := nonceOf(snapshot, account)
	if err == nil && nonce != height {
		err = fmt.Errorf("height %d shows the record of height %d", height, nonce)
	}
	return err
}
