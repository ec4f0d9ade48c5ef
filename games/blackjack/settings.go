package blackjack

import (
	"github.com/boxman-chain/boxman/games/internal/idle"
	"github.com/boxman-chain/boxman/types"
)

// Defaults returns a new chain's settings.
func Defaults() *types.GameSettings { return idle.Defaults(types.Game_BLACKJACK) }

// CheckSettings refuses settings that are out of range or that blackjack does not use.
func CheckSettings(s *types.GameSettings) error { return idle.Check(types.Game_BLACKJACK, s) }
