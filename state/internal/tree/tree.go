package tree

import (
	"bytes"
)

// Tree is the latest version, as far as its cache has it, with the changes for the next.
// While nothing changes it, any goroutine may Get. After an error it must be loaded again.
type Tree struct {
	log *Log
	cache
	root slot
	// version is the one being made.
	version uint64
	// sweepBefore is not 0 while the nodes before that place are being copied forward.
	sweepBefore uint64
}

// Get returns a key's value in the saved version, or nil.
func (t *Tree) Get(key []byte) ([]byte, error) {
	if t.root == 0 {
		return nil, nil
	}
	n := t.at(t.root)
	for n.left != 0 {
		n = t.at(*n.toward(key))
	}
	if n.height == 0 && !bytes.Equal(key, n.key()) {
		return nil, nil
	}
	return t.log.Get(n.ref, key)
}

func (n *node) toward(key []byte) *slot {
	if bytes.Compare(key, n.key()) < 0 {
		return &n.left
	}
	return &n.right
}

// Set changes a key in a version. A nil value removes it. The tree's shape, and so its hash, depends on the order of calls.
func (t *Tree) Set(key, value []byte, version uint64) (err error) {
	defer catch(&err)
	switch t.version = version; {
	case value == nil && t.root == 0:
	case value == nil:
		t.root, _, _ = t.remove(t.root, key)
	case len(key) > MaxKeyBytes:
		return checkKey(key)
	case t.root == 0:
		t.root = t.newLeaf(key, value)
	default:
		t.root, _ = t.set(t.root, key, value)
	}
	return nil
}

func (t *Tree) newLeaf(key, value []byte) slot {
	leaf := t.allocate()
	t.log.addNewLeaf(t.at(leaf), key, value, t.version)
	return leaf
}

func (t *Tree) set(top slot, key, value []byte) (_ slot, grew bool) {
	n := t.open(top)
	if n.height > 0 {
		child := n.toward(key)
		if *child, grew = t.set(*child, key, value); grew {
			return t.balance(top), true
		}
		t.touch(n)
		return top, false
	}
	order := bytes.Compare(key, n.key())
	if order == 0 {
		t.log.addNewLeaf(n, key, value, t.version)
		return top, false
	}
	branch := t.allocate()
	b := t.at(branch)
	if b.left, b.right = top, t.newLeaf(key, value); order < 0 {
		b.left, b.right = b.right, b.left
	}
	b.setKey(t.at(b.right).key())
	t.measure(b)
	return branch, true
}

// remove also returns the subtree's least key, if that has changed and a branch above must take it.
func (t *Tree) remove(top slot, key []byte) (_ slot, least []byte, found bool) {
	n := t.open(top)
	if n.height == 0 {
		if !bytes.Equal(key, n.key()) {
			return top, nil, false
		}
		t.free(top)
		return 0, nil, true
	}
	child := n.toward(key)
	switch *child, least, found = t.remove(*child, key); {
	case !found:
		return top, nil, false
	case *child == 0:
		if child == &n.left {
			least = bytes.Clone(n.key())
		}
		sibling := max(n.left, n.right)
		t.free(top)
		return sibling, least, true
	case child == &n.right && least != nil:
		n.setKey(least)
		least = nil
	}
	return t.balance(top), least, true
}

func (t *Tree) touch(n *node) { n.version, n.ref, n.stale = t.version, Ref{}, true }

func (t *Tree) measure(n *node) {
	left, right := t.at(n.left), t.at(n.right)
	n.height, n.leaves = 1+max(left.height, right.height), left.leaves+right.leaves
	t.touch(n)
}

// lean is by how much a branch's left side is the higher.
func (t *Tree) lean(branch slot) int {
	n := t.open(branch)
	return int(t.at(n.left).height) - int(t.at(n.right).height)
}

func (t *Tree) balance(top slot) slot {
	n := t.at(top)
	switch t.measure(n); t.lean(top) {
	case 2:
		if t.lean(n.left) < 0 {
			n.left = t.rotateLeft(n.left)
		}
		return t.rotateRight(top)
	case -2:
		if t.lean(n.right) > 0 {
			n.right = t.rotateRight(n.right)
		}
		return t.rotateLeft(top)
	default:
		return top
	}
}

func (t *Tree) rotateRight(top slot) slot {
	n := t.at(top)
	rising := n.left
	r := t.open(rising)
	n.left, r.right = r.right, top
	t.measure(n)
	t.measure(r)
	return rising
}

func (t *Tree) rotateLeft(top slot) slot {
	n := t.at(top)
	rising := n.right
	r := t.open(rising)
	n.right, r.left = r.left, top
	t.measure(n)
	t.measure(r)
	return rising
}

// Hash returns the root's hash, with the changes so far.
func (t *Tree) Hash() []byte {
	root := t.log.rootOf(t.hashedRoot())
	return root.Hash[:]
}

func (t *Tree) hashedRoot() *node {
	if t.root == 0 {
		return nil
	}
	return t.hashed(t.root)
}

func (t *Tree) hashed(top slot) *node {
	n := t.at(top)
	if n.stale {
		n.hashOver(t.hashed(n.left).hash[:], t.hashed(n.right).hash[:])
	}
	return n
}
