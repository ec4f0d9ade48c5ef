package state

import (
	"errors"
	"strings"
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

// TreeBytes weighs the files of the tree.
func (s *Store) TreeBytes() (total int64, _ error) {
	names, err := s.options.Files.List(s.dir)
	for _, name := range names {
		if strings.HasPrefix(name, "tree-") {
			info, err := s.options.Files.Stat(s.options.Files.PathJoin(s.dir, name))
			if err != nil {
				return 0, err
			}
			total += info.Size()
		}
	}
	return total, err
}
