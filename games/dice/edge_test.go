package dice

import (
	"math/big"
	"sort"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/boxman-chain/boxman/types"
)

// evenMoney is winning draws × multiplier for a bet that returns exactly its stake.
const evenMoney = 100 << 32

// countWins finds by bisection how many of the 2³² draws win a bet.
func countWins(threshold uint32, side bool) uint64 {
	outcome := &types.DiceOutcome{Terms: &types.DiceTerms{Threshold: threshold, Above: side}}
	turn := uint64(sort.Search(1<<32, func(draw int) bool {
		outcome.Roll = uint32(draw * 10001 / (1 << 32))
		return Won(outcome) == side
	}))
	if side == above {
		return 1<<32 - turn
	}
	return turn
}

func TestReturnCountsEveryDraw(t *testing.T) {
	for threshold := uint32(1); threshold <= 99_99; threshold++ {
		for _, side := range []bool{above, below} {
			want := big.NewRat(int64(countWins(threshold, side))*1_98, evenMoney)
			got := Return(&types.DiceTerms{Threshold: threshold, Above: side, Multiplier: 1_98})
			require.Equal(t, want.String(), got.String())
		}
	}
}

// bestReturn returns the largest winning draws × multiplier among the bets on offer at an rtp.
func bestReturn(rtp uint32, mostWins []uint64) (best uint64) {
	widest := settings(rtp, 1_01, 9900_00)
	for chance := uint64(1); chance <= 99_99; chance++ {
		if multiplier, offered := multiplierFor(widest, chance); offered {
			best = max(best, mostWins[chance]*multiplier)
		}
	}
	return best
}

// Payouts round down and narrower bounds never raise a price, so this covers every stake and bound.
func TestNoBetAtAnyRTPReturnsItsStake(t *testing.T) {
	mostWins := make([]uint64, 100_00)
	for chance := uint32(1); chance <= 99_99; chance++ {
		mostWins[chance] = max(countWins(chance, below), countWins(100_00-chance, above))
	}
	var best uint64
	for rtp := range uint32(1_0001) {
		if CheckSettings(settings(rtp, 1_01, 9900_00)) == nil {
			best = max(best, bestReturn(rtp, mostWins))
		}
	}
	require.Less(t, best, uint64(evenMoney))
	// Rounding helps most where a chance of 97.53% pays 1.02.
	require.Equal(t, countWins(97_53, below)*1_02, best)

	require.Less(t, bestReturn(9952, mostWins), uint64(evenMoney))
	require.Greater(t, bestReturn(9953, mostWins), uint64(evenMoney), "rounding gives the player the edge")
}

func TestBoundsNeverRaiseAPrice(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rtp, chance := rapid.Uint32Range(101, 9900).Draw(t, "rtp"), rapid.Uint32Range(1, 99_99).Draw(t, "chance")
		lowest := rapid.Uint64Range(1_01, 9900_00).Draw(t, "lowest")
		highest := rapid.Uint64Range(lowest, 9900_00).Draw(t, "highest")
		threshold, side := chance, rapid.Bool().Draw(t, "above")
		if side == above {
			threshold = 100_00 - chance
		}
		terms, err := Price(settings(rtp, lowest, highest), threshold, side)

		exact := big.NewRat(100*int64(rtp), int64(chance))
		if exact.Cmp(big.NewRat(int64(lowest), 1)) < 0 {
			require.ErrorIs(t, err, types.Reason_MULTIPLIER_OUT_OF_RANGE)
			return
		}
		require.NoError(t, err)
		if ceiling := big.NewRat(int64(highest), 1); exact.Cmp(ceiling) > 0 {
			exact = ceiling
		}
		// FloatString rounds halves away from zero.
		require.Equal(t, exact.FloatString(0), new(big.Int).SetUint64(terms.Multiplier).String())
	})
}
