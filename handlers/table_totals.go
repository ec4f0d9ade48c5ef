package handlers

import (
	"cmp"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// A round's totals are sorted by type and target, and hold no zero.

func addToTotals(round *types.Round, bet types.Bet_Type, target uint32, stake uint64) {
	i, found := findTotal(round, bet, target)
	if !found {
		round.Totals = slices.Insert(round.Totals, i, &types.Bet{Type: bet, Target: target})
	}
	round.Totals[i].Amount += stake
}

func takeFromTotals(round *types.Round, bet types.Bet_Type, target uint32, stake uint64) {
	i, found := findTotal(round, bet, target)
	if !found {
		panic("a live stake is missing from the table's totals")
	}
	if take(&round.Totals[i].Amount, stake); round.Totals[i].Amount == 0 {
		round.Totals = slices.Delete(round.Totals, i, i+1)
	}
}

func findTotal(round *types.Round, bet types.Bet_Type, target uint32) (int, bool) {
	return slices.BinarySearchFunc(round.Totals, bet, func(total *types.Bet, bet types.Bet_Type) int {
		return cmp.Or(cmp.Compare(total.Type, bet), cmp.Compare(total.Target, target))
	})
}
