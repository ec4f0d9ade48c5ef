package state_test

import (
	"bytes"
	"encoding/binary"
	"testing"

	"github.com/cockroachdb/pebble"
	"github.com/cockroachdb/pebble/vfs"
	"github.com/cockroachdb/pebble/vfs/errorfs"
	"github.com/cosmos/iavl"
	iavldb "github.com/cosmos/iavl/db"
	ics23 "github.com/cosmos/ics23/go"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const releasedAccounts, releasedHeights = 300, 6

// marking changes fewer accounts at each height, and none at height 4.
func marking(height uint64, put func(account int, record *types.Account)) {
	for account := 0; account < releasedAccounts && height != 4; account += int(height) {
		put(account, &types.Account{NextNonce: height})
	}
}

func markIn(height uint64) func(*state.View) {
	return func(view *state.View) {
		marking(height, func(account int, record *types.Account) { state.Put(view, accountKey(account), record) })
	}
}

// writeReleased has the library fill a folder as the first release did. It returns the hashes of these heights and some more.
func writeReleased(t *testing.T, files vfs.FS, extraKeys ...string) (hashes [][]byte) {
	memory := iavldb.NewMemDB()
	tree := iavl.NewMutableTree(memory, 0, true, iavl.NewNopLogger())
	hashes = [][]byte{nil}
	for height := uint64(1); height <= releasedHeights+4; height++ {
		marking(height, func(account int, record *types.Account) {
			_, err := tree.Set([]byte(accountKey(account)), types.EncodeRecord(record))
			require.NoError(t, err)
		})
		hash, _, err := tree.SaveVersion()
		require.NoError(t, err)
		if hashes = append(hashes, hash); height != releasedHeights {
			continue
		}
		db, err := pebble.Open(dir, &pebble.Options{FS: files})
		require.NoError(t, err)
		keys, err := memory.Iterator(nil, nil)
		require.NoError(t, err)
		for ; keys.Valid(); keys.Next() {
			require.NoError(t, db.Set(keys.Key(), keys.Value(), pebble.NoSync))
		}
		for _, key := range extraKeys {
			require.NoError(t, db.Set([]byte(key), []byte{1}, pebble.NoSync))
		}
		require.NoError(t, keys.Close())
		require.NoError(t, db.Flush())
		require.NoError(t, db.Close())
	}
	return hashes
}

func requireProvable(t *testing.T, store *state.Store, hashes [][]byte) {
	t.Helper()
	for height := store.Oldest().State; height <= store.Committed().Height; height++ {
		snapshot, err := store.At(height)
		require.NoError(t, err)
		require.Equal(t, hashes[height], snapshot.Hash)
		key, proof := []byte(accountKey(60)), new(ics23.CommitmentProof)
		value, err := snapshot.Value(key)
		require.NoError(t, err)
		encoded, err := snapshot.Proof(key)
		require.NoError(t, err)
		require.NoError(t, proof.Unmarshal(encoded))
		require.True(t, ics23.VerifyMembership(ics23.IavlSpec, hashes[height], proof, key, value), "height %d", height)
	}
}

func TestAFolderOfTheFirstReleaseOpensWithEveryHeightAndIsPrunedAway(t *testing.T) {
	options := state.Options{Files: vfs.NewMem()}
	hashes := writeReleased(t, options.Files)
	store := open(t, options)
	require.EqualValues(t, releasedHeights, store.Committed().Height)
	requireProvable(t, store, hashes)

	for range 2 {
		require.NoError(t, store.Rollback())
	}
	for height := uint64(releasedHeights - 1); height <= releasedHeights+4; height++ {
		require.NoError(t, store.Close())
		store = open(t, options)
		store.PruneTo(state.Horizon{State: height - 4})
		require.Equal(t, hashes[height], commit(t, store, markIn(height)))
		requireProvable(t, store, hashes)
		require.Equal(t, store.Oldest().State >= 4, liveKeys(t, store, "s") == 0, "height %d", height)
	}
	require.NoError(t, store.Close())
}

func TestAConversionThatFailsIsDoneAgain(t *testing.T) {
	released := vfs.NewMem()
	hashes := writeReleased(t, released)
	for _, failing := range []errorfs.Op{errorfs.OpFileReadAt, errorfs.OpFileWrite} {
		failures := 0
		for operation, fired := 1, true; fired; operation++ {
			files, seen := vfs.NewMem(), 0
			_, err := vfs.Clone(released, files, dir, dir)
			require.NoError(t, err)
			wire := &tripwire{fire: func() error { return errorfs.ErrInjected }}
			store, err := state.Open(dir, state.Options{Files: faulty(files, func(op errorfs.Op, path string) error {
				// Pebble's own recovery from a failed write is not at issue here.
				if op != failing || op == errorfs.OpFileWrite && !isTreeFile(path) {
					return nil
				}
				wire.mutex.Lock()
				defer wire.mutex.Unlock()
				if seen++; seen == operation && !isTreeFile(path) == (op == errorfs.OpFileReadAt) {
					wire.fired = true
					return wire.fire()
				}
				return nil
			})})
			if fired = wire.arm(0); err != nil {
				failures++
			} else {
				require.NoError(t, store.Close())
			}
			store = open(t, state.Options{Files: files})
			require.EqualValues(t, releasedHeights, store.Committed().Height)
			requireProvable(t, store, hashes)
			require.NoError(t, store.Close())
		}
		require.Positive(t, failures)
	}
}

func TestARestoreThatTheFirstReleaseLeftUnfinishedIsDropped(t *testing.T) {
	files := vfs.NewMem()
	writeReleased(t, files, "xr")
	store := open(t, state.Options{Files: files})
	defer store.Close()
	require.Zero(t, store.Committed().Height)
	require.Zero(t, liveKeys(t, store, ""))
}

func TestTheFirstReleasesHorizonIsKeptInAFormThatItRefuses(t *testing.T) {
	horizonIn := func(files vfs.FS, set []byte) []byte {
		db, err := pebble.Open(dir, &pebble.Options{FS: files})
		require.NoError(t, err)
		defer db.Close()
		if set != nil {
			require.NoError(t, db.Set([]byte("xo"), set, pebble.Sync))
		}
		value, closer, err := db.Get([]byte("xo"))
		require.NoError(t, err)
		defer closer.Close()
		return bytes.Clone(value)
	}
	converted, fresh := vfs.NewMem(), vfs.NewMem()
	hashes := writeReleased(t, converted)
	horizonIn(converted, []byte{7: 3, 15: 2})
	store := open(t, state.Options{Files: converted})
	require.Equal(t, state.Horizon{State: 3, Block: 2}, store.Oldest())
	requireProvable(t, store, hashes)
	require.NoError(t, store.Close())

	store = open(t, state.Options{Files: fresh})
	commit(t, store, markIn(1))
	require.NoError(t, store.Close())
	for _, files := range []vfs.FS{converted, fresh} {
		_, err := binary.Decode(horizonIn(files, nil), binary.BigEndian, new(state.Horizon))
		require.Error(t, err, "this is how the first release reads it")
	}
}
