package blackjack

import (
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/idle"
	"github.com/boxman-chain/boxman/types"
)

// Defaults returns a new chain's settings.
func Defaults() *types.GameSettings { return idle.Defaults(types.Game_BLACKJACK) }

// CheckSettings refuses settings that are out of range or that blackjack does not use.
func CheckSettings(s *types.GameSettings) error { return idle.Check(types.Game_BLACKJACK, s) }

// Accept refuses a deal that asks for more time to act than the settings give.
func Accept(s *types.GameSettings, deal *types.DealBlackjack) error {
	return family.CheckIdleTime(s, deal.MinIdleTimeoutMs)
}
