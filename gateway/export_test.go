package gateway

import (
	"context"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/internal/stream"
)

// RecentBytes is how much of the stream stays in memory.
const RecentBytes = stream.RecentBytes

// Take gives a gateway whose nodes are down the next block, as its follower would.
func (g *Gateway) Take(ctx context.Context, block *client.Block) error { return g.take(ctx, block) }
