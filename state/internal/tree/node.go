package tree

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash/crc32"
)

// MaxKeyBytes is the longest key. A node holds its key in place, so that the cache has no pointers.
const MaxKeyBytes = 78

// Ref is where a node is in the log. The zero Ref is none.
type Ref struct {
	Place uint64
	Bytes uint32
}

// Root is one saved version. The zero Ref means an empty tree.
type Root struct {
	Ref
	Hash [sha256.Size]byte
	// All of its nodes lie from Oldest up to End, where the log then ended.
	Oldest, End uint64
}

// A node is a leaf, of height 0, or a branch whose key is the least of its right side.
// What a descent reads comes first, to share a cache line.
type node struct {
	// left and right are in the cache, or else 0.
	left, right slot
	height      uint8
	keyBytes    uint8
	keySpace    [MaxKeyBytes]byte

	hash    [sha256.Size]byte
	version uint64
	leaves  uint64
	// below is how many bytes of the log its descendants take, and oldest the first place of one.
	below, oldest uint64
	// ref is zero while it has to be saved, and stale is set while it has to be hashed.
	ref   Ref
	stale bool
}

func (n *node) key() []byte { return n.keySpace[:n.keyBytes] }

func (n *node) setKey(key []byte) { n.keyBytes = uint8(copy(n.keySpace[:], key)) }

func (n *node) weight() uint64 { return n.below + uint64(n.ref.Bytes) }

func checkKey(key []byte) error {
	if len(key) > MaxKeyBytes {
		return fmt.Errorf("a key is longer than %d bytes", MaxKeyBytes)
	}
	return nil
}

// appendHashPrefix starts what IAVL hashes for a node, as ICS-23's IavlSpec has it.
func (n *node) appendHashPrefix(out []byte) []byte {
	return binary.AppendVarint(binary.AppendVarint(binary.AppendVarint(out, int64(n.height)), int64(n.leaves)), int64(n.version))
}

func appendSized(out, data []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(data))), data...)
}

func (n *node) hashOver(first, second []byte) {
	var buffer [160]byte
	n.hash, n.stale = sha256.Sum256(appendSized(appendSized(n.appendHashPrefix(buffer[:0]), first), second)), false
}

// A record is a node as the log has it: its hash, height, key length and key, and its version; then a
// leaf's value, or a branch's leaves, below and distance to oldest, and each child's distance and
// bytes; and last a CRC-32C that starts from its place. Numbers are unsigned varints.
type record struct {
	node
	value    []byte
	children [2]Ref
}

const checksumBytes = 4

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

func (l *Log) addNewLeaf(n *node, key, value []byte, version uint64) {
	*n = node{version: version, leaves: 1}
	n.setKey(key)
	valueHash := sha256.Sum256(value)
	n.hashOver(key, valueHash[:])
	l.addLeaf(n, value)
}

func (l *Log) addLeaf(n *node, value []byte) {
	n.oldest = l.startRecord(n)
	l.pending = append(l.pending, value...)
	l.endRecord(n)
}

func (l *Log) addBranch(n, left, right *node) {
	place := l.startRecord(n)
	n.below, n.oldest = left.weight()+right.weight(), min(left.oldest, right.oldest)
	for _, number := range [...]uint64{
		n.leaves, n.below, place - n.oldest,
		place - left.ref.Place, uint64(left.ref.Bytes), place - right.ref.Place, uint64(right.ref.Bytes),
	} {
		l.pending = binary.AppendUvarint(l.pending, number)
	}
	l.endRecord(n)
}

func (l *Log) startRecord(n *node) (place uint64) {
	n.ref.Place = l.end()
	l.pending = append(append(append(l.pending, n.hash[:]...), n.height, n.keyBytes), n.key()...)
	l.pending = binary.AppendUvarint(l.pending, n.version)
	return n.ref.Place
}

func (l *Log) endRecord(n *node) {
	checksum := crc32.Update(uint32(n.ref.Place), castagnoli, l.pending[n.ref.Place-l.synced:])
	l.pending = binary.BigEndian.AppendUint32(l.pending, checksum)
	n.ref.Bytes = uint32(l.end() - n.ref.Place)
}

func (l *Log) read(ref Ref) (r record, err error) {
	raw := make([]byte, ref.Bytes)
	if err := l.readAt(raw, ref.Place); err != nil {
		return r, fmt.Errorf("the tree's node at %d: %w", ref.Place, err)
	}
	end := len(raw) - checksumBytes
	if end < sha256.Size+2 || crc32.Update(uint32(ref.Place), castagnoli, raw[:end]) != binary.BigEndian.Uint32(raw[end:]) {
		return r, fmt.Errorf("the tree's node at %d is damaged", ref.Place)
	}
	r.decode(ref, raw[:end:end])
	return r, nil
}

// decode takes only what has passed its checksum.
func (r *record) decode(ref Ref, raw []byte) {
	number := func() uint64 {
		value, size := binary.Uvarint(raw)
		raw = raw[size:]
		return value
	}
	raw = raw[copy(r.hash[:], raw):]
	r.setKey(raw[2:][:raw[1]])
	r.ref, r.height, raw = ref, raw[0], raw[2+r.keyBytes:]
	if r.version = number(); r.height == 0 {
		r.value, r.leaves, r.oldest = raw, 1, ref.Place
		return
	}
	r.leaves, r.below, r.oldest = number(), number(), ref.Place-number()
	for i := range r.children {
		r.children[i] = Ref{ref.Place - number(), uint32(number())}
	}
}

// rootOf takes nil for an empty tree.
func (l *Log) rootOf(n *node) Root {
	if n == nil {
		return Root{Hash: sha256.Sum256(nil), Oldest: l.end(), End: l.end()}
	}
	return Root{n.ref, n.hash, n.oldest, l.end()}
}
