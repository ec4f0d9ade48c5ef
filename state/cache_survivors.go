package state

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// survivors are the nodes that were still in the tree when their versions left the cache.
type survivors struct {
	data      []byte
	byVersion map[uint64][]numbered // in order of number
}

type numbered struct {
	number uint32
	span
}

const numberedBytes = 12

func (s *survivors) get(id nodeID) []byte {
	nodes := s.byVersion[id.version]
	i, found := slices.BinarySearchFunc(nodes, id.number, func(n numbered, number uint32) int { return cmp.Compare(n.number, number) })
	if !found {
		return nil
	}
	return nodes[i].in(s.data)
}

// survivorsOf copies the nodes below a root, as far as find has them and there is room.
func survivorsOf(root []byte, find func(nodeID) []byte, room int) survivors {
	kept := survivors{byVersion: map[uint64][]numbered{}}
	// The data is joined at the end, since a slice that grew to this size would be copied many times.
	var nodes [][]byte
	var end uint32
	var visit func(parent []byte)
	visit = func(parent []byte) {
		for _, id := range childrenOf(parent) {
			node := find(id)
			if node == nil || room < len(node)+numberedBytes {
				continue
			}
			// IAVL numbers a version's nodes in the order of this walk.
			kept.byVersion[id.version] = append(kept.byVersion[id.version], numbered{id.number, span{end, end + uint32(len(node))}})
			nodes, end, room = append(nodes, node), end+uint32(len(node)), room-len(node)-numberedBytes
			visit(node)
		}
	}
	visit(root)
	kept.data = slices.Concat(nodes...)
	return kept
}

// childrenOf reads IAVL's encoding of an inner node, and gives zeros for anything else.
// A misreading could only make the cache keep the wrong nodes, each under its true id.
func childrenOf(node []byte) (children [2]nodeID) {
	number := func() int64 {
		value, size := binary.Varint(node)
		node = node[max(size, 0):]
		return value
	}
	skipBytes := func() {
		length, size := binary.Uvarint(node)
		node = node[min(uint64(max(size, 0))+length, uint64(len(node))):]
	}
	if height := number(); height <= 0 {
		return children
	}
	number()    // the count of leaves
	skipBytes() // the key
	skipBytes() // the hash
	number()    // flags for an older format
	for i := range children {
		children[i].version = uint64(number())
		children[i].number = uint32(number())
	}
	return children
}
