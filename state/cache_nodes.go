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

// belowRoot reads the key of a node that never changes. Roots are left out: IAVL moves them about,
// and asks for them to learn which versions exist.
func belowRoot(key []byte) (id nodeID, ok bool) {
	if len(key) != 1+8+4 || key[0] != nodeKeyPrefix {
		return id, false
	}
	id = nodeID{binary.BigEndian.Uint64(key[1:]), binary.BigEndian.Uint32(key[1+8:])}
	return id, id.number > 1
}

// A generation is the encoded nodes of one version.
type generation struct {
	data  []byte
	spans []span // by number
}

type span struct{ start, end uint32 }

func (g *generation) add(number uint32, node []byte) {
	if missing := int(number) + 1 - len(g.spans); missing > 0 {
		g.spans = append(g.spans, make([]span, missing)...)
	}
	start := len(g.data)
	g.data = append(g.data, node...)
	g.spans[number] = span{uint32(start), uint32(len(g.data))}
}

func (g *generation) size() int { return len(g.data) + 8*len(g.spans) }

// A nodeCache has the nodes that the last versions wrote, which are those that the next will replace.
//
// It stands in for IAVL's own cache, a linked list of decoded nodes. At the size of a whole tree,
// following those pointers and collecting them costs more than decoding a node again.
type nodeCache struct {
	limit int
	// next is the version being saved. It belongs to the goroutine that commits.
	next generation

	mutex       sync.RWMutex
	generations []generation
	first       uint64 // the version of generations[0]
	size        int
}

// get returns nil for a node that is not here. The caller must not change the bytes.
func (c *nodeCache) get(id nodeID) []byte {
	c.mutex.RLock()
	defer c.mutex.RUnlock()
	if id.version < c.first || id.version-c.first >= uint64(len(c.generations)) {
		return nil
	}
	g := &c.generations[id.version-c.first]
	if int(id.number) >= len(g.spans) || g.spans[id.number].end == 0 {
		return nil
	}
	return slices.Clip(g.data[g.spans[id.number].start:g.spans[id.number].end])
}

// stage takes a node of the version being saved.
func (c *nodeCache) stage(id nodeID, node []byte) {
	if id.version == c.first+uint64(len(c.generations)) && c.next.size() <= c.limit {
		c.next.add(id.number, node)
	}
}

// commit lets the staged version be read, and drops the oldest to make room.
func (c *nodeCache) commit() {
	saved := generation{slices.Clone(c.next.data), slices.Clone(c.next.spans)}
	c.next = generation{c.next.data[:0], c.next.spans[:0]}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.generations, c.size = append(c.generations, saved), c.size+saved.size()+generationOverhead
	for len(c.generations) > 0 && c.size > c.limit {
		c.size -= c.generations[0].size() + generationOverhead
		c.generations[0] = generation{}
		c.generations, c.first = c.generations[1:], c.first+1
	}
}

// generationOverhead makes empty versions count too.
const generationOverhead = 64

// restart empties the cache, for a tree whose next version is the one given.
func (c *nodeCache) restart(version uint64) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.next, c.generations, c.first, c.size = generation{}, nil, version, 0
}
