package node

import (
	"bytes"
	"errors"
	"fmt"

	cmtstate "github.com/cometbft/cometbft/state"

	"github.com/boxman-chain/boxman/state"
)

// RolledBack is where a rollback has left a home.
type RolledBack struct {
	// Height and AppHash are the state's. The block after it is kept, to be executed again.
	Height  uint64
	AppHash []byte
	// Already means that the home was there before.
	Already bool
}

// Rollback takes a stopped node back to just before its last block, which it executes again when
// it starts. Repeating it goes no further back, and finishes one that was interrupted.
func (h Home) Rollback() (_ RolledBack, err error) {
	archive, err := h.OpenArchive()
	if err != nil {
		return RolledBack{}, err
	}
	defer func() { err = errors.Join(err, archive.Close()) }()
	store, err := state.Open(h.stateDir(), state.Options{CacheBytes: -1})
	if err != nil {
		return RolledBack{}, explainLock(string(h), err)
	}
	defer func() { err = errors.Join(err, store.Close()) }()

	target, err := archive.rollbackTarget(store)
	if err != nil {
		return RolledBack{}, err
	}
	// CometBFT goes first. A node that is started half way then catches up from its stored results.
	if _, _, err := cmtstate.Rollback(archive.blocks, archive.states, false); err != nil {
		return RolledBack{}, err
	}
	result := RolledBack{Height: target.Height, AppHash: target.Hash, Already: store.Committed().Height == target.Height}
	if result.Already {
		return result, nil
	}
	return result, store.Rollback()
}

// rollbackTarget returns the state before the last block, if a rollback to it can succeed.
func (a *Archive) rollbackTarget(store *state.Store) (*state.Snapshot, error) {
	last := a.blocks.Height()
	if last <= a.blocks.Base() {
		return nil, errors.New("a rollback needs two stored blocks")
	}
	if height := store.Committed().Height; height > uint64(last) {
		return nil, fmt.Errorf("the state is at height %d, past the last stored block, %d", height, last)
	}
	target, err := store.At(uint64(last - 1))
	if err != nil {
		return nil, err
	}
	if agreed := a.blocks.LoadBlockMeta(last).Header.AppHash; !bytes.Equal(agreed, target.Hash) {
		return nil, fmt.Errorf("the state differs from the chain's at height %d already (%X, not %X); start a new home with state sync", target.Height, target.Hash, agreed.Bytes())
	}
	return target, nil
}
