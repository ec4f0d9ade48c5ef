// Package limbo holds the rules of limbo: a bet that a random multiplier reaches the player's target.
// Targets and results are in hundredths, rtp in ten-thousandths.
package limbo

import (
	"math"
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const (
	lowestResult = 1_00
	// drawCount is how many values one draw can take.
	drawCount = 1 << 32
)

// Price returns the terms of a bet under settings that CheckSettings has passed.
func Price(s *types.GameSettings, target uint64) (*types.LimboTerms, error) {
	if target < s.MinMultiplier || target > s.MaxMultiplier {
		return nil, types.Reason_MULTIPLIER_OUT_OF_RANGE.Withf("target %s is not from %s to %s",
			family.Hundredths(target), family.Hundredths(s.MinMultiplier), family.Hundredths(s.MaxMultiplier))
	}
	return &types.LimboTerms{Target: target, Rtp: s.Rtp}, nil
}

// Accept is Price for a bet that may name the least return that it takes.
func Accept(s *types.GameSettings, bet *types.PlayLimbo) (*types.LimboTerms, error) {
	return accept(s, &types.LimboTerms{Target: bet.Target, Rtp: bet.MinRtp}, bet.Stake)
}

func accept(s *types.GameSettings, asked *types.LimboTerms, _ uint64) (*types.LimboTerms, error) {
	if s.Rtp < asked.GetRtp() {
		return nil, types.Reason_TERMS_CHANGED.Withf("limbo returns %s%%, not %s%%", family.Hundredths(uint64(s.Rtp)), family.Hundredths(uint64(asked.Rtp)))
	}
	return Price(s, asked.GetTarget())
}

// Profit returns what a win gains the player, which the house reserves.
// It is MaxUint64 if the payout does not fit 64 bits, and such a bet must be refused.
func Profit(terms *types.LimboTerms, stake uint64) uint64 { return family.Profit(stake, terms.Target) }

// Result takes one draw x and returns 2³² × rtp / x, rounded down and at least 1.00.
// For x = 0 it is MaxUint64, which reaches every target.
func Result(rtp uint32, stream *rng.Stream) uint64 { return resultOf(rtp, stream.Uint32()) }

func resultOf(rtp, draw uint32) uint64 {
	if draw == 0 {
		return math.MaxUint64
	}
	return max(lowestResult, drawCount*uint64(rtp)/(100*uint64(draw)))
}

// Play decides a bet whose Profit was reserved. The payout includes the stake and is rounded down.
func Play(terms *types.LimboTerms, stake uint64, stream *rng.Stream) (outcome *types.LimboOutcome, payout uint64) {
	return play(terms, stake, stream)
}

func play(terms *types.LimboTerms, stake uint64, deck family.Deck) (outcome *types.LimboOutcome, payout uint64) {
	outcome = &types.LimboOutcome{Terms: terms, Result: resultOf(terms.Rtp, deck.Uint32())}
	if Won(outcome) {
		payout = family.Payout(stake, terms.Target)
	}
	return outcome, payout
}

// Won reports whether the result reached the target.
func Won(outcome *types.LimboOutcome) bool {
	return outcome.GetTerms() != nil && outcome.Result >= outcome.Terms.Target
}

// Return returns the exact expected payout per unit staked, before the payout is rounded down.
func Return(terms *types.LimboTerms) *big.Rat {
	return new(big.Rat).SetFrac(new(big.Int).SetUint64(winningDraws(terms)*terms.Target), big.NewInt(100*drawCount))
}

// winningDraws counts the draws from 0 to the last one whose result reaches the target.
func winningDraws(terms *types.LimboTerms) uint64 {
	return drawCount*uint64(terms.Rtp)/(100*terms.Target) + 1
}
