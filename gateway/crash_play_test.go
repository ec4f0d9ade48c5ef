package gateway_test

import (
	"context"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// deal takes the round steps and, unlike the driver, settles nobody.
func deal(ctx context.Context, c *client.Client) {
	dealer := c.Sender(nettest.Key("dealer"))
	for ; ctx.Err() == nil; time.Sleep(tick) {
		table, height, err := client.Read(ctx, c, types.TableKey(testnet.Currency))
		if err == nil && (height+1)*nettest.MsPerView >= table.DueAtMs() {
			_, _ = dealer.Send(ctx, table.NextStep()) // the table says what is left to do
		}
	}
}

// keepBetting goes on through refusals and outages, which are part of the history too.
func keepBetting(ctx context.Context, c *client.Client, key types.Key) {
	sender := c.Sender(key)
	for ; ctx.Err() == nil; time.Sleep(tick) {
		_, _ = sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_SetReferrer{SetReferrer: &types.SetReferrer{Referrer: nettest.Key("admin").Address().Bytes()}}})
		_, _ = sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: &types.PlayDice{Currency: testnet.Currency, Stake: chip, Threshold: 900}}})
		if table, err := c.Table(ctx, testnet.Currency); err == nil {
			_, _ = sender.Send(ctx, fieldBet(table.Round.GetRoundId()))
		}
	}
}

func fieldBet(roundID uint64) *types.Instruction {
	bets := &types.SubmitBets{Currency: testnet.Currency, RoundId: roundID, Bets: []*types.Bet{{Type: types.Bet_FIELD, Amount: chip}}}
	return &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: bets}}
}

// playCrowd has each of the crowd bet in whichever round it can, and then settles them all at once.
func playCrowd(ctx context.Context, c *client.Client) error {
	// until repeats an instruction, made from the table as it stands, until it is accepted.
	until := func(key types.Key, instruction func(table *types.Table, height uint64) *types.Instruction) func() error {
		return func() error {
			for sender := c.Sender(key); ctx.Err() == nil; time.Sleep(10 * tick) {
				if table, height, err := client.Read(ctx, c, types.TableKey(testnet.Currency)); err == nil && instruction(table, height) != nil {
					if _, err := sender.Send(ctx, instruction(table, height)); err == nil {
						return nil
					}
				}
			}
			return ctx.Err()
		}
	}
	var group errgroup.Group
	group.SetLimit(100)
	var addresses []types.Address
	for _, key := range nettest.Players(crowd) {
		addresses = append(addresses, key.Address())
		group.Go(until(key, func(table *types.Table, height uint64) *types.Instruction {
			if height+1 >= table.Round.GetBeaconHeight() {
				return nil
			}
			return fieldBet(table.Round.RoundId)
		}))
	}
	if err := group.Wait(); err != nil {
		return err
	}
	last, err := c.Table(ctx, testnet.Currency)
	for ; err != nil && ctx.Err() == nil; last, err = c.Table(ctx, testnet.Currency) {
		time.Sleep(tick)
	}
	for i, half := range slices.Collect(slices.Chunk(addresses, crowd/2)) {
		group.Go(until(nettest.Players(2)[i], func(table *types.Table, _ uint64) *types.Instruction {
			if table.Round.LastRevealed() < last.GetRound().GetRoundId() {
				return nil
			}
			return driver.Settlement(testnet.Currency, last.Round.RoundId, half)
		}))
	}
	return group.Wait()
}
