package family

import (
	"fmt"
	"math"
	"math/big"

	"github.com/boxman-chain/boxman/types"
)

// Profit returns what a multiplier, in hundredths, gains on a stake, or MaxUint64 if the payout would overflow.
func Profit(stake, multiplier uint64) uint64 {
	payout, fits := types.MulDiv(stake, multiplier, 100)
	if !fits {
		return math.MaxUint64
	}
	return payout - min(payout, stake)
}

// Payout returns a stake times a multiplier in hundredths, rounded down. Profit must have shown that it fits.
func Payout(stake, multiplier uint64) uint64 {
	payout, _ := types.MulDiv(stake, multiplier, 100)
	return payout
}

// Part returns a fraction of an amount.
func Part(amount uint64, fraction *big.Rat) *big.Rat {
	part := new(big.Rat).SetUint64(amount)
	return part.Mul(part, fraction)
}

// Hundredths writes a multiplier.
func Hundredths(value uint64) string { return types.FormatAmount(value, 2) }

// TwoPlaces is Hundredths with both decimals always, as public verifiers give a result.
func TwoPlaces(value uint64) string { return fmt.Sprintf("%d.%02d", value/100, value%100) }
