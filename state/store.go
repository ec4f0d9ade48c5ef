// Package state keeps the chain's typed records in an IAVL tree on Pebble.
//
// A block is executed on a View of the last Snapshot. Stage writes the view to the tree and gives
// the app hash; Commit makes it durable. Snapshots can be read from any goroutine throughout.
package state

import (
	"cmp"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cosmos/iavl"
	iavldb "github.com/cosmos/iavl/db"
)

const (
	// DefaultCacheBytes holds the state of a million accounts.
	DefaultCacheBytes = 768 << 20
	// MaxCacheBytes keeps the offsets of cached nodes within 32 bits.
	MaxCacheBytes = 4 << 30
)

// Options tune a store. None of them changes a hash.
type Options struct {
	// CacheBytes bounds the copies of what is on disk; below zero, none are kept.
	CacheBytes int
	// Files replaces the real file system, for simulated disks.
	Files vfs.FS
}

// Store is one node's state. Stage and Commit belong to one goroutine.
type Store struct {
	disk    *disk
	tree    *iavl.MutableTree
	records *recordCache
	// nodes keeps readers out while a key is set or a version pruned: IAVL then writes to nodes that
	// old versions share. It also guards oldest and newest.
	nodes     sync.RWMutex
	oldest    Horizon
	newest    uint64 // no later height has written a key
	wanted    Horizon
	committed atomic.Pointer[Snapshot]
	progress  progress
}

// progress is how far the next block has come. After an error it stays at writing, so that
// a part of a block is never committed or built on.
type progress int

const (
	idle progress = iota
	writing
	staged
)

// Open opens or creates the store in a folder.
func Open(dir string, options Options) (store *Store, err error) {
	defer CatchFault(&err)
	cacheBytes := min(cmp.Or(options.CacheBytes, DefaultCacheBytes), MaxCacheBytes)
	disk, err := openDisk(dir, options.Files, cacheBytes/3*2)
	if err != nil {
		return nil, fmt.Errorf("open the state in %s: %w", dir, err)
	}
	store = &Store{disk: disk, records: newRecordCache(cacheBytes / 3)}
	if err = store.dropUnfinishedRestore(); err == nil {
		err = store.load()
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("load the state in %s: %w", dir, err), store.Close())
	}
	return store, nil
}

func newTree(db iavldb.DB) *iavl.MutableTree {
	// Fast nodes are a second, unhashed copy of the state that reads would trust.
	const skipFastNodes = true
	const decodedNodes = 0 // see nodeCache
	return iavl.NewMutableTree(db, decodedNodes, skipFastNodes, iavl.NewNopLogger())
}

// load forgets what is in memory and takes up what is on disk.
func (s *Store) load() error {
	tree := newTree(s.disk)
	version, err := tree.Load()
	if err != nil {
		return err
	}
	oldest, err := s.readHorizon()
	if err != nil {
		return err
	}
	s.nodes.Lock()
	s.records.clear()
	s.disk.nodes.restart(uint64(version) + 1)
	s.tree, s.oldest, s.newest, s.progress = tree, oldest, uint64(version), idle
	s.nodes.Unlock()
	return s.publish(uint64(version))
}

// Close drops what is staged and closes the database.
func (s *Store) Close() error {
	s.records.clear()
	return s.disk.Close()
}

// Committed returns the last durable state. Before the first block it is empty, at height 0.
func (s *Store) Committed() *Snapshot { return s.committed.Load() }

// ErrNoSuchHeight means that the store does not hold the state of the height asked for.
var ErrNoSuchHeight = errors.New("no state at that height")

// At returns the state as an earlier block left it.
func (s *Store) At(height uint64) (*Snapshot, error) {
	latest := s.Committed()
	if height == latest.Height {
		return latest, nil
	}
	if height == 0 || height > latest.Height {
		return nil, fmt.Errorf("%w: asked for %d, and the latest is %d", ErrNoSuchHeight, height, latest.Height)
	}
	return s.snapshot(height)
}

// Stage writes a block's changes to the tree and returns the app hash. Nothing is durable or
// visible to readers until Commit.
func (s *Store) Stage(view *View) ([]byte, error) {
	if s.progress != idle || view.base != s.Committed() {
		return nil, errors.New("the view is not the next block's")
	}
	s.progress = writing
	// The tree's shape, and so its hash, depends on the order of writes.
	for _, entry := range view.changesInKeyOrder() {
		if err := s.write([]byte(entry.key), entry.encode(), view.base.Height+1); err != nil {
			return nil, err
		}
		if err := s.indexSeats(entry); err != nil {
			return nil, err
		}
	}
	if err := s.indexBets(view.settledBets, view.base.Height+1); err != nil {
		return nil, err
	}
	s.progress = staged
	return s.tree.WorkingHash(), nil
}

func (s *Store) write(key, value []byte, height uint64) (err error) {
	s.nodes.Lock()
	defer s.nodes.Unlock()
	s.newest = height
	s.records.put(key, value, height)
	if value == nil {
		_, _, err = s.tree.Remove(key)
	} else {
		_, err = s.tree.Set(key, value)
	}
	return err
}

// Commit makes the staged block durable, in one synced write, and then shows it to readers.
func (s *Store) Commit() error {
	if s.progress != staged {
		return errors.New("no block is staged")
	}
	s.progress = writing
	_, version, err := s.tree.SaveVersion()
	if err != nil {
		return err
	}
	if err := s.prune(uint64(version)); err != nil {
		return err
	}
	if err := s.disk.commit(); err != nil {
		return err
	}
	s.disk.nodes.commit()
	s.progress = idle
	return s.publish(uint64(version))
}

func (s *Store) publish(height uint64) error {
	snapshot, err := s.snapshot(height)
	if err == nil {
		s.committed.Store(snapshot)
	}
	return err
}

func (s *Store) snapshot(height uint64) (*Snapshot, error) {
	if height == 0 {
		return &Snapshot{store: s}, nil
	}
	s.nodes.RLock()
	defer s.nodes.RUnlock()
	if err := s.holds(height); err != nil {
		return nil, err
	}
	tree, err := s.tree.GetImmutable(int64(height))
	if err != nil {
		return nil, err
	}
	return &Snapshot{Height: height, Hash: tree.Hash(), store: s, tree: tree, origin: s.tree}, nil
}
