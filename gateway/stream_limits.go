package gateway

import (
	"context"
	"sync"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
)

// maxCatchingUp leaves some of the index's connections to other requests, however many readers are behind.
const maxCatchingUp = 2

// readBacklog reads events for a stream or an export, which cannot report a failure in its answer.
func (g *Gateway) readBacklog(ctx context.Context, after, through index.Position, filter index.Filter, limit int) ([]index.Event, error) {
	if err := g.catchingUp.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer g.catchingUp.Release(1)
	events, err := g.index.Events(ctx, after, through, filter, limit)
	if err != nil && ctx.Err() == nil {
		g.log.Error("the index could not be read", "error", err)
	}
	return events, err
}

type streamCounter struct {
	mutex    sync.Mutex
	total    int
	byClient map[string]int
}

func (c *streamCounter) enter(client string, config Config) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	switch {
	case c.total >= config.MaxStreams:
		return api.TooMany(heartbeat, "the gateway has its limit of %d streams open", config.MaxStreams)
	case config.StreamsPerClient > 0 && c.byClient[client] >= config.StreamsPerClient:
		return api.TooMany(heartbeat, "one client may have %d streams open", config.StreamsPerClient)
	case c.byClient == nil:
		c.byClient = map[string]int{}
	}
	c.total++
	c.byClient[client]++
	return nil
}

func (c *streamCounter) leave(client string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.total--
	if c.byClient[client]--; c.byClient[client] == 0 {
		delete(c.byClient, client)
	}
}

func (c *streamCounter) open() int {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.total
}
