// Package crash is the shared game of a multiplier that climbs a ladder, a rung with each beacon, until
// it crashes. Each tick is drawn by itself, so nobody knows the end of a round that is still going.
package crash

import (
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// returnPercent stands in for the first rung on tick 1, which is all of the house's edge.
const returnPercent = 99

const drawBits = 32

// Start returns a round before its first tick, or refuses the table's growth.
func Start(config *types.TableConfig) (*types.CrashOutcome, error) {
	growth := config.GetGrowth()
	if growth < MinGrowth || growth > MaxGrowth {
		return nil, types.Reason_INVALID_SETTING.Withf("growth is %s; it must be from %s to %s (%d to %d ten-thousandths)",
			share(growth), share(MinGrowth), share(MaxGrowth), MinGrowth, MaxGrowth)
	}
	return &types.CrashOutcome{Growth: growth, Point: FirstRung}, nil
}

func retrace(outcome *types.CrashOutcome) (*types.TableConfig, uint32, *types.CrashTerms) {
	return &types.TableConfig{Growth: outcome.GetGrowth()}, outcome.GetTick(), &types.CrashTerms{Target: outcome.GetTerms().GetTarget()}
}

func share(growth uint32) string { return types.FormatAmount(uint64(growth), 4) }

// climbing is false for a round that is over, and for a record that Start did not begin.
func climbing(round *types.CrashOutcome) bool {
	return !round.GetOver() && round.GetGrowth() >= MinGrowth && round.Point >= FirstRung && round.Point < Cap
}

// Draw decides the next tick. A round with none left draws nothing.
func Draw(before *types.CrashOutcome, deck family.Deck) (drawn *types.CrashOutcome, over bool) {
	drawn = copyRound(before)
	if !climbing(before) {
		drawn.Over = true
		return drawn, true
	}
	base, rung := before.Point, Next(before.Point, before.Growth)
	if before.Tick == 0 {
		base = returnPercent
	}
	reached := point(base, rung, deck)
	drawn.Tick, drawn.Point, drawn.Over = before.Tick+1, max(reached, FirstRung), reached < rung || rung == Cap
	return drawn, drawn.Over
}

func copyRound(round *types.CrashOutcome) *types.CrashOutcome {
	return &types.CrashOutcome{Growth: round.GetGrowth(), Tick: round.GetTick(), Point: round.GetPoint(), Over: round.GetOver()}
}

// point reads the draws as the digits of a number U in [0, 1), and returns the largest m ≤ rung with U × m < base.
func point(base, rung uint64, deck family.Deck) uint64 {
	digits, bound := uint64(deck.Uint32()), base<<drawBits
	if least := min(rung, bound/(digits+1)); least == rung || (least+1)*digits >= bound {
		return least
	}
	return deepPoint(new(big.Int).SetUint64(digits), new(big.Int).SetUint64(bound), rung, deck)
}

// deepPoint goes on where the digits so far leave U on both sides of a point's threshold.
func deepPoint(digits, bound *big.Int, rung uint64, deck family.Deck) uint64 {
	var scratch big.Int
	for one := big.NewInt(1); ; {
		digits.Add(digits.Lsh(digits, drawBits), scratch.SetUint64(uint64(deck.Uint32())))
		bound.Lsh(bound, drawBits)
		// This is no more than the first draw allowed, so it fits 64 bits.
		least := min(rung, scratch.Quo(bound, scratch.Add(digits, one)).Uint64())
		if least == rung || scratch.Mul(scratch.SetUint64(least+1), digits).Cmp(bound) >= 0 {
			return least
		}
	}
}
