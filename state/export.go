package state

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/cosmos/iavl"
)

// ExportFormat names the layout of an export: the number of leaves, then each node of IAVL's
// compressing exporter, as its length, height, version, key length, key and value. The height is a
// byte, the version a signed varint, and the other numbers are unsigned varints.
const ExportFormat = 1

// maxNodeBytes is many times the largest record, which is a full block of sealed wagers.
const maxNodeBytes = 64 << 20

// Export is the state of one height, frozen. Pruning does not wait for it, but keeps the files that it reads.
type Export struct {
	Height uint64
	Hash   []byte
	of     *Snapshot
}

// Export freezes the last committed state, at once. Call it from the goroutine that commits, use
// the export from any, and close it before the store.
func (s *Store) Export() *Export {
	committed := s.Committed()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	*s.exports = append(*s.exports, committed.root.Oldest)
	return &Export{Height: committed.Height, Hash: committed.Hash, of: committed}
}

// Close lets the disk reclaim what has been pruned since.
func (e *Export) Close() error {
	store := e.of.store
	store.mutex.Lock()
	defer store.mutex.Unlock()
	if i := slices.Index(*store.exports, e.of.root.Oldest); i >= 0 {
		*store.exports = slices.Delete(*store.exports, i, i+1)
	}
	return nil
}

// Stream writes the whole tree. Every node writes the same bytes for the same height.
func (e *Export) Stream(w io.Writer) error {
	leaves, err := e.of.log.Leaves(e.of.root.Ref)
	if err != nil {
		return err
	}
	if _, err := w.Write(binary.AppendUvarint(nil, leaves)); err != nil {
		return err
	}
	var body, record []byte
	return eachNode(iavl.NewCompressExporter(e.of.log.Export(e.of.root.Ref)), func(node *iavl.ExportNode) error {
		if body = appendNode(body[:0], node); len(body) > maxNodeBytes {
			return fmt.Errorf("a record has %d bytes, and an export takes %d at most", len(body), maxNodeBytes)
		}
		record = append(binary.AppendUvarint(record[:0], uint64(len(body))), body...)
		_, err := w.Write(record)
		return err
	})
}

func eachNode(nodes iavl.NodeExporter, visit func(*iavl.ExportNode) error) error {
	for {
		node, err := nodes.Next()
		if errors.Is(err, iavl.ErrorExportDone) {
			return nil
		}
		if err == nil {
			err = visit(node)
		}
		if err != nil {
			return err
		}
	}
}

func appendNode(to []byte, node *iavl.ExportNode) []byte {
	to = binary.AppendVarint(append(to, byte(node.Height)), node.Version)
	to = binary.AppendUvarint(to, uint64(len(node.Key)))
	return append(append(to, node.Key...), node.Value...)
}

// parseNode keeps body.
func parseNode(body []byte) (*iavl.ExportNode, error) {
	errCut := errors.New("a node is cut short")
	if len(body) == 0 {
		return nil, errCut
	}
	version, size := binary.Varint(body[1:])
	if size <= 0 {
		return nil, errCut
	}
	node, body := &iavl.ExportNode{Height: int8(body[0]), Version: version}, body[1+size:]
	keyBytes, size := binary.Uvarint(body)
	if size <= 0 || keyBytes > uint64(len(body)-size) {
		return nil, errCut
	}
	if body = body[size:]; node.Height == 0 {
		node.Key, node.Value = body[:keyBytes], body[keyBytes:]
	} else if len(body) > 0 {
		return nil, errors.New("a branch has a key or a value")
	}
	return node, nil
}
