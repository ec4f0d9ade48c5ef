package types_test

import (
	"testing"
	"unicode"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestPrintableTextHasNoControlCharacters(t *testing.T) {
	for r := range rune(0x3000) {
		require.Equal(t, !unicode.IsControl(r), types.Printable("a"+string(r)), "%U", r)
	}
	require.NoError(t, types.CheckClientSeed(""))
	require.ErrorIs(t, types.CheckClientSeed("a\xff"), types.Reason_INVALID_CLIENT_SEED)
}

func TestHexIsReadAsPeoplePasteIt(t *testing.T) {
	var read types.Hex
	for _, text := range []string{"0abc", "0ABC", " 0x0abc\r\n"} {
		require.NoError(t, read.UnmarshalText([]byte(text)))
		written, err := read.MarshalText()
		require.NoError(t, err)
		require.Equal(t, "0abc", string(written))
	}
	for _, text := range []string{"abc", "0g", "0a bc"} {
		require.ErrorIs(t, read.UnmarshalText([]byte(text)), types.Reason_MALFORMED)
	}
}
