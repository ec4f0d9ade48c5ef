package dice

import "github.com/boxman-chain/boxman/types"

const (
	lowestRTP = 101
	// From 0.9953 up, rounding a multiplier half up would give some bets the edge.
	highestRTP = 9900

	lowestMultiplier  = 1_01
	highestMultiplier = 9900_00
)

// Defaults returns the settings of a new chain: an rtp of 0.99 and the widest bounds.
func Defaults() *types.GameSettings {
	return &types.GameSettings{
		Game:          types.Game_DICE,
		Rtp:           highestRTP,
		MinMultiplier: lowestMultiplier,
		MaxMultiplier: highestMultiplier,
	}
}

// CheckSettings refuses settings that are out of range or that dice does not use.
// Under any that it passes, every bet returns less than its stake on average.
func CheckSettings(s *types.GameSettings) error {
	const invalid = types.Reason_INVALID_SETTING
	switch {
	case s.GetGame() != types.Game_DICE:
		return invalid.Withf("these are settings for %s, not DICE", s.GetGame())
	case s.Rtp < lowestRTP || s.Rtp > highestRTP:
		return invalid.Withf("dice rtp is %s; it must be above 0.01 and at most 0.99", types.FormatAmount(uint64(s.Rtp), 4))
	case s.MinMultiplier < lowestMultiplier:
		return invalid.Withf("dice min_multiplier is %s; it must be at least %s", hundredths(s.MinMultiplier), hundredths(lowestMultiplier))
	case s.MaxMultiplier > highestMultiplier:
		return invalid.Withf("dice max_multiplier is %s; it must be at most %s", hundredths(s.MaxMultiplier), hundredths(highestMultiplier))
	case s.MaxMultiplier < s.MinMultiplier:
		return invalid.Withf("dice max_multiplier %s is below min_multiplier %s", hundredths(s.MaxMultiplier), hundredths(s.MinMultiplier))
	case s.IdleTimeoutMs != 0:
		return invalid.Withf("dice has no idle_timeout_ms")
	}
	return nil
}
