// Package sound comes close to the rules and breaks none.
package sound

import (
	"maps"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

const unit = 1e8

type clock struct{}

func (clock) Now() uint64 { return 5 * unit }

func (clock) Range(func() bool) {}

func fine[S ~[]int](balances map[string]int, list S, lock *sync.Mutex) {
	lock.Lock()
	defer lock.Unlock()
	for _, name := range slices.Sorted(maps.Keys(balances)) {
		delete(balances, name)
	}
	for range slices.Sorted(maps.Values(maps.Clone(balances))) {
	}
	for range list {
	}
	var time clock
	time.Range(nil)
	_, _ = bits.Mul64(time.Now(), math.MaxUint64)
	_ = big.NewRat(1, 3).FloatString(2)
}
