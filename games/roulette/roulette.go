// Package roulette holds the rules of roulette on a wheel with one zero.
package roulette

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/layout"
	"github.com/boxman-chain/boxman/types"
)

const pockets = 37

var table = layout.New(slices.Repeat([]uint64{1}, pockets), spots())

// Game is the catalog's entry.
var Game = layout.NewGame(layout.Rules[*types.RouletteOutcome]{
	ID:      types.Game_ROULETTE,
	Summary: "Put chips on a roulette table with one zero",
	Example: "red:1 straight:17:0.5 split:1-2:1",
	Layout:  table, Draw: Spin, Pay: Pay, Describe: describe,
	Offline: func(drawn *types.RouletteOutcome) any { return drawn.Pocket },
})

// Check refuses chips that the table does not take, or that do not add up to the stake.
func Check(terms *types.Chips, stake uint64) error { return table.Check(terms, stake) }

// Profit returns what the chips together gain on their best spin, or MaxUint64 if a payout would overflow.
func Profit(terms *types.Chips, stake uint64) uint64 { return table.Profit(terms, stake) }

// Return returns the exact expected payout for each unit staked, before rounding.
func Return(terms *types.Chips) *big.Rat { return table.Return(terms) }

// Multiplier returns what a spot pays on a spin, in hundredths.
func Multiplier(spot string, drawn *types.RouletteOutcome) uint64 {
	return table.Multiplier(spot, resultOf(drawn))
}

// Play decides chips whose Profit was reserved. The payout includes the stakes.
func Play(terms *types.Chips, deck family.Deck) (outcome *types.RouletteOutcome, payout uint64) {
	return Pay(Spin(deck), terms)
}

// Spin takes one draw and returns an outcome without chips.
func Spin(deck family.Deck) *types.RouletteOutcome {
	return &types.RouletteOutcome{Pocket: deck.Below(pockets)}
}

// Pay is Play for a spin that has been made, which it leaves as it is.
func Pay(drawn *types.RouletteOutcome, terms *types.Chips) (outcome *types.RouletteOutcome, payout uint64) {
	paid, payout := table.Pay(terms, resultOf(drawn))
	return &types.RouletteOutcome{Terms: terms, Pocket: drawn.GetPocket(), Paid: paid}, payout
}

func resultOf(drawn *types.RouletteOutcome) int { return int(drawn.GetPocket()) }

func describe(outcome *types.RouletteOutcome) string {
	colour := "black"
	if pocket := resultOf(outcome); pocket == 0 {
		colour = "green"
	} else if isRed(pocket) {
		colour = "red"
	}
	return fmt.Sprintf("landed on %d, %s", outcome.GetPocket(), colour)
}
