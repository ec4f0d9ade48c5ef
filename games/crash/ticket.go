package crash

import (
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// MinTarget is the lowest target, in hundredths.
const MinTarget = FirstRung + 1

// spot is the one entry in a table's totals.
const spot = "crash"

// Join returns the terms of a player's one bet in a round, or refuses it.
func Join(held, asked *types.CrashTerms, _ uint64) (*types.CrashTerms, error) {
	switch target := asked.GetTarget(); {
	case held != nil:
		return nil, types.Reason_TOO_MANY_BETS.Withf("a player has one bet in a round of crash, and yours is on %s", times(held.Target))
	case target < MinTarget || target > Cap:
		return nil, types.Reason_MULTIPLIER_OUT_OF_RANGE.Withf("the target is %s; it must be from %s to %s", times(target), times(MinTarget), times(Cap))
	case asked.CashOutTick != 0 || asked.CashOut != 0:
		return nil, types.Reason_INVALID_PICK.Withf("a bet names only its target; cash_out_tick and cash_out are set by a cash-out")
	default:
		return &types.CrashTerms{Target: target}, nil
	}
}

// CashOut lowers a target to the next rung, which the round must still reach. The rung already shown would
// let a proposer, who may know the next beacon, leave just before a crash.
func CashOut(drawn *types.CrashOutcome, terms *types.CrashTerms) (*types.CrashTerms, error) {
	const cannot = types.Reason_CANNOT_CASH_OUT
	switch rung := Next(drawn.GetPoint(), drawn.GetGrowth()); {
	case !climbing(drawn):
		return nil, cannot.Withf("the round is over, at %s", times(drawn.GetPoint()))
	case terms.GetCashOut() != 0:
		return nil, cannot.Withf("the bet is cashed out already, at %s", times(terms.CashOut))
	case terms.GetTarget() <= drawn.Point:
		return nil, cannot.Withf("the bet has reached its target of %s already", times(terms.GetTarget()))
	case terms.Target <= rung:
		return nil, cannot.Withf("the next rung, %s, is not below the target of %s", times(rung), times(terms.Target))
	default:
		return &types.CrashTerms{Target: terms.Target, CashOutTick: drawn.Tick + 1, CashOut: rung}, nil
	}
}

// Goal returns the point that a bet needs and is paid at: its cash-out, or else its target.
func Goal(terms *types.CrashTerms) uint64 {
	if terms.GetCashOut() != 0 {
		return terms.CashOut
	}
	return terms.GetTarget()
}

// Profit returns what a win gains, or MaxUint64 if the payout would overflow.
func Profit(terms *types.CrashTerms, stake uint64) uint64 { return family.Profit(stake, Goal(terms)) }

// Pay decides a bet by the point that its round reached. The payout includes the stake.
func Pay(drawn *types.CrashOutcome, terms *types.CrashTerms, stake uint64) (outcome *types.CrashOutcome, payout uint64) {
	outcome = copyRound(drawn)
	outcome.Terms = &types.CrashTerms{Target: terms.GetTarget(), CashOutTick: terms.GetCashOutTick(), CashOut: terms.GetCashOut()}
	if outcome.Point < Goal(terms) {
		return outcome, 0
	}
	return outcome, family.Payout(stake, Goal(terms))
}

// Return is the same for every target and every way of cashing out.
func Return(*types.CrashTerms) *big.Rat { return big.NewRat(returnPercent, 100) }

func chips(_ *types.CrashTerms, stake uint64) []*types.Chip {
	return []*types.Chip{{Spot: spot, Amount: stake}}
}
