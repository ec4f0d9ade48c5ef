// Package history serves what has happened: bets, ledgers, feeds, rounds and forfeits. It merges the
// index with the legs that only this gateway's house has so far.
package history

import (
	"context"

	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/backlog"
)

// Handlers has what these routes need.
type Handlers struct {
	Index   *index.Index
	Backlog *backlog.Reader
	// House is nil if the gateway serves no tabs.
	House       *house.House
	WaitIndexed func(ctx context.Context, height uint64) error

	liveFeeds liveFeeds
}
