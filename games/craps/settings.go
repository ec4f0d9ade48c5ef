package craps

import (
	"github.com/boxman-chain/boxman/games/internal/idle"
	"github.com/boxman-chain/boxman/types"
)

// Defaults returns a new chain's settings for private sessions.
func Defaults() *types.GameSettings { return idle.Defaults(types.Game_CRAPS) }

// CheckSettings refuses settings that are out of range or that craps does not use.
func CheckSettings(s *types.GameSettings) error { return idle.Check(types.Game_CRAPS, s) }
