// Package priced holds the settings of the games whose payouts follow from an rtp: dice and limbo.
package priced

import (
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

const (
	lowestRTP = 101
	// From 0.9953 up, rounding a multiplier half up would give some dice bets the edge.
	highestRTP = 9900

	lowestMultiplier = 1_01
)

// Defaults returns an rtp of 0.99 and the widest bounds.
func Defaults(game types.Game, highestMultiplier uint64) *types.GameSettings {
	return &types.GameSettings{Game: game, Rtp: highestRTP, MinMultiplier: lowestMultiplier, MaxMultiplier: highestMultiplier}
}

// Check refuses settings that are out of range or that such a game does not use.
func Check(game types.Game, highestMultiplier uint64, s *types.GameSettings) error {
	const invalid = types.Reason_INVALID_SETTING
	switch name := game.Name(); {
	case s.GetGame() != game:
		return invalid.Withf("these are settings for %s, not %s", s.GetGame(), game)
	case s.Rtp < lowestRTP || s.Rtp > highestRTP:
		return invalid.Withf("%s rtp is %s; it must be above 0.01 and at most 0.99", name, types.FormatAmount(uint64(s.Rtp), 4))
	case s.MinMultiplier < lowestMultiplier:
		return invalid.Withf("%s min_multiplier is %s; it must be at least %s", name, family.Hundredths(s.MinMultiplier), family.Hundredths(lowestMultiplier))
	case s.MaxMultiplier > highestMultiplier:
		return invalid.Withf("%s max_multiplier is %s; it must be at most %s", name, family.Hundredths(s.MaxMultiplier), family.Hundredths(highestMultiplier))
	case s.MaxMultiplier < s.MinMultiplier:
		return invalid.Withf("%s max_multiplier %s is below min_multiplier %s", name, family.Hundredths(s.MaxMultiplier), family.Hundredths(s.MinMultiplier))
	case s.IdleTimeoutMs != 0:
		return invalid.Withf("%s has no idle_timeout_ms", name)
	default:
		return nil
	}
}
