package state

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/cockroachdb/pebble"
	"github.com/cosmos/iavl"
)

// ExportFormat names the layout of an export: the number of leaves, then each node of IAVL's
// compressing exporter, as its length, height, version, key length, key and value. The height is a
// byte, the version a signed varint, and the other numbers are unsigned varints.
const ExportFormat = 1

// maxNodeBytes is many times the largest record, which is a full block of sealed wagers.
const maxNodeBytes = 64 << 20

// Export is the state of one height, frozen. It has its own tree over a Pebble snapshot, so it
// shares no node and no lock with the store, and pruning neither waits for it nor reaches it.
type Export struct {
	Height uint64
	Hash   []byte
	frozen *pebble.Snapshot
}

// Export freezes the last committed state, at once. Call it from the goroutine that commits, use
// the export from any, and close it before the store.
func (s *Store) Export() *Export {
	committed := s.Committed()
	return &Export{Height: committed.Height, Hash: committed.Hash, frozen: s.disk.db.NewSnapshot()}
}

// Close lets the disk reclaim what has been pruned since.
func (e *Export) Close() error { return e.frozen.Close() }

// Stream writes the whole tree. Every node writes the same bytes for the same height.
func (e *Export) Stream(w io.Writer) (err error) {
	defer CatchFault(&err)
	tree, err := newTree(&disk{reader: e.frozen}).GetImmutable(int64(e.Height))
	if err != nil {
		return err
	}
	exporter, err := tree.Export()
	if err != nil {
		return err
	}
	defer exporter.Close()
	if _, err := w.Write(binary.AppendUvarint(nil, uint64(tree.Size()))); err != nil {
		return err
	}
	leaves, branches, err := writeNodes(w, iavl.NewCompressExporter(exporter))
	// An exporter that meets a read error just ends.
	if err == nil && (leaves != tree.Size() || branches != leaves-1) {
		return fmt.Errorf("only %d of the tree's %d nodes could be read", leaves+branches, 2*tree.Size()-1)
	}
	return err
}

func writeNodes(w io.Writer, nodes iavl.NodeExporter) (leaves, branches int64, err error) {
	var body, record []byte
	for {
		node, err := nodes.Next()
		if errors.Is(err, iavl.ErrorExportDone) {
			return leaves, branches, nil
		}
		if err != nil {
			return 0, 0, err
		}
		if node.Height == 0 {
			leaves++
		} else {
			branches++
		}
		if body = appendNode(body[:0], node); len(body) > maxNodeBytes {
			return 0, 0, fmt.Errorf("a record has %d bytes, and an export takes %d at most", len(body), maxNodeBytes)
		}
		record = append(binary.AppendUvarint(record[:0], uint64(len(body))), body...)
		if _, err := w.Write(record); err != nil {
			return 0, 0, err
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
