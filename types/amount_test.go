package types_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func newRandom() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// anyNumber gives short and long numbers alike.
func anyNumber(random *rand.Rand) uint64 { return random.Uint64() >> random.IntN(65) }

func bigOf(number uint64) *big.Int { return new(big.Int).SetUint64(number) }

func powerOfTen(exponent uint32) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(exponent)), nil)
}

func TestParseAmount(t *testing.T) {
	for text, want := range map[string]uint64{
		"0": 0, "-0": 0, "0.000000000000": 0, "0e99999": 0, "0e-99999": 0,
		"1": 100_000_000, "+1": 100_000_000, "1.": 100_000_000, "001": 100_000_000,
		"0.1": 10_000_000, ".1": 10_000_000, "0.1000000000000": 10_000_000,
		"\t 0.1 \r\n": 10_000_000, "\u00a00.1": 10_000_000,
		"0.00000001": 1, "1e-8": 1, "100E-10": 1, "1.5e3": 150_000_000_000,
		"184467440737.09551615":       math.MaxUint64,
		strings.Repeat("0", 63) + "1": 100_000_000,
	} {
		got, err := types.ParseAmount(text, 8)
		require.NoError(t, err, text)
		require.Equal(t, want, got, text)
	}
}

func TestParseAmountRefusals(t *testing.T) {
	for cause, texts := range map[string][]string{
		"is negative":              {"-1", "-0.00000001", "-1e30"},
		"has a comma":              {"1,5", "1,000", "1,000.50"},
		"has more than 8 decimals": {"0.000000001", "1.000000015", "1e-9", "1e-99999"},
		"is above the largest, 184467440737.09551615": {
			"184467440737.09551616", "184467440738", "1e30", "1e99999", strings.Repeat("9", 64),
		},
		"is not a decimal number": {
			"", " ", ".", "-", "NaN", "nan1", "sNaN", "Inf", "-Infinity", "1 000", "1_000", "0x10", "1.2.3", ".-5", "+-5",
			"1e", "e5", "1/2", "$1", "1 DBC", "١", "1\x00", "1e2147483647", "1e-2147483648", "1e99999999999999999999",
		},
		"is longer than 64 characters": {strings.Repeat("0", 65), strings.Repeat("1", 1<<20)},
	} {
		for _, text := range texts {
			got, err := types.ParseAmount(text, 8)
			require.ErrorIs(t, err, types.Reason_INVALID_AMOUNT, "%.70q", text)
			require.ErrorContains(t, err, cause)
			require.Zero(t, got)
		}
	}
}

func TestAmountLimitsWithoutDecimals(t *testing.T) {
	units, err := types.ParseAmount("18446744073709551615", 0)
	require.NoError(t, err)
	require.Equal(t, uint64(math.MaxUint64), units)
	_, err = types.ParseAmount("18446744073709551616", 0)
	require.ErrorIs(t, err, types.Reason_INVALID_AMOUNT)

	sum, err := types.ParseSum("340282366920938463463374607431768211455", 0)
	require.NoError(t, err)
	require.Equal(t, []uint64{math.MaxUint64, math.MaxUint64}, []uint64{sum.High, sum.Low})
	_, err = types.ParseSum("340282366920938463463374607431768211456", 0)
	require.ErrorContains(t, err, "is above the largest, 340282366920938463463374607431768211455")
}

func TestParsingAgreesWithExactFractions(t *testing.T) {
	random, taken := newRandom(), 0
	const tries = 20_000
	for range tries {
		decimals := random.Uint32N(types.MaxDecimals + 1)
		text := fmt.Sprintf("%d.%0*de%d", anyNumber(random), random.IntN(6), anyNumber(random)>>40, random.IntN(40)-15)
		exact, ok := new(big.Rat).SetString(text)
		require.True(t, ok)
		exact.Mul(exact, new(big.Rat).SetInt(powerOfTen(decimals)))

		units, err := types.ParseAmount(text, decimals)
		require.Equal(t, exact.IsInt() && exact.Num().IsUint64(), err == nil, "%s at %d", text, decimals)
		if err == nil {
			require.Equal(t, exact.Num().Uint64(), units, text)
			taken++
		}
		sum, err := types.ParseSum(text, decimals)
		require.Equal(t, exact.IsInt() && exact.Num().BitLen() <= 128, err == nil, "%s at %d", text, decimals)
		if err == nil {
			require.Equal(t, exact.Num().String(), sum.Big().String(), text)
			require.Equal(t, exact.Sign() == 0, sum == nil)
		}
	}
	require.InDelta(t, tries/2, taken, tries*0.4, "both answers should be common")
}

func TestFormattingAgreesWithExactFractions(t *testing.T) {
	random := newRandom()
	for range 5000 {
		units, decimals := anyNumber(random)/1000*[]uint64{1, 1000}[random.IntN(2)], random.Uint32N(types.MaxDecimals+1)
		exact := new(big.Rat).SetFrac(bigOf(units), powerOfTen(decimals))
		want := strings.TrimSuffix(strings.TrimRight(exact.FloatString(20), "0"), ".")
		require.Equal(t, want, types.FormatAmount(units, decimals))
	}
	require.Equal(t, "-0.5", types.FormatBig(big.NewInt(-50), 2))
	require.Equal(t, "-1"+strings.Repeat("0", 28), types.FormatBig(new(big.Int).Neg(powerOfTen(30)), 2))
}

func TestArithmeticAgreesWithBigIntegers(t *testing.T) {
	random := newRandom()
	var sum *types.Sum
	total := new(big.Int)
	for range 20_000 {
		a, b, divisor := anyNumber(random), anyNumber(random), max(1, anyNumber(random))

		quotient := new(big.Int).Mul(bigOf(a), bigOf(b))
		got, fits := types.MulDiv(a, b, divisor)
		require.Equal(t, quotient.Div(quotient, bigOf(divisor)).IsUint64(), fits)
		if fits {
			require.Equal(t, quotient.Uint64(), got)
		}

		both := new(big.Int).Add(bigOf(a), bigOf(b))
		got, fits = types.Add(a, b)
		require.Equal(t, both.IsUint64(), fits)
		if fits {
			require.Equal(t, both.Uint64(), got)
		}

		sum = sum.Plus(a)
		require.Zero(t, total.Add(total, bigOf(a)).Cmp(sum.Big()))
	}
	require.Positive(t, sum.High)
	require.Zero(t, new(big.Int).Lsh(total, 1).Cmp(sum.PlusSum(sum).Big()))
	require.Zero(t, total.Cmp(sum.Big()), "adding changed its operand")

	_, fits := types.MulDiv(0, 0, 0)
	require.False(t, fits)
	_, fits = types.Add(math.MaxUint64, 1)
	require.False(t, fits)
}

func BenchmarkParseAmount(b *testing.B) {
	for _, text := range []string{"12.5", "1e99999", "1e-99999", "1e2147483647"} {
		b.Run(text, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				_, _ = types.ParseAmount(text, 8)
			}
		})
	}
}
