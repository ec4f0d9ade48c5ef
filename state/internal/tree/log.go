// Package tree is an IAVL tree: the same shape, hashes and proofs as the library's, on a store that
// costs far less to write and to prune.
//
// Each version appends its new nodes to a Log, children first, and a parent names its children by
// their places there. A saved node never changes, so any Root can be read for as long as its part of
// the log is kept. Saving also copies the oldest live nodes forward, so that pruning only deletes files.
package tree

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/cockroachdb/pebble/vfs"
)

const (
	// A file's name ends in the place of its first byte, in hex.
	filePrefix = "tree-"
	// firstPlace leaves 0 for no node.
	firstPlace   = 1
	maxOpenFiles = 256
	// maxIdleBuffer keeps one huge block from holding its memory for ever.
	maxIdleBuffer = 64 << 20
)

// Log is the files of nodes. Any goroutine may read what has been synced; the rest belongs to one.
type Log struct {
	files     vfs.FS
	dir       string
	fileBytes uint64

	// synced is where pending starts. Tail is the last file, and nil until this run has written.
	synced    uint64
	pending   []byte
	tail      vfs.File
	tailStart uint64

	mutex    sync.RWMutex
	segments []segment // ascending
	opened   int
}

// A segment holds the places from its start to that of the next. It may have dead bytes beyond.
type segment struct {
	start  uint64
	reader vfs.File
}

// OpenLog takes up a log as it was when a root was saved, and deletes what came later.
func OpenLog(files vfs.FS, dir string, fileBytes int, last Root) (*Log, error) {
	l := &Log{files: files, dir: dir, fileBytes: uint64(fileBytes), synced: max(last.End, firstPlace)}
	names, err := files.List(dir)
	if err != nil {
		return nil, err
	}
	deleted := false
	for _, name := range names {
		digits, ours := strings.CutPrefix(name, filePrefix)
		switch start, err := strconv.ParseUint(digits, 16, 64); {
		case !ours || err != nil:
		case start < l.synced:
			l.segments = append(l.segments, segment{start: start})
		default:
			if err := files.Remove(l.path(start)); err != nil {
				return nil, err
			}
			deleted = true
		}
	}
	slices.SortFunc(l.segments, func(a, b segment) int { return cmp.Compare(a.start, b.start) })
	if deleted {
		// A file that a power cut brought back would hide what is written at its places from now on.
		return l, l.syncDir()
	}
	return l, nil
}

func (l *Log) path(start uint64) string {
	return l.files.PathJoin(l.dir, fmt.Sprintf("%s%016x", filePrefix, start))
}

func (l *Log) syncDir() error {
	dir, err := l.files.OpenDir(l.dir)
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}

func (l *Log) end() uint64 { return l.synced + uint64(len(l.pending)) }

// Sync makes all that has been added durable and readable. After an error the log must be opened again.
func (l *Log) Sync() error {
	if len(l.pending) == 0 {
		return nil
	}
	if l.tail == nil || l.synced-l.tailStart >= l.fileBytes {
		if err := l.startFile(); err != nil {
			return err
		}
	}
	if _, err := l.tail.Write(l.pending); err != nil {
		return err
	}
	if err := l.tail.SyncData(); err != nil {
		return err
	}
	if l.synced, l.pending = l.end(), l.pending[:0]; cap(l.pending) > maxIdleBuffer {
		l.pending = nil
	}
	return nil
}

func (l *Log) startFile() (err error) {
	if err := l.closeTail(); err != nil {
		return err
	}
	file, err := l.files.Create(l.path(l.synced))
	if err != nil {
		return err
	}
	l.tail, l.tailStart = file, l.synced
	l.mutex.Lock()
	l.segments = append(l.segments, segment{start: l.synced})
	l.mutex.Unlock()
	return l.syncDir()
}

func (l *Log) closeTail() (err error) {
	if l.tail != nil {
		err, l.tail = l.tail.Close(), nil
	}
	return err
}

// DropBefore deletes the oldest file, if all of it lies before a place that nobody reads behind any more.
func (l *Log) DropBefore(place uint64) error {
	if len(l.segments) < 2 || l.segments[1].start > place {
		return nil
	}
	l.mutex.Lock()
	start, err := l.segments[0].start, l.closeReader(&l.segments[0])
	l.segments = l.segments[1:]
	l.mutex.Unlock()
	return errors.Join(err, l.files.Remove(l.path(start)))
}

// Close drops what is not synced.
func (l *Log) Close() error {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	err := l.closeTail()
	for i := range l.segments {
		err = errors.Join(err, l.closeReader(&l.segments[i]))
	}
	l.segments = nil
	return err
}

func (l *Log) closeReader(s *segment) (err error) {
	if s.reader != nil {
		err, s.reader, l.opened = s.reader.Close(), nil, l.opened-1
	}
	return err
}

func (l *Log) readAt(buffer []byte, place uint64) (err error) {
	l.mutex.RLock()
	if s := l.segmentOf(place); s != nil && s.reader != nil {
		defer l.mutex.RUnlock()
		return s.read(buffer, place)
	}
	l.mutex.RUnlock()
	l.mutex.Lock()
	defer l.mutex.Unlock()
	s := l.segmentOf(place)
	if s == nil {
		return errors.New("its file is missing")
	}
	for i := 0; l.opened >= maxOpenFiles && s.reader == nil && err == nil; i++ {
		err = l.closeReader(&l.segments[i])
	}
	if s.reader == nil && err == nil {
		var file vfs.File
		if file, err = l.files.Open(l.path(s.start)); err == nil {
			s.reader, l.opened = file, l.opened+1
		}
	}
	if err != nil {
		return err
	}
	return s.read(buffer, place)
}

func (l *Log) segmentOf(place uint64) *segment {
	after, _ := slices.BinarySearchFunc(l.segments, place+1, func(s segment, place uint64) int { return cmp.Compare(s.start, place) })
	if after == 0 {
		return nil
	}
	return &l.segments[after-1]
}

func (s *segment) read(buffer []byte, place uint64) error {
	if count, err := s.reader.ReadAt(buffer, int64(place-s.start)); count < len(buffer) {
		return cmp.Or(err, errors.New("its file is cut short"))
	}
	return nil
}
