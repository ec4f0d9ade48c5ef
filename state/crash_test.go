package state_test

import (
	"fmt"
	"sync"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cockroachdb/pebble/vfs/errorfs"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
)

// The indexes of a block of this many accounts take Pebble several writes.
const crashAccounts = 1500

// A tripwire fires at one of a disk's writes or syncs, counted from when it is armed.
type tripwire struct {
	mutex     sync.Mutex
	countdown int
	fired     bool
	fire      func() error
}

func (w *tripwire) MaybeError(op errorfs.Op, _ string) error {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if op.OpKind() != errorfs.OpKindWrite || w.countdown == 0 {
		return nil
	}
	if w.countdown--; w.countdown > 0 {
		return nil
	}
	w.fired = true
	return w.fire()
}

// arm with 0 disarms. It returns whether the wire has fired.
func (w *tripwire) arm(operation int) bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.countdown = operation
	return w.fired
}

// A crash says what befalls the disk at the fatal moment, and what a restart then finds.
type crash func(t *testing.T, disk *vfs.MemFS) (fire func() error, remains func() vfs.FS)

func powerCut(_ *testing.T, disk *vfs.MemFS) (func() error, func() vfs.FS) {
	return func() error { disk.SetIgnoreSyncs(true); return nil },
		func() vfs.FS { disk.ResetToSyncedState(); disk.SetIgnoreSyncs(false); return disk }
}

// A killed process leaves all that it has written, synced or not.
func kill(t *testing.T, disk *vfs.MemFS) (func() error, func() vfs.FS) {
	remains := vfs.NewMem()
	var err error
	return func() error { _, err = vfs.Clone(disk, remains, dir, dir); return nil },
		func() vfs.FS { require.NoError(t, err); return remains }
}

func TestACrashAtAnyMomentOfACommitLeavesAWholeBlock(t *testing.T) {
	reference := newStore(t, 0)
	hashes := [][]byte{nil}
	for height := uint64(1); height <= 5; height++ {
		hashes = append(hashes, commit(t, reference, stamp(crashAccounts, height)))
	}
	for name, crash := range map[string]crash{"power cut": powerCut, "kill": kill} {
		// The last deletes a file.
		for _, height := range []uint64{1, 2, 4} {
			t.Run(fmt.Sprintf("%s in block %d", name, height), func(t *testing.T) {
				t.Parallel()
				lost := 0
				for operation, finished := 1, false; !finished; operation++ {
					var remains vfs.FS
					remains, finished = crashInBlock(t, crash, height, operation)
					store := open(t, state.Options{Files: remains})
					found := store.Committed().Height
					if finished || found != height-1 {
						require.Equal(t, height, found, "operation %d", operation)
					} else {
						lost++
					}
					require.Equal(t, hashes[found], store.Committed().Hash)
					requireStamped(t, store, crashAccounts, found)
					require.Equal(t, hashes[found+1], commit(t, store, stamp(crashAccounts, found+1)))
					require.NoError(t, store.Close())
				}
				require.Greater(t, lost, 3, "the commit should take several writes")
			})
		}
	}
}

// crashInBlock crashes just after the commit if that finishes in fewer operations.
func crashInBlock(t *testing.T, crash crash, height uint64, operation int) (_ vfs.FS, finished bool) {
	disk := vfs.NewStrictMem()
	fire, remains := crash(t, disk)
	wire := &tripwire{fire: fire}
	store := open(t, state.Options{Files: faulty(disk, wire.MaybeError), FileBytes: smallFiles})
	pruneAll(store)
	for earlier := uint64(1); earlier < height; earlier++ {
		commit(t, store, stamp(crashAccounts, earlier))
	}
	wire.arm(operation)
	commit(t, store, stamp(crashAccounts, height))
	if finished = !wire.arm(0); finished {
		wire.arm(1)
		require.NoError(t, wire.MaybeError(errorfs.OpFileSync, ""))
	}
	require.NoError(t, store.Close())
	return remains(), finished
}
