package payout

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/gateway"
)

// A request that the gateway's rate limit refuses is made this many times.
const maxTries = 5

// checkChain keeps one chain's rewards from being minted on another.
func (p Payer) checkChain(ctx context.Context) error {
	var status struct{ ChainID string }
	if err := p.get(ctx, "/v1/status", &status); err != nil {
		return err
	}
	if status.ChainID != p.Chain.ChainId {
		return fmt.Errorf("the gateway follows the chain %.60q, and the node is on %q", status.ChainID, p.Chain.ChainId)
	}
	return nil
}

func (p Payer) eachReward(ctx context.Context, handle func(gateway.Reward) error) error {
	for cursor := ""; ; {
		var page struct {
			Items      []gateway.Reward
			NextCursor string
		}
		if err := p.get(ctx, "/v1/rewards?limit=500&cursor="+url.QueryEscape(cursor), &page); err != nil {
			return err
		}
		for _, reward := range page.Items {
			if err := handle(reward); err != nil {
				return err
			}
		}
		if cursor = page.NextCursor; cursor == "" {
			return nil
		}
	}
}

func (p Payer) get(ctx context.Context, path string, out any) error {
	for try := 1; ; try++ {
		err := p.Gateway.Get(ctx, path, out)
		failure, answered := errors.AsType[*gatewayapi.Error](err)
		if !answered || failure.Status != http.StatusTooManyRequests || try == maxTries {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(failure.RetryAfter):
		}
	}
}
