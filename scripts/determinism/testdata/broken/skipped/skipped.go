package skipped

import (
	"math/big"
	"time"
)

var Started = time.Now()

func Precise() *big.Float { return big.NewFloat(0.5) }

func Rates() []float64 { return nil }
