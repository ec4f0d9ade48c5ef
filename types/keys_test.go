package types_test

import (
	"cmp"
	"encoding/hex"
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// Proofs and app hashes depend on these bytes.
func TestStateKeyBytes(t *testing.T) {
	for want, key := range map[string]string{
		"01":                              string(types.ChainKey),
		"02":                              string(types.CountersKey),
		"03444243":                        string(types.BankKey("DBC")),
		"04444243":                        string(types.TableKey("DBC")),
		"050000000000000102":              string(types.AgendaKey(258)),
		"060000000000000102":              string(types.BeaconGroupKey(258)),
		"0744424300" + "0000000000000102": string(types.RollKey("DBC", 258)),
		// SHA-256("abc"), from FIPS 180-2.
		"08ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad": string(types.CreditKey("abc")),
		"09" + rfcPublicKey + "444243":                                       string(types.TabKey(rfcKey.Address(), "DBC")),
		"0a" + rfcPublicKey:                                                  string(types.CommitmentKey(fromHex(rfcPublicKey))),
		"10" + rfcPublicKey:                                                  string(types.AccountKey(rfcKey.Address())),
	} {
		require.Equal(t, want, hex.EncodeToString([]byte(key)))
	}
}

func TestStateKeysNeverCollide(t *testing.T) {
	kindOfFirstByte, seen := map[byte]string{}, map[string]bool{}
	add := func(kind, key string) {
		require.Equal(t, kind, cmp.Or(kindOfFirstByte[key[0]], kind), "two kinds share a first byte")
		require.False(t, seen[key], "%s %q", kind, key)
		kindOfFirstByte[key[0]], seen[key] = kind, true
	}
	add("chain", string(types.ChainKey))
	add("counters", string(types.CountersKey))
	numbers := []uint64{0, 1, 'C', 256, 'C' << 56, math.MaxUint64}
	for i, number := range numbers {
		add("agenda", string(types.AgendaKey(number)))
		add("beacon group", string(types.BeaconGroupKey(number)))
		add("account", string(types.AccountKey(types.Address{31: byte(i)})))
	}
	for _, text := range []string{"", "\x00", "\x01", "DB", "DB\x00", "DBC", "dbc", "DBC\x00\x00\x00\x00\x00"} {
		add("bank", string(types.BankKey(text)))
		add("table", string(types.TableKey(text)))
		if text != "dbc" { // references ignore letter case
			add("credit", string(types.CreditKey(text)))
		}
		add("commitment", string(types.CommitmentKey([]byte(text))))
		for i, number := range numbers {
			add("tab", string(types.TabKey(types.Address{31: byte(i)}, text)))
			add("roll", string(types.RollKey(text, number)))
		}
	}
}

func TestStateKeysSortLikeTheirNumbers(t *testing.T) {
	random := newRandom()
	for range 2000 {
		a, b := anyNumber(random), anyNumber(random)
		require.Equal(t, cmp.Compare(a, b), cmp.Compare(types.AgendaKey(a), types.AgendaKey(b)))
		require.Equal(t, cmp.Compare(a, b), cmp.Compare(types.BeaconGroupKey(a), types.BeaconGroupKey(b)))
		require.Equal(t, cmp.Compare(a, b), cmp.Compare(types.RollKey("DBC", a), types.RollKey("DBC", b)))
		require.Less(t, types.RollKey("DB", a), types.RollKey("DB0", b), "one currency's rolls stay together")
	}
}
