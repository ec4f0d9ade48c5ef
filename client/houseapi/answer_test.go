package houseapi_test

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/types"
)

var currency = &types.Currency{Code: "DBC", Decimals: 8}

func jsonOf(t *testing.T, answer any) string {
	t.Helper()
	text, err := json.Marshal(answer)
	require.NoError(t, err)
	return string(text)
}

func TestDiceAnswer(t *testing.T) {
	bet := &types.BetSettled{Id: math.MaxUint64, Stake: 10_000_000, Payout: 19_800_000, Outcome: &types.BetSettled_Dice{Dice: &types.DiceOutcome{
		Terms: &types.DiceTerms{Threshold: 50_00, Above: true, Multiplier: 1_98}, Roll: 74_60,
	}}}
	require.Equal(t, `{"betId":"18446744073709551615","currencyId":"DBC","betAmount":"0.1","payout":"0.198",`+
		`"multiplier":1.98,"randomValue":74.6,"threshold":50,"above":true,"didWin":true}`, jsonOf(t, houseapi.NewDiceBet(currency, bet)))
	bet.Id, bet.Payout, bet.GetDice().Roll = 7, 0, 0
	require.Equal(t, `{"betId":"7","currencyId":"DBC","betAmount":"0.1","payout":"0",`+
		`"multiplier":1.98,"randomValue":0,"threshold":50,"above":true,"didWin":false}`, jsonOf(t, houseapi.NewDiceBet(currency, bet)))
}

func TestLimboAnswer(t *testing.T) {
	bet := &types.BetSettled{Id: 8, Stake: 1, Payout: 2, Outcome: &types.BetSettled_Limbo{Limbo: &types.LimboOutcome{
		Terms: &types.LimboTerms{Target: 2_00, Rtp: 9900}, Result: math.MaxUint64,
	}}}
	require.Equal(t, `{"betId":"8","currencyId":"DBC","betAmount":"0.00000001","payout":"0.00000002",`+
		`"multiplier":2,"randomMultiplier":184467440737095516.15,"didWin":true}`, jsonOf(t, houseapi.NewLimboBet(currency, bet)))
	bet.Payout, bet.GetLimbo().Result = 0, 1_99
	require.Equal(t, `{"betId":"8","currencyId":"DBC","betAmount":"0.00000001","payout":"0",`+
		`"multiplier":0,"randomMultiplier":1.99,"didWin":false}`, jsonOf(t, houseapi.NewLimboBet(currency, bet)))
}

func TestBlackjackAnswer(t *testing.T) {
	hand := &play.Hand{ID: 3, Game: &types.Blackjack{
		Stake: 100_000_000, Hands: []*types.PlayerHand{{Cards: []uint32{24, 25}}}, DealerCards: []uint32{48}, Insurance: types.Blackjack_OFFERED,
	}}
	require.JSONEq(t, `{"betId":"3","currencyId":"DBC","betAmount":"1","totalBetAmount":"1","payout":"0",
		"playerHand":[24,25],"mainHandOutcome":"PENDING","splitHand":null,"splitHandOutcome":null,"activeHand":"MAIN",
		"dealerHand":[48],"insurance":"OFFERED","allowedActions":["BUY_INSURANCE","REJECT_INSURANCE"],"sideBet":null}`,
		jsonOf(t, houseapi.NewBlackjackState(currency, hand)))

	hand.Side = &types.BetSettled{Id: 4, Stake: 50_000_000, Payout: 650_000_000}
	hand.Game.Insurance = types.Blackjack_BOUGHT_DOES_NOT_PAY_OUT
	hand.Game.Hands = []*types.PlayerHand{{Cards: []uint32{24, 4, 32}, Doubled: true, Finished: true}, {Cards: []uint32{25, 33}}}
	require.Equal(t, "SPLIT", *houseapi.NewBlackjackState(currency, hand).ActiveHand)

	hand.Game.DealerCards = []uint32{48, 24}
	hand.Game.Hands[0].Outcome, hand.Game.Hands[1].Outcome, hand.Game.Hands[1].Finished = types.Blackjack_DOUBLE_DOWN_WIN, types.Blackjack_LOSS, true
	require.JSONEq(t, `{"betId":"3","currencyId":"DBC","betAmount":"1","totalBetAmount":"3.5","payout":"4",
		"playerHand":[24,4,32],"mainHandOutcome":"DOUBLE_DOWN_WIN","splitHand":[25,33],"splitHandOutcome":"LOSS","activeHand":null,
		"dealerHand":[48,24],"insurance":"BOUGHT_DOES_NOT_PAY_OUT","allowedActions":[],
		"sideBet":{"betId":"4","currencyId":"DBC","betAmount":"0.5","payout":"6.5","didWin":true}}`,
		jsonOf(t, houseapi.NewBlackjackState(currency, hand)))
}

func TestSeriesStops(t *testing.T) {
	for name, c := range map[string]struct {
		series  play.Series
		payouts []uint64
		stop    play.Stop
		net     int64
	}{
		"at its count":          {play.Series{Count: 3}, []uint64{0, 0, 50}, play.CountReached, 20},
		"at exactly the profit": {play.Series{Count: 9, StopProfit: 20, StopLoss: 11}, []uint64{0, 20, 20, 20}, play.ProfitReached, 20},
		"past the loss":         {play.Series{Count: 9, StopProfit: 11, StopLoss: 15}, []uint64{20, 0, 0, 0}, play.LossReached, -20},
		"a win is no loss":      {play.Series{Count: 2, StopLoss: 5}, []uint64{90, 0}, play.CountReached, 70},
	} {
		for _, payout := range c.payouts {
			require.Equal(t, play.NotOver, c.series.Over(), name)
			c.series.Add(10, payout)
		}
		require.Equal(t, c.stop, c.series.Over(), name)
		require.Equal(t, c.net, c.series.Net().Int64(), name)
	}
}

func TestHitOrStandIsTheChartWithoutRaises(t *testing.T) {
	const five, six, seven, eight, ten, ace = 12, 16, 20, 24, 32, 48
	for _, c := range []struct {
		cards []uint32
		up    uint32
		want  types.Blackjack_Action
	}{
		{[]uint32{five, six}, six, types.Blackjack_HIT},
		{[]uint32{ace, seven}, six, types.Blackjack_STAND},
		{[]uint32{eight, eight}, six, types.Blackjack_STAND},
		{[]uint32{eight, eight}, seven, types.Blackjack_HIT},
	} {
		finished := &types.PlayerHand{Cards: []uint32{ten, ten}, Finished: true}
		for _, hands := range [][]*types.PlayerHand{{{Cards: c.cards}}, {finished, {Cards: c.cards}}} {
			hand := &play.Hand{Game: &types.Blackjack{Stake: 2, Hands: hands, DealerCards: []uint32{c.up}}}
			require.Equal(t, c.want, hand.HitOrStand(), c)
			require.False(t, hand.Over())
		}
	}
}
