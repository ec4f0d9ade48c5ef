package handlers

import (
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func (b *Block) rollCraps(player types.Address, roll *types.RollCraps) error {
	l, err := b.ledger(player, roll.Currency)
	if err != nil {
		return err
	}
	if err := types.CheckClientSeed(roll.ClientSeed); err != nil {
		return err
	}
	switch {
	case l.wallet.Craps.GetRolling():
		return types.Reason_WAGER_PENDING
	case l.wallet.Craps == nil && len(roll.Bets) == 0:
		return types.Reason_NO_BETS
	case l.wallet.Craps == nil:
		l.wallet.Craps = new(types.CrapsSession)
	}
	wager := &types.Wager{Id: b.nextBetID(), ClientSeed: roll.ClientSeed}
	// A roll alone only decides bets that were accepted before, so nothing vetoes it.
	if len(roll.Bets) > 0 {
		balance := l.wallet.Balance
		if err := l.acceptSessionBets(wager.Id, roll.Bets); err != nil {
			return err
		}
		wager.Stake = balance - l.wallet.Balance
	}
	l.sealRoll(wager)
	return nil
}

func (l *ledger) acceptSessionBets(id uint64, bets []*types.Bet) error {
	limits, err := l.currency.LimitsOf(types.Game_CRAPS)
	if err != nil {
		return err
	}
	session := l.wallet.Craps
	withinProfit := func(exposure uint64) error { return l.currency.CheckProfit(limits, exposure) }
	if _, err := l.acceptBets(betRef{types.Game_CRAPS, id}, &session.Positions, session.MainPoint, bets, limits, withinProfit); err != nil {
		return err
	}
	l.block.emit(&types.CrapsBetsChanged{Player: l.owner[:], Currency: l.currency.Code, Placed: bets})
	return nil
}

func (l *ledger) sealRoll(wager *types.Wager) {
	l.wallet.Craps.Rolling = true
	wager.Game, wager.Nonce = types.Game_CRAPS, l.nextBetNonce()
	l.seal(wager)
}

func (b *Block) takeDownCraps(player types.Address, takeDown *types.TakeDownCraps) error {
	l, err := b.ledger(player, takeDown.Currency)
	if err != nil {
		return err
	}
	session := l.wallet.Craps
	if session == nil {
		return types.Reason_NO_SUCH_POSITION
	}
	if session.Rolling {
		return types.Reason_WAGER_PENDING
	}
	removed, _, err := l.returnBets(betRef{game: types.Game_CRAPS}, &session.Positions, session.MainPoint, takeDown.Spots)
	if err != nil {
		return err
	}
	b.emit(&types.CrapsBetsChanged{Player: player[:], Currency: takeDown.Currency, Removed: removed})
	return nil
}

func (l *ledger) resolveCraps(wager *types.Wager, stream *rng.Stream) {
	session, dice := l.wallet.Craps, craps.Throw(stream)
	outcome := &types.CrapsOutcome{PointBefore: session.MainPoint, PositionsBefore: session.CloneVT().Positions, D1: dice.D1, D2: dice.D2}
	thrown := applyRoll(&session.Positions, session.MainPoint, dice)
	after := craps.Table{Point: session.MainPoint, MadePoints: session.MadePointsMask, PointEstablished: session.EpochPointEstablished}.After(dice)
	session.MainPoint, session.MadePointsMask, session.EpochPointEstablished = after.Point, after.MadePoints, after.PointEstablished
	session.Rolling = false
	outcome.Results, outcome.PointAfter, outcome.Positions = thrown.results, after.Point, session.Positions
	if len(session.Positions) == 0 && session.MainPoint == 0 {
		l.wallet.Craps = nil
	} else {
		session.TimeoutHeight = l.scheduleTimeout(types.Game_CRAPS, l.block.idleViews(types.Game_CRAPS))
	}
	l.conclude(sealedBy(wager, &types.BetSettled{
		Id: wager.Id, Game: types.Game_CRAPS, Stake: thrown.stake, Payout: thrown.payout,
		Outcome: &types.BetSettled_Craps{Craps: outcome},
	}), thrown.released, l.thrownParts(thrown, 0)...)
	l.followMoves(betRef{game: types.Game_CRAPS}, thrown, dice)
}

// timeOutSession rolls once for an idle player, so that no reserve is held for ever.
func (b *Block) timeOutSession(timeout *types.Timeout) (acted bool) {
	session := state.Get(b.view, types.AccountKey(types.Address(timeout.Player))).Wallet(timeout.Currency).Craps
	if session == nil || session.Rolling || session.TimeoutHeight > b.height {
		return false
	}
	l := b.mustLedger(timeout.Player, timeout.Currency)
	if len(session.Positions) == 0 {
		l.wallet.Craps = nil
	} else {
		l.sealRoll(&types.Wager{Id: b.nextBetID()})
	}
	return true
}
