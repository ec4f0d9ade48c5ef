package state

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

const (
	// horizonKey holds the store's oldest Horizon as two varints. The first release has them in
	// releasedHorizonBytes, and so refuses a folder in which it would find an old tree, or none.
	horizonKey           = "xo"
	releasedHorizonBytes = 16

	// One commit prunes no more than this, so a long backlog never holds up a block.
	statesPerCommit = 8
	blocksPerCommit = 16
)

// Horizon is where a node's history begins.
type Horizon struct {
	// State is the lowest height whose state can be read.
	State uint64
	// Block is the lowest height whose bets are indexed. Blocks below it are of no more use to the store.
	Block uint64
}

// Oldest returns how far pruning has come. It starts at height 1, or where a restore put it.
func (s *Store) Oldest() Horizon {
	s.mutex.RLock()
	defer s.mutex.RUnlock()
	return s.oldest
}

// PruneTo has each later Commit delete a little of what lies below a horizon. The last two heights always stay.
// A State above 0 also has it move old live nodes forward, so that their files can be deleted in time.
func (s *Store) PruneTo(wanted Horizon) { s.wanted = wanted }

// holds needs the mutex.
func (s *Store) holds(height uint64) error {
	if height < s.oldest.State {
		return fmt.Errorf("%w: asked for %d, and this node keeps those from %d", ErrNoSuchHeight, height, s.oldest.State)
	}
	return nil
}

// prune moves the horizon on, in the batch of a height.
func (s *Store) prune(height uint64) error {
	from := s.Oldest()
	// The heights of the first release have no roots, so passing them costs nothing.
	withRoot := max(from.State, s.releasedBefore)
	to := Horizon{
		State: max(from.State, min(s.wanted.State, withRoot+statesPerCommit, height-1)),
		Block: max(from.Block, min(s.wanted.Block, from.Block+blocksPerCommit, height-1)),
	}
	if to == from && height > 1 {
		return nil
	}
	for block := from.Block; block < to.Block; block++ {
		if err := s.forgetBets(block); err != nil {
			return err
		}
	}
	if err := s.forgetRoots(withRoot, to.State); err != nil {
		return fmt.Errorf("prune the state below height %d: %w", to.State, err)
	}
	s.mutex.Lock()
	s.oldest = to
	s.mutex.Unlock()
	return s.writeHorizon(to)
}

func (s *Store) forgetRoots(from, to uint64) error {
	for height := from; height < to; height++ {
		if err := s.disk.held.Delete(rootKey(height), nil); err != nil {
			return err
		}
	}
	return s.dropReleased(to)
}

// dropDeadFile comes after the horizon is durable. No later height reads further back in the log than the oldest does.
func (s *Store) dropDeadFile() error {
	root, found, err := s.disk.root(s.oldest.State)
	if !found || err != nil {
		return err
	}
	s.mutex.RLock()
	needed := slices.Min(append([]uint64{root.Oldest}, *s.exports...))
	s.mutex.RUnlock()
	return s.log.DropBefore(needed)
}

func (s *Store) readHorizon() (Horizon, error) {
	oldest := Horizon{State: 1, Block: 1}
	value, err := s.disk.Get([]byte(horizonKey))
	switch {
	case len(value) == releasedHorizonBytes:
		_, err = binary.Decode(value, binary.BigEndian, &oldest)
	case value != nil:
		numbers := bytes.NewReader(value)
		if oldest.State, err = binary.ReadUvarint(numbers); err == nil {
			oldest.Block, err = binary.ReadUvarint(numbers)
		}
	}
	return oldest, err
}

func (s *Store) writeHorizon(oldest Horizon) error {
	return s.disk.held.Set([]byte(horizonKey), binary.AppendUvarint(binary.AppendUvarint(nil, oldest.State), oldest.Block), nil)
}

// Rollback deletes the last height, with its index entries, in one synced write. Nothing else may
// use the store meanwhile.
func (s *Store) Rollback() error {
	if s.progress != idle {
		return errors.New("a block is staged")
	}
	last := s.Committed().Height
	earlier, err := s.At(last - 1)
	if err != nil {
		return err
	}
	s.progress = writing
	root := earlier.root
	if earlier.released != nil {
		if root, err = s.copyReleased(earlier.Height); err != nil {
			return err
		}
	}
	if err := errors.Join(s.forgetBets(last), s.rebuildSeats(root), s.disk.held.Delete(rootKey(last), nil)); err != nil {
		return err
	}
	if err := s.disk.commit(); err != nil {
		return err
	}
	return s.load()
}
