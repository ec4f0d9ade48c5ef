package client

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/types"
)

const rememberedOffers = 4096

// Broadcast offers a signed transaction to a node's mempool. A types.Reason means that this node
// does not hold it; after any other error it may. Offering the same bytes again is always safe,
// and brings them to the other nodes too, in turn.
func (c *Client) Broadcast(ctx context.Context, raw []byte) error {
	if len(raw) > types.MaxTxBytes {
		return types.Reason_TOO_LARGE.Withf("%d bytes; the limit is %d", len(raw), types.MaxTxBytes)
	}
	// After a failure no other is tried: its refusal would hide that the first may have taken it.
	n, others := c.choose(ctx, c.inTurn())
	err := c.offer(ctx, n, others, raw)
	if len(others) == 0 || err != nil && !isBusy(err) {
		return err
	}
	hash := types.HashTx(raw)
	repeats, _ := c.offers.Get(hash)
	if c.offers.Add(hash, repeats+1); repeats == 0 {
		return err
	}
	// A node can keep up with the chain and yet be full, or pass nothing on.
	others = slices.DeleteFunc(others, func(other *node) bool { return !c.standingOf(ctx, other).keepsUp })
	if len(others) == 0 {
		return err
	}
	second := c.offer(ctx, others[(repeats-1)%len(others)], []*node{n}, raw)
	if _, refused := types.ReasonOf(second); err == nil || refused {
		return err
	}
	return second
}

// isBusy tells the refusals that pass by themselves.
func isBusy(err error) bool {
	return errors.Is(err, types.Reason_ACCOUNT_BUSY) || errors.Is(err, types.Reason_MEMPOOL_FULL)
}

func (c *Client) offer(ctx context.Context, n *node, others []*node, raw []byte) error {
	var refused error
	err := c.onNode(ctx, n, others, func(ctx context.Context, n *node) error {
		result, err := n.broadcast(ctx, raw)
		switch {
		case err == nil:
			refused = refusalFrom(result.Code, result.Log)
		case strings.Contains(err.Error(), "mempool is full"), strings.Contains(err.Error(), "mempool is still rechecking"):
			refused = types.Reason_MEMPOOL_FULL
		case !strings.Contains(err.Error(), "tx already exists in cache"):
			return err
		}
		return nil
	})
	return errors.Join(err, refused)
}
