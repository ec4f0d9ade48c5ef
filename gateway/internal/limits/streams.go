package limits

import (
	"sync"
	"time"

	"github.com/boxman-chain/boxman/gateway/internal/api"
)

// streamRetry is when a reader that was turned away is told to try again.
const streamRetry = 15 * time.Second

// Streams bounds the open event streams.
type Streams struct {
	// A PerClient of 0 is no limit.
	InAll, PerClient int

	mutex    sync.Mutex
	total    int
	byClient map[string]int
}

// Enter counts a new stream, or refuses it.
func (c *Streams) Enter(client string) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	switch {
	case c.total >= c.InAll:
		return api.TooMany(streamRetry, "the gateway has its limit of %d streams open", c.InAll)
	case c.PerClient > 0 && c.byClient[client] >= c.PerClient:
		return api.TooMany(streamRetry, "one client may have %d streams open", c.PerClient)
	case c.byClient == nil:
		c.byClient = map[string]int{}
	}
	c.total++
	c.byClient[client]++
	return nil
}

// Leave ends a stream that Enter counted.
func (c *Streams) Leave(client string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.total--
	if c.byClient[client]--; c.byClient[client] == 0 {
		delete(c.byClient, client)
	}
}

// Count returns how many are open.
func (c *Streams) Count() int {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.total
}
