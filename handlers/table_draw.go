package handlers

import (
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// How beacons become what a round draws.

// feedTables gives a block's beacon to each round that waits for it.
func (b *Block) feedTables(beacon types.Beacon) {
	games := catalog.Tables(b.rules)
	for _, currency := range b.chain().Currencies {
		for _, game := range games {
			key := types.TableID{Game: game.ID, Currency: currency.Code}.Key()
			switch round := state.Get(b.view, key).GetRound(); {
			case round == nil:
			case round.Phase == types.Round_ROLLING:
				b.tick(state.Edit(b.view, key), beacon)
			case game.Shared.Ticks() && round.BeaconHeight == b.height:
				// This block's own beacon decides the first tick.
				table := state.Edit(b.view, key)
				table.Round.Phase = types.Round_ROLLING
				b.announceRound(table)
			case round.BeaconHeight == beacon.Height:
				// It is kept however late the lock comes.
				state.Edit(b.view, key).Round.Beacon = beacon.Signature
			}
		}
	}
}

// tick needs no dealer, so nobody can hold a round back once it is under way.
func (b *Block) tick(table *types.Table, beacon types.Beacon) {
	round := table.Round
	round.Beacon = beacon.Signature
	if drawTickets(table, seedOf(table)) {
		b.endRound(table, &types.Roll{BeaconHeight: beacon.Height})
	}
	b.announceRound(table)
}

// reveal touches no player, so it costs the same however many there are.
func (b *Block) reveal(table *types.Table) {
	round := table.Round
	roll := &types.Roll{BeaconHeight: round.BeaconHeight}
	if !hasSeats(table) {
		drawTickets(table, round.RollSeed)
		b.endRound(table, roll)
		b.announceRound(table)
		return
	}
	dice := craps.RoundDice(round.RollSeed, table.Currency, round.RoundId)
	roll.PointBefore, roll.D1, roll.D2 = round.MainPoint, dice.D1, dice.D2
	after := craps.Table{Point: round.MainPoint, MadePoints: round.MadePointsMask, PointEstablished: round.EpochPointEstablished}.After(dice)
	round.D1, round.D2 = dice.D1, dice.D2
	round.MainPoint, round.MadePointsMask, round.EpochPointEstablished = after.Point, after.MadePoints, after.PointEstablished
	b.endRound(table, roll)
	b.emit(&types.GlobalTableOutcome{Currency: table.Currency, Round: round, PointBefore: roll.PointBefore})
}

func drawTickets(table *types.Table, seed []byte) (over bool) {
	round := table.Round
	drawn, over := rulesOf(table).Tickets.Draw(round.Drawn.Own(), family.RoundStream(seed, table.Currency, round.RoundId))
	round.Drawn = types.NewOutcome(table.ID().Game, drawn)
	return over
}

// endRound keeps what the round drew for ever, so that anyone can catch up or verify.
func (b *Block) endRound(table *types.Table, roll *types.Roll) {
	round := table.Round
	roll.RoundId, roll.Beacon, roll.RngCommit, roll.Drawn = round.RoundId, round.Beacon, round.RngCommit, round.Drawn
	state.Put(b.view, table.ID().RollKey(round.RoundId), roll)
	b.enterPhase(round, types.Round_PAYOUT, table.Config.PayoutMs)
}

func seedOf(table *types.Table) []byte {
	return rulesOf(table).Seed(table.Round.Beacon, table.Currency, table.Round.RoundId)
}

func rulesOf(table *types.Table) *family.Shared { return catalog.Must(table.ID().Game).Shared }

// hasSeats reports whether the table is that of craps, and not one with tickets.
func hasSeats(table *types.Table) bool { return rulesOf(table).Tickets == nil }
