package node

import (
	"context"
	"sync"
)

// A commitSignal wakes those who wait for a block.
type commitSignal struct {
	mutex  sync.Mutex
	height uint64
	// next is closed at the next commit. It is nil while nobody waits.
	next chan struct{}
}

func (s *commitSignal) announce(height uint64) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.height = height; s.next != nil {
		close(s.next)
		s.next = nil
	}
}

// await returns at once if the height is committed, and otherwise at the next commit or the end of ctx.
func (s *commitSignal) await(ctx context.Context, height uint64) {
	s.mutex.Lock()
	if s.next == nil {
		s.next = make(chan struct{})
	}
	next, reached := s.next, s.height >= height
	s.mutex.Unlock()
	if !reached {
		select {
		case <-next:
		case <-ctx.Done():
		}
	}
}
