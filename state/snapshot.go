package state

import (
	"fmt"

	"github.com/cosmos/iavl"
	ics23 "github.com/cosmos/ics23/go"

	"github.com/boxman-chain/boxman/state/internal/tree"
)

// Snapshot is the state after one block. It never changes and is safe for concurrent use.
// Once its height is pruned, or the store is rolled back or restored, reads give ErrNoSuchHeight.
type Snapshot struct {
	Height uint64
	Hash   []byte
	store  *Store
	// log is the store's when this was taken. A later one may have other nodes at the same places.
	log  *tree.Log
	root tree.Root
	// released is set, in place of root, for a height that the first release wrote.
	released *iavl.ImmutableTree
}

func (s *Store) snapshot(height uint64, root tree.Root) *Snapshot {
	if height == 0 {
		return &Snapshot{store: s}
	}
	return &Snapshot{Height: height, Hash: root.Hash[:], store: s, log: s.log, root: root}
}

// readable needs the store's mutex.
func (s *Snapshot) readable() error {
	if s.log != s.store.log {
		return fmt.Errorf("%w: the state has been replaced since height %d was read", ErrNoSuchHeight, s.Height)
	}
	return s.store.holds(s.Height)
}

// Value returns the stored bytes of a key, or nil.
func (s *Snapshot) Value(key []byte) ([]byte, error) {
	if s.Height == 0 {
		return nil, nil
	}
	s.store.mutex.RLock()
	defer s.store.mutex.RUnlock()
	switch err := s.readable(); {
	case err != nil:
		return nil, err
	case s.released != nil:
		return s.released.Get(key)
	case s.Height == s.store.cached:
		return s.store.tree.Get(key)
	default:
		return s.log.Get(s.root.Ref, key)
	}
}

// Proof returns an encoded ICS23 proof, against the snapshot's hash, of a key's value or of its absence.
func (s *Snapshot) Proof(key []byte) ([]byte, error) {
	if s.Height == 0 {
		return nil, fmt.Errorf("%w: there is no block yet", ErrNoSuchHeight)
	}
	s.store.mutex.RLock()
	defer s.store.mutex.RUnlock()
	var proof *ics23.CommitmentProof
	err := s.readable()
	switch {
	case err != nil:
	case s.released != nil:
		proof, err = s.released.GetProof(key)
	default:
		proof, err = s.log.Prove(s.root.Ref, key)
	}
	if err != nil {
		return nil, err
	}
	return proof.Marshal()
}
