package sim

import (
	"github.com/cockroachdb/pebble/vfs"

	"github.com/boxman-chain/boxman/app"
)

// crash stops a replica just before one of the disk writes of some work, or after the work if that
// has fewer. It restarts on what a power cut leaves: what was synced. The twin starts on what a
// killed process leaves: all that was written.
func (r *replica) crash(write int, work func()) (twin *replica, finished bool) {
	written := vfs.NewMem()
	var err error
	die := func() {
		if write--; write == 0 {
			_, err = vfs.Clone(r.disk.MemFS, written, diskRoot, diskRoot)
			r.disk.SetIgnoreSyncs(true)
		}
	}
	r.disk.watch(die)
	work()
	r.disk.mutex.Lock()
	if finished = write > 0; finished {
		write = 1
		die()
	}
	r.disk.watcher = nil
	r.disk.mutex.Unlock()
	r.must(err)

	r.close()
	r.disk.ResetToSyncedState()
	r.disk.SetIgnoreSyncs(false)
	r.open()
	twin = &replica{chain: r.chain, number: r.number, disk: newDisk(written), storage: app.Storage{KeepStates: r.storage.KeepStates}}
	twin.open()
	r.chain.seen[crashed] += 2
	return twin, finished
}

// crashInBlock leaves the replica before the last block or after it, and reports whether it is after.
func (r *replica) crashInBlock(write int) (survived bool) {
	c := r.chain
	twin, finished := r.crash(write, func() { r.execute(c.height) })
	for _, restarted := range []*replica{r, twin} {
		found := restarted.height()
		r.check(found == c.height || found == c.height-1 && !finished, "after a crash at write %d it is at height %d", write, found)
		c.seen.note(blockLost, found < c.height)
	}
	twin.recover()
	twin.close()
	return r.height() == c.height
}

func (r *replica) crashAt(write int) {
	r.crashInBlock(write)
	r.recover()
}

// crashAtEveryWrite gets one write further with each attempt, until the block is durable.
func (r *replica) crashAtEveryWrite() {
	for write := 1; !r.crashInBlock(write); {
		write++
	}
	r.recover()
	r.chain.seen[crashedEverywhere]++
}

func (r *replica) recover() {
	r.catchUp()
	r.inspect()
}

// mayCrash spares a snapshot that is being taken: whether a crash cut it short would be a matter of timing.
func (r *replica) mayCrash() bool {
	every := r.storage.SnapshotEvery
	return every == 0 || r.chain.height < every || r.chain.height%every > restoreDelay
}
