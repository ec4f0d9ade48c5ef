package dice

import (
	"github.com/boxman-chain/boxman/games/internal/priced"
	"github.com/boxman-chain/boxman/types"
)

const highestMultiplier = 9900_00

// Defaults returns the settings of a new chain: an rtp of 0.99 and the widest bounds.
func Defaults() *types.GameSettings { return priced.Defaults(types.Game_DICE, highestMultiplier) }

// CheckSettings refuses settings that are out of range or that dice does not use.
// Under any that it passes, every bet returns less than its stake on average.
func CheckSettings(s *types.GameSettings) error {
	return priced.Check(types.Game_DICE, highestMultiplier, s)
}
