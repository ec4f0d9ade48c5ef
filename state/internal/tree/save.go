package tree

const (
	// A sweep starts once the live tree is spread over this many times its own size.
	spreadLimit = 4
	// leastSweepBytes lets an idle chain finish a sweep too.
	leastSweepBytes = 64 << 10
)

// Save appends the changed nodes to the log and syncs it. With compact, it also moves some of the
// oldest live nodes forward, about half as many bytes as the version has itself at most. That changes no hash.
func (t *Tree) Save(compact bool) (_ Root, err error) {
	defer catch(&err)
	top := t.hashedRoot()
	if top != nil {
		if t.save(top); compact {
			t.compact(top)
		}
	}
	if err := t.log.Sync(); err != nil {
		return Root{}, err
	}
	t.shrink()
	return t.log.rootOf(top), nil
}

func (t *Tree) save(n *node) *node {
	if n.ref.Place == 0 {
		t.log.addBranch(n, t.save(t.at(n.left)), t.save(t.at(n.right)))
	}
	return n
}

// compact sweeps through the keys in order, over many versions, so that neighbours share the copies of their parents.
func (t *Tree) compact(top *node) {
	log := t.log
	if t.sweepBefore == 0 && log.synced-min(top.oldest, log.synced) > spreadLimit*top.weight()+log.fileBytes {
		t.sweepBefore = log.synced - top.weight()
	}
	t.sweep(t.root, log.end()+uint64(max(leastSweepBytes, len(log.pending)/2)))
	if top.oldest >= t.sweepBefore {
		t.sweepBefore = 0
	}
}

// sweep copies a subtree's oldest leaves and their parents, until the log has reached a place.
func (t *Tree) sweep(top slot, until uint64) *node {
	n := t.at(top)
	switch {
	case n.oldest >= t.sweepBefore || t.log.end() >= until:
	case n.height == 0:
		t.log.addLeaf(n, t.mustRead(n.ref).value)
	default:
		t.open(top)
		t.log.addBranch(n, t.sweep(n.left, until), t.sweep(n.right, until))
	}
	return n
}
