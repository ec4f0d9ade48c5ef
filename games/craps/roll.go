package craps

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// Roll decides every position against the point as it stood before the roll. It edits the list and
// its entries in place. There is a result for each position that was decided or moved, in the order
// of the list; a moved bet's new target is the dice's total.
//
// Impossible dice or an impossible point decide nothing, and a position of an unknown type stays.
func Roll(positions []*types.Position, point uint32, dice Dice) (left []*types.Position, results []*types.PositionResult) {
	roll, possible := newRoll(point, dice)
	if !possible {
		return positions, nil
	}
	// One block holds all the results, so a roll allocates twice at most.
	var block []types.PositionResult
	left, moved := positions[:0], false
	for i, position := range positions {
		outcome, payout, changed := judge(position, roll)
		position.Rolled = true
		if !changed {
			left = append(left, position)
			continue
		}
		if block == nil {
			block = make([]types.PositionResult, len(positions)-i)
			results = make([]*types.PositionResult, 0, len(block))
		}
		result := &block[len(results)]
		result.Type, result.Target, result.Stake = position.Type, position.Target, position.Stake
		result.Outcome, result.Payout = outcome, payout
		results = append(results, result)
		if outcome == types.PositionResult_MOVED {
			// This same roll decides whatever stood on that number, so the two cannot meet.
			position.Target = roll.total
			left, moved = append(left, position), true
		}
	}
	clear(positions[len(left):])
	if moved {
		slices.SortFunc(left, func(a, b *types.Position) int { return compareSpot(a, spot{b.Type, b.Target}) })
	}
	return left, results
}

// judge returns what a roll does to a position, unless it leaves it where it is.
func judge(position *types.Position, roll roll) (outcome types.PositionResult_Outcome, payout uint64, changed bool) {
	rule := ruleOf(position.Type)
	if rule == nil || rule.comeOut == Sleeps && roll.comeOut() {
		return 0, 0, false
	}
	verdict := rule.decide(position, roll)
	switch {
	case verdict.fate == fateStays:
		return 0, 0, false
	case verdict.fate == fateMoves:
		return types.PositionResult_MOVED, 0, true
	case verdict.fate == fatePushes, rule.comeOut == Refunded && roll.comeOut():
		return types.PositionResult_PUSH, position.Stake, true
	case verdict.fate == fateLoses:
		return types.PositionResult_LOSS, 0, true
	}
	outcome, payout = pay(rule.pays.find(verdict.key), position.Stake)
	return outcome, payout, true
}

// pay settles a stake by a paytable's row, or by the lack of one.
func pay(row *award, stake uint64) (types.PositionResult_Outcome, uint64) {
	switch {
	case row == nil:
		return types.PositionResult_LOSS, 0
	case row.odds.win == 0:
		return types.PositionResult_PUSH, stake
	default:
		return types.PositionResult_WIN, types.AddOrMax(stake, row.odds.on(stake))
	}
}
