// Package driver keeps the global tables going: it takes each round step when it falls due and
// settles every player after each roll.
//
// It keeps no state. Each block it reads the table and does what is left to do, so it can be
// restarted at any moment, and a second driver only has its repeats refused.
package driver

import (
	"context"
	"errors"
	"log/slog"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// batchesInFlight is the most settlements sent at once. It leaves room in the key's quota for steps.
const batchesInFlight = 48

type driver struct {
	client *client.Client
	sender *client.Sender
	log    *slog.Logger
}

// Run drives every currency's table until ctx ends, which is no error. With a key that is no
// dealer's, it waits out the grace before each step.
func Run(ctx context.Context, c *client.Client, sender *client.Sender, log *slog.Logger) error {
	d := &driver{c, sender, log}
	group, running := errgroup.WithContext(ctx)
	driven := map[string]bool{}
	group.Go(func() error {
		return d.everyBlock(running, func() error {
			chain, err := c.Chain(running)
			for _, currency := range chain.GetCurrencies() {
				if code := currency.Code; !driven[code] {
					driven[code] = true
					// Apart, so that a long settlement never makes a step late.
					group.Go(func() error { return d.everyBlock(running, func() error { return d.step(running, code) }) })
					group.Go(func() error { return d.everyBlock(running, d.settler(running, code)) })
				}
			}
			return err
		})
	})
	if err := group.Wait(); ctx.Err() == nil {
		return err
	}
	return nil
}

// everyBlock repeats a task that can simply be tried again if it fails.
func (d *driver) everyBlock(ctx context.Context, task func() error) error {
	for height := uint64(0); ; {
		var err error
		if height, err = d.client.WaitHeight(ctx, height+1); err != nil {
			return err
		}
		err = task()
		switch _, refused := types.ReasonOf(err); {
		case err == nil || ctx.Err() != nil || errors.Is(err, client.ErrNotFound):
		case errors.Is(err, types.Reason_UNKNOWN_SIGNER):
			return err
		case refused:
			d.log.Info("refused; someone else may have been quicker", "reason", err)
		default:
			d.log.Warn("will try again", "error", err)
		}
	}
}

// step sends the table's next step if the next block will take it.
func (d *driver) step(ctx context.Context, currency string) error {
	table, height, err := client.Read(ctx, d.client, types.TableKey(currency))
	if err != nil {
		return err
	}
	chain, err := d.client.Chain(ctx)
	if err != nil {
		return err
	}
	dueAt := table.OverdueAtMs()
	if chain.May(d.sender.Address(), types.Grant_DEALER) {
		dueAt = table.DueAtMs()
	}
	step := table.NextStep()
	switch {
	case chain.TimeAt(height+1) < dueAt:
		return nil
	case step.GetLockRound() != nil && height < table.Round.BeaconHeight:
		return nil
	case step.GetOpenRound() != nil && chain.PausedIn(table.Currency) && len(table.Round.GetTotals()) == 0:
		return nil
	}
	receipt, err := d.sender.Send(ctx, step)
	if err == nil {
		d.log.Info(receipt.Events[0].Name(), "currency", currency, "round", step.RoundStep().RoundId, "height", receipt.Height)
	}
	return err
}

// settler returns a task that settles whoever has missed a roll, until the node knows of nobody.
func (d *driver) settler(ctx context.Context, currency string) func() error {
	var finished uint64 // only saves asking again
	return func() error {
		table, err := d.client.Table(ctx, currency)
		if err != nil || table.Round.LastRevealed() == finished {
			return err
		}
		round := table.Round.LastRevealed()
		players, err := d.client.Unsettled(ctx, currency, round)
		if err == nil && len(players) == 0 {
			finished = round
		}
		var batches errgroup.Group
		batches.SetLimit(batchesInFlight)
		for batch := range slices.Chunk(players, types.MaxPlayersPerSettle) {
			batches.Go(func() error {
				_, err := d.sender.Send(ctx, Settlement(currency, round, batch))
				return err
			})
		}
		return errors.Join(err, batches.Wait())
	}
}

// Settlement returns the instruction that settles up to types.MaxPlayersPerSettle players through a round.
func Settlement(currency string, roundID uint64, players []types.Address) *types.Instruction {
	settle := &types.Settle{Currency: currency, RoundId: roundID}
	for _, player := range players {
		settle.Players = append(settle.Players, player.Bytes())
	}
	return &types.Instruction{Kind: &types.Instruction_Settle{Settle: settle}}
}
