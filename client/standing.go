package client

import (
	"context"
	"time"
)

const (
	probeTimeout = 3 * time.Second
	// A standing holds for a while, and longer if it took a timeout to learn.
	standingLasts = 2 * time.Second
	silenceLasts  = 10 * time.Second
	// minLag is the least age of its latest block at which a node lags.
	minLag = 10 * time.Second
)

// A standing is what a probe found of a node. Its other fields are set before known is closed.
// A node that is down has none of the three states.
type standing struct {
	known  chan struct{}
	at     time.Time
	height uint64
	// silent means that it answered nothing at all in probeTimeout, and answers is its count by then.
	keepsUp, lags, silent bool
	answers               uint64
}

func (s *standing) isKnown() bool {
	select {
	case <-s.known:
		return true
	default:
		return false
	}
}

func (s *standing) holds(n *node) bool {
	if s.silent {
		return time.Since(s.at) < silenceLasts && n.answers.Load() == s.answers
	}
	return time.Since(s.at) < standingLasts
}

func (n *node) knownSilent() bool {
	s := n.standing.Load()
	return s != nil && s.isKnown() && s.silent && s.holds(n)
}

// best returns the index of the first node that keeps up with the chain, or else of the one with the most blocks.
func (c *Client) best(ctx context.Context, nodes []*node) (best int) {
	var most uint64
	for i, n := range nodes {
		s := c.standingOf(ctx, n)
		if s.keepsUp {
			return i
		}
		if s.height > most {
			best, most = i, s.height
		}
	}
	return best
}

// standingOf shares one probe among all who ask at once.
func (c *Client) standingOf(ctx context.Context, n *node) *standing {
	s := n.standing.Load()
	if s == nil || s.isKnown() && !s.holds(n) {
		if next := (&standing{known: make(chan struct{})}); n.standing.CompareAndSwap(s, next) {
			go c.probe(context.WithoutCancel(ctx), n, next)
		}
		s = n.standing.Load()
	}
	select {
	case <-s.known:
		return s
	case <-ctx.Done():
		return new(standing)
	}
}

func (c *Client) probe(ctx context.Context, n *node, s *standing) {
	defer func() { s.at = time.Now(); close(s.known) }()
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	s.answers = n.answers.Load()
	status, err := c.statusOf(ctx, n)
	if err != nil {
		s.silent = ctx.Err() != nil && n.answers.Load() == s.answers
		return
	}
	// A proxy may pass no such request. Its node then has to be taken at its height.
	latest, catchingUp, err := n.progress(ctx)
	s.height = status.Height
	s.lags = status.Height == 0 || err == nil && (catchingUp || time.Since(latest) > max(minLag, stalledBlocks*c.knownInterval()))
	s.keepsUp = !s.lags
}
