package verify

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// The first draws of these seeds, by openssl, are bf27f216 a44fb12d 42a468ef: a dice roll of 74.67,
// a limbo result of 1.32, the cards J♠ 10♥ 5♥ and the dice 5-4.
var published = Seeds{"server seed", "client seed", 1}

func publishedBets() map[string]*types.BetSettled {
	field := []*types.Position{{Type: types.Bet_FIELD, Stake: 100}}
	return map[string]*types.BetSettled{
		"dice": {Game: types.Game_DICE, Stake: 100, Payout: 198, Outcome: &types.BetSettled_Dice{Dice: &types.DiceOutcome{
			Terms: &types.DiceTerms{Threshold: 50_00, Above: true, Multiplier: 1_98}, Roll: 74_67,
		}}},
		"limbo": {Game: types.Game_LIMBO, Stake: 100, Payout: 132, Outcome: &types.BetSettled_Limbo{Limbo: &types.LimboOutcome{
			Terms: &types.LimboTerms{Target: 1_32, Rtp: 9900}, Result: 1_32,
		}}},
		"pairs": {Game: types.Game_PERFECT_PAIRS, Stake: 100, Outcome: &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{
			Cards: []uint32{38, 33},
		}}},
		"craps": {Game: types.Game_CRAPS, Stake: 100, Payout: 200, Outcome: &types.BetSettled_Craps{Craps: &types.CrapsOutcome{
			PositionsBefore: field, D1: 5, D2: 4, PointAfter: 9,
			Results: []*types.PositionResult{{Type: types.Bet_FIELD, Stake: 100, Outcome: types.PositionResult_WIN, Payout: 200}},
		}}},
	}
}

func TestRecomputeNeedsOnlySeeds(t *testing.T) {
	for name, bet := range publishedBets() {
		untouched := bet.CloneVT()
		_, err := Recompute(bet, []Seeds{published})
		require.NoError(t, err, name)
		require.Equal(t, types.Encode(untouched), types.Encode(bet), name)

		_, err = Recompute(bet, []Seeds{{"another seed", "client seed", 1}})
		require.ErrorIs(t, err, ErrInvalid, name)
		bet.Payout++
		_, err = Recompute(bet, []Seeds{published})
		require.ErrorContains(t, err, "the outcome pays", name)
	}
}

// Hitting J♠ 10♥ with the fourth draw of the stream must skip the three that the deal took.
func TestRecomputeRunsOnThroughAHand(t *testing.T) {
	next := Seeds{"a later seed", "fresh text", 1}
	card := next.Stream(3).Below(52)
	require.Less(t, card, uint32(48), "the test needs a card that busts")
	bet := &types.BetSettled{Game: types.Game_BLACKJACK, Stake: 100, Outcome: &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{
		Game: &types.Blackjack{Stake: 100, DealerCards: []uint32{13}, Hands: []*types.PlayerHand{
			{Cards: []uint32{38, 33, card}, Finished: true, Outcome: types.Blackjack_LOSS},
		}},
		Steps: []*types.HandStep{{Kind: types.HandStep_DEAL}, {Kind: types.HandStep_ACTION, Action: types.Blackjack_HIT}},
	}}}
	drawsBefore, err := Recompute(bet, []Seeds{published, next})
	require.NoError(t, err)
	require.Equal(t, []uint64{0, 3}, drawsBefore)

	_, err = Recompute(bet, []Seeds{published})
	require.ErrorContains(t, err, "2 steps")
	bet.GetBlackjack().Steps[1] = nil
	_, err = Recompute(bet, []Seeds{published, next})
	require.ErrorIs(t, err, ErrInvalid)
}

func TestTermsThatNoSettingsOfferAreRefused(t *testing.T) {
	bets := publishedBets()
	bets["dice"].GetDice().Terms.Multiplier, bets["dice"].Payout = 2_00, 200
	bets["limbo"].GetLimbo().Terms.Rtp, bets["limbo"].GetLimbo().Result = 9901, 1_32
	for _, name := range []string{"dice", "limbo"} {
		_, err := Recompute(bets[name], []Seeds{published})
		require.ErrorContains(t, err, "no settings offer "+name)
	}
}

func TestMissingRecordsAreInvalid(t *testing.T) {
	_, err := Recompute(nil, []Seeds{published})
	require.ErrorIs(t, err, ErrInvalid)
	_, err = Bet(nil, nil)
	require.ErrorIs(t, err, ErrInvalid)
	_, err = Roll(nil, "", nil)
	require.ErrorIs(t, err, ErrInvalid)
	bet := publishedBets()["craps"]
	bet.GetCraps().PositionsBefore[0] = nil
	_, err = Recompute(bet, []Seeds{published})
	require.ErrorIs(t, err, ErrInvalid)
}

// Any type, target and progress of a position must be survived, since the engine is then run on it.
func TestForgedPositionsNeverPanic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for nonce := range uint64(50_000) {
		bet := publishedBets()["craps"]
		bet.GetCraps().PointBefore = random.Uint32N(12)
		bet.GetCraps().PositionsBefore = []*types.Position{{
			Type: types.Bet_Type(random.IntN(43) - 1), Target: random.Uint32() >> random.IntN(33),
			Stake: 101 + random.Uint64()>>(1+random.IntN(64)), Rolled: random.IntN(2) == 0, Progress: random.Uint32() >> random.IntN(33),
		}}
		_, err := Recompute(bet, []Seeds{{"s", "c", nonce}})
		require.ErrorIs(t, err, ErrInvalid)
	}
}
