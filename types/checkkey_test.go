package types_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestCheckKeyPassesRealKeys(t *testing.T) {
	for seed := range byte(100) {
		require.NoError(t, types.KeyFromSeed([32]byte{seed}).Address().CheckKey())
	}
}

func TestCheckKeyRefusesWhatAnyoneOrNobodyCanSignFor(t *testing.T) {
	for name, text := range map[string]string{
		"order 1":              "0100000000000000000000000000000000000000000000000000000000000000",
		"order 1, negative x":  "0100000000000000000000000000000000000000000000000000000000000080",
		"order 1, y unreduced": "eeffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
		"order 2":              "ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
		"order 4":              "0000000000000000000000000000000000000000000000000000000000000000",
		"order 4, y unreduced": "edffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
		"order 8":              "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",
		"order 8, the other y": "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a",
		"not on the curve":     "0200000000000000000000000000000000000000000000000000000000000000",
	} {
		require.ErrorIs(t, types.Address(fromHex(text)).CheckKey(), types.Reason_INVALID_ADDRESS, name)
	}
}
