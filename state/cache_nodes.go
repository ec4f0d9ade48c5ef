package state

import (
	"encoding/binary"
	"slices"
	"sync"
)

// A nodeID is a tree node's key on the disk: the version that wrote it, and its number there from 1, the root.
type nodeID struct {
	version uint64
	number  uint32
}

const nodeKeyPrefix = 's'

func (id nodeID) key() []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint64([]byte{nodeKeyPrefix}, id.version), id.number)
}

// rootNumber and 0 are never cached: IAVL moves roots about, and asks for them to learn which versions exist.
// Every other node stays as it was written.
const rootNumber = 1

func parseNodeID(key []byte) (id nodeID, isNode bool) {
	if len(key) != 1+8+4 || key[0] != nodeKeyPrefix {
		return id, false
	}
	return nodeID{binary.BigEndian.Uint64(key[1:]), binary.BigEndian.Uint32(key[1+8:])}, true
}

// A generation is the encoded nodes of one version.
type generation struct {
	data  []byte
	spans []span // by number
}

type span struct{ start, end uint32 }

func (s span) in(data []byte) []byte { return data[s.start:s.end:s.end] }

func (g *generation) add(number uint32, node []byte) {
	if missing := int(number) + 1 - len(g.spans); missing > 0 {
		g.spans = append(g.spans, make([]span, missing)...)
	}
	start := len(g.data)
	g.data = append(g.data, node...)
	g.spans[number] = span{uint32(start), uint32(len(g.data))}
}

// size counts something for an empty version too.
func (g *generation) size() int { return 64 + len(g.data) + 8*len(g.spans) }

// A nodeCache has the nodes that the last versions wrote. When those fill their share, it keeps the
// ones that are still in the tree and drops the rest.
//
// It stands in for IAVL's own cache, a linked list of decoded nodes. At the size of a whole tree,
// following those pointers and collecting them costs more than decoding a node again.
type nodeCache struct {
	limit int
	// These belong to the goroutine that commits: the version being saved, and the last root that had children.
	next generation
	root []byte

	mutex       sync.RWMutex
	generations []generation
	first       uint64 // the version of generations[0]
	size        int    // of the generations
	older       survivors
}

func (c *nodeCache) roomForGenerations() int { return c.limit / 8 * 3 }

// get returns nil for a node that is not here. The caller must not change the bytes.
func (c *nodeCache) get(id nodeID) []byte {
	c.mutex.RLock()
	defer c.mutex.RUnlock()
	return c.find(id)
}

func (c *nodeCache) find(id nodeID) []byte {
	switch {
	case id.number <= rootNumber:
		return nil
	case id.version < c.first:
		return c.older.get(id)
	case id.version-c.first >= uint64(len(c.generations)):
		return nil
	}
	g := &c.generations[id.version-c.first]
	if int(id.number) >= len(g.spans) || g.spans[id.number].end == 0 {
		return nil
	}
	return g.spans[id.number].in(g.data)
}

func (c *nodeCache) nextVersion() uint64 { return c.first + uint64(len(c.generations)) }

// stage takes a node of the version being saved.
func (c *nodeCache) stage(id nodeID, node []byte) {
	switch {
	case id.version != c.nextVersion():
	case id.number > rootNumber && c.next.size() <= c.limit:
		c.next.add(id.number, node)
	case id.number == rootNumber && childrenOf(node) != [2]nodeID{}:
		c.root = append(c.root[:0], node...)
	}
}

// commit lets the staged version be read.
func (c *nodeCache) commit() {
	saved := generation{slices.Clone(c.next.data), slices.Clone(c.next.spans)}
	c.next = generation{c.next.data[:0], c.next.spans[:0]}
	c.mutex.Lock()
	c.generations, c.size = append(c.generations, saved), c.size+saved.size()
	c.mutex.Unlock()
	if c.size > c.roomForGenerations() {
		c.replace(c.nextVersion(), survivorsOf(c.root, c.find, c.limit-c.roomForGenerations()))
	}
}

// restart empties the cache, for a tree whose next version is the one given.
func (c *nodeCache) restart(version uint64) {
	c.next, c.root = generation{}, nil
	c.replace(version, survivors{})
}

func (c *nodeCache) replace(nextVersion uint64, older survivors) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.generations, c.first, c.size, c.older = nil, nextVersion, 0, older
}
