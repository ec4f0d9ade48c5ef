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

// put notes that a key has had a value since a height. Every later write must be put too.
// Absence is not kept, or anyone could fill the cache by asking for keys that do not exist.
func (c *recordCache) put(key, value []byte, since uint64) {
	switch {
	case c == nil:
	case value == nil || len(key)+len(value) > maxCachedBytes:
		c.entries.Del(key)
	default:
		c.entries.Set(key, append(binary.BigEndian.AppendUint64(make([]byte, 0, heightBytes+len(value)), since), value...))
	}
}

// get returns a key's value at a height, or nil if that is not known.
func (c *recordCache) get(key []byte, height uint64) []byte {
	if c == nil {
		return nil
	}
	entry := c.entries.Get(nil, key)
	if entry == nil || binary.BigEndian.Uint64(entry) > height {
		return nil
	}
	return entry[heightBytes:]
}

// clear also frees the memory for this process's other caches.
func (c *recordCache) clear() {
	if c != nil {
		c.entries.Reset()
	}
}
