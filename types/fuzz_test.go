package types_test

import (
	"encoding/hex"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// FuzzText reads any text as an amount, an address and hex, and holds each answer to another implementation's.
func FuzzText(f *testing.F) {
	for _, text := range []string{
		"", "0.1", " +1.5E3\n", "-0", "-1", "1,5", ".", "1e-9", "0e99999", "1e2147483647", "NaN", "1/2", "0x1f", "1_000",
		"184467440737.09551615", "184467440737.09551616", "340282366920938463463374607431768211456",
		rfcAddress, strings.ToUpper(rfcAddress), rfcAddress[1:], rfcAddress[4:56], rfcAddress[4:55] + "p", rfcPublicKey,
	} {
		f.Add(text, uint8(0))
		f.Add(text, uint8(8))
	}
	f.Fuzz(func(t *testing.T, text string, decimals uint8) {
		checkAmount(t, text, uint32(decimals)%(types.MaxDecimals+1))
		checkAddress(t, text)
		// No fuzzer would guess a checksum.
		checkAddress(t, "box1"+text+bech32Checksum(text))
		checkHex(t, text)
	})
}

var decimalNumber = regexp.MustCompile(`^([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))(?:[eE]([+-]?[0-9]+))?$`)

// exactUnits is nil for text that is not a whole, unsigned number of units. With an extreme exponent,
// a zero may be taken or refused.
func exactUnits(text string, decimals uint32) (units *big.Int, mayRefuse bool) {
	text = strings.TrimSpace(text)
	parts := decimalNumber.FindStringSubmatch(text)
	if parts == nil || len(text) > 64 {
		return nil, false
	}
	value, _ := new(big.Rat).SetString(parts[1])
	if exponent, _ := strconv.ParseInt(parts[2], 10, 32); exponent < -1000 || exponent > 1000 {
		if value.Sign() == 0 {
			return new(big.Int), true
		}
		return nil, false
	}
	value.SetString(text)
	if value.Mul(value, new(big.Rat).SetInt(powerOfTen(decimals))); !value.IsInt() || value.Sign() < 0 {
		return nil, false
	}
	return value.Num(), false
}

func checkAmount(t *testing.T, text string, decimals uint32) {
	exact, mayRefuse := exactUnits(text, decimals)
	units, err := types.ParseAmount(text, decimals)
	if err != nil {
		requireClearRefusal(t, err, types.Reason_INVALID_AMOUNT)
		require.True(t, exact == nil || !exact.IsUint64() || mayRefuse, err)
	} else {
		require.Equal(t, exact.String(), strconv.FormatUint(units, 10))
		again, err := types.ParseAmount(types.FormatAmount(units, decimals), decimals)
		require.NoError(t, err)
		require.Equal(t, units, again)
	}
	if sum, err := types.ParseSum(text, decimals); err != nil {
		require.True(t, exact == nil || exact.BitLen() > 128 || mayRefuse, err)
	} else {
		require.Equal(t, exact.String(), sum.Big().String())
	}
}

const bech32Letters = "qpzry9x8gf2tvdw0s3jn54khce6mua7l"

// bech32Checksum follows BIP 173, for the prefix "box".
func bech32Checksum(data string) (checksum string) {
	values := []int{3, 3, 3, 0, 'b' & 31, 'o' & 31, 'x' & 31}
	for _, letter := range data + "qqqqqq" {
		values = append(values, strings.IndexRune(bech32Letters, letter)&31)
	}
	sum := 1
	for _, value := range values {
		top := sum >> 25
		sum = sum&0x1ffffff<<5 ^ value
		for bit, generator := range []int{0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3} {
			sum ^= generator * (top >> bit & 1)
		}
	}
	for shift := 25; shift >= 0; shift -= 5 {
		checksum += string(bech32Letters[(sum^1)>>shift&31])
	}
	return checksum
}

// The 52nd letter holds the key's last bit and four zeros.
var addressText = regexp.MustCompile("^box1([" + bech32Letters + "]{51}[qs])(.{6})$")

func checkAddress(t *testing.T, text string) {
	plain := strings.ToLower(strings.TrimSpace(text))
	parts := addressText.FindStringSubmatch(plain)
	address, err := types.ParseAddress(text)
	if parts == nil || parts[2] != bech32Checksum(parts[1]) {
		requireClearRefusal(t, err, types.Reason_INVALID_ADDRESS)
		return
	}
	require.NoError(t, err)
	key := new(big.Int)
	for _, letter := range parts[1] {
		key.Lsh(key, 5).Add(key, big.NewInt(int64(strings.IndexRune(bech32Letters, letter))))
	}
	require.Equal(t, key.Rsh(key, 4).FillBytes(make([]byte, 32)), address.Bytes())
	require.Equal(t, plain, address.String())
}

var hexText = regexp.MustCompile(`^(?:0x)?((?:[0-9a-fA-F]{2})*)$`)

func checkHex(t *testing.T, text string) {
	var read types.Hex
	err := read.UnmarshalText([]byte(text))
	if parts := hexText.FindStringSubmatch(strings.TrimSpace(text)); parts != nil {
		require.NoError(t, err)
		require.Equal(t, strings.ToLower(parts[1]), hex.EncodeToString(read))
	} else {
		requireClearRefusal(t, err, types.Reason_MALFORMED)
	}
}

// requireClearRefusal wants a reason, and words that are safe to print.
func requireClearRefusal(t *testing.T, err error, reason types.Reason) {
	t.Helper()
	require.ErrorIs(t, err, reason)
	require.True(t, types.Printable(err.Error()), "%q", err)
	require.Less(t, len(err.Error()), 500)
}
