package state

import (
	"fmt"

	"github.com/cosmos/iavl"
)

// Snapshot is the state after one block. It never changes and is safe for concurrent use.
// Once its height is pruned, or the store is rolled back or restored, reads give ErrNoSuchHeight.
type Snapshot struct {
	Height uint64
	Hash   []byte
	store  *Store
	tree   *iavl.ImmutableTree
	// origin is the store's tree when this was taken. A later one may have other nodes under the same keys.
	origin *iavl.MutableTree
}

// readable needs the nodes lock.
func (s *Snapshot) readable() error {
	if s.origin != s.store.tree {
		return fmt.Errorf("%w: the state has been replaced since height %d was read", ErrNoSuchHeight, s.Height)
	}
	return s.store.holds(s.Height)
}

// Value returns the stored bytes of a key, or nil. The caller must not change them.
func (s *Snapshot) Value(key []byte) ([]byte, error) {
	if s.tree == nil {
		return nil, nil
	}
	s.store.nodes.RLock()
	defer s.store.nodes.RUnlock()
	if err := s.readable(); err != nil {
		return nil, err
	}
	if value := s.store.records.get(key, s.Height); value != nil {
		return value, nil
	}
	value, err := s.tree.Get(key)
	// Only the newest state can say that no write has come since.
	if err == nil && s.Height >= s.store.newest {
		s.store.records.put(key, value, s.Height)
	}
	return value, err
}
