// Package drand serves the beacon in drand's format. A chain of drand's has one key, so each
// set of validators is one, with the rounds that it has signed.
package drand

import (
	"net/http"
	"sync"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/chainstate"
)

// Handlers has what these routes need.
type Handlers struct {
	Client *client.Client
	State  *chainstate.Reader
	Index  *index.Index
	// Heights returns the chain's and the index's, with an error if the gateway is unhealthy.
	Heights func(*http.Request) (chain, indexed uint64, err error)

	// infos goes by the key of a beacon group, which never changes.
	infos sync.Map
}
