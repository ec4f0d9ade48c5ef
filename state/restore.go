package state

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/cosmos/iavl"

	"github.com/boxman-chain/boxman/state/internal/tree"
)

// ErrBadExport means that what was restored is not the state with the trusted hash.
var ErrBadExport = errors.New("the snapshot is damaged or forged")

// Restore fills an empty store from an export that is not trusted. Readers see none of it before
// Finish. After an error, or to give up, call the store's Wipe; a crash has the same effect.
type Restore struct {
	store    *Store
	height   uint64
	hash     []byte
	importer *tree.Importer
	nodes    iavl.NodeImporter

	unread []byte
	leaves uint64 // as the export states; 0 until that is read
}

// Restore begins to restore the state that has a hash at a height.
func (s *Store) Restore(height uint64, hash []byte) (*Restore, error) {
	if s.progress != idle || s.Committed().Height != 0 {
		return nil, errors.New("only an empty store can be restored")
	}
	r := &Restore{store: s, height: height, hash: hash, importer: s.log.Import()}
	// IAVL derives the keys of branches, which the hash does not cover, so none can be forged.
	r.nodes, s.progress = iavl.NewCompressImporter(r.importer), writing
	return r, nil
}

// Add takes the next bytes of the export, cut anywhere.
func (r *Restore) Add(piece []byte) error {
	r.unread = append(r.unread, piece...)
	if err := r.addWholeNodes(); err != nil {
		return fmt.Errorf("%w: %w", ErrBadExport, err)
	}
	return r.store.log.Sync()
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
	return r.nodes.Add(node)
}

// Finish checks the tree against the trusted hash, rebuilds the indexes of seats and tickets, and
// commits. The bet index starts with the next block.
func (r *Restore) Finish() error {
	root, err := r.verify()
	if err != nil {
		return fmt.Errorf("%w: %w", ErrBadExport, err)
	}
	s := r.store
	if err := errors.Join(s.rebuildSeats(root), s.disk.setRoot(r.height, root), s.writeHorizon(Horizon{State: r.height, Block: r.height + 1})); err != nil {
		return err
	}
	if err := s.disk.commit(); err != nil {
		return err
	}
	return s.load()
}

func (r *Restore) verify() (tree.Root, error) {
	switch root, leaves, err := r.importer.Root(); {
	case err != nil || len(r.unread) > 0:
		return root, errors.New("it is cut short")
	case !bytes.Equal(root.Hash[:], r.hash):
		return root, fmt.Errorf("its app hash is %X, not %X", root.Hash, r.hash)
	case leaves != r.leaves:
		return root, fmt.Errorf("it states %d leaves and has %d", r.leaves, leaves)
	default:
		return root, nil
	}
}

// Wipe empties the store, in one synced write.
func (s *Store) Wipe() error {
	if err := s.disk.wipe(); err != nil {
		return err
	}
	return s.load()
}
