package typejson_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

func list(entry string, count int) string {
	return "[" + strings.TrimSuffix(strings.Repeat(entry+",", count), ",") + "]"
}

var accepted = []struct {
	name, json string
	want       proto.Message
}{
	{"missing fields", `{}`, &types.Transfer{}},
	{"a BOM and CRLF", "\ufeff\r\n{\r\n\t\"paused\": true\r\n}\r\n", &types.SetPaused{Paused: true}},
	{
		"snake case, any letter case, stray spaces and the currency last",
		`{"round_id":" 12 ","bets":[{"amount":" 1.50 ","type":" Dont_PASS "}],"arm":[{"kind":"shield"}],"currency":" usd "}`,
		&types.SubmitBets{
			Currency: "USD", RoundId: 12,
			Bets: []*types.Bet{{Type: types.Bet_DONT_PASS, Amount: 150}}, Arm: []*types.Modifier{{Kind: types.Modifier_SHIELD}},
		},
	},
	{
		"numbers that a float would round",
		`{"currency":"DBC","stake":184467440737.09551615,"target":1.15}`,
		&types.PlayLimbo{Currency: "DBC", Stake: 1<<64 - 1, Target: 115},
	},
	{"exponents", `{"currency":"DBC","stake":1e-8,"threshold":"4.95E1"}`, &types.PlayDice{Currency: "DBC", Stake: 1, Threshold: 4950}},
	{"a whole number with a point", `{"durationMs":3000.0}`, &types.SelfExclude{DurationMs: 3000}},
	{"the largest 32-bit numbers", `{"threshold":42949672.95}`, &types.DiceTerms{Threshold: 1<<32 - 1}},
	{
		"a currency's decimals after its amounts",
		`{"accountFee":0.5,"usd_rate":2,"limits":[{"minBet":"0.1"}],"code":"new","decimals":"1"}`,
		&types.Currency{Code: "NEW", Decimals: 1, UsdRate: 20_000_000_000, AccountFee: 5, Limits: []*types.Limits{{MinBet: 1}}},
	},
	{"an address in capitals", `{"referrer":" ` + strings.ToUpper(aliceText) + `"}`, &types.SetReferrer{Referrer: alice}},
	{"hex in capitals", `{"beacon":" 0AbC "}`, &types.Roll{Beacon: []byte{0x0a, 0xbc}}},
	{"nulls", `{"referrer":null,"hand":null,"wallets":null}`, &types.Account{}},
	{"null members of a oneof", `{"dice":null,"limbo":{},"blackjack":null}`, &types.Wager{Terms: &types.Wager_Limbo{Limbo: &types.LimboTerms{}}}},
	{"zero needs no currency", `{"currency":"eur","amount":"0.00"}`, &types.Funds{Currency: "EUR"}},
	{"other text is kept as it is", `{"clientSeed":" aB \ud83c\udfb2\ufffd\\ud800"}`, &types.PlayDice{ClientSeed: " aB 🎲\ufffd\\ud800"}},
	{"text at its limit", `{"clientSeed":"` + strings.Repeat("é", 32) + `"}`, &types.PlayDice{ClientSeed: strings.Repeat("é", 32)}},
	{"a list at its limit", `{"arm":[{},{}]}`, &types.SubmitBets{Arm: []*types.Modifier{{}, {}}}},
}

func TestUnmarshalTakesInputAsPeopleWriteIt(t *testing.T) {
	for _, test := range accepted {
		t.Run(test.name, func(t *testing.T) {
			got := test.want.ProtoReflect().New().Interface()
			require.NoError(t, codec.Unmarshal([]byte(test.json), got))
			requireEqual(t, test.want, got)
		})
	}
}

const (
	malformed  = types.Reason_MALFORMED
	badAmount  = types.Reason_INVALID_AMOUNT
	badAddress = types.Reason_INVALID_ADDRESS
	noCurrency = types.Reason_UNKNOWN_CURRENCY
)

var refused = []struct {
	into   proto.Message
	json   string
	reason types.Reason
	start  string
}{
	// Syntax.
	{&types.Funds{}, ``, malformed, "the JSON ends too soon"},
	{&types.Funds{}, `{"amount":"1`, malformed, "amount: the JSON ends too soon"},
	{&types.SubmitBets{}, `{"bets":[{}`, malformed, "bets[1]: the JSON ends too soon"},
	{&types.Funds{}, "{\n\"amount\":0,\n}", malformed, "invalid JSON on line 3: "},
	{&types.SubmitBets{}, `{"bets":[{},]}`, malformed, "bets[1]: invalid JSON on line 1: "},
	{&types.SubmitBets{}, `{"bets":[{}{}]}`, malformed, "bets[1]: invalid JSON on line 1: "},
	{&types.SubmitBets{}, `{"bets":[}`, malformed, "bets[0]: invalid JSON on line 1: "},
	{&types.Funds{}, `{1:2}`, malformed, "invalid JSON on line 1: "},
	{&types.Funds{}, `{]`, malformed, "invalid JSON on line 1: "},
	{&types.Funds{}, `{"amount" 0}`, malformed, "amount: invalid JSON on line 1: "},
	{&types.Funds{}, `{"amount":NaN}`, malformed, "amount: invalid JSON on line 1: "},
	{&types.Funds{}, "{\n} {}", malformed, "more follows the JSON object that ends on line 2"},
	{&types.Funds{}, `{}}`, malformed, "more follows"},
	{&types.Funds{}, "\xff\xfe{\x00}\x00", malformed, "the JSON is not UTF-8 text"},
	{&types.PlayDice{}, `{"clientSeed":"a\ud83c"}`, malformed, `clientSeed: \ud83c is half of a character`},
	{&types.PlayDice{}, `{"clientSeed":"\ud83c\udfb2\uDFB2"}`, malformed, `clientSeed: \uDFB2 is half of a character`},

	// Keys.
	{&types.SubmitBets{}, `{"bets":[{"amont":1}]}`, malformed, `bets[0]: unknown field "amont"; use one of type, target, amount`},
	{&types.Funds{}, `{"Amount":1}`, malformed, `unknown field "Amount"`},
	{&types.Funds{}, `{"\u001b[2J` + strings.Repeat("x", 99) + `":1}`, malformed, `unknown field "\x1b[2J` + strings.Repeat("x", 36) + `"...;`},
	{&types.Funds{}, `{"amount":0,"amount":0}`, malformed, "amount: the field appears twice"},
	{&types.RoundStep{}, `{"roundId":1,"round_id":1}`, malformed, "round_id: the field appears twice"},
	{&types.Table{}, `{"round":null,"round":{}}`, malformed, "round: the field appears twice"},
	{&types.TxBody{}, `{"instruction":{"settle":{},"transfer":{}}}`, malformed, "instruction.transfer: it cannot be given together with settle"},

	// Types.
	{&types.Funds{}, `null`, malformed, "expected an object, not null"},
	{&types.Funds{}, `[]`, malformed, "expected an object, not a list"},
	{&types.Funds{}, `{"amount":null}`, malformed, "amount: expected a number, not null"},
	{&types.Funds{}, `{"amount":true}`, malformed, "amount: expected a number, not a boolean"},
	{&types.Funds{}, `{"currency":1}`, malformed, "currency: expected a string, not a number"},
	{&types.Bank{}, `{"paid":{"low":1}}`, malformed, "paid: expected a number, not an object"},
	{&types.SetPaused{}, `{"paused":"true"}`, malformed, "paused: expected true or false, not a string"},
	{&types.SubmitBets{}, `{"bets":{}}`, malformed, "bets: expected a list, not an object"},
	{&types.SubmitBets{}, `{"bets":[null]}`, malformed, "bets[0]: expected an object, not null"},
	{&types.Settle{}, `{"players":[null]}`, malformed, "players[0]: expected a string, not null"},
	{&types.Bet{}, `{"type":1}`, malformed, "type: expected a string, not a number"},
	{&types.Bet{}, `{"type":"pas"}`, malformed, `type: unknown name "pas"; use one of pass, dont_pass, come,`},
	{&types.Grant{}, `{"role":"ca\u017fhier"}`, malformed, `role: unknown name "ca\u017fhier"; use one of NO_ROLE, ADMIN, DEALER, CASHIER, HOUSE`},
	{&types.Roll{}, `{"beacon":"abc"}`, malformed, `beacon: "abc" is not pairs of hex digits`},
	{&types.Transfer{}, `{"to":""}`, badAddress, "to: Invalid address: "},
	{&types.Settle{}, `{"players":["` + aliceText + `","` + aliceText[:61] + `"]}`, badAddress, "players[1]: Invalid address: "},

	// Numbers.
	{&types.SubmitBets{}, `{"bets":[{},{},{"amount":0.001}],"currency":"USD"}`, badAmount, "bets[2].amount: Invalid amount: 0.001 has more than 2 decimals"},
	{&types.Funds{}, `{"currency":"USD","amount":-1}`, badAmount, "amount: Invalid amount: -1 is negative"},
	{&types.Funds{}, `{"currency":"USD","amount":"1,5"}`, badAmount, `amount: Invalid amount: "1,5" has a comma`},
	{&types.Funds{}, `{"currency":"USD","amount":184467440737095516.16}`, badAmount, "amount: Invalid amount: 184467440737095516.16 is above"},
	{&types.Bank{}, `{"currency":"CHIP","fees":340282366920938463463374607431768211456}`, badAmount, "fees: Invalid amount: 3402823669"},
	{&types.DiceTerms{}, `{"threshold":50.001}`, badAmount, "threshold: Invalid amount: 50.001 has more than 2 decimals"},
	{&types.DiceTerms{}, `{"threshold":42949672.96}`, badAmount, "threshold: Invalid amount: 42949672.96 is above the largest, 42949672.95"},
	{&types.Bet{}, `{"target":4294967296}`, malformed, `target: "4294967296" is not a whole number from 0 to 4294967295`},
	{&types.Bet{}, `{"target":6.5}`, malformed, `target: "6.5" is not a whole number`},
	{&types.Bet{}, `{"target":-6}`, malformed, `target: "-6" is not a whole number`},
	{&types.Bet{}, `{"target":""}`, malformed, `target: "" is not a whole number`},
	{&types.RoundStep{}, `{"roundId":18446744073709551616}`, malformed, `roundId: "18446744073709551616" is not a whole number`},

	// Currencies.
	{&types.Funds{}, `{"currency":"eur","amount":1}`, noCurrency, `amount: Unknown currency: "EUR"; use one of "DBC", "USD", "CHIP"`},
	{&types.Funds{}, `{"amount":0.5}`, noCurrency, "amount: Unknown currency: none is named for this amount"},
	{&types.Currency{}, `{"code":"X","decimals":13,"accountFee":1}`, malformed, `accountFee: currency "X" has 13 decimals; the limit is 12`},

	// Limits.
	{&types.Funds{}, `{"currency":"ABCDEFGHI"}`, malformed, "currency: it is longer than 8 bytes"},
	{&types.PlayDice{}, `{"clientSeed":"x` + strings.Repeat("é", 32) + `"}`, malformed, "clientSeed: it is longer than 64 bytes"},
	{&types.SubmitBets{}, `{"bets":` + list("{}", 65) + `}`, malformed, "bets: it has more than 64 entries"},
	{&types.Settle{}, `{"players":` + list(`"`+aliceText+`"`, 513) + `}`, malformed, "players: it has more than 512 entries"},
	{&types.SubmitBets{}, `{"bets":` + strings.Repeat("[", 20_000), malformed, "bets[0]: expected an object, not a list"},
	{&types.Table{}, strings.Repeat(`{"round":`, 20_000), malformed, `round: unknown field "round"`},
}

func TestUnmarshalRefusals(t *testing.T) {
	for _, test := range refused {
		t.Run(test.start, func(t *testing.T) {
			err := codec.Unmarshal([]byte(test.json), proto.Clone(test.into))
			require.ErrorIs(t, err, test.reason)
			require.True(t, strings.HasPrefix(err.Error(), test.start), err.Error())
		})
	}
}

func TestUnmarshalSizeLimit(t *testing.T) {
	largest := "{}" + strings.Repeat(" ", 4<<20-2)
	require.NoError(t, codec.Unmarshal([]byte(largest), new(types.Funds)))

	err := codec.Unmarshal([]byte(largest+" "), new(types.Funds))
	require.ErrorIs(t, err, malformed)
	require.EqualError(t, err, "the JSON has 4194305 bytes; the limit is 4194304")
}

func TestUnmarshalReplacesAllOrNothing(t *testing.T) {
	message := &types.SubmitBets{RoundId: 3, Bets: []*types.Bet{{Target: 4}}}
	before := proto.Clone(message)

	require.Error(t, codec.Unmarshal([]byte(`{"roundId":9,"currency":"USD","bets":[{"amount":0.001}]}`), message))
	requireEqual(t, before, message)

	require.NoError(t, codec.Unmarshal([]byte(`{"bets":[{"target":5}]}`), message))
	requireEqual(t, &types.SubmitBets{Bets: []*types.Bet{{Target: 5}}}, message)
}
