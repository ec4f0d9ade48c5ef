// Package txs prepares, sends and reports transactions, and runs the faucet.
package txs

import (
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/chainstate"
	"github.com/boxman-chain/boxman/gateway/internal/stream"
)

// Handlers has what these routes need.
type Handlers struct {
	Client *client.Client
	State  *chainstate.Reader
	Index  *index.Index
	Hub    *stream.Hub
	// NodeCount is how many nodes Client has.
	NodeCount int
	// Faucet is nil if there is none.
	Faucet *Faucet
}
