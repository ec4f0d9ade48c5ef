// Package live serves the chain's present state, read from a node: banks, tables, seats, tickets, accounts and tabs.
package live

import (
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/chainstate"
)

// Handlers has what these routes need.
type Handlers struct {
	Client *client.Client
	State  *chainstate.Reader
	Index  *index.Index
	// House is nil if the gateway serves no tabs.
	House *house.House
}
