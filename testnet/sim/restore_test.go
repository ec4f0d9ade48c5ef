package sim

import (
	"time"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
)

// restoreDelay is how many blocks after a snapshot it is restored. Two are needed to verify it.
const restoreDelay = 3

// restoreIfDue gives a replica an empty disk, and brings it back by state sync from the first replica.
func (c *chain) restoreIfDue() {
	server, r := c.replicas[0], c.replicas[1+c.seed%2]
	if c.height <= restoreDelay || (c.height-restoreDelay)%server.storage.SnapshotEvery != 0 {
		return
	}
	taken := server.awaitSnapshot(c.height - restoreDelay)
	r.close()
	r.disk, r.awayUntil = newDisk(vfs.NewStrictMem()), 0
	r.open()

	if write := 1 + c.random.IntN(12); c.oneIn(2) {
		twin, finished := r.crash(write, func() { r.restore(server, taken) })
		for _, restarted := range []*replica{r, twin} {
			found := restarted.height()
			r.check(found == taken.Height || found == 0 && !finished, "after a crash at write %d of a restore it is at height %d", write, found)
			if found == 0 {
				restarted.restore(server, taken)
			}
		}
		twin.recover()
		twin.close()
		c.seen[crashedInRestore]++
	} else {
		// No node has the state of this hash, so the snapshot must be refused.
		r.offer(taken, flipped(c.blocks[taken.Height-1].response.AppHash, 0))
		r.check(r.applyAll(server, taken) == abci.ResponseApplySnapshotChunk_REJECT_SNAPSHOT && r.height() == 0, "it restores a state with another hash")
		r.restore(server, taken)
	}
	r.recover()
	// The view may have been of the store that is gone.
	c.view = server.store.Committed().View()
	c.seen[restored]++
}

// awaitSnapshot waits for work in the background. The time limit only keeps a failure from hanging.
func (r *replica) awaitSnapshot(height uint64) *abci.Snapshot {
	for limit := time.Now().Add(stuckAfter / 2); ; time.Sleep(time.Millisecond) {
		listed, err := r.app.ListSnapshots(ctx, new(abci.RequestListSnapshots))
		r.must(err)
		for _, taken := range listed.Snapshots {
			if taken.Height == height {
				return taken
			}
		}
		r.check(time.Now().Before(limit), "it has no snapshot of height %d", height)
	}
}

func (r *replica) restore(server *replica, taken *abci.Snapshot) {
	r.offer(taken, r.chain.blocks[taken.Height-1].response.AppHash)
	r.check(r.apply(0, flipped(server.chunk(taken, 0), 9)) == abci.ResponseApplySnapshotChunk_RETRY, "it takes a damaged chunk")
	r.check(r.applyAll(server, taken) == abci.ResponseApplySnapshotChunk_ACCEPT && r.height() == taken.Height, "it does not restore a true snapshot")
}

func (r *replica) offer(taken *abci.Snapshot, appHash []byte) {
	response, err := r.app.OfferSnapshot(ctx, &abci.RequestOfferSnapshot{Snapshot: taken, AppHash: appHash})
	r.must(err)
	r.check(response.Result == abci.ResponseOfferSnapshot_ACCEPT, "it answers a snapshot with %v", response.Result)
}

func (r *replica) applyAll(server *replica, taken *abci.Snapshot) (last abci.ResponseApplySnapshotChunk_Result) {
	for index := range taken.Chunks {
		last = r.apply(index, server.chunk(taken, index))
	}
	return last
}

func (r *replica) apply(index uint32, chunk []byte) abci.ResponseApplySnapshotChunk_Result {
	response, err := r.app.ApplySnapshotChunk(ctx, &abci.RequestApplySnapshotChunk{Index: index, Chunk: chunk, Sender: "peer"})
	r.must(err)
	return response.Result
}

func (r *replica) chunk(taken *abci.Snapshot, index uint32) []byte {
	response, err := r.app.LoadSnapshotChunk(ctx, &abci.RequestLoadSnapshotChunk{Height: taken.Height, Format: taken.Format, Chunk: index})
	r.must(err)
	return response.Chunk
}
