package state

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/cosmos/iavl"
	iavldb "github.com/cosmos/iavl/db"

	"github.com/boxman-chain/boxman/state/internal/tree"
)

// The first release had the IAVL library keep the tree in Pebble. Its last height is copied to the log
// once. The library goes on reading the earlier ones where they are, until pruning has passed them all.

const (
	// restoringKey marks a restore that the first release did not finish.
	restoringKey = "xr"
	// ownKeys starts every key of ours. The library's all sort before it.
	ownKeys = "x"

	nodesPerSync = 200_000
)

func (s *Store) releasedTree() *iavl.MutableTree {
	const cachedNodes, skipFastNodes = 0, true
	return iavl.NewMutableTree(readOnly{s.disk}, cachedNodes, skipFastNodes, iavl.NewNopLogger())
}

func (s *Store) releasedSnapshot(height uint64) (*Snapshot, error) {
	released, err := s.releasedTree().GetImmutable(int64(height))
	if err != nil {
		return nil, fmt.Errorf("the state of height %d: %w", height, err)
	}
	return &Snapshot{Height: height, Hash: released.Hash(), store: s, log: s.log, released: released}, nil
}

// convertReleased does nothing to a folder that is new or converted. A crash leaves it to be done again.
func (s *Store) convertReleased() error {
	if height, _, err := s.disk.lastRoot(); height > 0 || err != nil {
		return err
	}
	if unfinished, err := s.disk.Has([]byte(restoringKey)); err != nil {
		return err
	} else if unfinished {
		return s.disk.wipe()
	}
	height, err := s.releasedTree().Load()
	if height == 0 || err != nil {
		return err
	}
	if err := s.openLog(tree.Root{}); err != nil {
		return err
	}
	s.options.Logger.Info("converting the state of the first release", "height", height)
	if _, err := s.copyReleased(uint64(height)); err != nil {
		return err
	}
	oldest, err := s.readHorizon()
	if err = errors.Join(err, s.writeHorizon(oldest)); err != nil {
		return err
	}
	return s.disk.commit()
}

// copyReleased adds a height's tree to the log, and its root to the held writes.
func (s *Store) copyReleased(height uint64) (tree.Root, error) {
	from, err := s.releasedSnapshot(height)
	if err != nil {
		return tree.Root{}, err
	}
	nodes, err := from.released.Export()
	if err != nil {
		return tree.Root{}, err
	}
	defer nodes.Close()
	importer, count := s.log.Import(), 0
	err = eachNode(nodes, func(node *iavl.ExportNode) error {
		if count++; count%nodesPerSync == 0 {
			return errors.Join(importer.Add(node), s.log.Sync())
		}
		return importer.Add(node)
	})
	root, _, cut := importer.Root()
	// The library's exporter just ends at a read error, which only the hash shows.
	if err == nil && (cut != nil || !bytes.Equal(root.Hash[:], from.Hash)) {
		err = fmt.Errorf("only %d of the %d nodes of height %d could be read", count, 2*from.released.Size()-1, height)
	}
	if err != nil {
		return root, err
	}
	return root, errors.Join(s.log.Sync(), s.disk.setRoot(height, root))
}

// releasedBefore returns the first height that is in the log, or 0 if the library's nodes are gone.
func (d *disk) releasedBefore() (height uint64, _ error) {
	keys, err := d.db.NewIter(nil)
	if err != nil {
		return 0, err
	}
	if keys.First() && string(keys.Key()) < ownKeys && keys.SeekGE([]byte(rootIndex)) && bytes.HasPrefix(keys.Key(), []byte(rootIndex)) {
		height = binary.BigEndian.Uint64(keys.Key()[len(rootIndex):])
	}
	return height, keys.Close()
}

// dropReleased deletes the library's nodes once the oldest height is in the log.
func (s *Store) dropReleased(oldest uint64) error {
	if s.releasedBefore == 0 || oldest < s.releasedBefore {
		return nil
	}
	s.releasedBefore = 0
	return s.disk.held.DeleteRange([]byte{0}, []byte(ownKeys), nil)
}

// readOnly is the database as the library sees it. It makes batches even to read, and never fills them.
type readOnly struct{ *disk }

func (readOnly) NewBatch() iavldb.Batch            { return noBatch{} }
func (readOnly) NewBatchWithSize(int) iavldb.Batch { return noBatch{} }

type noBatch struct{}

var errReadOnly = errors.New("the first release's tree is only read")

func (noBatch) Set(_, _ []byte) error     { return errReadOnly }
func (noBatch) Delete([]byte) error       { return errReadOnly }
func (noBatch) Write() error              { return errReadOnly }
func (noBatch) WriteSync() error          { return errReadOnly }
func (noBatch) Close() error              { return nil }
func (noBatch) GetByteSize() (int, error) { return 0, nil }
