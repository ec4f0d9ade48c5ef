package state

import (
	"bytes"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/cockroachdb/pebble"
	"github.com/cockroachdb/pebble/vfs"
	iavldb "github.com/cosmos/iavl/db"
)

const (
	blockCacheBytes = 32 << 20
	memTableBytes   = 32 << 20
)

// disk is the database under the tree. IAVL writes one version in many batches, and a crash between
// them leaves a tree that cannot load. So disk holds every write back for one atomic, synced batch.
type disk struct {
	db *pebble.DB
	// reader is db, or a frozen view of it.
	reader pebble.Reader
	held   *pebble.Batch
	nodes  nodeCache
	// failedReads counts errors, because IAVL's walks swallow them.
	failedReads atomic.Uint64
	// wedged is set once Pebble has given up on a write. It may then keep its locks for ever.
	wedged bool
}

func openDisk(dir string, files vfs.FS, nodeCacheBytes int) (*disk, error) {
	blocks := pebble.NewCache(blockCacheBytes)
	defer blocks.Unref()
	db, err := pebble.Open(dir, &pebble.Options{
		FS: files, Cache: blocks, MemTableSize: memTableBytes, Logger: quietLogger{},
	})
	if err != nil {
		return nil, err
	}
	return &disk{db: db, reader: db, held: db.NewBatch(), nodes: nodeCache{limit: nodeCacheBytes}}, nil
}

// commit makes all held writes durable, or none. Pebble reports a full or failing disk by panicking.
func (d *disk) commit() (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			d.wedged, err = true, fmt.Errorf("storage fault: %v", cause)
		}
	}()
	batch := d.held
	d.held = d.db.NewBatch()
	if err := batch.Commit(pebble.Sync); err != nil {
		return err
	}
	return batch.Close()
}

func (d *disk) Get(key []byte) ([]byte, error) {
	if id, isNode := parseNodeID(key); isNode {
		if node := d.nodes.get(id); node != nil {
			return node, nil
		}
	}
	value, closer, err := d.reader.Get(key)
	if errors.Is(err, pebble.ErrNotFound) {
		return nil, nil
	}
	if err != nil {
		d.failedReads.Add(1)
		return nil, err
	}
	// An empty value must not read as a missing one.
	return append([]byte{}, value...), closer.Close()
}

func (d *disk) Has(key []byte) (bool, error) {
	value, err := d.Get(key)
	return value != nil, err
}

func (d *disk) Iterator(start, end []byte) (iavldb.Iterator, error) {
	return d.iterate(start, end, (*pebble.Iterator).First, (*pebble.Iterator).Next)
}

func (d *disk) ReverseIterator(start, end []byte) (iavldb.Iterator, error) {
	return d.iterate(start, end, (*pebble.Iterator).Last, (*pebble.Iterator).Prev)
}

func (d *disk) iterate(start, end []byte, begin, step func(*pebble.Iterator) bool) (iavldb.Iterator, error) {
	source, err := d.reader.NewIter(&pebble.IterOptions{LowerBound: start, UpperBound: end})
	if err != nil {
		return nil, err
	}
	begin(source)
	return &iterator{Iterator: source, start: start, end: end, step: step}, nil
}

func (d *disk) NewBatch() iavldb.Batch            { return heldBatch{d} }
func (d *disk) NewBatchWithSize(int) iavldb.Batch { return heldBatch{d} }

func (d *disk) Close() error {
	if d.wedged {
		return errors.New("the state stays open until this process ends, because a write failed")
	}
	return errors.Join(d.held.Close(), d.db.Close())
}

// heldBatch adds to the disk's held writes. Only disk.commit writes them.
type heldBatch struct{ disk *disk }

func (b heldBatch) Set(key, value []byte) error {
	if id, isNode := parseNodeID(key); isNode {
		b.disk.nodes.stage(id, value)
	}
	return b.disk.held.Set(key, value, nil)
}

func (b heldBatch) Delete(key []byte) error { return b.disk.held.Delete(key, nil) }
func (heldBatch) Write() error              { return nil }
func (heldBatch) WriteSync() error          { return nil }
func (heldBatch) Close() error              { return nil }
func (heldBatch) GetByteSize() (int, error) { return 0, nil }

type iterator struct {
	*pebble.Iterator
	start, end []byte
	step       func(*pebble.Iterator) bool
}

func (i *iterator) Domain() (start, end []byte) { return i.start, i.end }
func (i *iterator) Next()                       { i.step(i.Iterator) }
func (i *iterator) Key() []byte                 { return bytes.Clone(i.Iterator.Key()) }
func (i *iterator) Value() []byte               { return bytes.Clone(i.Iterator.Value()) }

// quietLogger drops Pebble's chatter and turns its fatal errors into faults.
type quietLogger struct{}

func (quietLogger) Infof(string, ...any) {}

func (quietLogger) Fatalf(format string, args ...any) { panic(fault{fmt.Errorf(format, args...)}) }
