// Package idle holds the settings of the games that wait for their player between draws.
package idle

import (
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

const (
	defaultTimeoutMs = 5 * 60 * 1000
	maxTimeoutMs     = 24 * 60 * 60 * 1000
)

// Settings returns those of a game that has no others.
func Settings(game types.Game) *family.Settings {
	return &family.Settings{
		Defaults: func() *types.GameSettings { return Defaults(game) },
		Check:    func(s *types.GameSettings) error { return Check(game, s) },
	}
}

// Defaults lets a game wait five minutes.
func Defaults(game types.Game) *types.GameSettings {
	return &types.GameSettings{Game: game, IdleTimeoutMs: defaultTimeoutMs}
}

// Check refuses settings that are out of range or that such a game does not use.
func Check(game types.Game, s *types.GameSettings) error {
	const invalid = types.Reason_INVALID_SETTING
	switch {
	case s.GetGame() != game:
		return invalid.Withf("these are settings for %s, not %s", s.GetGame(), game)
	case s.IdleTimeoutMs == 0 || s.IdleTimeoutMs > maxTimeoutMs:
		return invalid.Withf("idle_timeout_ms is %d; it must be from 1 to %d (24 hours)", s.IdleTimeoutMs, maxTimeoutMs)
	case s.Rtp != 0 || s.MinMultiplier != 0 || s.MaxMultiplier != 0:
		return invalid.Withf("%s has no rtp, min_multiplier or max_multiplier; its rules fix what it pays", game)
	default:
		return nil
	}
}
