// Package broken breaks every rule. Each line that must be reported names its rules in a comment.
package broken

import (
	"math"
	"math/big"
	"strconv"

	"github.com/boxman-chain/boxman/scripts/determinism/testdata/broken/skipped" // want unchecked-import
)

type odds float32 // want float

type table struct {
	edge odds // want float
}

func floats(stake uint64, text string) {
	_ = uint64(float64(stake) * 0.99)  // want float
	_ = 1.5                            // want float
	_ = 2i                             // want float
	_ = math.Sqrt                      // want float
	_ = math.Ilogb(8)                  // want float
	_, _ = strconv.ParseFloat(text, 0) // want float
	_, _ = big.NewRat(1, 3).Float64()  // want float
	_ = new(big.Float)                 // want float
	_ = skipped.Precise().String()     // want float
	_ = len(skipped.Rates())           // want float
}
