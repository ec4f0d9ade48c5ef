// Package state keeps the chain's typed records in an IAVL tree. The tree's nodes are in a log of
// files, and each height's root and the indexes in Pebble, beside them.
//
// A block is executed on a View of the last Snapshot. Stage writes the view to the tree and gives
// the app hash; Commit makes it durable. Snapshots can be read from any goroutine throughout.
package state

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"

	"github.com/cockroachdb/pebble/vfs"

	"github.com/boxman-chain/boxman/state/internal/tree"
)

const (
	// DefaultCacheBytes holds the tree of two million accounts.
	DefaultCacheBytes = 768 << 20
	// MaxCacheBytes is the most that a store uses.
	MaxCacheBytes = 4 << 30

	defaultFileBytes = 16 << 20
)

// Options tune a store. None of them changes a hash.
type Options struct {
	// CacheBytes bounds the part of the tree that is kept in memory; below zero, none is.
	CacheBytes int
	// Files replaces the real file system, for simulated disks.
	Files vfs.FS
	// FileBytes is the size at which a file of the tree is followed by the next. Pruning deletes whole files.
	FileBytes int
	// Logger, if set, is told when the store converts a folder of the first release.
	Logger *slog.Logger
}

// Store is one node's state. Stage and Commit belong to one goroutine.
type Store struct {
	dir       string
	options   Options
	disk      *disk
	wanted    Horizon
	committed atomic.Pointer[Snapshot]
	progress  progress
	// releasedBefore is not 0 while the database has the first release's nodes, for the heights before it.
	releasedBefore uint64

	// mutex is held throughout each read, and guards what a read depends on.
	mutex  sync.RWMutex
	log    *tree.Log
	tree   *tree.Tree
	oldest Horizon
	// cached is the height that the tree is at, or 0 while it is being changed.
	cached uint64
	// exports lists the oldest place of the log that each open export reads. The pointer keeps a Store comparable, as released.
	exports *[]uint64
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
	options.CacheBytes = min(cmp.Or(options.CacheBytes, DefaultCacheBytes), MaxCacheBytes)
	options.FileBytes = cmp.Or(options.FileBytes, defaultFileBytes)
	options.Files, options.Logger = cmp.Or(options.Files, vfs.Default), cmp.Or(options.Logger, slog.New(slog.DiscardHandler))
	disk, err := openDisk(dir, options.Files)
	if err != nil {
		return nil, fmt.Errorf("open the state in %s: %w", dir, err)
	}
	store = &Store{exports: new([]uint64), dir: dir, options: options, disk: disk}
	if err = store.convertReleased(); err == nil {
		err = store.load()
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("load the state in %s: %w", dir, err), store.Close())
	}
	return store, nil
}

// load forgets what is in memory and takes up what is on disk.
func (s *Store) load() error {
	height, root, err := s.disk.lastRoot()
	if err != nil {
		return err
	}
	oldest, err := s.readHorizon()
	if err != nil {
		return err
	}
	if s.releasedBefore, err = s.disk.releasedBefore(); err != nil {
		return err
	}
	if err := s.openLog(root); err != nil {
		return err
	}
	loaded, err := tree.Load(s.log, root, s.options.CacheBytes)
	if err != nil {
		return err
	}
	s.mutex.Lock()
	s.tree, s.oldest = loaded, oldest
	s.mutex.Unlock()
	s.publish(height, root)
	return nil
}

// openLog ends every snapshot, since the log may get other nodes at the same places.
func (s *Store) openLog(last tree.Root) (err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.cached = 0; s.log != nil {
		if err := s.log.Close(); err != nil {
			return err
		}
	}
	s.log, err = tree.OpenLog(s.options.Files, s.dir, s.options.FileBytes, last)
	return err
}

// Close drops what is staged and closes the files.
func (s *Store) Close() (err error) {
	if s.log != nil {
		err = s.log.Close()
	}
	return errors.Join(err, s.disk.Close())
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
	s.mutex.RLock()
	defer s.mutex.RUnlock()
	if err := s.holds(height); err != nil {
		return nil, err
	}
	root, found, err := s.disk.root(height)
	if err != nil {
		return nil, err
	}
	if !found {
		return s.releasedSnapshot(height)
	}
	return s.snapshot(height, root), nil
}

// Stage writes a block's changes to the tree and returns the app hash. Nothing is durable or
// visible to readers until Commit.
func (s *Store) Stage(view *View) ([]byte, error) {
	if s.progress != idle || view.base != s.Committed() {
		return nil, errors.New("the view is not the next block's")
	}
	s.progress = writing
	s.setCached(0)
	height := view.base.Height + 1
	// The tree's shape, and so its hash, depends on the order of writes.
	for _, entry := range view.changesInKeyOrder() {
		if err := s.tree.Set([]byte(entry.key), entry.encode(), height); err != nil {
			return nil, err
		}
		if err := s.indexSeats(entry); err != nil {
			return nil, err
		}
	}
	if err := s.indexBets(view.settledBets, height); err != nil {
		return nil, err
	}
	s.progress = staged
	return s.tree.Hash(), nil
}

// Commit makes the staged block durable, and then shows it to readers. The nodes are synced first;
// they count only once the root is, in one write with the indexes.
func (s *Store) Commit() error {
	if s.progress != staged {
		return errors.New("no block is staged")
	}
	s.progress = writing
	height := s.Committed().Height + 1
	root, err := s.tree.Save(s.wanted.State > 0)
	if err != nil {
		return err
	}
	if err := errors.Join(s.disk.setRoot(height, root), s.prune(height)); err != nil {
		return err
	}
	if err := s.disk.commit(); err != nil {
		return err
	}
	if err := s.dropDeadFile(); err != nil {
		return err
	}
	s.publish(height, root)
	return nil
}

func (s *Store) publish(height uint64, root tree.Root) {
	s.progress = idle
	s.setCached(height)
	s.committed.Store(s.snapshot(height, root))
}

func (s *Store) setCached(height uint64) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.cached = height
}
