package crash

import "github.com/boxman-chain/boxman/types"

// Multipliers are in hundredths.
const (
	// FirstRung is where a round starts.
	FirstRung = 100
	// Cap is where the ladder ends, and the highest target.
	Cap = 100_000_000
)

// A ladder's step is in ten-thousandths.
const (
	MinGrowth = 10
	MaxGrowth = 10_000
	whole     = 10_000
)

// Next returns the rung above one.
func Next(rung uint64, growth uint32) uint64 {
	rung = min(rung, Cap)
	return min(Cap, rung+(rung*uint64(growth)+whole-1)/whole)
}

// GrowthFor returns the step, within the range, at which a round with blocks of some length lasts
// about as long as one does at 1.5% with blocks of 250 ms.
func GrowthFor(msPerView uint64) uint32 {
	// perMs / one is the 250th root of 1.015.
	const one, perMs, unit = 1_000_000_000_000, 1_000_059_556_223, 1_000_000_000_000 / whole
	factor := uint64(one)
	for ms := uint64(0); ms < msPerView && factor < one+MaxGrowth*unit; ms++ {
		factor, _ = types.MulDiv(factor, perMs, one)
	}
	return uint32(min(max((factor-one+unit/2)/unit, MinGrowth), MaxGrowth))
}
