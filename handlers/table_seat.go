package handlers

import (
	"github.com/boxman-chain/boxman/types"
)

func (b *Block) submitBets(player types.Address, submit *types.SubmitBets) error {
	table, l, err := b.approachTable(player, submit.Currency, submit.RoundId)
	if err != nil {
		return err
	}
	if len(submit.Bets) == 0 {
		return types.Reason_NO_BETS
	}
	if l.wallet.Seat == nil {
		l.wallet.Seat = &types.Seat{LastSettledRound: table.Round.LastRevealed()}
	}
	seat, config, round := l.wallet.Seat, table.Config, table.Round
	if len(submit.Bets) > int(config.MaxBetsPerRound-seat.BetsThisRound) {
		return types.Reason_TOO_MANY_BETS.Withf("the limit is %d", config.MaxBetsPerRound)
	}
	seat.BetsThisRound += uint32(len(submit.Bets))

	armed, armedReserve, err := l.arm(submit.Arm)
	if err != nil {
		return err
	}
	limits := &types.Limits{MinBet: config.MinBet, MaxBet: config.MaxBet}
	reserve, err := l.acceptBets(tableBet(round.RoundId), &seat.Positions, round.MainPoint, submit.Bets, limits, func(exposure uint64) error {
		if total, fits := types.Add(exposure, armedValue(seat)); !fits || total > config.MaxExposure {
			return types.Reason_ABOVE_PLAYER_EXPOSURE.Withf("it is %s", l.currency.Text(config.MaxExposure))
		}
		return nil
	})
	if err != nil {
		return err
	}
	if table.Reserved += reserve + armedReserve; table.Reserved > config.MaxTableExposure {
		return types.Reason_ABOVE_TABLE_EXPOSURE
	}
	for _, bet := range submit.Bets {
		addToTotals(round, bet.Type, bet.Target, bet.Amount)
	}
	b.emit(&types.GlobalTableBetAccepted{
		Player: player[:], Currency: table.Currency, RoundId: round.RoundId, Bets: submit.Bets, Balance: l.wallet.Balance, Armed: armed,
	})
	return nil
}

func (b *Block) takeDown(player types.Address, takeDown *types.TakeDown) error {
	table, l, err := b.approachTable(player, takeDown.Currency, takeDown.RoundId)
	if err != nil {
		return err
	}
	seat, round := l.wallet.Seat, table.Round
	if seat == nil {
		return types.Reason_NOT_SEATED
	}
	removed, released, err := l.returnBets(tableBet(round.RoundId), &seat.Positions, round.MainPoint, takeDown.Spots)
	if err != nil {
		return err
	}
	take(&table.Reserved, released)
	for _, position := range removed {
		takeFromTotals(round, position.Type, position.Target, position.Stake)
	}
	b.emit(&types.GlobalTableBetsRemoved{
		Player: player[:], Currency: table.Currency, RoundId: round.RoundId, Removed: removed, Balance: l.wallet.Balance,
	})
	return nil
}

// approachTable is the gate before any change to a seat: betting is open, and every roll that
// the player can know has been applied to their bets.
func (b *Block) approachTable(player types.Address, currency string, roundID uint64) (*types.Table, *ledger, error) {
	table, err := b.tableInRound(types.TableID{Game: types.Game_CRAPS, Currency: currency}, roundID)
	if err != nil {
		return nil, nil, err
	}
	if !table.Round.BettingOpen(b.nowMs()) {
		return nil, nil, types.Reason_BETTING_CLOSED
	}
	l := b.mustLedger(player[:], currency)
	seat, revealed := l.wallet.Seat, table.Round.LastRevealed()
	if seat == nil || seat.LastSettledRound == revealed {
		return table, l, nil
	}
	if settled, replayed := l.catchUp(table, revealed, rollsPerPlayer); replayed > 0 {
		b.emit(settled)
	}
	if seat.LastSettledRound < revealed {
		return nil, nil, types.Reason_NOT_CAUGHT_UP
	}
	return table, l, nil
}

func (b *Block) announceRejection(tx *types.Tx, refusal error) {
	if submit := tx.Body.Instruction.GetSubmitBets(); submit != nil {
		reason, _ := types.ReasonOf(refusal)
		b.emit(&types.GlobalTableBetRejected{Player: tx.Signer[:], Currency: submit.Currency, RoundId: submit.RoundId, Reason: reason})
	}
}

func tableBet(roundID uint64) betRef { return betRef{types.Game_GLOBAL_TABLE, roundID} }
