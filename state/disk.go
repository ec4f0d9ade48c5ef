package state

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/cockroachdb/pebble"
	"github.com/cockroachdb/pebble/vfs"
	iavldb "github.com/cosmos/iavl/db"
)

const (
	blockCacheBytes = 16 << 20
	memTableBytes   = 16 << 20
)

// disk is the database of roots and indexes. It holds a block's writes back for one atomic, synced batch.
type disk struct {
	db   *pebble.DB
	held *pebble.Batch
	// wedged is set once Pebble has given up on a write. It may then keep its locks for ever.
	wedged bool
}

func openDisk(dir string, files vfs.FS) (*disk, error) {
	blocks := pebble.NewCache(blockCacheBytes)
	defer blocks.Unref()
	db, err := pebble.Open(dir, &pebble.Options{
		FS: files, Cache: blocks, MemTableSize: memTableBytes, Logger: quietLogger{},
	})
	if err != nil {
		return nil, err
	}
	return &disk{db: db, held: db.NewBatch()}, nil
}

// wipe drops the held writes, and deletes everything.
func (d *disk) wipe() error {
	d.held.Reset()
	if err := d.held.DeleteRange([]byte{0}, []byte{0xff}, nil); err != nil {
		return err
	}
	return d.commit()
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
	value, closer, err := d.db.Get(key)
	if errors.Is(err, pebble.ErrNotFound) {
		return nil, nil
	}
	if err != nil {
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
	source, err := d.db.NewIter(&pebble.IterOptions{LowerBound: start, UpperBound: end})
	if err != nil {
		return nil, err
	}
	begin(source)
	return &iterator{Iterator: source, start: start, end: end, step: step}, nil
}

func (d *disk) Close() error {
	if d.wedged {
		return errors.New("the state stays open until this process ends, because a write failed")
	}
	return errors.Join(d.held.Close(), d.db.Close())
}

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
