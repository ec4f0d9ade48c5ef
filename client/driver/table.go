package driver

import (
	"context"
	"errors"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// A table is driven by two goroutines: one steps, and tells the other which round to settle.
type table struct {
	*driver
	id       types.TableID
	known    *types.Table
	revealed latest[uint64]
	settled  uint64 // only saves asking again
}

// step sends the table's next step if the next block will take it.
func (t *table) step(ctx context.Context, now moment) error {
	height, chain := now.height, now.chain
	// Nobody can move a table on before its phase is over, so until then it need not be read.
	if chain.TimeAt(height+1) >= t.known.DueAtMs() {
		record, at, err := client.Read(ctx, t.client, t.id.Key())
		if err != nil {
			return err
		}
		t.known, height = record, at
	}
	round := t.known.Round
	t.revealed.put(round.LastRevealed())
	dueAt := t.known.OverdueAtMs()
	if chain.May(t.sender.Address(), types.Grant_DEALER) {
		dueAt = t.known.DueAtMs()
	}
	step := t.known.NextStep()
	switch {
	case step == nil || chain.TimeAt(height+1) < dueAt:
		return nil
	case step.GetLockRound() != nil && height < round.BeaconHeight:
		return nil
	case step.GetOpenRound() != nil && chain.PausedIn(t.id.Currency) && len(round.GetTotals()) == 0:
		return nil
	}
	receipt, err := t.sender.Send(ctx, step)
	if err != nil {
		return err
	}
	event := receipt.Events[0]
	details := []any{"currency", t.id.Currency, "round", step.RoundStep().RoundId, "height", receipt.Height}
	if changed := event.GetRoundChanged(); changed != nil {
		details = append(details, "game", t.id.Game.Name(), "phase", changed.Round.Phase)
	}
	t.log.Info(event.Name(), details...)
	return nil
}

// settle settles whoever has missed a round up to one, until the node knows of nobody.
func (t *table) settle(ctx context.Context, round uint64) error {
	if round == t.settled {
		return nil
	}
	players, err := t.client.UnsettledAt(ctx, t.id, round)
	if err == nil && len(players) == 0 {
		t.settled = round
	}
	var sending errgroup.Group
	for batch := range slices.Chunk(players, types.MaxPlayersPerSettle) {
		t.batches <- struct{}{}
		sending.Go(func() error {
			defer func() { <-t.batches }()
			_, err := t.sender.Send(ctx, SettlementAt(t.id, round, batch))
			return err
		})
	}
	return errors.Join(err, sending.Wait())
}

// Settlement is SettlementAt for a currency's craps table.
func Settlement(currency string, roundID uint64, players []types.Address) *types.Instruction {
	return SettlementAt(types.TableID{Game: types.Game_CRAPS, Currency: currency}, roundID, players)
}

// SettlementAt returns the instruction that settles up to types.MaxPlayersPerSettle players of a table through a round.
func SettlementAt(id types.TableID, roundID uint64, players []types.Address) *types.Instruction {
	settle := &types.Settle{Currency: id.Currency, RoundId: roundID, Game: id.NamedGame()}
	for _, player := range players {
		settle.Players = append(settle.Players, player.Bytes())
	}
	return &types.Instruction{Kind: &types.Instruction_Settle{Settle: settle}}
}
