package state_test

import (
	"encoding/binary"
	"strings"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cockroachdb/pebble/vfs/errorfs"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// The root of a simulated disk needs no parent to be synced.
const dir = "/"

// open returns a store that the caller closes.
func open(t *testing.T, options state.Options) *state.Store {
	t.Helper()
	store, err := state.Open(dir, options)
	require.NoError(t, err)
	return store
}

const (
	noCache    = -1
	smallFiles = 4096
)

func isTreeFile(path string) bool { return strings.Contains(path, "tree-") }

func newStore(t *testing.T, cacheBytes int) *state.Store {
	t.Helper()
	store := open(t, state.Options{Files: vfs.NewMem(), CacheBytes: cacheBytes, FileBytes: smallFiles})
	t.Cleanup(func() { require.NoError(t, store.Close()) })
	return store
}

func stage(t *testing.T, store *state.Store, edit func(*state.View)) []byte {
	t.Helper()
	view := store.Committed().View()
	edit(view)
	view.Keep()
	hash, err := store.Stage(view)
	require.NoError(t, err)
	return hash
}

func commit(t *testing.T, store *state.Store, edit func(*state.View)) []byte {
	t.Helper()
	hash := stage(t, store, edit)
	require.NoError(t, store.Commit())
	require.Equal(t, hash, store.Committed().Hash)
	return hash
}

// faulty asks an injector before every operation on a disk.
func faulty(disk vfs.FS, injector errorfs.InjectorFunc) vfs.FS {
	return fullSyncFS{errorfs.Wrap(disk, injector)}
}

// fullSyncFS shows errorfs the log's syncs, which it would let pass unasked.
type fullSyncFS struct{ vfs.FS }

func (fs fullSyncFS) Create(name string) (vfs.File, error) {
	file, err := fs.FS.Create(name)
	if err != nil {
		return nil, err
	}
	return fullSyncFile{file}, nil
}

type fullSyncFile struct{ vfs.File }

func (f fullSyncFile) SyncData() error { return f.Sync() }

// address sorts as its number does.
func address(number int) (a types.Address) {
	binary.BigEndian.PutUint64(a[:], uint64(number))
	return a
}

func accountKey(number int) types.StateKey[types.Account] { return types.AccountKey(address(number)) }

// stamp gives accounts 0 to count-1 a nonce, and a standing bet that was last settled in that round.
func stamp(count int, mark uint64) func(*state.View) {
	return func(view *state.View) {
		for i := range count {
			state.Put(view, accountKey(i), &types.Account{NextNonce: mark, Wallets: []*types.Wallet{seated("DBC", mark)}})
		}
		view.NoteSettled(mark)
	}
}

func seated(currency string, lastSettled uint64) *types.Wallet {
	return &types.Wallet{Currency: currency, Seat: &types.Seat{LastSettledRound: lastSettled, Positions: []*types.Position{{Stake: 1}}}}
}

// nonceOf reads an account as the rules do.
func nonceOf(snapshot *state.Snapshot, number int) (_ uint64, err error) {
	defer state.CatchFault(&err)
	return state.Get(snapshot.View(), accountKey(number)).GetNextNonce(), nil
}
