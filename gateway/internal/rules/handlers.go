// Package rules serves rules, prices and limits, so that a front end needs no copy of them.
package rules

import (
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/internal/chainstate"
)

// Handlers has what these routes need.
type Handlers struct {
	Client *client.Client
	State  *chainstate.Reader
}
