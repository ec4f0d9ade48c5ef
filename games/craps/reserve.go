package craps

import (
	"github.com/boxman-chain/boxman/types"
)

// Reserve returns the most that a position can win, which the house sets aside while it stands.
// No roll changes it, not even one that moves the bet. It is 0 for an unknown type.
func Reserve(bet types.Bet_Type, target uint32, stake uint64) uint64 {
	rule := ruleOf(bet)
	if rule == nil {
		return 0
	}
	return rule.maxOdds(target).on(stake)
}

// Exposure returns the sum of the positions' reserves, or the largest uint64 if it does not fit.
func Exposure(positions []*types.Position) (sum uint64) {
	for _, position := range positions {
		sum = types.AddOrMax(sum, Reserve(position.Type, position.Target, position.Stake))
	}
	return sum
}

// Staked returns the sum of the positions' stakes, or the largest uint64 if it does not fit.
func Staked(positions []*types.Position) (sum uint64) {
	for _, position := range positions {
		sum = types.AddOrMax(sum, position.Stake)
	}
	return sum
}
