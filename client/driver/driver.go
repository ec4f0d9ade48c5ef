// Package driver keeps the shared tables going: it takes each round step when it falls due and
// settles every player after each round.
//
// It stores nothing. It reads each table and does what is left to do, so it can be restarted at
// any moment, and a second driver only has its repeats refused.
package driver

import (
	"context"
	"errors"
	"log/slog"

	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

const (
	// batchesInFlight is the most settlements sent at once. It leaves room in the key's quota for steps.
	batchesInFlight = 48
	// searchBlocks is how often the driver looks for a table that was absent.
	searchBlocks = 8
)

type driver struct {
	client  *client.Client
	sender  *client.Sender
	log     *slog.Logger
	group   *errgroup.Group
	batches chan struct{}

	// Only the goroutine that watches the chain uses these.
	tables   map[types.TableID]latest[moment]
	searchAt map[types.TableID]uint64
}

// A moment is a block and the chain's settings after it.
type moment struct {
	height uint64
	chain  *types.Chain
}

// Run drives every table of every currency, those made later too, until ctx ends, which is no error.
// With a key that is no dealer's, it waits out the grace before each step.
func Run(ctx context.Context, c *client.Client, sender *client.Sender, log *slog.Logger) error {
	group, running := errgroup.WithContext(ctx)
	d := &driver{
		client: c, sender: sender, log: log, group: group, batches: make(chan struct{}, batchesInFlight),
		tables: map[types.TableID]latest[moment]{}, searchAt: map[types.TableID]uint64{},
	}
	group.Go(func() (err error) {
		for height := uint64(0); err == nil; {
			if height, err = c.WaitHeight(running, height+1); err == nil {
				err = d.excuse(running, d.wakeTables(running))
			}
		}
		return err
	})
	if err := group.Wait(); ctx.Err() == nil {
		return err
	}
	return nil
}

// wakeTables tells each table of a block, so that they share one read of the chain.
func (d *driver) wakeTables(ctx context.Context) error {
	chain, height, err := client.Read(ctx, d.client, types.ChainKey)
	if err != nil {
		return err
	}
	now := moment{height, chain}
	for _, blocks := range d.tables {
		blocks.put(now)
	}
	for _, game := range catalog.Tables(types.RulesOf(chain.ProtocolVersion)) {
		for _, currency := range chain.Currencies {
			if err := d.search(ctx, types.TableID{Game: game.ID, Currency: currency.Code}, now); err != nil {
				return err
			}
		}
	}
	return nil
}

// search starts to drive a table if it has come to exist.
func (d *driver) search(ctx context.Context, id types.TableID, now moment) error {
	if d.tables[id] != nil || now.height < d.searchAt[id] {
		return nil
	}
	record, err := d.client.TableAt(ctx, id)
	if errors.Is(err, client.ErrNotFound) {
		d.searchAt[id] = now.height + searchBlocks
		return nil
	} else if err != nil {
		return err
	}
	t := &table{driver: d, id: id, known: record, revealed: make(latest[uint64], 1)}
	blocks := make(latest[moment], 1)
	blocks.put(now)
	d.tables[id] = blocks
	// Apart, so that a long settlement never makes a step late.
	d.group.Go(func() error {
		return blocks.each(ctx, func(now moment) error { return d.excuse(ctx, t.step(ctx, now)) })
	})
	d.group.Go(func() error {
		return t.revealed.each(ctx, func(round uint64) error { return d.excuse(ctx, t.settle(ctx, round)) })
	})
	return nil
}

// excuse logs an error of a task that can simply be tried again, and returns any other.
func (d *driver) excuse(ctx context.Context, err error) error {
	switch _, refused := types.ReasonOf(err); {
	case err == nil || ctx.Err() != nil || errors.Is(err, client.ErrNotFound):
	case errors.Is(err, types.Reason_UNKNOWN_SIGNER):
		return err
	case refused:
		d.log.Info("refused; someone else may have been quicker", "reason", err)
	default:
		d.log.Warn("will try again", "error", err)
	}
	return nil //nolint:nilerr // the next block tries again
}

// latest passes values from one goroutine to another, which skips those that it is too busy for.
type latest[T any] chan T

func (l latest[T]) put(value T) {
	select {
	case <-l:
	default:
	}
	l <- value
}

func (l latest[T]) each(ctx context.Context, handle func(T) error) error {
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case value := <-l:
			if err := handle(value); err != nil {
				return err
			}
		}
	}
}
