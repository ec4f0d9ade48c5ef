package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/app/snapshot"
	"github.com/boxman-chain/boxman/state"
)

// MinKeepStates leaves a proof time to be asked for: the state of a height is provable only from the next.
const MinKeepStates = 10

// Storage says how much history a node keeps. The zero value keeps all and takes no snapshots.
type Storage struct {
	// KeepStates is how many of the last heights can be queried and proved; 0 keeps all.
	KeepStates uint64
	// KeepBlocks is how many of the last blocks stay, with their results and the index of their bets;
	// 0 keeps all. Blocks within the evidence age, or from the oldest snapshot on, stay in any case.
	KeepBlocks uint64
	// SnapshotEvery is the number of blocks between snapshots for state sync; 0 takes none.
	SnapshotEvery uint64
	// KeepSnapshots is how many of the newest snapshots stay.
	KeepSnapshots int
}

// DefaultStorage is for a real network. It prunes old state, which replay can make again, and keeps
// blocks, without which nobody can check an old bet.
func DefaultStorage() Storage {
	return Storage{KeepStates: 1000, SnapshotEvery: 10_000, KeepSnapshots: 2}
}

// Check says what is wrong with the choices.
func (s Storage) Check() error {
	switch {
	case s.KeepStates != 0 && s.KeepStates < MinKeepStates:
		return fmt.Errorf("keep the state of at least %d heights, which proofs need, or 0 for all", MinKeepStates)
	case s.KeepSnapshots < 0, s.SnapshotEvery != 0 && s.KeepSnapshots == 0:
		return errors.New("keep at least 1 snapshot, or take none")
	default:
		return nil
	}
}

func (a *App) openStorage() (err error) {
	storage, logger := a.options.Storage, cmp.Or(a.options.Logger, slog.New(slog.DiscardHandler))
	if err := storage.Check(); err != nil {
		return err
	}
	if storage.SnapshotEvery == 0 {
		// One left from earlier would never be replaced, and would hold back pruning for ever.
		storage.KeepSnapshots = 0
	} else if a.options.SnapshotDir == "" {
		return errors.New("snapshots need a folder")
	}
	a.receiver = &snapshot.Receiver{Store: a.store, Logger: logger}
	a.snapshots, err = snapshot.Open(a.store.Committed().Height, snapshot.Options{Dir: a.options.SnapshotDir, Keep: storage.KeepSnapshots, Logger: logger})
	return err
}

// Close ends the application's work in the background. Call it once, before the store's Close.
func (a *App) Close() { a.snapshots.Close() }

// commitState makes the staged block durable and returns the lowest block that CometBFT must keep, or 0 for all.
func (a *App) commitState() (retainHeight int64, err error) {
	height, storage := a.store.Committed().Height+1, a.options.Storage
	a.store.PruneTo(state.Horizon{State: storage.firstStateKept(height), Block: a.firstBlockNeeded(height)})
	if err := a.store.Commit(); err != nil {
		return 0, err
	}
	if storage.SnapshotEvery != 0 && height%storage.SnapshotEvery == 0 {
		a.snapshots.Take(a.store)
	}
	if storage.KeepBlocks == 0 {
		return 0, nil
	}
	// The store's horizon moves a few blocks at a time, which also bounds what CometBFT deletes at once.
	return int64(a.store.Oldest().Block), nil
}

// firstStateKept is 0 only for a node that keeps all. Any other must free its files from the start, or
// its disk would grow for twice the kept heights.
func (s Storage) firstStateKept(height uint64) uint64 {
	return max(firstOfLast(s.KeepStates, height), min(s.KeepStates, 1))
}

func (a *App) firstBlockNeeded(height uint64) uint64 {
	if a.options.Storage.KeepBlocks == 0 {
		return 0
	}
	// Evidence expires once it is past both its ages, and blocks are at least the interval apart.
	// CometBFT leaves the header and votes of a block that is pruned any sooner behind for ever.
	const margin = 3
	evidence := a.options.Evidence
	evidenceBlocks := max(evidence.MaxAgeNumBlocks, int64(evidence.MaxAgeDuration/a.BlockInterval())) + margin
	first := firstOfLast(max(a.options.Storage.KeepBlocks, uint64(evidenceBlocks)), height)
	// A node that restores a snapshot needs its block and all later ones.
	return min(first, cmp.Or(a.snapshots.Oldest(), first))
}

// firstOfLast returns the first of the last count heights, or 0 if that is all of them.
func firstOfLast(count, height uint64) uint64 {
	if count == 0 || count >= height {
		return 0
	}
	return height - count + 1
}

// ListSnapshots leaves out one that cannot be verified yet, which takes two more headers. A peer would refuse it for good.
func (a *App) ListSnapshots(context.Context, *abci.RequestListSnapshots) (*abci.ResponseListSnapshots, error) {
	response := new(abci.ResponseListSnapshots)
	for _, taken := range a.snapshots.List() {
		if taken.Height+2 <= a.store.Committed().Height {
			response.Snapshots = append(response.Snapshots, taken)
		}
	}
	return response, nil
}

// LoadSnapshotChunk answers with nothing for a chunk that this node does not have.
func (a *App) LoadSnapshotChunk(_ context.Context, request *abci.RequestLoadSnapshotChunk) (*abci.ResponseLoadSnapshotChunk, error) {
	return &abci.ResponseLoadSnapshotChunk{Chunk: a.snapshots.Chunk(request.Height, request.Format, request.Chunk)}, nil
}

// OfferSnapshot starts to restore a peer's snapshot.
func (a *App) OfferSnapshot(_ context.Context, request *abci.RequestOfferSnapshot) (_ *abci.ResponseOfferSnapshot, err error) {
	defer state.CatchFault(&err)
	result, err := a.receiver.Offer(request)
	return &abci.ResponseOfferSnapshot{Result: result}, err
}

// ApplySnapshotChunk restores a chunk, and after the last one takes up the restored state. CometBFT
// makes no call on the consensus connection until then.
func (a *App) ApplySnapshotChunk(_ context.Context, request *abci.RequestApplySnapshotChunk) (_ *abci.ResponseApplySnapshotChunk, err error) {
	defer state.CatchFault(&err)
	response, err := a.receiver.Apply(request)
	restored := a.store.Committed()
	if err != nil || response.Result != abci.ResponseApplySnapshotChunk_ACCEPT || restored.Height == 0 {
		return response, err
	}
	a.genesis = nil
	clear(a.groups)
	a.pool.advance(restored, nil)
	return response, a.adopt(restored.View())
}
