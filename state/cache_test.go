package state_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"sync/atomic"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cockroachdb/pebble/vfs/errorfs"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// A padded account has a mark, and may be larger than a file of the tree.
type padded struct {
	mark    uint64
	padding int
}

func (p padded) record() *types.Account {
	return &types.Account{NextNonce: p.mark, SkippedNonces: bytes.Repeat([]byte{byte(p.mark)}, p.padding)}
}

func TestCachesOfAnySizeChangeNoValueAndNoHash(t *testing.T) {
	const accounts, blocks = 40, 60
	paddings := []int{0, 0, 100, 2 * smallFiles}
	// From a few nodes, through most, to all.
	for _, cacheBytes := range []int{1000, 8000, 0} {
		t.Run(fmt.Sprint(cacheBytes), func(t *testing.T) {
			t.Parallel()
			random, cached, plain := rand.New(rand.NewPCG(7, 8)), newStore(t, cacheBytes), newStore(t, noCache)
			model := []map[int]padded{{}}
			readSome := func() {
				for range accounts {
					height, account := max(1, len(model)-1-random.IntN(4)), random.IntN(accounts)
					snapshot, err := cached.At(uint64(height))
					require.NoError(t, err)
					found, expected := state.Get(snapshot.View(), accountKey(account)), model[height][account]
					require.Equal(t, expected.mark, found.GetNextNonce())
					require.Len(t, found.GetSkippedNonces(), expected.padding)
				}
			}
			for height := uint64(1); height <= blocks; height++ {
				before, after := model[height-1], maps.Clone(model[height-1])
				for range random.IntN(12) {
					after[random.IntN(accounts)] = padded{height, paddings[random.IntN(len(paddings))]}
				}
				delete(after, random.IntN(accounts))
				edit := func(view *state.View) {
					for account := range accounts {
						if now, exists := after[account]; !exists {
							state.Delete(view, accountKey(account))
						} else if now != before[account] {
							state.Put(view, accountKey(account), now.record())
						}
					}
				}
				require.Equal(t, commit(t, plain, edit), stage(t, cached, edit))
				if height > 1 {
					readSome()
				}
				require.NoError(t, cached.Commit())
				model = append(model, after)
				readSome()
			}
		})
	}
}

func TestABlockReadsOnlyItsValuesFromATreeThatFitsEvenJustAfterAStart(t *testing.T) {
	const accounts, changed = 2000, 50
	files := vfs.NewMem()
	store := open(t, state.Options{Files: files})
	commit(t, store, stamp(accounts, 1))
	require.NoError(t, store.Close())
	for cacheBytes, fits := range map[int]bool{1 << 20: true, 256 << 10: false} {
		var reads atomic.Int64
		store := open(t, state.Options{CacheBytes: cacheBytes, Files: faulty(files, func(op errorfs.Op, path string) error {
			if op == errorfs.OpFileReadAt && isTreeFile(path) {
				reads.Add(1)
			}
			return nil
		})})
		reads.Store(0)
		commit(t, store, func(view *state.View) {
			for i := range changed {
				state.Edit(view, accountKey(i*accounts/changed)).NextNonce++
			}
		})
		require.Equal(t, fits, reads.Load() == changed, "%d reads with a cache of %d bytes", reads.Load(), cacheBytes)
		require.NoError(t, store.Close())
	}
}

func TestASnapshotFromBeforeARollbackReadsNothingAndSpoilsNothing(t *testing.T) {
	store := newStore(t, 0)
	commit(t, store, stamp(8, 1))
	commit(t, store, stamp(8, 2))
	undone := store.Committed()
	require.NoError(t, store.Rollback())
	commit(t, store, stamp(2, 3))
	for account, expected := range []uint64{3, 3, 1, 1, 1, 1, 1, 1} {
		_, err := undone.Value([]byte(accountKey(account)))
		require.ErrorIs(t, err, state.ErrNoSuchHeight)
		_, err = undone.Proof([]byte(accountKey(account)))
		require.ErrorIs(t, err, state.ErrNoSuchHeight)
		nonce, err := nonceOf(store.Committed(), account)
		require.NoError(t, err)
		require.Equal(t, expected, nonce)
	}
}
