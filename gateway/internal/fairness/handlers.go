// Package fairness serves seeds, and recomputes bets from them.
package fairness

import (
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/backlog"
	"github.com/boxman-chain/boxman/gateway/internal/history"
)

// Handlers has what these routes need.
type Handlers struct {
	Client  *client.Client
	Index   *index.Index
	Backlog *backlog.Reader
	History *history.Handlers
}
