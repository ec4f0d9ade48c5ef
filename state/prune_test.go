package state_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func liveKeys(t *testing.T, store *state.Store, prefix string) int {
	t.Helper()
	count, err := store.LiveKeys(prefix)
	require.NoError(t, err)
	return count
}

func treeBytes(t *testing.T, store *state.Store) int64 {
	t.Helper()
	total, err := store.TreeBytes()
	require.NoError(t, err)
	return total
}

func pruneAll(store *state.Store) { store.PruneTo(state.Horizon{State: 1 << 60, Block: 1 << 60}) }

func noChange(*state.View) {}

// A history runs a pruned store beside a model: a map of accounts for each height.
type history struct {
	t      *testing.T
	random *rand.Rand
	files  vfs.FS
	store  *state.Store
	// archive never prunes, restarts or restores, and so gives the hashes.
	archive *state.Store
	marks   []map[int]uint64
}

const historyAccounts = 12

func (h *history) height() uint64 { return uint64(len(h.marks) - 1) }

func (h *history) open() {
	h.store = open(h.t, state.Options{Files: h.files, FileBytes: 200, CacheBytes: []int{noCache, 4096, 0}[h.random.IntN(3)]})
}

// block changes nothing two times in three. The bet that it settles has the number of its height.
func (h *history) block(keep uint64) {
	height, before := h.height()+1, h.marks[h.height()]
	after := maps.Clone(before)
	for range h.random.IntN(3) / 2 * (1 + h.random.IntN(3)) {
		if account := h.random.IntN(historyAccounts); h.random.IntN(2) == 0 {
			after[account] = height
		} else if len(after) > 2 {
			delete(after, account)
		}
	}
	if height == 1 {
		after[0], after[1] = 1, 1
	}
	edit := func(view *state.View) {
		for account := range historyAccounts {
			if mark := after[account]; mark == 0 && before[account] != 0 {
				state.Delete(view, accountKey(account))
			} else if mark != before[account] {
				state.Put(view, accountKey(account), &types.Account{NextNonce: mark})
			}
		}
		view.NoteSettled(height)
	}
	first := height - min(keep, height)
	h.store.PruneTo(state.Horizon{State: first, Block: first})
	require.Equal(h.t, commit(h.t, h.archive, edit), commit(h.t, h.store, edit))
	h.marks = append(h.marks, after)
}

func (h *history) step(keep uint64) {
	switch choice := h.random.IntN(40); {
	case choice < 3:
		require.NoError(h.t, h.store.Close())
		h.open()
	case choice == 3 && h.height() > 0:
		old, exported := h.store, export(h.t, h.store)
		h.files = vfs.NewMem()
		h.open()
		require.NoError(h.t, restore(h.store, old.Committed(), exported))
		require.NoError(h.t, old.Close())
	case choice == 4 && h.height() > h.store.Oldest().State:
		require.NoError(h.t, h.store.Rollback())
		require.NoError(h.t, h.archive.Rollback())
		h.marks = h.marks[:h.height()]
	default:
		h.block(keep)
	}
}

func (h *history) check() {
	oldest := h.store.Oldest()
	for height := max(oldest.State, 3) - 2; height <= h.height()+1; height++ {
		snapshot, err := h.store.At(height)
		if height < oldest.State || height > h.height() {
			require.ErrorIs(h.t, err, state.ErrNoSuchHeight)
		} else {
			require.NoError(h.t, err)
			for account := range historyAccounts {
				nonce, err := nonceOf(snapshot, account)
				require.NoError(h.t, err)
				require.Equal(h.t, h.marks[height][account], nonce)
			}
		}
		settled, err := h.store.BetHeight(height)
		require.NoError(h.t, err)
		require.Equal(h.t, height >= oldest.Block && height <= h.height(), settled == height)
	}
}

func TestPruningAMostlyIdleChainLosesNothingAndLeavesNothing(t *testing.T) {
	for seed := range uint64(24) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			h := &history{t: t, random: rand.New(rand.NewPCG(seed, 1)), files: vfs.NewMem(), archive: newStore(t, 0), marks: []map[int]uint64{{}}}
			h.open()
			defer func() { require.NoError(t, h.store.Close()) }()
			// A change of mind leaves a backlog, so that one commit prunes many versions.
			for range 8 {
				keep := []uint64{0, 1, 4, 30}[h.random.IntN(4)]
				for range 30 {
					h.step(keep)
					h.check()
				}
			}
			pruneAll(h.store)
			for range 40 {
				commit(t, h.store, noChange)
			}
			require.Equal(t, 3, liveKeys(t, h.store, ""), "the horizon and two roots")
			// The live tree may be spread over five times its size, and a file at each end.
			const nodeBytes = 85
			require.Less(t, treeBytes(t, h.store), int64(5*nodeBytes*2*historyAccounts+2*1500))
		})
	}
}

func TestOneCommitPrunesOnlyAFewHeights(t *testing.T) {
	store := newStore(t, 0)
	for height := range uint64(40) {
		commit(t, store, stamp(3, height+1))
	}
	require.Equal(t, state.Horizon{State: 1, Block: 1}, store.Oldest())
	pruneAll(store)
	commit(t, store, noChange)
	require.Equal(t, state.Horizon{State: 9, Block: 17}, store.Oldest())
}

func TestAReaderOfAPrunedHeightIsToldSo(t *testing.T) {
	t.Parallel()
	const accounts, blocks = 50, 60
	store := newStore(t, 4)
	pruneAll(store)
	commit(t, store, stamp(accounts, 1))
	first := store.Committed()
	var readers sync.WaitGroup
	readers.Go(func() {
		for store.Committed().Height < blocks {
			snapshot, err := store.At(max(store.Committed().Height-1, 1))
			for account := 0; err == nil && account < accounts; account++ {
				var nonce uint64
				if nonce, err = nonceOf(snapshot, account); err == nil {
					assert.Equal(t, (snapshot.Height+1)/2, nonce)
				}
			}
			if err != nil {
				assert.ErrorIs(t, err, state.ErrNoSuchHeight)
			}
		}
	})
	for mark := uint64(2); store.Committed().Height < blocks; mark++ {
		commit(t, store, noChange)
		commit(t, store, stamp(accounts, mark))
	}
	readers.Wait()
	_, err := first.Value([]byte(accountKey(0)))
	require.ErrorIs(t, err, state.ErrNoSuchHeight)
}

func TestAPrunedStoreStopsGrowingAndAnArchiveKeepsAll(t *testing.T) {
	t.Parallel()
	const accounts = 300
	pruned, archive := newStore(t, 0), newStore(t, 0)
	pruneAll(pruned)
	commit(t, pruned, stamp(accounts, 1))
	commit(t, archive, stamp(accounts, 1))
	live := treeBytes(t, pruned)
	for mark := uint64(2); mark < 800; mark++ {
		require.Equal(t, commit(t, archive, stamp(10, mark)), commit(t, pruned, stamp(10, mark)))
		require.Less(t, treeBytes(t, pruned), 8*live)
	}
	require.Greater(t, treeBytes(t, archive), 24*live)
	require.Equal(t, export(t, archive), export(t, pruned))
}

func TestRollbackTakesBackTheIndexesToo(t *testing.T) {
	store := newStore(t, 0)
	hash := commit(t, store, stamp(3, 1))
	require.ErrorIs(t, store.Rollback(), state.ErrNoSuchHeight)
	later := commit(t, store, stamp(5, 2))

	require.NoError(t, store.Rollback())
	require.Equal(t, hash, store.Committed().Hash)
	page, err := store.Unsettled(&types.UnsettledQuery{Currency: "DBC", RoundId: 3})
	require.NoError(t, err)
	require.Len(t, page.Players, 3)
	requireStamped(t, store, 3, 1)
	require.Equal(t, 1, liveKeys(t, store, "xb"))
	require.Equal(t, later, commit(t, store, stamp(5, 2)))
}
