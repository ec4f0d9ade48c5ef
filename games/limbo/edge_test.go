package limbo

import (
	"math/big"
	"sort"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// evenMoney is winning draws × target for a bet that returns exactly its stake.
const evenMoney = 100 << 32

// countWins finds by bisection how many of the 2³² draws win. Results fall as the draw rises.
func countWins(terms *types.LimboTerms) int64 {
	outcome := &types.LimboOutcome{Terms: terms}
	return int64(sort.Search(1<<32, func(draw int) bool {
		outcome.Result = resultOf(terms.Rtp, uint32(draw))
		return !Won(outcome)
	}))
}

// Draws from 1 to 2³² × rtp / target win, and so does 0. A bet therefore returns more than rtp and
// at most rtp + target / 2³², which is under 0.99024 for any settings. Payouts only round down.
func TestReturnIsWithinItsBoundAtEveryRTP(t *testing.T) {
	for rtp := uint32(101); rtp <= 9900; rtp++ {
		for _, target := range []uint64{1_01, 2_00, 1_01 + uint64(rtp)*10_099, 999_999_99, 1_000_000_00} {
			terms := &types.LimboTerms{Target: target, Rtp: rtp}
			expected := big.NewRat(countWins(terms)*int64(target), evenMoney)
			require.Equal(t, expected.String(), Return(terms).String())

			excess := expected.Sub(expected, big.NewRat(int64(rtp), 1_0000))
			require.Positive(t, excess.Sign())
			require.LessOrEqual(t, excess.Cmp(big.NewRat(int64(target), evenMoney)), 0)
		}
	}
}

// A lower rtp only lowers results, and bounds only refuse targets.
func TestNoTargetAtTheTopRTPReturnsItsStake(t *testing.T) {
	widest := Defaults()
	var best uint64
	for terms := (&types.LimboTerms{Target: widest.MinMultiplier, Rtp: widest.Rtp}); terms.Target <= widest.MaxMultiplier; terms.Target++ {
		wins := winningDraws(terms)
		if resultOf(terms.Rtp, uint32(wins-1)) < terms.Target || resultOf(terms.Rtp, uint32(wins)) >= terms.Target {
			t.Fatalf("target %d is not won by exactly %d draws", terms.Target, wins)
		}
		best = max(best, wins*terms.Target)
	}
	require.Less(t, best, uint64(evenMoney))
	require.Equal(t, "0.9902", big.NewRat(int64(best), evenMoney).FloatString(4))
}
