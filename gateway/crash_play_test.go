package gateway_test

import (
	"context"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A play is the betting that goes on during the kills. Its players share one reading of the table.
type play struct {
	client *client.Client
	seen   atomic.Pointer[tableAt]
}

type tableAt struct {
	*types.Table
	height uint64
}

func (p *play) watch(ctx context.Context) {
	for ; ctx.Err() == nil; time.Sleep(2 * tick) {
		if table, height, err := client.Read(ctx, p.client, types.TableKey(testnet.Currency)); err == nil {
			p.seen.Store(&tableAt{table, height})
		}
	}
}

// when waits until the table is in some state. It gives nil if ctx ends first.
func (p *play) when(ctx context.Context, holds func(*tableAt) bool) *tableAt {
	for ; ctx.Err() == nil; time.Sleep(2 * tick) {
		if table := p.seen.Load(); table != nil && holds(table) {
			return table
		}
	}
	return nil
}

// until repeats an instruction, whenever the table is ready for it, until it is accepted.
func (p *play) until(ctx context.Context, key types.Key, ready func(*tableAt) bool, instruction func(*tableAt) *types.Instruction) error {
	sender := p.client.Sender(key)
	for table := p.when(ctx, ready); table != nil; table = p.when(ctx, ready) {
		if _, err := sender.Send(ctx, instruction(table)); err == nil {
			return nil
		}
		tried := table.height
		p.when(ctx, func(now *tableAt) bool { return now.height > tried })
	}
	return ctx.Err()
}

// deal takes the round steps and, unlike the driver, settles nobody.
func (p *play) deal(ctx context.Context) {
	due := func(table *tableAt) bool { return (table.height+1)*nettest.MsPerView >= table.DueAtMs() }
	for p.until(ctx, nettest.Key("dealer"), due, func(table *tableAt) *types.Instruction { return table.NextStep() }) == nil {
	}
}

// keepBetting goes on through refusals and outages, which are part of the history too.
func (p *play) keepBetting(ctx context.Context, key types.Key) {
	referral := &types.SetReferrer{Referrer: nettest.Key("admin").Address().Bytes()}
	dice := &types.PlayDice{Currency: testnet.Currency, Stake: chip, Threshold: 900}
	for sender := p.client.Sender(key); p.when(ctx, func(*tableAt) bool { return true }) != nil; time.Sleep(2 * tick) {
		_, _ = sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_SetReferrer{SetReferrer: referral}})
		_, _ = sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: dice}})
		_, _ = sender.Send(ctx, fieldBet(p.seen.Load()))
	}
}

func fieldBet(table *tableAt) *types.Instruction {
	bets := &types.SubmitBets{Currency: testnet.Currency, RoundId: table.Round.GetRoundId(), Bets: []*types.Bet{{Type: types.Bet_FIELD, Amount: chip}}}
	return &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: bets}}
}

// seatCrowd has each of the crowd bet in whichever round it can, and then settles them all at once.
func (p *play) seatCrowd(ctx context.Context) error {
	var group errgroup.Group
	group.SetLimit(100)
	var addresses []types.Address
	open := func(table *tableAt) bool { return table.height+1 < table.Round.GetBeaconHeight() }
	for _, key := range nettest.Players(crowd) {
		addresses = append(addresses, key.Address())
		group.Go(func() error { return p.until(ctx, key, open, fieldBet) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	last := p.seen.Load().Round.RoundId
	revealed := func(table *tableAt) bool { return table.Round.LastRevealed() >= last }
	for i, half := range slices.Collect(slices.Chunk(addresses, crowd/2)) {
		settle := func(*tableAt) *types.Instruction { return driver.Settlement(testnet.Currency, last, half) }
		group.Go(func() error { return p.until(ctx, nettest.Players(2)[i], revealed, settle) })
	}
	return group.Wait()
}
