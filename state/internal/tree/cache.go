package tree

import (
	"math/bits"
	"unsafe"
)

// A slot is a node's place in the cache, from 1.
type slot uint32

const (
	chunkSlots = 256
	// evictedHeight is that of the subtrees that leave a full cache together.
	evictedHeight = 4
)

// A cache holds the top of the tree, and all of it if there is room. It has no values: those are read
// from the log, through the system's own cache. With no pointers in it, it costs the collector nothing.
type cache struct {
	chunks []*[chunkSlots]node
	// last is the highest slot ever used. The free ones are listed through left.
	last, firstFree slot
	used, limit     int
	evictions       uint64
}

func (c *cache) at(s slot) *node { return &c.chunks[s/chunkSlots][s%chunkSlots] }

func (c *cache) allocate() slot {
	c.used++
	if s := c.firstFree; s != 0 {
		c.firstFree, *c.at(s) = c.at(s).left, node{}
		return s
	}
	if c.last++; int(c.last/chunkSlots) == len(c.chunks) {
		c.chunks = append(c.chunks, new([chunkSlots]node))
	}
	return c.last
}

func (c *cache) free(s slot) {
	c.at(s).left, c.firstFree, c.used = c.firstFree, s, c.used-1
}

// Load reads as much of a version as fits a number of bytes.
func Load(log *Log, root Root, cacheBytes int) (t *Tree, err error) {
	defer catch(&err)
	t = &Tree{log: log, cache: cache{limit: max(1, cacheBytes/int(unsafe.Sizeof(node{})))}}
	if root.Place == 0 {
		return t, nil
	}
	// A subtree of n leaves has under 2n nodes.
	var leastOpened uint64
	if nodes, limit := 2*t.mustRead(root.Ref).leaves, uint64(t.limit); nodes > limit {
		leastOpened = 2 * nodes / limit
	}
	t.root = t.load(root.Ref, leastOpened)
	t.shrink()
	return t, nil
}

// load brings in a node, with the children of each branch that has at least some leaves.
func (t *Tree) load(ref Ref, leastOpened uint64) slot {
	r, top := t.mustRead(ref), t.allocate()
	if r.height > 0 && r.leaves >= leastOpened {
		r.left, r.right = t.load(r.children[0], leastOpened), t.load(r.children[1], leastOpened)
	}
	*t.at(top) = r.node
	return top
}

// open returns a node with its children in the cache.
func (t *Tree) open(top slot) *node {
	const never = 1<<64 - 1
	n := t.at(top)
	if n.height > 0 && n.left == 0 {
		children := t.mustRead(n.ref).children
		n.left, n.right = t.load(children[0], never), t.load(children[1], never)
	}
	return n
}

// shrink drops small subtrees, evenly over the keys, until the cache is within its limit. All must be saved.
func (t *Tree) shrink() {
	for t.used > t.limit {
		t.evictions++
		n := t.at(t.root)
		for turns := t.evictions; n.height > evictedHeight; turns = bits.RotateLeft64(turns, -1) {
			left, right := t.at(n.left), t.at(n.right)
			if left.left == 0 && right.left == 0 {
				break
			}
			if n = left; left.left == 0 || right.left != 0 && turns&1 == 1 {
				n = right
			}
		}
		t.close(n)
	}
}

func (t *Tree) close(n *node) {
	if n.left == 0 {
		return
	}
	for _, child := range [...]slot{n.left, n.right} {
		t.close(t.at(child))
		t.free(child)
	}
	n.left, n.right = 0, 0
}

// A failedRead unwinds the tree's recursion.
type failedRead struct{ error }

func (t *Tree) mustRead(ref Ref) record {
	r, err := t.log.read(ref)
	if err != nil {
		panic(failedRead{err})
	}
	return r
}

func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case failedRead:
		*err = cause.error
	default:
		panic(cause)
	}
}
