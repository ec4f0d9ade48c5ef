package state

import "errors"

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
