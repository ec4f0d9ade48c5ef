package stream

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/limits"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

const (
	heartbeat = 15 * time.Second
	// A reader takes at most this many events at a time, and from the index those of at most this many blocks.
	batchEvents = 256
	batchBlocks = 256
)

// Events sends every matching event after the reader's cursor, once and in order.
func (h *Handlers) Events(w http.ResponseWriter, r *http.Request) error {
	filter, err := filterOf(r)
	if err != nil {
		return err
	}
	cursor, given, err := cursorOf(r)
	if err != nil {
		return err
	}
	client := limits.ClientOf(r, h.BehindProxy)
	if err := h.Streams.Enter(client); err != nil {
		return err
	}
	defer h.Streams.Leave(client)

	w.Header().Set("Content-Type", "text/event-stream")
	w.Header().Set("X-Accel-Buffering", "no")
	if r.Method == http.MethodHead {
		return nil
	}
	s := &subscriber{Handlers: h, out: w, filter: filter, cursor: cursor}
	greeting := "retry: 1000\n\n"
	if !given {
		// With this id, a reader that is cut off before its first event still misses nothing.
		s.cursor = index.Before(h.Hub.Height() + 1)
		greeting = fmt.Sprintf("retry: 1000\nid: %s\n\n", s.cursor)
	}
	// Whatever ends a stream, the reader's remedy is to reconnect.
	if s.write([]byte(greeting)) == nil && s.flush() == nil {
		_ = s.run(r.Context())
	}
	return nil
}

type subscriber struct {
	*Handlers
	out    http.ResponseWriter
	filter index.Filter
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
		if err := s.flush(); err != nil {
			return err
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
func (s *subscriber) sendNew(ctx context.Context) (superseded <-chan struct{}, err error) {
	for superseded == nil && err == nil {
		latest := s.Hub.latest()
		if s.cursor < latest.floor {
			err = s.catchUp(ctx, min(latest.floor, index.Before(s.cursor.Height()+batchBlocks)))
			continue
		}
		frames := latest.after(s.cursor, batchEvents)
		if len(frames) < batchEvents {
			superseded = latest.superseded
		}
		err = s.send(frames)
	}
	return superseded, err
}

// catchUp reads before it writes, so that a slow reader holds no database connection.
func (s *subscriber) catchUp(ctx context.Context, through index.Position) error {
	events, err := s.Backlog.Events(ctx, s.cursor, through, s.filter, batchEvents)
	if err != nil {
		return err
	}
	frames, err := framesOf(show.Codec(s.Index), events)
	if err != nil {
		s.Log.Error("a stream could not go on", "error", err)
		return err
	}
	if err := s.send(frames); err != nil {
		return err
	}
	if len(events) < batchEvents {
		s.cursor = through
	}
	return s.flush()
}

func (s *subscriber) send(frames []*frame) error {
	for _, f := range frames {
		if s.cursor = f.position; s.filter.Matches(f.name, f.player) {
			if err := s.write(f.text); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *subscriber) flush() error {
	if !s.unflushed {
		return nil
	}
	s.unflushed = false
	return http.NewResponseController(s.out).Flush()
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
			cursor, err = params.Cursor(text)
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
	if len(r.URL.Query()["player"]) > 1 {
		return filter, api.BadRequest("a stream can follow one player, or all")
	}
	if text := api.Query(r, "player"); text != "" {
		player, err := types.ParseAddress(text)
		filter.Player = &player
		return filter, err
	}
	return filter, nil
}
