package tree

import (
	"errors"

	"github.com/cosmos/iavl"
)

// A whole version goes in and out as the library's stream of nodes, children first.

// Exporter implements iavl.NodeExporter.
type Exporter struct {
	log *Log
	// todo is a stack. A branch waits there, read, until its children have been given.
	todo []waiting
}

type waiting struct {
	ref  Ref
	node *iavl.ExportNode
}

// Export returns the nodes of a version.
func (l *Log) Export(top Ref) *Exporter {
	if top.Place == 0 {
		return new(Exporter)
	}
	return &Exporter{l, []waiting{{ref: top}}}
}

// Next ends with iavl.ErrorExportDone.
func (e *Exporter) Next() (*iavl.ExportNode, error) {
	for len(e.todo) > 0 {
		next := &e.todo[len(e.todo)-1]
		if next.node != nil {
			e.todo = e.todo[:len(e.todo)-1]
			return next.node, nil
		}
		r, err := e.log.read(next.ref)
		if err != nil {
			return nil, err
		}
		next.node = &iavl.ExportNode{Key: append([]byte{}, r.key()...), Value: r.value, Version: int64(r.version), Height: int8(r.height)}
		if r.height > 0 {
			e.todo = append(e.todo, waiting{ref: r.children[1]}, waiting{ref: r.children[0]})
		}
	}
	return nil, iavl.ErrorExportDone
}

// Leaves returns how many keys a version has.
func (l *Log) Leaves(top Ref) (uint64, error) {
	if top.Place == 0 {
		return 0, nil
	}
	r, err := l.read(top)
	return r.leaves, err
}

// maxLooseNodes is more than a true export has, which is one for each level of the tree.
const maxLooseNodes = 128

// Importer implements iavl.NodeImporter. It adds to the log, which its caller syncs, and computes every hash itself.
type Importer struct {
	log *Log
	// loose are the subtrees that wait for a parent.
	loose []node
}

// Import starts a version from a stream of nodes.
func (l *Log) Import() *Importer { return &Importer{log: l} }

// Add refuses a node that fits nowhere.
func (i *Importer) Add(given *iavl.ExportNode) error {
	if err := checkKey(given.Key); err != nil {
		return err
	}
	var n node
	switch first := len(i.loose) - 2; {
	case given.Height == 0 && len(i.loose) < maxLooseNodes:
		i.log.addNewLeaf(&n, given.Key, given.Value, uint64(given.Version))
	case given.Height > 0 && first >= 0 && uint8(given.Height-1) == max(i.loose[first].height, i.loose[first+1].height):
		left, right := &i.loose[first], &i.loose[first+1]
		n.height, n.version, n.leaves = uint8(given.Height), uint64(given.Version), left.leaves+right.leaves
		n.setKey(given.Key)
		n.hashOver(left.hash[:], right.hash[:])
		i.log.addBranch(&n, left, right)
		i.loose = i.loose[:first]
	default:
		return errors.New("its nodes form no tree")
	}
	i.loose = append(i.loose, n)
	return nil
}

// Root returns the version that the nodes have formed, with its number of keys.
func (i *Importer) Root() (_ Root, leaves uint64, _ error) {
	if len(i.loose) != 1 {
		return Root{}, 0, errors.New("it is cut short")
	}
	return i.log.rootOf(&i.loose[0]), i.loose[0].leaves, nil
}
