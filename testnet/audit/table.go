package audit

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// A table is a currency's global game of craps.
type table struct {
	// bettingMs is for the next round to open.
	bettingMs uint64
	// closesAt is the height at which the last round's betting is closed, and that of its beacon.
	closesAt uint64
	point    uint32
	// rolls has the roll of round r at r - 1.
	rolls []roll
}

type seat struct {
	bets  layout
	armed []*types.Modifier
	// settled is the last round whose roll has been applied.
	settled uint64
}

func (s *seat) standing() bool { return len(s.bets)+len(s.armed) > 0 }

func (l *Ledger) followTable(event proto.Message) (known bool) {
	switch e := event.(type) {
	case *types.GlobalTableConfigured:
		l.houses[e.Currency].bettingMs = e.Config.BettingMs
	case *types.GlobalTableRoundOpened:
		table := &l.houses[e.Currency].table
		table.closesAt = l.height + l.views(table.bettingMs)
		l.checkAmount("a round's beacon height", e.Round.BeaconHeight, table.closesAt)
	case *types.GlobalTableOutcome:
		l.followRoll(e)
	case *types.GlobalTableBetAccepted:
		w := l.approach(e.Player, e.Currency)
		l.place(w, &w.seat.bets, w.house.point, l.instruction().GetSubmitBets().GetBets())
		w.seat.armed = append(w.seat.armed, e.Armed...)
	case *types.GlobalTableBetsRemoved:
		w := l.approach(e.Player, e.Currency)
		l.takeDown(w, &w.seat.bets, w.house.point, l.instruction().GetTakeDown().GetSpots(), e.Removed)
	case *types.GlobalTablePlayerSettled:
		l.followSettlement(e)
	case *types.GlobalTableLocked, *types.GlobalTableFinalized:
	default:
		return false
	}
	return true
}

// approach lets a seat change only while its player can know no roll that it has yet to see.
func (l *Ledger) approach(player []byte, currency string) *wallet {
	w := l.wallet(player, currency)
	revealed := uint64(len(w.house.rolls))
	l.check(l.height < w.house.closesAt, "%s changed a seat after betting closed at height %d", w.owner, w.house.closesAt)
	l.check(!w.seat.standing() || w.seat.settled == revealed, "%s changed a seat that has missed a roll", w.owner)
	w.seat.settled = revealed
	return w
}

func (l *Ledger) followRoll(e *types.GlobalTableOutcome) {
	table, round := &l.houses[e.Currency].table, e.Round
	thrown := roll{table.point, TableThrow(l.beacon(table.closesAt), e.Currency, round.RoundId)}
	table.rolls, table.point = append(table.rolls, thrown), thrown.pointAfter()
	l.check(thrown == roll{e.PointBefore, 10*round.D1 + round.D2} && round.MainPoint == table.point, "%v is not the roll %+v", e, thrown)
	l.checkAmount("the rounds rolled", round.RoundId, uint64(len(table.rolls)))
}

func (l *Ledger) followSettlement(e *types.GlobalTablePlayerSettled) {
	w := l.wallet(e.Player, e.Currency)
	house, seat := w.house, &w.seat
	l.check(seat.settled < e.RoundId && e.RoundId <= uint64(len(house.rolls)), "%v does not follow on round %d", e, seat.settled)
	want := &types.GlobalTablePlayerSettled{Player: e.Player, Currency: e.Currency, RoundId: e.RoundId, Balance: w.balance}
	for ; seat.standing() && seat.settled < e.RoundId; seat.settled++ {
		thrown := house.rolls[seat.settled]
		results, stake, payout := seat.bets.apply(thrown)
		result := &types.RollResult{RoundId: seat.settled + 1, PointBefore: thrown.pointBefore, D1: thrown.dice / 10, D2: thrown.dice % 10, Results: results}
		for _, modifier := range seat.armed {
			if modifier.Kind == types.Modifier_DOUBLE && payout > stake || modifier.Kind == types.Modifier_SHIELD && payout < stake {
				result.Modifier, result.Bonus = modifier.Kind, min(modifier.Value, max(payout, stake)-min(payout, stake))
			}
		}
		if seat.armed = nil; len(results) > 0 {
			want.Rolls = append(want.Rolls, result)
		}
		house.decide(stake, payout+result.Bonus)
		want.Payout += payout + result.Bonus
	}
	seat.settled, want.Positions, want.Bankroll = e.RoundId, seat.bets, house.bankroll
	l.checkSame("a settlement at the table", e, want)
	w.owed += want.Payout
}
