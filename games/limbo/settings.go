package limbo

import "github.com/boxman-chain/boxman/types"

const (
	lowestRTP  = 101
	highestRTP = 9900

	lowestMultiplier = 1_01
	// The draw 0 always wins, which adds up to target / 2³² to a bet's return. This keeps that small.
	highestMultiplier = 1_000_000_00
)

// Defaults returns the settings of a new chain: an rtp of 0.99 and the widest bounds.
func Defaults() *types.GameSettings {
	return &types.GameSettings{
		Game:          types.Game_LIMBO,
		Rtp:           highestRTP,
		MinMultiplier: lowestMultiplier,
		MaxMultiplier: highestMultiplier,
	}
}

// CheckSettings refuses settings that are out of range or that limbo does not use.
// Under any that it passes, every bet returns less than its stake on average.
func CheckSettings(s *types.GameSettings) error {
	const invalid = types.Reason_INVALID_SETTING
	switch {
	case s.GetGame() != types.Game_LIMBO:
		return invalid.Withf("these are settings for %s, not LIMBO", s.GetGame())
	case s.Rtp < lowestRTP || s.Rtp > highestRTP:
		return invalid.Withf("limbo rtp is %s; it must be above 0.01 and at most 0.99", types.FormatAmount(uint64(s.Rtp), 4))
	case s.MinMultiplier < lowestMultiplier:
		return invalid.Withf("limbo min_multiplier is %s; it must be at least %s", hundredths(s.MinMultiplier), hundredths(lowestMultiplier))
	case s.MaxMultiplier > highestMultiplier:
		return invalid.Withf("limbo max_multiplier is %s; it must be at most %s", hundredths(s.MaxMultiplier), hundredths(highestMultiplier))
	case s.MaxMultiplier < s.MinMultiplier:
		return invalid.Withf("limbo max_multiplier %s is below min_multiplier %s", hundredths(s.MaxMultiplier), hundredths(s.MinMultiplier))
	case s.IdleTimeoutMs != 0:
		return invalid.Withf("limbo has no idle_timeout_ms")
	}
	return nil
}
