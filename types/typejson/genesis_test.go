package typejson_test

import (
	"crypto/sha256"
	"encoding/binary"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

func TestGenesisUsesItsOwnCurrencies(t *testing.T) {
	const typed = `{
		"balances": [{"amount": 1000, "address": "` + aliceText + `", "currency": "dbc"}],
		"bankrolls": [{"currency": "GEM", "amount": "0.5"}],
		"currencies": [{"code": "DBC", "decimals": 3}, {"code": "gem", "decimals": 1}],
		"protocol_version": 1
	}`
	want := &types.Genesis{
		ProtocolVersion: 1,
		Currencies:      []*types.Currency{{Code: "DBC", Decimals: 3}, {Code: "GEM", Decimals: 1}},
		Bankrolls:       []*types.Funds{{Currency: "GEM", Amount: 5}},
		Balances:        []*types.GenesisBalance{{Address: alice, Currency: "DBC", Amount: 1_000_000}},
	}
	genesis, err := typejson.UnmarshalGenesis([]byte(typed))
	require.NoError(t, err)
	requireEqual(t, want, genesis)

	// The codec's DBC has other decimals.
	require.NoError(t, codec.Unmarshal([]byte(typed), genesis))
	requireEqual(t, want, genesis)

	written, err := typejson.MarshalGenesis(want)
	require.NoError(t, err)
	require.Equal(t, `{"protocolVersion":1,"msPerView":0,"beacon":null,"currencies":[`+
		`{"code":"DBC","decimals":3,"usdRate":"0","accountFee":"0","limits":[]},`+
		`{"code":"GEM","decimals":1,"usdRate":"0","accountFee":"0","limits":[]}],"games":[],"roles":[],`+
		`"bankrolls":[{"currency":"GEM","amount":"0.5"}],`+
		`"balances":[{"address":"`+aliceText+`","currency":"DBC","amount":"1000"}],"tables":[],"allowances":[],"tabWindows":null}`, string(written))
}

func TestGenesisRefusals(t *testing.T) {
	for text, want := range map[string]string{
		`{"balances":[{"currency":"DBC","amount":1}]}`: `balances[0].amount: Unknown currency: "DBC"; there are no currencies`,
		// Of two faults, the first in the document is named.
		`{"tables":[{"currency":"A","config":{"maxBet":0.5,"minBet":0.1}}],"currencies":[{"code":"A"}]}`: "tables[0].config.maxBet: " +
			"Invalid amount: 0.5 has more than 0 decimals",
	} {
		genesis, err := typejson.UnmarshalGenesis([]byte(text))
		require.EqualError(t, err, want)
		require.Nil(t, genesis)
	}
	_, err := typejson.UnmarshalGenesis(make([]byte, 128<<20+1))
	require.EqualError(t, err, "the JSON has 134217729 bytes; the limit is 134217728")
}

func largeGenesis(balances uint64) *types.Genesis {
	genesis := &types.Genesis{Currencies: []*types.Currency{{Code: "DBC", Decimals: 8}}}
	for i := range balances {
		address := sha256.Sum256(binary.BigEndian.AppendUint64(nil, i))
		genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: address[:], Currency: "DBC", Amount: i * 1_234_567})
	}
	return genesis
}

func TestGenesisMayBeLargerThanAMessage(t *testing.T) {
	want := largeGenesis(40_000)
	written, err := typejson.MarshalGenesis(want)
	require.NoError(t, err)
	require.Greater(t, len(written), 4<<20)

	got, err := typejson.UnmarshalGenesis(written)
	require.NoError(t, err)
	require.Equal(t, types.Encode(want), types.Encode(got))
}

func BenchmarkGenesisOf100000Balances(b *testing.B) {
	genesis := largeGenesis(100_000)
	written, err := typejson.MarshalGenesis(genesis)
	require.NoError(b, err)
	b.Run("marshal", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			_, err := typejson.MarshalGenesis(genesis)
			require.NoError(b, err)
		}
	})
	b.Run("unmarshal", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			_, err := typejson.UnmarshalGenesis(written)
			require.NoError(b, err)
		}
	})
}
