// Package dice holds the rules of dice: a bet that a roll of 0.00 to 100.00 lands strictly above or
// below a threshold. Thresholds, rolls and multipliers are in hundredths, rtp in ten-thousandths.
package dice

import (
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const (
	maxRoll = 100_00
	// drawCount is how many values one draw can take.
	drawCount = 1 << 32
)

// Threshold returns a number of hundredths as a threshold, or the refusal of it.
func Threshold(hundredths uint64) (uint32, error) {
	if hundredths == 0 || hundredths >= maxRoll {
		return 0, types.Reason_INVALID_TARGET.Withf("threshold %s is not from 0.01 to 99.99", family.Hundredths(hundredths))
	}
	return uint32(hundredths), nil
}

// Price returns the terms of a bet under settings that CheckSettings has passed.
func Price(s *types.GameSettings, threshold uint32, above bool) (*types.DiceTerms, error) {
	if _, err := Threshold(uint64(threshold)); err != nil {
		return nil, err
	}
	chance := uint64(threshold)
	if above {
		chance = maxRoll - chance
	}
	multiplier, offered := multiplierFor(s, chance)
	if !offered {
		return nil, types.Reason_MULTIPLIER_OUT_OF_RANGE.Withf("a chance of %s%% pays less than %s; the best chance on offer is %s%%",
			family.Hundredths(chance), family.Hundredths(s.MinMultiplier), family.Hundredths(100*uint64(s.Rtp)/s.MinMultiplier))
	}
	return &types.DiceTerms{Threshold: threshold, Above: above, Multiplier: multiplier}, nil
}

// Accept is Price for a bet that may name the least multiplier that it takes.
func Accept(s *types.GameSettings, bet *types.PlayDice) (*types.DiceTerms, error) {
	return accept(s, &types.DiceTerms{Threshold: bet.Threshold, Above: bet.Above, Multiplier: bet.MinMultiplier}, bet.Stake)
}

func accept(s *types.GameSettings, asked *types.DiceTerms, _ uint64) (*types.DiceTerms, error) {
	terms, err := Price(s, asked.GetThreshold(), asked.GetAbove())
	if err == nil && terms.Multiplier < asked.Multiplier {
		return nil, types.Reason_TERMS_CHANGED.Withf("a win pays %s, not %s", family.Hundredths(terms.Multiplier), family.Hundredths(asked.Multiplier))
	}
	return terms, err
}

// multiplierFor returns rtp / chance, rounded half up and capped. The minimum applies before rounding.
func multiplierFor(s *types.GameSettings, chance uint64) (multiplier uint64, offered bool) {
	numerator := 100 * uint64(s.Rtp)
	return min((2*numerator+chance)/(2*chance), s.MaxMultiplier), numerator >= s.MinMultiplier*chance
}

// Profit returns what a win gains the player, which the house reserves.
// It is MaxUint64 if the payout does not fit 64 bits, and such a bet must be refused.
func Profit(terms *types.DiceTerms, stake uint64) uint64 {
	return family.Profit(stake, terms.Multiplier)
}

// Roll takes one draw and returns a roll from 0 to 10000.
func Roll(stream *rng.Stream) uint32 { return roll(stream) }

func roll(deck family.Deck) uint32 { return deck.Below(maxRoll + 1) }

// Play decides a bet whose Profit was reserved. The payout includes the stake and is rounded down.
func Play(terms *types.DiceTerms, stake uint64, stream *rng.Stream) (outcome *types.DiceOutcome, payout uint64) {
	return play(terms, stake, stream)
}

func play(terms *types.DiceTerms, stake uint64, deck family.Deck) (outcome *types.DiceOutcome, payout uint64) {
	outcome = &types.DiceOutcome{Terms: terms, Roll: roll(deck)}
	if Won(outcome) {
		payout = family.Payout(stake, terms.Multiplier)
	}
	return outcome, payout
}

// Won reports whether the roll is on the player's side of the threshold. An equal roll loses.
func Won(outcome *types.DiceOutcome) bool {
	if outcome.GetTerms().GetAbove() {
		return outcome.GetRoll() > outcome.GetTerms().GetThreshold()
	}
	return outcome.GetRoll() < outcome.GetTerms().GetThreshold()
}

// Return returns the exact expected payout per unit staked, before the payout is rounded down.
func Return(terms *types.DiceTerms) *big.Rat {
	expected := new(big.Rat).SetUint64(terms.Multiplier)
	return expected.Mul(expected, big.NewRat(winningDraws(terms), 100*drawCount))
}

// winningDraws counts draws rather than rolls, because 10001 rolls do not share 2³² draws evenly.
func winningDraws(terms *types.DiceTerms) int64 {
	if terms.Above {
		return drawCount - drawsUnder(int64(terms.Threshold)+1)
	}
	return drawsUnder(int64(terms.Threshold))
}

// drawsUnder returns how many draws give a lower roll: ⌈roll × 2³² / 10001⌉.
func drawsUnder(roll int64) int64 { return (roll*drawCount + maxRoll) / (maxRoll + 1) }
