package state

import (
	"encoding/binary"

	"github.com/VictoriaMetrics/fastcache"
)

// A recordCache has the latest values of keys, so that a block descends the tree only to write.
// It lies outside Go's heap, and drops the oldest when it is full. The nil cache holds nothing.
type recordCache struct{ entries *fastcache.Cache }

const (
	// maxCachedBytes is below the size at which fastcache ignores an entry and keeps the one before.
	maxCachedBytes = 60 << 10
	heightBytes    = 8
)

func newRecordCache(bytes int) *recordCache {
	if bytes <= 0 {
		return nil
	}
	return &recordCache{fastcache.New(bytes)}
}

// put notes that a key has had a value, or none, since a height. Every later write must be put too.
func (c *recordCache) put(key, value []byte, since uint64) {
	switch {
	case c == nil:
	case len(key)+len(value) > maxCachedBytes:
		c.entries.Del(key)
	default:
		c.entries.Set(key, append(binary.BigEndian.AppendUint64(make([]byte, 0, heightBytes+len(value)), since), value...))
	}
}

// get returns a key's value at a height, if that is known.
func (c *recordCache) get(key []byte, height uint64) (value []byte, known bool) {
	if c == nil {
		return nil, false
	}
	switch entry := c.entries.Get(nil, key); {
	case entry == nil || binary.BigEndian.Uint64(entry) > height:
		return nil, false
	case len(entry) == heightBytes:
		return nil, true
	default:
		return entry[heightBytes:], true
	}
}

// clear also gives the memory back.
func (c *recordCache) clear() {
	if c != nil {
		c.entries.Reset()
	}
}
