package node

import (
	"errors"
	"fmt"
	"sync"
	"syscall"

	cmtdb "github.com/cometbft/cometbft-db"
	cosmosdb "github.com/cosmos/cosmos-db"
)

var errClosed = errors.New("the database is closed")

// database puts CometBFT's own stores on Pebble, which its library offers only under a build tag.
type database struct {
	cosmosdb.DB
	mutex  sync.RWMutex
	closed bool
}

func openDatabase(name, dir string) (*database, error) {
	db, err := cosmosdb.NewPebbleDB(name, dir, nil)
	if err != nil {
		return nil, explainLock(dir, err)
	}
	return &database{DB: db}, nil
}

func explainLock(dir string, err error) error {
	if errors.Is(err, syscall.EAGAIN) || errors.Is(err, syscall.EACCES) {
		return fmt.Errorf("%s is in use by a running node, or not yours to open: %w", dir, err)
	}
	return err
}

// Get finds nothing once the database is closed. CometBFT's gossip goroutines outlive the node
// by a moment, and they take a missing block calmly but panic on an error.
func (d *database) Get(key []byte) ([]byte, error) {
	d.mutex.RLock()
	defer d.mutex.RUnlock()
	if d.closed {
		return nil, nil
	}
	return d.DB.Get(key)
}

func (d *database) Iterator(start, end []byte) (cmtdb.Iterator, error) {
	return d.iterate(d.DB.Iterator, start, end)
}

func (d *database) ReverseIterator(start, end []byte) (cmtdb.Iterator, error) {
	return d.iterate(d.DB.ReverseIterator, start, end)
}

func (d *database) iterate(open func(start, end []byte) (cosmosdb.Iterator, error), start, end []byte) (cmtdb.Iterator, error) {
	d.mutex.RLock()
	defer d.mutex.RUnlock()
	if d.closed {
		return nil, errClosed
	}
	return open(start, end)
}

func (d *database) NewBatch() cmtdb.Batch { return d.DB.NewBatch() }

// Compact leaves it to Pebble, which compacts by itself.
func (*database) Compact(_, _ []byte) error { return nil }

// Close may be called again: CometBFT closes only some of what it opens.
func (d *database) Close() error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.closed {
		return nil
	}
	d.closed = true
	return d.DB.Close()
}
