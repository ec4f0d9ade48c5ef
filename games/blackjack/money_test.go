package blackjack

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestOddStakesRoundDown(t *testing.T) {
	require.EqualValues(t, 252, Payout(play(t, 101, "A K 5")))
	require.EqualValues(t, 2, Payout(play(t, 1, "A K 5")))

	insured := play(t, 101, "10 9 A K", insure)
	require.EqualValues(t, 151, Staked(insured))
	require.EqualValues(t, 150, Payout(insured))
}

func TestOneUnitCannotBeInsured(t *testing.T) {
	game := play(t, 1, "10 9 A")
	require.Equal(t, actions{reject}, Allowed(game))
	require.ErrorIs(t, Act(game, insure, stack(t, "")), types.Reason_ACTION_NOT_ALLOWED)

	cost, err := Cost(play(t, 2, "10 9 A"), insure)
	require.NoError(t, err)
	require.EqualValues(t, 1, cost)
}

func TestTheWorstHandCostsTheHouseItsReserve(t *testing.T) {
	const largest = math.MaxUint64 / 8
	for _, stake := range []uint64{1, 101, largest} {
		game := play(t, stake, "8 8 7 3 2 9 K 10", splitUp, double, double)
		require.Equal(t, 4*stake, Reserve(stake))
		require.Equal(t, 4*stake, Staked(game))
		require.Equal(t, 8*stake, Payout(game))
	}
	require.Equal(t, uint64(largest*5/2), Payout(play(t, largest, "A K 5")))
	require.Equal(t, uint64(math.MaxUint64), Reserve(largest+1))
}

func TestPerfectPairs(t *testing.T) {
	for text, want := range map[string]uint64{
		"7♠ 7♠": 260, "7♦ 7♥": 130, "A♣ A♠": 130, "7♥ 7♠": 60, "K♣ K♦": 60, "K♠ Q♠": 0, "7♠ 8♠": 0, "7♠": 0, "": 0,
	} {
		require.Equal(t, want, PairsPayout(cards(t, text), 10), text)
	}
	const largest = math.MaxUint64 / 26
	require.Equal(t, uint64(25*largest), PairsReserve(largest))
	require.Equal(t, uint64(26*largest), PairsPayout(cards(t, "7 7"), largest))
	require.Equal(t, uint64(math.MaxUint64), PairsReserve(largest+1))
}

func TestASplitLeavesTheSideBetsCardsAlone(t *testing.T) {
	game := play(t, 100, "8♥ 8♠ 5")
	firstTwo := game.Hands[0].Cards
	require.NoError(t, Act(game, splitUp, stack(t, "2 3")))
	require.Equal(t, cards(t, "8♥ 8♠"), firstTwo)
}
