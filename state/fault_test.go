package state_test

import (
	"strings"
	"sync/atomic"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cockroachdb/pebble/vfs/errorfs"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const faultAccounts = 2000

// coldStore has its one block in table files and next to nothing in memory. Reads fail while broken is set.
func coldStore(t *testing.T) (_ *state.Store, broken *atomic.Bool) {
	disk := vfs.NewMem()
	store := open(t, state.Options{Files: disk})
	commit(t, store, func(view *state.View) {
		stamp(faultAccounts, 1)(view)
		for id := range uint64(faultAccounts) {
			view.NoteSettled(1000 + id)
		}
	})
	require.NoError(t, store.Close())

	broken = new(atomic.Bool)
	store = open(t, state.Options{CacheBytes: noCache, Files: faulty(disk, func(op errorfs.Op, _ string) error {
		if broken.Load() && op == errorfs.OpFileReadAt {
			return errorfs.ErrInjected
		}
		return nil
	})})
	t.Cleanup(func() { broken.Store(false); require.NoError(t, store.Close()) })
	broken.Store(true)
	return store, broken
}

func TestAReadErrorIsAFaultAndNeverAnEmptyRecord(t *testing.T) {
	store, broken := coldStore(t)
	faults := 0
	for i := range faultAccounts {
		if nonce, err := nonceOf(store.Committed(), i); err != nil {
			require.ErrorContains(t, err, "storage fault")
			require.ErrorContains(t, err, errorfs.ErrInjected.Error())
			faults++
		} else {
			require.EqualValues(t, 1, nonce)
		}
	}
	require.Greater(t, faults, faultAccounts/2)
	_, err := store.Unsettled(&types.UnsettledQuery{Currency: "DBC", RoundId: 2})
	require.ErrorIs(t, err, errorfs.ErrInjected)
	_, err = store.BetHeight(2000)
	require.ErrorIs(t, err, errorfs.ErrInjected)

	broken.Store(false)
	requireStamped(t, store, faultAccounts, 1)
}

func TestAHalfStagedBlockCannotBeCommitted(t *testing.T) {
	store, broken := coldStore(t)
	broken.Store(false)
	view := store.Committed().View()
	// Changing a leaf reads the nodes beside its path, which reading it did not.
	for i := 0; i < faultAccounts; i += 499 {
		state.Delete(view, accountKey(i))
	}
	view.Keep()
	broken.Store(true)
	_, err := store.Stage(view)
	require.ErrorContains(t, err, errorfs.ErrInjected.Error())

	broken.Store(false)
	require.Error(t, store.Commit())
	requireStamped(t, store, faultAccounts, 1)
}

func TestAFailedWriteFailsTheCommit(t *testing.T) {
	for _, failing := range []errorfs.Op{errorfs.OpFileWrite, errorfs.OpFileSync, errorfs.OpCreate} {
		// The larger block makes Pebble start a new log.
		for _, in := range []struct {
			file     string
			accounts int
		}{{"tree-", 10}, {".log", 10}, {".log", 5000}} {
			accounts := in.accounts
			if failing == errorfs.OpCreate && in.file == ".log" && accounts == 10 {
				continue
			}
			var broken atomic.Bool
			disk := vfs.NewMem()
			store := open(t, state.Options{FileBytes: 1, Files: faulty(disk, func(op errorfs.Op, path string) error {
				if broken.Load() && op == failing && strings.Contains(path, in.file) {
					return errorfs.ErrInjected
				}
				return nil
			})})
			commit(t, store, stamp(10, 1))
			stage(t, store, stamp(accounts, 2))
			broken.Store(true)
			require.ErrorContains(t, store.Commit(), errorfs.ErrInjected.Error(), "operation %d, %d accounts", failing, accounts)
			require.Error(t, store.Commit())
			require.EqualValues(t, 1, store.Committed().Height)
			_ = store.Close() // it may fail too, but it must return
		}
	}
}

func TestAnUndecodableRecordIsAFault(t *testing.T) {
	store := newStore(t, 0)
	// Field 1 of a bank is text, where an account has a number.
	commit(t, store, func(view *state.View) {
		state.Put(view, types.StateKey[types.Bank](accountKey(0)), &types.Bank{Currency: "DBC"})
	})
	_, err := nonceOf(store.Committed(), 0)
	require.ErrorContains(t, err, "storage fault: record")
}

func TestCatchFaultLetsOtherPanicsPass(t *testing.T) {
	require.PanicsWithValue(t, "a broken invariant", func() {
		var err error
		defer state.CatchFault(&err)
		panic("a broken invariant")
	})
}
