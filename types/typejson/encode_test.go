package typejson_test

import (
	"bytes"
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// The address of 32 bytes of 0x07, encoded by another bech32 implementation.
const aliceText = "box1qurswpc8qurswpc8qurswpc8qurswpc8qurswpc8qurswpc8qursy2kd58"

var (
	alice = bytes.Repeat([]byte{7}, 32)
	codec = typejson.New([]*types.Currency{{Code: "DBC", Decimals: 8}, {Code: "USD", Decimals: 2}, {Code: "CHIP"}})
)

func requireEqual(t require.TestingT, want, got proto.Message) {
	require.True(t, proto.Equal(want, got), "want %v\n got %v", want, got)
}

var literals = []struct {
	name    string
	message proto.Message
	json    string
}{
	{
		"bets take the enclosing currency",
		&types.GlobalTableBetAccepted{
			Player: alice, Currency: "DBC", RoundId: 7, Balance: 99_990_000_000,
			Bets: []*types.Bet{{Type: types.Bet_DONT_PASS, Amount: 10_000_000}, {Type: types.Bet_PLACE, Target: 6, Amount: 1}},
		},
		`{"player":"` + aliceText + `","currency":"DBC","roundId":7,"bets":[{"type":"dont_pass","target":0,"amount":"0.1"},` +
			`{"type":"place","target":6,"amount":"0.00000001"}],"balance":"999.9","armed":[]}`,
	},
	{
		"only the set member of a oneof, and exact fixed-point numbers",
		&types.Wager{
			Id: math.MaxUint64, Currency: "USD", Game: types.Game_DICE, Stake: 150,
			Terms: &types.Wager_Dice{Dice: &types.DiceTerms{Threshold: 5000, Multiplier: 198}},
		},
		`{"id":18446744073709551615,"player":null,"currency":"USD","game":"DICE","stake":"1.5","clientSeed":"","nonce":0,` +
			`"beaconHeight":0,"dice":{"threshold":50,"above":false,"multiplier":1.98},"tab":null}`,
	},
	{
		"a fixed-point number that no float holds",
		&types.LimboTerms{Target: math.MaxUint64, Rtp: 9900},
		`{"target":184467440737095516.15,"rtp":0.99}`,
	},
	{
		"a currency brings its own decimals",
		&types.Currency{
			Code: "DBC", Decimals: 3, UsdRate: 12_500_000_001, AccountFee: 10,
			Limits: []*types.Limits{{Game: types.Game_PERFECT_PAIRS, MinBet: 1, MaxBet: 5000}},
		},
		`{"code":"DBC","decimals":3,"usdRate":"1.2500000001","accountFee":"0.01",` +
			`"limits":[{"game":"PERFECT_PAIRS","minBet":"0.001","maxBet":"5","maxProfit":"0"}]}`,
	},
	{
		"sums pass 64 bits",
		&types.Bank{Currency: "USD", Wagered: &types.Sum{High: 1}, Paid: &types.Sum{Low: math.MaxUint64, High: math.MaxUint64}},
		`{"currency":"USD","supply":"0","bankroll":"0","reserved":"0","stakes":"0","wagered":"184467440737095516.16",` +
			`"paid":"3402823669209384634633746074317682114.55","fees":"0","escrows":"0"}`,
	},
	{
		"each part of an account has its own currency",
		&types.Account{
			SkippedNonces: []byte{0x0a, 0xbc},
			History:       []*types.PastBet{{Currency: "USD", Stake: 100}, {Currency: "CHIP", Stake: 100}},
		},
		`{"nextNonce":0,"skippedNonces":"0abc","wallets":[],"betNonce":0,"excludedUntilMs":0,"referrer":null,"hand":null,"history":[` +
			`{"game":"NO_GAME","id":0,"currency":"USD","stake":"1","payout":"0"},` +
			`{"game":"NO_GAME","id":0,"currency":"CHIP","stake":"100","payout":"0"}],"tabsOpened":0}`,
	},
	{
		"a rejection in a currency that does not exist",
		types.NewEvent(&types.GlobalTableBetRejected{Player: alice, Currency: "NOPE", Reason: types.Reason_UNKNOWN_CURRENCY}),
		`{"globalTableBetRejected":{"player":"` + aliceText + `","currency":"NOPE","roundId":0,"reason":"UNKNOWN_CURRENCY"}}`,
	},
	{
		"text stays text",
		&types.Withdraw{Destination: "<a b='c'>&\"\\\n\x00\x1b\x7f\u0085\u009b\u061c\u200f\u202e\u2066\u2028\u2029é🎲\ufffd"},
		`{"currency":"","amount":"0","destination":"\u003ca b=\u0027c\u0027\u003e\u0026\"\\\u000a\u0000\u001b\u007f` +
			`\u0085\u009b\u061c\u200f\u202e\u2066\u2028\u2029é🎲` + "\ufffd" + `"}`,
	},
	{"an empty oneof", &types.Instruction{}, `{}`},
}

func TestLiterals(t *testing.T) {
	for _, literal := range literals {
		t.Run(literal.name, func(t *testing.T) {
			written, err := codec.Marshal(literal.message)
			require.NoError(t, err)
			require.Equal(t, literal.json, string(written))

			read := literal.message.ProtoReflect().New().Interface()
			require.NoError(t, codec.Unmarshal([]byte(literal.json), read))
			requireEqual(t, literal.message, read)
		})
	}
}

func TestAbsentMessageIsNull(t *testing.T) {
	written, err := codec.Marshal((*types.Round)(nil))
	require.NoError(t, err)
	require.Equal(t, "null", string(written))
}

func TestInServesOnlyWhereNoCurrencyIsNamed(t *testing.T) {
	for want, message := range map[string]proto.Message{
		`{"type":"pass","target":0,"amount":"2.5"}`: &types.Bet{Amount: 250},
		`{"currency":"","amount":"2.5"}`:            &types.Funds{Amount: 250},
		`{"currency":"CHIP","amount":"250"}`:        &types.Funds{Currency: "CHIP", Amount: 250},
	} {
		written, err := codec.In(" usd ").Marshal(message)
		require.NoError(t, err)
		require.Equal(t, want, string(written))

		read := message.ProtoReflect().New().Interface()
		require.NoError(t, codec.In("USD").Unmarshal(written, read))
		requireEqual(t, message, read)
	}
	_, err := codec.Marshal(&types.Bet{Amount: 250})
	require.ErrorIs(t, err, types.Reason_UNKNOWN_CURRENCY, "In must leave its receiver alone")
}

func TestMarshalRefusals(t *testing.T) {
	for _, test := range []struct {
		message proto.Message
		reason  types.Reason
		text    string
	}{
		{&types.Funds{Currency: "EUR", Amount: 1}, types.Reason_UNKNOWN_CURRENCY, `amount: Unknown currency: "EUR"; use one of "DBC", "USD", "CHIP"`},
		{&types.Round{Totals: []*types.Bet{{}, {Amount: 1}}}, types.Reason_UNKNOWN_CURRENCY, "totals[1].amount: Unknown currency: none is named"},
		{&types.Transfer{To: alice[:31]}, types.Reason_INVALID_ADDRESS, "to: Invalid address: it has 31 bytes"},
		{&types.Settle{Players: [][]byte{alice, {}}}, types.Reason_INVALID_ADDRESS, "players[1]: Invalid address: it has 0 bytes"},
		{&types.Bet{Type: 1000}, types.Reason_MALFORMED, "type: this build has no name for the value 1000"},
		{&types.Withdraw{Destination: "\xff"}, types.Reason_MALFORMED, "destination: it is not UTF-8 text"},
		{&types.Currency{Code: "X", Decimals: math.MaxUint32, AccountFee: 1}, types.Reason_MALFORMED, `accountFee: currency "X" has 4294967295 decimals`},
	} {
		written, err := codec.Marshal(test.message)
		require.ErrorIs(t, err, test.reason)
		require.ErrorContains(t, err, test.text)
		require.Nil(t, written)
	}
}

func BenchmarkMarshalEvent(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		if _, err := codec.Marshal(literals[0].message); err != nil {
			b.Fatal(err)
		}
	}
}
