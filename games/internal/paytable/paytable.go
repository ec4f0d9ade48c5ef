// Package paytable holds what the games have in common whose draws pick one multiplier from a table.
package paytable

import (
	"math/big"
	"slices"

	"github.com/boxman-chain/boxman/games/family"
)

// Table has a multiplier, in hundredths, for each result. The zero Table pays nothing.
type Table struct {
	multipliers []uint64
	top         uint64
	// paid / (100 × ways) is the return.
	paid, ways uint64
}

// New weighs each result by the number of equally likely ways in which it comes about.
func New(multipliers []uint64, ways func(result uint64) uint64) Table {
	table := Table{multipliers: multipliers, top: slices.Max(multipliers)}
	for result, multiplier := range multipliers {
		weight := ways(uint64(result))
		table.paid += weight * multiplier
		table.ways += weight
	}
	return table
}

// Multipliers returns them all, by result.
func (t Table) Multipliers() []uint64 { return slices.Clone(t.multipliers) }

// Multiplier returns that of one result.
func (t Table) Multiplier(result uint32) uint64 {
	if uint64(result) >= uint64(len(t.multipliers)) {
		return 0
	}
	return t.multipliers[result]
}

// Profit returns what the top multiplier gains on a stake, or MaxUint64 if its payout would overflow.
func (t Table) Profit(stake uint64) uint64 { return family.Profit(stake, t.top) }

// Return returns the exact expected payout for each unit staked.
func (t Table) Return() *big.Rat { return big.NewRat(int64(t.paid), 100*int64(max(t.ways, 1))) }

// Choose returns the number of ways to choose k of n things, for a small n.
func Choose(n, k uint64) uint64 {
	ways := uint64(1)
	for i := range k {
		ways = ways * (n - i) / (i + 1)
	}
	return ways
}
