package stream

import (
	"context"
	"fmt"
	"slices"
	"sort"
	"sync"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// RecentBytes is how much of the stream stays in memory. Readers further behind use the index.
const RecentBytes = 16 << 20

// A frame is one event as the stream sends it, rendered once for all readers.
type frame struct {
	position index.Position
	name     string
	player   *types.Address
	text     []byte
}

func framesOf(codec typejson.Codec, events []index.Event) ([]*frame, error) {
	frames := make([]*frame, len(events))
	for i, event := range events {
		data, err := show.Event(codec, event.Event)
		if err != nil {
			return nil, fmt.Errorf("event %s: %w", event.Position, err)
		}
		f := &frame{position: event.Position, name: event.Name()}
		if player, ok := event.Player(); ok {
			f.player = &player
		}
		f.text = fmt.Appendf(nil, "id: %s\nevent: %s\ndata: %s\n\n", f.position, f.name, data)
		frames[i] = f
	}
	return frames, nil
}

// A Hub holds the latest events. It never waits for a reader: each takes what it needs, at its own pace.
type Hub struct {
	mutex  sync.RWMutex
	recent recent
	bytes  int
}

// recent is never changed, so a reader may keep it without a lock.
type recent struct {
	// frames are all the events after floor, through the block at height.
	frames []*frame
	floor  index.Position
	height uint64
	// superseded is closed when there is a newer block.
	superseded chan struct{}
}

// NewHub returns a hub that starts after the block at a height.
func NewHub(height uint64) *Hub {
	return &Hub{recent: recent{floor: index.Before(height + 1), height: height, superseded: make(chan struct{})}}
}

func (h *Hub) latest() recent {
	h.mutex.RLock()
	defer h.mutex.RUnlock()
	return h.recent
}

// Height returns that of the last block published.
func (h *Hub) Height() uint64 { return h.latest().height }

// Wait waits until the block at a height is published.
func (h *Hub) Wait(ctx context.Context, height uint64) error {
	for {
		latest := h.latest()
		if latest.height >= height {
			return nil
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-latest.superseded:
		}
	}
}

// Publish is called from one goroutine, after the block is in the index.
func (h *Hub) Publish(codec typejson.Codec, height uint64, events []index.Event) error {
	frames, err := framesOf(codec, events)
	if err != nil {
		return err
	}
	old := h.latest()
	next := recent{frames: append(old.frames, frames...), floor: old.floor, height: height, superseded: make(chan struct{})}
	for _, f := range frames {
		h.bytes += len(f.text)
	}
	for h.bytes > RecentBytes {
		next.floor, h.bytes, next.frames = next.frames[0].position, h.bytes-len(next.frames[0].text), next.frames[1:]
	}
	h.mutex.Lock()
	h.recent = next
	h.mutex.Unlock()
	close(old.superseded)
	return nil
}

// after returns up to limit frames after a position that is not below the floor. They are a copy,
// or else each slow reader would keep a whole generation of frames in memory.
func (r recent) after(position index.Position, limit int) []*frame {
	rest := r.frames[sort.Search(len(r.frames), func(i int) bool { return r.frames[i].position > position }):]
	return slices.Clone(rest[:min(limit, len(rest))])
}
