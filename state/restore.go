package state

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/cosmos/iavl"
	iavldb "github.com/cosmos/iavl/db"
)

const (
	// restoringKey is on disk from a restore's first write until its last.
	restoringKey = "xr"
	// maxLooseNodes is more than a true export has, which is one for each level of the tree.
	maxLooseNodes = 128
	// maxKeyBytes is well above the longest state key.
	maxKeyBytes = 128
)

// ErrBadExport means that what was restored is not the state with the trusted hash.
var ErrBadExport = errors.New("the snapshot is damaged or forged")

// Restore fills an empty store from an export that is not trusted. Readers see none of it before
// Finish. After an error, or to give up, call the store's Wipe; a crash has the same effect.
type Restore struct {
	store    *Store
	height   uint64
	hash     []byte
	tree     *iavl.MutableTree
	importer *iavl.Importer
	nodes    iavl.NodeImporter

	unread []byte
	leaves uint64 // as the export states; 0 until that is read
	loose  []int8 // the heights of the subtrees that wait for a parent
	// lastVersion is the version of the last node, which in the end is the root.
	lastVersion int64
}

// Restore begins to restore the state that has a hash at a height.
func (s *Store) Restore(height uint64, hash []byte) (*Restore, error) {
	if s.progress != idle || s.Committed().Height != 0 {
		return nil, errors.New("only an empty store can be restored")
	}
	r := &Restore{store: s, height: height, hash: hash, tree: newTree(importDisk{s.disk})}
	var err error
	if r.importer, err = r.tree.Import(int64(height)); err != nil {
		return nil, err
	}
	// IAVL derives the keys of branches, which the hash does not cover, so none can be forged.
	r.nodes, s.progress = iavl.NewCompressImporter(r.importer), writing
	return r, s.disk.held.Set([]byte(restoringKey), []byte{1}, nil)
}

// Add takes the next bytes of the export, cut anywhere.
func (r *Restore) Add(piece []byte) error {
	r.unread = append(r.unread, piece...)
	if err := r.addWholeNodes(); err != nil {
		return fmt.Errorf("%w: %w", ErrBadExport, err)
	}
	return r.store.disk.commit()
}

func (r *Restore) addWholeNodes() error {
	for {
		number, size := binary.Uvarint(r.unread)
		switch {
		case size == 0:
			return nil
		case size < 0 || number == 0:
			return errors.New("a length is out of range")
		case r.leaves == 0:
			r.leaves, r.unread = number, r.unread[size:]
		case number > maxNodeBytes:
			return fmt.Errorf("a node has %d bytes, more than %d", number, maxNodeBytes)
		case number > uint64(len(r.unread)-size):
			return nil
		default:
			end := size + int(number)
			if err := r.addNode(bytes.Clone(r.unread[size:end])); err != nil {
				return err
			}
			r.unread = r.unread[end:]
		}
	}
}

func (r *Restore) addNode(body []byte) error {
	node, err := parseNode(body)
	if err != nil {
		return err
	}
	// A leaf's key is a count of bytes shared with the last key and then the rest, so a few bytes can stand for many.
	if shared, size := binary.Uvarint(node.Key); node.Height == 0 && (size <= 0 || shared > maxKeyBytes || shared+uint64(len(node.Key)-size) > maxKeyBytes) {
		return fmt.Errorf("a key is longer than %d bytes", maxKeyBytes)
	}
	// IAVL would keep nodes that fit nowhere in memory, without limit.
	switch children := len(r.loose) - 2; {
	case node.Height == 0 && len(r.loose) < maxLooseNodes:
		r.loose = append(r.loose, 0)
	case node.Height > 0 && children >= 0 && node.Height-1 == slices.Max(r.loose[children:]):
		r.loose = append(r.loose[:children], node.Height)
	default:
		return errors.New("its nodes form no tree")
	}
	err = r.nodes.Add(node)
	r.lastVersion = node.Version
	return err
}

// Finish checks the tree against the trusted hash, rebuilds the seat index and commits. The bet
// index starts with the next block.
func (r *Restore) Finish() (err error) {
	defer CatchFault(&err)
	if err := r.verify(); err != nil {
		return fmt.Errorf("%w: %w", ErrBadExport, err)
	}
	s := r.store
	err = errors.Join(
		r.retireRoot(), s.rebuildSeats(r.tree.ImmutableTree),
		s.writeHorizon(Horizon{State: r.height, Block: r.height + 1}), s.disk.held.Delete([]byte(restoringKey), nil),
	)
	if err != nil {
		return err
	}
	if err := s.disk.commit(); err != nil {
		return err
	}
	return s.load()
}

func (r *Restore) verify() error {
	if len(r.unread) > 0 || len(r.loose) != 1 {
		return errors.New("it is cut short")
	}
	if err := r.importer.Commit(); err != nil {
		return err
	}
	if hash := r.tree.Hash(); !bytes.Equal(hash, r.hash) {
		return fmt.Errorf("its app hash is %X, not %X", hash, r.hash)
	}
	if size := uint64(r.tree.Size()); size != r.leaves {
		return fmt.Errorf("it states %d leaves and has %d", r.leaves, size)
	}
	return nil
}

// retireRoot moves a root that is older than the restored height to where IAVL's pruning would have
// put it. The importer leaves it where it stands for a whole version, which is then never pruned
// and can be mistaken for the store's first.
func (r *Restore) retireRoot() error {
	if uint64(r.lastVersion) == r.height {
		return nil
	}
	stands, retired := nodeID{uint64(r.lastVersion), rootNumber}.key(), nodeID{uint64(r.lastVersion), 0}.key()
	disk := r.store.disk
	root, err := disk.Get(stands)
	if root == nil {
		return errors.Join(errors.New("the imported root is missing"), err)
	}
	return errors.Join(disk.held.Delete(stands, nil), disk.held.Set(retired, root, nil))
}

// Wipe empties the store, in one synced write.
func (s *Store) Wipe() error {
	s.disk.held.Reset()
	if err := s.disk.held.DeleteRange([]byte{0}, []byte{0xff}, nil); err != nil {
		return err
	}
	if err := s.disk.commit(); err != nil {
		return err
	}
	return s.load()
}

func (s *Store) dropUnfinishedRestore() error {
	unfinished, err := s.disk.Has([]byte(restoringKey))
	if !unfinished {
		return err
	}
	return s.Wipe()
}

// importDisk lets the importer's last write through, since it reads the tree back at once.
type importDisk struct{ *disk }

func (d importDisk) NewBatch() iavldb.Batch { return importBatch{heldBatch{d.disk}} }

type importBatch struct{ heldBatch }

// Set keeps nodes that are not verified yet out of the cache.
func (b importBatch) Set(key, value []byte) error { return b.disk.held.Set(key, value, nil) }

// WriteSync reports a failure as a fault, so that a full disk is not blamed on the snapshot.
func (b importBatch) WriteSync() error {
	if err := b.disk.commit(); err != nil {
		panic(fault{err})
	}
	return nil
}
