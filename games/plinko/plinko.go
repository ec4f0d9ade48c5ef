// Package plinko holds the rules of plinko: a ball falls left or right at each row of pegs, and the slot
// that it ends in has a multiplier, in hundredths.
package plinko

import (
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/paytable"
	"github.com/boxman-chain/boxman/types"
)

// The fewest and the most rows that a board has.
const (
	MinRows = 8
	MaxRows = 16
)

var risks = []types.Risk{types.Risk_LOW, types.Risk_MEDIUM, types.Risk_HIGH}

var tables = func() (tables [len(multipliers)][MaxRows + 1]paytable.Table) {
	for _, risk := range risks {
		for rows := uint64(MinRows); rows <= MaxRows; rows++ {
			tables[risk][rows] = paytable.New(multipliers[risk][rows], func(slot uint64) uint64 { return paytable.Choose(rows, slot) })
		}
	}
	return tables
}()

func tableOf(terms *types.PlinkoTerms) paytable.Table {
	if Check(terms) != nil {
		return paytable.Table{}
	}
	return tables[terms.Risk][terms.Rows]
}

// Check refuses terms that have no pay table. The other functions take only terms that it has passed.
func Check(terms *types.PlinkoTerms) error {
	if err := checkRows(terms.GetRows()); err != nil {
		return err
	}
	return family.CheckRisk(terms.Risk, risks)
}

func checkRows(rows uint32) error {
	if rows < MinRows || rows > MaxRows {
		return types.Reason_INVALID_PICK.Withf("plinko has %d to %d rows, not %d", MinRows, MaxRows, rows)
	}
	return nil
}

// Multipliers returns that of each slot, from the left.
func Multipliers(terms *types.PlinkoTerms) []uint64 { return tableOf(terms).Multipliers() }

// Profit returns what the best slot gains the player, or MaxUint64 if its payout does not fit 64 bits.
func Profit(terms *types.PlinkoTerms, stake uint64) uint64 { return tableOf(terms).Profit(stake) }

// Return returns the exact expected payout for each unit staked, before rounding.
func Return(terms *types.PlinkoTerms) *big.Rat { return tableOf(terms).Return() }

// Play decides a bet whose Profit was reserved. The payout includes the stake and is rounded down.
func Play(terms *types.PlinkoTerms, stake uint64, deck family.Deck) (outcome *types.PlinkoOutcome, payout uint64) {
	path, slot := drop(terms.GetRows(), deck)
	multiplier := tableOf(terms).Multiplier(slot)
	return &types.PlinkoOutcome{Terms: terms, Path: path, Slot: slot, Multiplier: multiplier}, family.Payout(stake, multiplier)
}

func drop(rows uint32, deck family.Deck) (path string, slot uint32) {
	turns := make([]byte, 0, MaxRows)
	for range min(rows, MaxRows) {
		right := deck.Below(2)
		turns, slot = append(turns, "LR"[right]), slot+right
	}
	return string(turns), slot
}
