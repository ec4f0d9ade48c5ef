package handlers

import (
	"cmp"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// settle passes over players who need nothing, so that a batch does not fail because someone
// else was quicker. It is refused only if it helps nobody.
func (b *Block) settle(settle *types.Settle) error {
	table, err := b.runningTable(types.TableOf(settle))
	switch {
	case err != nil:
		return err
	case settle.RoundId == 0 || settle.RoundId > table.Round.RoundId:
		return types.Reason_ROUND_MISMATCH
	case settle.RoundId > table.Round.LastRevealed():
		return types.Reason_NOT_REVEALED
	case len(settle.Players) == 0:
		return types.Reason_INVALID_ADDRESS.Withf("no player is named")
	}
	var refusal error
	helped, spare := false, spareRollsPerSettle
	for _, player := range settle.Players {
		if hasSeats(table) {
			err = b.settleSeat(table, player, settle.RoundId, &spare)
		} else {
			err = b.settleTicket(table, player, settle.RoundId)
		}
		helped, refusal = helped || err == nil, cmp.Or(refusal, err)
	}
	if helped {
		return nil
	}
	return refusal
}

// settleSeat may use the spare rolls for a seat that is far behind.
func (b *Block) settleSeat(table *types.Table, player []byte, through uint64, spare *int) error {
	switch seat := state.Get(b.view, types.AccountKey(types.Address(player))).Wallet(table.Currency).GetSeat(); {
	case seat == nil:
		return types.Reason_NOT_SEATED
	case seat.LastSettledRound >= through:
		return types.Reason_OUT_OF_ORDER
	}
	settled, replayed := b.mustLedger(player, table.Currency).catchUp(table, through, rollsPerPlayer+*spare)
	b.emit(settled)
	*spare -= max(0, replayed-rollsPerPlayer)
	return nil
}

// catchUp applies up to limit of the rolls that the seat has missed, in order, as far as the round
// through. Once nothing stands the remaining rolls cannot matter, and it skips them.
func (l *ledger) catchUp(table *types.Table, through uint64, limit int) (settled *types.GlobalTablePlayerSettled, replayed int) {
	seat := l.wallet.Seat
	settled = &types.GlobalTablePlayerSettled{Player: l.owner[:], Currency: table.Currency}
	balance := l.wallet.Balance
	for ; seat.Standing() && seat.LastSettledRound < through && replayed < limit; replayed++ {
		seat.LastSettledRound++
		roll := state.Get(l.block.view, types.RollKey(table.Currency, seat.LastSettledRound))
		if result := l.settleRoll(table, roll); len(result.Results) > 0 {
			settled.Rolls = append(settled.Rolls, result)
		}
	}
	if !seat.Standing() {
		seat.LastSettledRound = through
	}
	seat.BetsThisRound = 0
	settled.RoundId, settled.Positions = seat.LastSettledRound, seat.Positions
	settled.Payout, settled.Balance, settled.Bankroll = l.wallet.Balance-balance, l.wallet.Balance, l.bank.Bankroll
	return settled, replayed
}

func (l *ledger) settleRoll(table *types.Table, roll *types.Roll) *types.RollResult {
	seat, ref, dice := l.wallet.Seat, tableBet(roll.RoundId), craps.Dice{D1: roll.D1, D2: roll.D2}
	thrown := applyRoll(&seat.Positions, roll.PointBefore, dice)
	result := &types.RollResult{RoundId: roll.RoundId, PointBefore: roll.PointBefore, D1: roll.D1, D2: roll.D2, Results: thrown.results}
	take(&table.Reserved, thrown.released+armedValue(seat))
	l.payOut(thrown.stake, thrown.released, thrown.payout, ref.memo(types.BalanceUpdated_BET))
	result.Modifier, result.Bonus = l.fireModifiers(ref, thrown)
	l.record(ref, thrown.stake, thrown.payout+result.Bonus, l.thrownParts(thrown, result.Bonus))
	l.followMoves(ref, thrown, dice)
	for _, position := range thrown.results {
		takeFromTotals(table.Round, position.Type, position.Target, position.Stake)
		if position.Outcome == types.PositionResult_MOVED {
			addToTotals(table.Round, position.Type, dice.Total(), position.Stake)
		}
	}
	return result
}
