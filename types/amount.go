package types

import (
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/cockroachdb/apd/v3"
)

const (
	// MaxDecimals is the most decimals that a currency may have.
	MaxDecimals = 12

	maxAmountText = 64
)

// ParseAmount reads decimal text such as "0.1" as a whole number of units of 10^-decimals.
// It never rounds.
func ParseAmount(text string, decimals uint32) (uint64, error) {
	text = strings.TrimSpace(text)
	if len(text) > maxAmountText {
		return 0, Reason_INVALID_AMOUNT.Withf("it is longer than %d characters", maxAmountText)
	}
	if strings.Contains(text, ",") {
		return 0, Reason_INVALID_AMOUNT.Withf("%q has a comma; write 1234.5, with a point and no grouping", text)
	}
	value, _, err := apd.NewFromString(text)
	if err != nil || value.Form != apd.Finite {
		return 0, Reason_INVALID_AMOUNT.Withf("%q is not a decimal number", text)
	}
	if value.IsZero() {
		return 0, nil
	}
	if value.Negative {
		return 0, Reason_INVALID_AMOUNT.Withf("%s is negative", text)
	}
	value.Reduce(value)
	zeros := int64(value.Exponent) + int64(decimals)
	if zeros < 0 {
		return 0, Reason_INVALID_AMOUNT.Withf("%s has more than %d decimals", text, decimals)
	}
	units, fits := value.Coeff.Uint64(), value.Coeff.IsUint64()
	for ; fits && zeros > 0; zeros-- {
		units, fits = MulDiv(units, 10, 1)
	}
	if !fits {
		return 0, Reason_INVALID_AMOUNT.Withf("%s is above the largest, %s", text, FormatAmount(math.MaxUint64, decimals))
	}
	return units, nil
}

// FormatAmount writes units of 10^-decimals as decimal text without trailing zeros.
func FormatAmount(units uint64, decimals uint32) string {
	return FormatBig(new(big.Int).SetUint64(units), decimals)
}

// FormatBig is FormatAmount for totals and differences, which may be large or negative.
func FormatBig(units *big.Int, decimals uint32) string {
	value := apd.NewWithBigInt(new(apd.BigInt).SetMathBigInt(units), -int32(decimals))
	value.Reduce(value)
	return value.Text('f')
}

// MulDiv returns ⌊amount × numerator / denominator⌋ through a 128-bit product,
// and whether it fits 64 bits.
func MulDiv(amount, numerator, denominator uint64) (uint64, bool) {
	high, low := bits.Mul64(amount, numerator)
	if high >= denominator {
		return 0, false
	}
	quotient, _ := bits.Div64(high, low, denominator)
	return quotient, true
}

// Add returns a + b, and whether it fits 64 bits.
func Add(a, b uint64) (uint64, bool) {
	sum, carry := bits.Add64(a, b, 0)
	return sum, carry == 0
}

// Plus returns the sum with amount added. A nil Sum is zero.
func (s *Sum) Plus(amount uint64) *Sum {
	if amount == 0 {
		return s
	}
	low, carry := bits.Add64(s.GetLow(), amount, 0)
	return &Sum{Low: low, High: s.GetHigh() + carry}
}

// Big returns the sum's value.
func (s *Sum) Big() *big.Int {
	value := new(big.Int).SetUint64(s.GetHigh())
	return value.Lsh(value, 64).Or(value, new(big.Int).SetUint64(s.GetLow()))
}
