package gateway

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

const (
	heartbeat = 15 * time.Second
	// One read of the index gives at most this many events, from at most this many blocks.
	catchUpEvents = 256
	catchUpBlocks = 256
)

// stream sends every matching event after the reader's cursor, once and in order.
func (g *Gateway) stream(w http.ResponseWriter, r *http.Request) error {
	filter, err := filterOf(r)
	if err != nil {
		return err
	}
	cursor, given, err := cursorOf(r)
	if err != nil {
		return err
	}
	client := g.clientOf(r)
	if err := g.streams.enter(client, g.config); err != nil {
		return err
	}
	defer g.streams.leave(client)

	w.Header().Set("Content-Type", "text/event-stream")
	w.Header().Set("X-Accel-Buffering", "no")
	if r.Method == http.MethodHead {
		return nil
	}
	s := &subscriber{gateway: g, out: w, filter: filter, cursor: cursor}
	greeting := "retry: 1000\n\n"
	if !given {
		// With this id, a reader that is cut off before its first event still misses nothing.
		s.cursor = index.Before(g.hub.latest().height + 1)
		greeting = fmt.Sprintf("retry: 1000\nid: %s\n\n", s.cursor)
	}
	// Whatever ends a stream, the reader's remedy is to reconnect.
	if s.write([]byte(greeting)) == nil {
		_ = s.run(r.Context())
	}
	return nil
}

type subscriber struct {
	gateway *Gateway
	out     http.ResponseWriter
	filter  index.Filter
	// cursor is the last position that it has looked at.
	cursor    index.Position
	unflushed bool
}

func (s *subscriber) run(ctx context.Context) error {
	beat := time.NewTicker(heartbeat)
	defer beat.Stop()
	for {
		superseded, err := s.sendNew(ctx)
		if err != nil {
			return err
		}
		if s.unflushed {
			if err := http.NewResponseController(s.out).Flush(); err != nil {
				return err
			}
			s.unflushed = false
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-superseded:
		case <-beat.C:
			if err := s.write([]byte(":\n\n")); err != nil {
				return err
			}
		}
	}
}

// sendNew sends all that has been published, and returns the sign that there is more.
func (s *subscriber) sendNew(ctx context.Context) (<-chan struct{}, error) {
	for {
		latest := s.gateway.hub.latest()
		if s.cursor >= latest.floor {
			return latest.superseded, s.send(latest.after(s.cursor))
		}
		if err := s.catchUp(ctx, min(latest.floor, index.Before(s.cursor.Height()+catchUpBlocks))); err != nil {
			return nil, err
		}
	}
}

// catchUp reads before it writes, so that a slow reader holds no database connection.
func (s *subscriber) catchUp(ctx context.Context, through index.Position) error {
	events, err := s.gateway.index.Events(ctx, s.cursor, through, s.filter, catchUpEvents)
	frames, codec := make([]frame, len(events)), s.gateway.codec()
	for i := 0; i < len(events) && err == nil; i++ {
		frames[i], err = newFrame(codec, events[i])
	}
	if err != nil {
		if ctx.Err() == nil {
			s.gateway.log.Error("a stream could not read the index", "error", err)
		}
		return err
	}
	if err := s.send(frames); err != nil {
		return err
	}
	if len(events) < catchUpEvents {
		s.cursor = through
	}
	return nil
}

func (s *subscriber) send(frames []frame) error {
	for i := range frames {
		f := &frames[i]
		if s.cursor = f.position; s.filter.Matches(f.name, f.player) {
			if err := s.write(f.text); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *subscriber) write(text []byte) error {
	api.ExtendWrite(s.out)
	s.unflushed = true
	_, err := s.out.Write(text)
	return err
}

func cursorOf(r *http.Request) (cursor index.Position, given bool, err error) {
	// A browser that reconnects keeps its URL and adds the header.
	for _, text := range []string{r.Header.Get("Last-Event-ID"), api.Query(r, "after")} {
		if text != "" {
			cursor, err = parseCursor(text)
			return cursor, true, err
		}
	}
	from := api.Query(r, "from")
	if from == "" || from == "0" {
		return 0, from != "", nil
	}
	height, err := api.Number("from", from, 0, index.MaxHeight)
	return index.Before(height), true, err
}

func filterOf(r *http.Request) (filter index.Filter, err error) {
	for name := range strings.SplitSeq(strings.Join(r.URL.Query()["type"], ","), ",") {
		if strings.TrimSpace(name) == "" {
			continue
		}
		if name, err = api.Choice("type", name, types.EventNames()...); err != nil {
			return filter, err
		}
		if !slices.Contains(filter.Names, name) {
			filter.Names = append(filter.Names, name)
		}
	}
	if text := api.Query(r, "player"); text != "" {
		player, err := types.ParseAddress(text)
		filter.Player = &player
		return filter, err
	}
	return filter, nil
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
