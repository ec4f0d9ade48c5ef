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

// A round's chips are the same for a table with tickets, sorted by spot.

func addChip(round *types.Round, chip *types.Chip) {
	i, found := findChip(round, chip)
	if !found {
		round.Chips = slices.Insert(round.Chips, i, &types.Chip{Spot: chip.Spot})
	}
	round.Chips[i].Amount += chip.Amount
}

func takeChip(round *types.Round, chip *types.Chip) {
	i, found := findChip(round, chip)
	if !found {
		panic("a ticket's chip is missing from the table's totals")
	}
	if take(&round.Chips[i].Amount, chip.Amount); round.Chips[i].Amount == 0 {
		round.Chips = slices.Delete(round.Chips, i, i+1)
	}
}

func findChip(round *types.Round, chip *types.Chip) (int, bool) {
	return slices.BinarySearchFunc(round.Chips, chip, func(a, b *types.Chip) int { return cmp.Compare(a.Spot, b.Spot) })
}
