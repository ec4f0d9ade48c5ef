package state

import (
	"errors"
	"io"

	"github.com/cockroachdb/pebble"
)

// LiveKeys counts the keys on disk that start with a prefix.
func (s *Store) LiveKeys(prefix string) (count int, err error) {
	keys, err := s.disk.Iterator([]byte(prefix), []byte(prefix+"\xff"))
	if err != nil {
		return 0, err
	}
	for ; keys.Valid(); keys.Next() {
		count++
	}
	return count, errors.Join(keys.Error(), keys.Close())
}

// Flush moves what is committed out of memory, so that reading it takes the disk.
func (s *Store) Flush() error { return s.disk.db.Flush() }

// CountNodeReads counts, from now on, the reads of nodes other than roots that reach the database.
func (s *Store) CountNodeReads() *int {
	counting := &countingReader{Reader: s.disk.reader}
	s.disk.reader = counting
	return &counting.count
}

type countingReader struct {
	pebble.Reader
	count int
}

func (r *countingReader) Get(key []byte) ([]byte, io.Closer, error) {
	if id, isNode := parseNodeID(key); isNode && id.number > rootNumber {
		r.count++
	}
	return r.Reader.Get(key)
}
