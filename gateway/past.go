package gateway

import (
	"context"
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// chainAsked returns the height that a request asks for, or 0 for the latest, and the settings as they were then.
func (g *Gateway) chainAsked(r *http.Request) (chain *types.Chain, height uint64, err error) {
	if height, err = api.Number("height", api.Query(r, "height"), 0, index.MaxHeight); err != nil {
		return nil, 0, err
	}
	if height == 0 {
		chain, err = g.chain(r.Context())
	} else {
		chain, _, err = readAt(r.Context(), g, types.ChainKey, height)
	}
	return chain, height, err
}

func readAt[R any, P types.Record[R]](ctx context.Context, g *Gateway, key types.StateKey[R], height uint64) (*R, uint64, error) {
	record, read, err := client.ReadAt[R, P](ctx, g.client, key, height)
	if height != 0 && errors.Is(err, client.ErrPruned) {
		err = api.NotFound("the gateway's nodes have no state of height %d: it is pruned, or yet to come", height)
	}
	return record, read, err
}
