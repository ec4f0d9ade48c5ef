package blackjack

import "github.com/boxman-chain/boxman/types"

const (
	defaultIdleTimeoutMs = 5 * 60 * 1000
	maxIdleTimeoutMs     = 24 * 60 * 60 * 1000
)

// Defaults returns the settings of a new chain: a hand may wait five minutes for its player.
func Defaults() *types.GameSettings {
	return &types.GameSettings{Game: types.Game_BLACKJACK, IdleTimeoutMs: defaultIdleTimeoutMs}
}

// CheckSettings refuses settings that are out of range or that blackjack does not use.
func CheckSettings(s *types.GameSettings) error {
	const invalid = types.Reason_INVALID_SETTING
	switch {
	case s.GetGame() != types.Game_BLACKJACK:
		return invalid.Withf("these are settings for %s, not BLACKJACK", s.GetGame())
	case s.IdleTimeoutMs == 0 || s.IdleTimeoutMs > maxIdleTimeoutMs:
		return invalid.Withf("blackjack idle_timeout_ms is %d; it must be from 1 to %d (24 hours)", s.IdleTimeoutMs, maxIdleTimeoutMs)
	case s.Rtp != 0 || s.MinMultiplier != 0 || s.MaxMultiplier != 0:
		return invalid.Withf("blackjack has no rtp, min_multiplier or max_multiplier; its rules fix what it pays")
	}
	return nil
}
