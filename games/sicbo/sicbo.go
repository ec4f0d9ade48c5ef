// Package sicbo holds the rules of sic bo: bets on one roll of three dice, at Atlantic City's pays.
package sicbo

import (
	"fmt"
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/layout"
	"github.com/boxman-chain/boxman/types"
)

var table = layout.New(results.ways, spots())

// Game is the catalog's entry.
var Game = layout.NewGame(layout.Rules[*types.SicBoOutcome]{
	ID:      types.Game_SICBO,
	Summary: "Put chips on a roll of three dice",
	Example: "big:1 total:9:0.5",
	Layout:  table, Draw: Roll, Pay: Pay, Describe: describe,
	Offline: func(drawn *types.SicBoOutcome) any { return drawn.Dice },
})

// Check refuses chips that the table does not take, or that do not add up to the stake.
func Check(terms *types.Chips, stake uint64) error { return table.Check(terms, stake) }

// Profit returns what the chips together gain on their best roll, or MaxUint64 if a payout would overflow.
func Profit(terms *types.Chips, stake uint64) uint64 { return table.Profit(terms, stake) }

// Return returns the exact expected payout for each unit staked, before rounding.
func Return(terms *types.Chips) *big.Rat { return table.Return(terms) }

// Multiplier returns what a spot pays on a roll, in hundredths.
func Multiplier(spot string, drawn *types.SicBoOutcome) uint64 {
	return table.Multiplier(spot, resultOf(drawn))
}

// Play decides chips whose Profit was reserved. The payout includes the stakes.
func Play(terms *types.Chips, deck family.Deck) (outcome *types.SicBoOutcome, payout uint64) {
	return Pay(Roll(deck), terms)
}

// Roll takes three draws and returns an outcome without chips.
func Roll(deck family.Deck) *types.SicBoOutcome {
	return &types.SicBoOutcome{Dice: []uint32{1 + deck.Below(faces), 1 + deck.Below(faces), 1 + deck.Below(faces)}}
}

// Pay is Play for a roll that has been made, which it leaves as it is. The two outcomes share their dice.
func Pay(drawn *types.SicBoOutcome, terms *types.Chips) (outcome *types.SicBoOutcome, payout uint64) {
	paid, payout := table.Pay(terms, resultOf(drawn))
	return &types.SicBoOutcome{Terms: terms, Dice: drawn.GetDice(), Paid: paid}, payout
}

func describe(outcome *types.SicBoOutcome) string {
	var total uint64
	for _, die := range outcome.GetDice() {
		total += uint64(die)
	}
	return fmt.Sprintf("rolled %s, a total of %d", family.Numbers(outcome.GetDice()), total)
}
