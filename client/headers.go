package client

import (
	"bytes"
	"context"
	"fmt"
	"sync"
	"time"

	cmtdb "github.com/cometbft/cometbft-db"
	"github.com/cometbft/cometbft/light"
	"github.com/cometbft/cometbft/light/provider"
	lighthttp "github.com/cometbft/cometbft/light/provider/http"
	lightstore "github.com/cometbft/cometbft/light/store/db"
	cmttypes "github.com/cometbft/cometbft/types"
)

// headers verifies one node's headers: later ones by their signatures, earlier ones by their hashes.
type headers struct {
	mutex  sync.Mutex
	client *light.Client
	// hashes are those of the trusted block and of all that a walk back has passed, down to lowest.
	hashes map[uint64][]byte
	lowest uint64
}

func (h *headers) verify(ctx context.Context, n *node, chainID string, point TrustPoint, height uint64) (_ *cmttypes.Header, err error) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	if h.hashes == nil {
		h.hashes, h.lowest = map[uint64][]byte{point.Height: point.Hash}, point.Height
	}
	if height <= point.Height {
		return h.walkBack(ctx, n, max(height, h.lowest), height)
	}
	// After a failure the light client has dropped its only provider, so it is made anew.
	defer func() {
		if err != nil {
			h.client = nil
		}
	}()
	if h.client == nil {
		// It wants a witness, to notice forks. There are none while under a third of the validators are faulty.
		source := guardedProvider{lighthttp.NewWithClient(chainID, n.rpc)}
		options := light.TrustOptions{Period: TrustPeriod, Height: int64(point.Height), Hash: point.Hash}
		h.client, err = light.NewClient(ctx, chainID, options, source, []provider.Provider{source}, lightstore.New(cmtdb.NewMemDB(), chainID))
		if err != nil {
			return nil, err
		}
	}
	first, err := h.client.FirstTrustedHeight()
	if err != nil {
		return nil, err
	}
	// Below the first header that it holds, the light client checks a chain of hashes but never
	// that the header it returns is in that chain. So it is not asked for one.
	block, err := h.client.VerifyLightBlockAtHeight(ctx, max(int64(height), first), time.Now())
	if err != nil {
		return nil, err
	}
	if uint64(block.Height) == height {
		return block.Header, nil
	}
	h.hashes[uint64(first)] = block.Hash()
	return h.walkBack(ctx, n, uint64(first), height)
}

// walkBack follows the links from a height whose hash is known down to an earlier one.
func (h *headers) walkBack(ctx context.Context, n *node, from, height uint64) (*cmttypes.Header, error) {
	if h.hashes[height] != nil {
		from = height
	}
	for at := from; ; at-- {
		answer, err := n.rpc.Header(ctx, new(int64(at)))
		if err != nil {
			return nil, err
		}
		header := answer.Header
		if header == nil || header.ValidateBasic() != nil || uint64(header.Height) != at || !bytes.Equal(header.Hash(), h.hashes[at]) {
			return nil, fmt.Errorf("header %d does not have the hash that leads to it", at)
		}
		if at == height {
			return header, nil
		}
		h.hashes[at-1], h.lowest = header.LastBlockID.Hash, min(h.lowest, at-1)
	}
}

// A guardedProvider turns CometBFT's panics at a null in a node's answer into errors. The light client
// calls it from goroutines of its own, so nothing further out could.
type guardedProvider struct{ provider.Provider }

func (p guardedProvider) LightBlock(ctx context.Context, height int64) (_ *cmttypes.LightBlock, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = provider.ErrBadLightBlock{Reason: fmt.Errorf("malformed answer: %v", cause)}
		}
	}()
	return p.Provider.LightBlock(ctx, height)
}
