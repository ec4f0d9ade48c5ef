// Package keno holds the rules of keno: ten of forty numbers are drawn, and a bet pays by how many of its
// picks are among them. Multipliers are in hundredths.
package keno

import (
	"math/big"
	"slices"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/paytable"
	"github.com/boxman-chain/boxman/types"
)

const (
	// Numbers is how many there are to pick from, starting at 1.
	Numbers = 40
	// MaxPicks is the most that one bet names.
	MaxPicks = 10

	drawnCount = 10
)

var (
	risks = []types.Risk{types.Risk_CLASSIC, types.Risk_LOW, types.Risk_MEDIUM, types.Risk_HIGH}
	board = [Numbers]uint32(family.Span(1, Numbers))
)

var tables = func() (tables [len(multipliers)][MaxPicks + 1]paytable.Table) {
	for _, risk := range risks {
		for picks := uint64(1); picks <= MaxPicks; picks++ {
			tables[risk][picks] = paytable.New(multipliers[risk][picks], func(hits uint64) uint64 {
				return paytable.Choose(picks, hits) * paytable.Choose(Numbers-picks, drawnCount-hits)
			})
		}
	}
	return tables
}()

func tableOf(terms *types.KenoTerms) paytable.Table {
	if Check(terms) != nil {
		return paytable.Table{}
	}
	return tables[terms.Risk][len(terms.Picks)]
}

// Check refuses bad picks or a bad risk. The other functions take only terms that it has passed.
func Check(terms *types.KenoTerms) error {
	const invalid = types.Reason_INVALID_PICK
	picks := terms.GetPicks()
	if len(picks) == 0 || len(picks) > MaxPicks {
		return invalid.Withf("keno takes 1 to %d picks, not %d", MaxPicks, len(picks))
	}
	for i, pick := range picks {
		if pick == 0 || pick > Numbers {
			return invalid.Withf("a pick is from 1 to %d, not %d", Numbers, pick)
		}
		if slices.Contains(picks[:i], pick) {
			return invalid.Withf("%d is picked twice", pick)
		}
	}
	return family.CheckRisk(terms.Risk, risks)
}

// Multipliers returns that of each number of hits, from none.
func Multipliers(terms *types.KenoTerms) []uint64 { return tableOf(terms).Multipliers() }

// Profit returns the most that a bet can gain the player, or MaxUint64 if that payout does not fit 64 bits.
func Profit(terms *types.KenoTerms, stake uint64) uint64 { return tableOf(terms).Profit(stake) }

// Return returns the exact expected payout for each unit staked, before rounding.
func Return(terms *types.KenoTerms) *big.Rat { return tableOf(terms).Return() }

// Draw returns the ten numbers, in the order drawn.
func Draw(deck family.Deck) []uint32 { return take(deck, drawnCount) }

func take(deck family.Deck, count int) []uint32 {
	left := board
	return family.Take(deck, left[:], count)
}

// Play decides a bet whose Profit was reserved. The payout includes the stake and is rounded down.
func Play(terms *types.KenoTerms, stake uint64, deck family.Deck) (outcome *types.KenoOutcome, payout uint64) {
	outcome = &types.KenoOutcome{Terms: terms, Drawn: Draw(deck)}
	for _, pick := range terms.GetPicks() {
		if slices.Contains(outcome.Drawn, pick) {
			outcome.Hits++
		}
	}
	outcome.Multiplier = tableOf(terms).Multiplier(outcome.Hits)
	return outcome, family.Payout(stake, outcome.Multiplier)
}
