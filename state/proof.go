package state

import "fmt"

// Proof returns an encoded ICS23 proof, against the snapshot's hash, of a key's value or of its absence.
func (s *Snapshot) Proof(key []byte) ([]byte, error) {
	if s.tree == nil {
		return nil, fmt.Errorf("%w: there is no block yet", ErrNoSuchHeight)
	}
	s.store.nodes.RLock()
	defer s.store.nodes.RUnlock()
	if err := s.readable(); err != nil {
		return nil, err
	}
	proof, err := s.tree.GetProof(key)
	if err != nil {
		return nil, err
	}
	return proof.Marshal()
}
