package client

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/boxman-chain/boxman/types"
)

const (
	pollsPerBlock = 10
	// stalledBlocks is how many blocks a node may miss before the client turns to another.
	stalledBlocks = 20
	minStall      = 2 * time.Second
)

// WaitHeight waits until a block at or above height is committed, and returns the latest height.
// It outlasts nodes that are down or restarting.
func (c *Client) WaitHeight(ctx context.Context, height uint64) (uint64, error) {
	var seen uint64
	for lastProgress := time.Now(); ; {
		status, err := c.Status(ctx)
		if err == nil && status.Height >= height {
			return status.Height, nil
		}
		if isFinal(err) {
			return 0, err
		}
		if status.Height > seen {
			seen, lastProgress = status.Height, time.Now()
			c.nodes[c.current.Load()].await(ctx, seen+1, 2*c.interval(ctx))
			continue
		}
		if time.Since(lastProgress) > max(minStall, stalledBlocks*c.interval(ctx)) {
			c.leave(c.nodes[c.current.Load()])
			lastProgress = time.Now()
		}
		if stopped := c.pause(ctx); stopped != nil {
			if err != nil && err != stopped { //nolint:errorlint // the very same error would only be said twice
				return 0, fmt.Errorf("%w (%w)", stopped, err)
			}
			return 0, stopped
		}
	}
}

// Follow hands every block from a height on to handle, once and in order, until ctx ends or handle
// fails. It reads by height, so no outage or busy block can make it miss one. It gives up by
// itself only with ErrWrongChain, ErrPruned or ErrUnproven.
func (c *Client) Follow(ctx context.Context, from uint64, handle func(*Block) error) error {
	var latest uint64
	for height := max(from, 1); ; height++ {
		block, err := c.waitBlock(ctx, height, &latest)
		if err != nil {
			return err
		}
		if err := handle(block); err != nil {
			return err
		}
	}
}

// Resolution waits for the block that resolves a sealed wager, and returns what it did to the wager's player.
func (c *Client) Resolution(ctx context.Context, wager *types.Wager) ([]*types.Event, error) {
	block, err := c.waitBlock(ctx, wager.BeaconHeight+1, new(uint64))
	if err != nil {
		return nil, err
	}
	var events []*types.Event
	for _, event := range block.Receipts[0].Events {
		if player, ok := event.Player(); ok && player.Is(wager.Player) {
			events = append(events, event)
		}
	}
	return events, nil
}

// waitBlock keeps the latest known height in latest, so that catching up asks for no status.
func (c *Client) waitBlock(ctx context.Context, height uint64, latest *uint64) (_ *Block, err error) {
	for {
		if *latest < height {
			if *latest, err = c.WaitHeight(ctx, height); err != nil {
				return nil, err
			}
		}
		block, err := c.Block(ctx, height)
		if err == nil || isFinal(err) {
			return block, err
		}
		*latest = 0
		if err := c.pause(ctx); err != nil {
			return nil, err
		}
	}
}

// interval returns the time between blocks, or a guess while the chain cannot be read.
func (c *Client) interval(ctx context.Context) time.Duration {
	if c.msPerView.Load() == 0 {
		_, _ = c.Chain(ctx) // it notes the pace, and the next call tries again
	}
	return c.knownInterval()
}

func (c *Client) knownInterval() time.Duration {
	return time.Duration(cmp.Or(c.msPerView.Load(), 1000)) * time.Millisecond
}

func (c *Client) pause(ctx context.Context) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(max(5*time.Millisecond, c.interval(ctx)/pollsPerBlock)):
		return nil
	}
}
