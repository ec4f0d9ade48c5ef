package state_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// A padded account has a mark, and a size on either side of the largest that is cached.
type padded struct {
	mark    uint64
	padding int
}

func (p padded) record() *types.Account {
	return &types.Account{NextNonce: p.mark, SkippedNonces: bytes.Repeat([]byte{byte(p.mark)}, p.padding)}
}

func TestCachesOfAnySizeChangeNoValueAndNoHash(t *testing.T) {
	const accounts, blocks = 40, 60
	paddings := []int{0, 0, 100, 50 << 10, 60<<10 - 40, 60 << 10, 64 << 10, 70 << 10}
	// From less than one version's nodes, through a few versions', to all.
	for _, cacheBytes := range []int{100 << 10, 2 << 20, 0} {
		t.Run(fmt.Sprint(cacheBytes), func(t *testing.T) {
			t.Parallel()
			random, cached, plain := rand.New(rand.NewPCG(7, 8)), newStore(t, cacheBytes), newStore(t, noCache)
			model := []map[int]padded{{}}
			// Reading an old height must not put its value in place of a newer one.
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

func TestATreeThatFitsIsNeverReadFromDisk(t *testing.T) {
	const accounts = 2000
	// The tree takes 350 kB, and the blocks write 4 MB of nodes.
	for cacheBytes, fits := range map[int]bool{1 << 20: true, 256 << 10: false} {
		store, random := newStore(t, cacheBytes), rand.New(rand.NewPCG(9, 10))
		reads := store.CountNodeReads()
		commit(t, store, stamp(accounts, 1))
		for height := range uint64(400) {
			commit(t, store, func(view *state.View) {
				for range random.IntN(3) * 10 {
					state.Put(view, accountKey(random.IntN(accounts)), &types.Account{NextNonce: height})
				}
			})
		}
		require.Equal(t, fits, *reads == 0, "%d reads with a cache of %d bytes", *reads, cacheBytes)
	}
}

func TestRecordsThatOverflowTheirCacheAreStillRight(t *testing.T) {
	// Each pass is 40 MB, and the smallest cache of records holds 32.
	const accounts, padding = 800, 50 << 10
	store := newStore(t, 4096)
	for mark := uint64(1); mark <= 2; mark++ {
		commit(t, store, func(view *state.View) {
			for account := range accounts {
				state.Put(view, accountKey(account), padded{mark<<32 + uint64(account), padding}.record())
			}
		})
		for account := range accounts {
			nonce, err := nonceOf(store.Committed(), account)
			require.NoError(t, err)
			require.Equal(t, mark<<32+uint64(account), nonce)
		}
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
