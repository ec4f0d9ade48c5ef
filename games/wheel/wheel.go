// Package wheel holds the rules of the wheel: it stops on one of its equal segments, and each has a
// multiplier, in hundredths.
package wheel

import (
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/paytable"
	"github.com/boxman-chain/boxman/types"
)

const (
	// MaxSegments is the most that a wheel has. The others go down from it in tens.
	MaxSegments = 50

	segmentStep = 10
	sizes       = MaxSegments / segmentStep
)

var risks = []types.Risk{types.Risk_LOW, types.Risk_MEDIUM, types.Risk_HIGH}

var tables = func() (tables [len(multipliers)][sizes + 1]paytable.Table) {
	for _, risk := range risks {
		for tens := 1; tens <= sizes; tens++ {
			tables[risk][tens] = paytable.New(multipliers[risk][tens], func(uint64) uint64 { return 1 })
		}
	}
	return tables
}()

func tableOf(terms *types.WheelTerms) paytable.Table {
	if Check(terms) != nil {
		return paytable.Table{}
	}
	return tables[terms.Risk][terms.Segments/segmentStep]
}

// Check refuses terms that have no pay table. The other functions take only terms that it has passed.
func Check(terms *types.WheelTerms) error {
	if err := checkSegments(terms.GetSegments()); err != nil {
		return err
	}
	return family.CheckRisk(terms.Risk, risks)
}

func checkSegments(segments uint32) error {
	if segments == 0 || segments > MaxSegments || segments%segmentStep != 0 {
		return types.Reason_INVALID_PICK.Withf("a wheel has 10, 20, 30, 40 or 50 segments, not %d", segments)
	}
	return nil
}

// Multipliers returns that of each segment.
func Multipliers(terms *types.WheelTerms) []uint64 { return tableOf(terms).Multipliers() }

// Profit returns what the best segment gains the player, or MaxUint64 if its payout does not fit 64 bits.
func Profit(terms *types.WheelTerms, stake uint64) uint64 { return tableOf(terms).Profit(stake) }

// Return returns the exact expected payout for each unit staked, before rounding.
func Return(terms *types.WheelTerms) *big.Rat { return tableOf(terms).Return() }

// Play decides a bet whose Profit was reserved. The payout includes the stake and is rounded down.
func Play(terms *types.WheelTerms, stake uint64, deck family.Deck) (outcome *types.WheelOutcome, payout uint64) {
	segment := deck.Below(terms.GetSegments())
	multiplier := tableOf(terms).Multiplier(segment)
	return &types.WheelOutcome{Terms: terms, Segment: segment, Multiplier: multiplier}, family.Payout(stake, multiplier)
}
