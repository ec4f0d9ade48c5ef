package state

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// View is a snapshot with changes on top: a block's write cache. It belongs to one goroutine.
//
// Changes since the last Keep form an overlay that Discard drops whole, which is how a refused
// instruction leaves no trace. A storage error panics; see CatchFault.
type View struct {
	base    *Snapshot
	entries map[string]*entry
	// loaded lists the entries, so that nothing has to walk the map.
	loaded      []*entry
	overlay     []*entry
	settledBets []uint64
	keptBets    int
}

// An entry is one key's decoded record: as stored, as kept, and as the overlay has it.
type entry struct {
	key        string
	stored     types.Message
	kept, now  version
	inOverlay  bool
	ownsRecord bool // now.record is the overlay's own copy
}

type version struct {
	record   types.Message // nil if there is none
	appended []byte
	changed  bool
}

// View starts an empty set of changes on the snapshot.
func (s *Snapshot) View() *View { return &View{base: s, entries: map[string]*entry{}} }

// Get returns a record for reading only, or nil. An Edit of the same key makes it stale.
func Get[R any, P types.Record[R]](v *View, key types.StateKey[R]) *R {
	record, _ := load[R, P](v, key).now.record.(P)
	return record
}

// Edit returns a record that the caller may change until the next Keep or Discard, or nil.
func Edit[R any, P types.Record[R]](v *View, key types.StateKey[R]) *R {
	e := load[R, P](v, key)
	record, exists := e.now.record.(P)
	if !exists || e.ownsRecord {
		return record
	}
	own := record.CloneVT()
	v.replace(e, P(own))
	return own
}

// Put stores a record, which the caller may go on changing as after Edit.
func Put[R any, P types.Record[R]](v *View, key types.StateKey[R], record *R) {
	v.replace(load[R, P](v, key), P(record))
}

// Delete removes a record.
func Delete[R any, P types.Record[R]](v *View, key types.StateKey[R]) {
	e := load[R, P](v, key)
	v.replace(e, nil)
	e.now.appended = nil
}

// Append adds the entries of more to the lists of a record, at a cost that does not grow with the
// record. They can be read from the next block on.
func Append[R any, P types.Record[R]](v *View, key types.StateKey[R], more *R) {
	e := load[R, P](v, key)
	v.touch(e)
	// Concatenated protobuf messages decode as one whose lists are joined.
	e.now.appended = append(e.now.appended, types.Encode(P(more))...)
}

// Keep makes the overlay's changes part of the block.
func (v *View) Keep() {
	for _, e := range v.overlay {
		e.kept, e.inOverlay, e.ownsRecord = e.now, false, false
	}
	v.overlay, v.keptBets = v.overlay[:0], len(v.settledBets)
}

// Discard undoes every change since the last Keep.
func (v *View) Discard() {
	for _, e := range v.overlay {
		e.now, e.inOverlay, e.ownsRecord = e.kept, false, false
	}
	v.overlay, v.settledBets = v.overlay[:0], v.settledBets[:v.keptBets]
}

func load[R any, P types.Record[R]](v *View, key types.StateKey[R]) *entry {
	if e := v.entries[string(key)]; e != nil {
		return e
	}
	value, err := v.base.Value([]byte(key))
	if err != nil {
		panic(fault{err})
	}
	record, err := types.DecodeRecord[R, P](value)
	if err != nil {
		panic(fault{fmt.Errorf("record %x: %w", string(key), err)})
	}
	e := &entry{key: string(key)}
	if record != nil {
		e.stored = P(record)
	}
	e.kept.record, e.now.record = e.stored, e.stored
	v.entries[e.key], v.loaded = e, append(v.loaded, e)
	return e
}

func (v *View) replace(e *entry, record types.Message) {
	v.touch(e)
	e.now.record, e.ownsRecord = record, true
}

func (v *View) touch(e *entry) {
	if !e.inOverlay {
		e.inOverlay, v.overlay = true, append(v.overlay, e)
	}
	e.now.changed = true
}

func (v *View) changesInKeyOrder() []*entry {
	v.Discard()
	changes := slices.DeleteFunc(slices.Clone(v.loaded), func(e *entry) bool { return !e.kept.changed })
	slices.SortFunc(changes, func(a, b *entry) int { return cmp.Compare(a.key, b.key) })
	return changes
}

// encode returns the entry's new value, or nil to remove the key.
func (e *entry) encode() []byte {
	switch {
	case e.kept.record != nil:
		return append(types.EncodeRecord(e.kept.record), e.kept.appended...)
	case e.kept.appended != nil:
		return append(types.EncodeRecord(nil), e.kept.appended...)
	default:
		return nil
	}
}
