package audit

import (
	"slices"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// A layout is one player's craps bets, at the table or in private.
type layout []*types.Position

// A session is a private game.
type session struct {
	bets    layout
	point   uint32
	rolling bool
	// pointInDoubt is set from when a session has no bets until its next roll. Its timeout then
	// takes the point off, with no event.
	pointInDoubt bool
}

// A roll has two dice as one number: 34 is a three and a four.
type roll struct{ pointBefore, dice uint32 }

func (r roll) pointAfter() uint32 {
	switch total := r.dice/10 + r.dice%10; {
	case total == 7 || total == r.pointBefore:
		return 0
	case r.pointBefore == 0 && total >= 4 && total <= 10:
		return total
	default:
		return r.pointBefore
	}
}

func (bets *layout) apply(r roll) (results []*types.PositionResult, stake, payout uint64) {
	*bets, results = craps.Roll(*bets, r.pointBefore, craps.Dice{D1: r.dice / 10, D2: r.dice % 10})
	for _, result := range results {
		if result.Outcome != types.PositionResult_MOVED {
			stake, payout = sum(stake, result.Stake), sum(payout, result.Payout)
		}
	}
	return results, stake, payout
}

func (bets layout) clone() layout { return (&types.Seat{Positions: bets}).CloneVT().Positions }

func (l *Ledger) checkLayout(name string, got, want layout) {
	l.checkSame(name, &types.Seat{Positions: got}, &types.Seat{Positions: want})
}

func (l *Ledger) place(w *wallet, bets *layout, point uint32, asked []*types.Bet) {
	l.checkMayBet(w)
	for _, bet := range asked {
		var err error
		*bets, _, err = craps.Place(*bets, point, bet)
		l.check(err == nil, "%v was taken against the rules: %v", bet, err)
		w.owed -= bet.Amount
	}
}

func (l *Ledger) takeDown(w *wallet, bets *layout, point uint32, spots []*types.Spot, removed layout) {
	var down layout
	for _, spot := range spots {
		if slices.ContainsFunc(down, func(p *types.Position) bool { return p.Type == spot.Type && p.Target == spot.Target }) {
			continue
		}
		left, more, err := craps.TakeDown(*bets, point, spot)
		l.check(err == nil, "%v came down against the rules: %v", spot, err)
		*bets, down = left, append(down, more...)
	}
	l.checkLayout("the bets taken down", removed, down)
	w.owed += down.atRisk().stake
}

func (l *Ledger) followSessionBets(e *types.CrapsBetsChanged) {
	w := l.wallet(e.Player, e.Currency)
	game := &w.session
	l.check(!game.rolling, "%v changes a sealed roll", e)
	if len(e.Removed) > 0 {
		l.takeDown(w, &game.bets, game.point, l.instruction().GetTakeDownCraps().GetSpots(), e.Removed)
		game.pointInDoubt = game.pointInDoubt || len(game.bets) == 0
		return
	}
	asked := l.instruction().GetRollCraps().GetBets()
	if game.pointInDoubt && !allowed(asked, game.point) {
		game.point = 0
	}
	l.place(w, &game.bets, game.point, asked)
}

func allowed(asked []*types.Bet, point uint32) bool {
	var bets layout
	for _, bet := range asked {
		var err error
		if bets, _, err = craps.Place(bets, point, bet); err != nil {
			return false
		}
	}
	return true
}

// dropLapsedPoint takes the chain's word on a point in doubt, if that is that it is off.
func (l *Ledger) dropLapsedPoint(e *types.BetSettled) {
	if outcome := e.GetCraps(); outcome != nil && outcome.PointBefore == 0 {
		if game := &l.wallet(e.Player, e.Currency).session; game.pointInDoubt {
			game.point = 0
		}
	}
}

func (l *Ledger) resolveRoll(w *wallet, bet *types.BetSettled, dice uint32) {
	game := &w.session
	thrown := roll{game.point, dice}
	outcome := &types.CrapsOutcome{PointBefore: game.point, PositionsBefore: game.bets.clone(), D1: dice / 10, D2: dice % 10, PointAfter: thrown.pointAfter()}
	outcome.Results, bet.Stake, bet.Payout = game.bets.apply(thrown)
	outcome.Positions, bet.Outcome = game.bets, &types.BetSettled_Craps{Craps: outcome}
	game.point, game.rolling, game.pointInDoubt = outcome.PointAfter, false, len(game.bets) == 0
	l.expectBet(w, bet)
}
