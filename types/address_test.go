package types_test

import (
	"encoding/hex"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// The public key of RFC 8032's first test. All addresses here were encoded by another bech32 implementation.
const (
	rfcPublicKey = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"
	rfcAddress   = "box16adfsqvzky9t042tlmfujeq88g8wzuhnm2nzxfd0qgdx3ac82ydqvltknq"
)

func fromHex(text string) []byte {
	raw, err := hex.DecodeString(text)
	if err != nil {
		panic(err)
	}
	return raw
}

func TestAddressVectors(t *testing.T) {
	for key, text := range map[string]string{
		rfcPublicKey:             rfcAddress,
		strings.Repeat("00", 32): "box1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq4xcnsq",
		strings.Repeat("ff", 32): "box1lllllllllllllllllllllllllllllllllllllllllllllllllllshcmzeh",
	} {
		want := types.Address(fromHex(key))
		require.Equal(t, text, want.String())
		for _, typed := range []string{text, strings.ToUpper(text), "B" + text[1:], " " + text + "\r\n"} {
			got, err := types.ParseAddress(typed)
			require.NoError(t, err)
			require.Equal(t, want, got)
		}
	}
}

func TestParseAddressRefusals(t *testing.T) {
	for _, test := range []struct{ name, text, cause string }{
		{"empty", "", "does not start with box1"},
		{"hex", rfcPublicKey, "does not start with box1"},
		{"another chain's", "cosmos16adfsqvzky9t042tlmfujeq88g8wzuhnm2nzxfd0qgdx3ac82ydqkss0nh", "does not start with box1"},
		{"prefix box1x", "box1x16adfsqvzky9t042tlmfujeq88g8wzuhnm2nzxfd0qgdx3ac82ydqeaqejl", "is mistyped"},
		{"prefix alone", "box1", "is mistyped"},
		{"bech32m checksum", "box16adfsqvzky9t042tlmfujeq88g8wzuhnm2nzxfd0qgdx3ac82ydqerm6kz", "is mistyped"},
		{"padding bits set", "box16adfsqvzky9t042tlmfujeq88g8wzuhnm2nzxfd0qgdx3ac82ydp3flrwj", "is mistyped"},
		{"20 bytes", "box16adfsqvzky9t042tlmfujeq88g8wzuhntv94qq", "it has 20 bytes, not 32"},
		{"33 bytes", "box16adfsqvzky9t042tlmfujeq88g8wzuhnm2nzxfd0qgdx3ac82ydqqw4sesx", "it has 33 bytes, not 32"},
		{"escape sequence", "box1\x1b[2J", `"box1\x1b[2j"`},
		{"endless", strings.Repeat(rfcAddress, 1000), "longer than 90 characters"},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, err := types.ParseAddress(test.text)
			require.ErrorIs(t, err, types.Reason_INVALID_ADDRESS)
			require.ErrorContains(t, err, test.cause)
		})
	}
}

func TestEverySingleTypoIsRefused(t *testing.T) {
	var typos []string
	for i := range len(rfcAddress) {
		before, here, after := rfcAddress[:i], rfcAddress[i:i+1], rfcAddress[i+1:]
		typos = append(typos, before, before+after)
		if after != "" {
			typos = append(typos, before+after[:1]+here+after[1:])
		}
		for _, key := range "abcdefghijklmnopqrstuvwxyz0123456789" {
			typos = append(typos, before+string(key)+after, before+here+string(key)+after)
		}
	}
	for _, typo := range typos {
		_, err := types.ParseAddress(typo)
		require.Equal(t, typo == rfcAddress, err == nil, typo)
	}
}

func TestAddressAsBytesAndText(t *testing.T) {
	address, err := types.AddressFromBytes(fromHex(rfcPublicKey))
	require.NoError(t, err)
	address.Bytes()[0]++
	require.True(t, address.Is(fromHex(rfcPublicKey)))
	require.False(t, types.Address{}.Is(nil))
	_, err = types.AddressFromBytes(nil)
	require.ErrorIs(t, err, types.Reason_INVALID_ADDRESS)

	text, err := json.Marshal(address)
	require.NoError(t, err)
	require.Equal(t, `"`+rfcAddress+`"`, string(text))
	var read types.Address
	require.NoError(t, json.Unmarshal(text, &read))
	require.Equal(t, address, read)
	require.ErrorIs(t, json.Unmarshal([]byte(`"alice"`), &read), types.Reason_INVALID_ADDRESS)
}
