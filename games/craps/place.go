package craps

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// Place adds a bet to a player's positions. It returns the new list and the position that the bet
// went onto. It edits the list and its entries in place, but only on success; a refusal returns the
// list as it was. Funds and table limits are the caller's to check.
func Place(positions []*types.Position, point uint32, bet *types.Bet) ([]*types.Position, *types.Position, error) {
	at := spot{bet.GetType(), bet.GetTarget()}
	rule, err := ruleAt(at.bet, point)
	if err != nil {
		return positions, nil, err
	}
	index, position := at.find(positions)
	if err := rule.checkBet(at, bet.GetAmount(), position, point); err != nil {
		return positions, nil, err
	}
	stake, fits := types.Add(position.GetStake(), bet.GetAmount())
	if !fits || !returnFits(stake, rule.maxOdds(at.target)) {
		return positions, nil, types.Reason_ABOVE_MAX_BET.Withf("%s could return more than the largest amount", at)
	}
	if rule.place == OntoBase {
		if err := rule.checkOdds(at, stake, positions, point); err != nil {
			return positions, nil, err
		}
	}
	if position == nil {
		position = &types.Position{Type: at.bet, Target: at.target}
		positions = slices.Insert(positions, index, position)
	}
	position.Stake = stake
	return positions, position, nil
}

// checkBet refuses a bet that is malformed or comes at the wrong time. standing may be nil.
func (r *rule) checkBet(at spot, amount uint64, standing *types.Position, point uint32) error {
	switch {
	case !slices.Contains(r.targets, at.target):
		return types.Reason_INVALID_TARGET.Withf("%s takes %s, not %d", Name(at.bet), r.targetText(at.bet), at.target)
	case amount == 0:
		return types.Reason_ZERO_STAKE.Withf("%s", at)
	case r.place == PointOff && point != 0:
		return types.Reason_NEEDS_POINT_OFF.Withf("%s must wait for a come-out roll; the point is %d", at, point)
	case r.place == PointOn && point == 0:
		return types.Reason_NEEDS_POINT_ON.Withf("%s must wait until a roll sets the point", at)
	case r.down == Never && standing.GetRolled():
		// New money would inherit the side bet's progress.
		return types.Reason_POSITION_CLOSED.Withf("%s is under way", at)
	default:
		return nil
	}
}

func (r *rule) targetText(bet types.Bet_Type) string {
	switch {
	case bet == types.Bet_HOP:
		return "two faces with the lower first, such as 34"
	case len(r.targets) == 1:
		return "no target"
	default:
		return "one of " + joinNumbers(r.targets)
	}
}

// checkOdds refuses an odds position whose base is missing or too small for the whole stake.
func (r *rule) checkOdds(at spot, stake uint64, positions []*types.Position, point uint32) error {
	under := spot{r.base, at.target}
	_, base := under.find(positions)
	if base == nil {
		return types.Reason_NEEDS_BASE_BET.Withf("%s goes onto a %s bet", at, under)
	}
	number := at.target
	if r.paysBy == byPoint {
		number = point
	}
	if number == 0 {
		return types.Reason_NEEDS_BASE_BET.Withf("%s must wait until the %s bet has a point", at, under)
	}
	multiple := r.pays.find(number).limit
	if limit, fits := types.MulDiv(base.Stake, multiple, 1); fits && stake > limit {
		return types.Reason_ABOVE_ODDS_LIMIT.Withf("%s on %d may total %d times the %s bet",
			Name(at.bet), number, multiple, Name(r.base))
	}
	return nil
}

func returnFits(stake uint64, best odds) bool {
	_, fits := types.MulDiv(stake, best.per+best.win, best.per)
	return fits
}
