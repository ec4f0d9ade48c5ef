package limbo

import (
	"github.com/boxman-chain/boxman/games/internal/priced"
	"github.com/boxman-chain/boxman/types"
)

// The draw 0 always wins, which adds up to target / 2³² to a bet's return. This keeps that small.
const highestMultiplier = 1_000_000_00

// Defaults returns the settings of a new chain: an rtp of 0.99 and the widest bounds.
func Defaults() *types.GameSettings { return priced.Defaults(types.Game_LIMBO, highestMultiplier) }

// CheckSettings refuses settings that are out of range or that limbo does not use.
// Under any that it passes, every bet returns less than its stake on average.
func CheckSettings(s *types.GameSettings) error {
	return priced.Check(types.Game_LIMBO, highestMultiplier, s)
}
