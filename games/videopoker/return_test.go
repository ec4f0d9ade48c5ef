package videopoker

import (
	"math/big"
	"math/bits"
	"testing"
)

// eachDeal visits every five cards, with the index of each of their 32 subsets among the sets of its size.
func eachDeal(choose *[53][6]int, visit func(five []uint32, index *[32]int)) {
	var five [5]uint32
	var index [32]int
	var deal func(place int, from uint32)
	deal = func(place int, from uint32) {
		if place == 5 {
			visit(five[:], &index)
			return
		}
		for card := from; card < 52; card++ {
			five[place] = card
			for rest := range 1 << place {
				index[rest|1<<place] = index[rest] + choose[card][bits.OnesCount(uint(rest))+1]
			}
			deal(place+1, card+1)
		}
	}
	deal(0, 0)
}

func TestReturnUnderBestPlay(t *testing.T) {
	var choose [53][6]int
	for n := range choose {
		choose[n][0] = 1
		for k := 1; k <= min(n, 5); k++ {
			choose[n][k] = choose[n-1][k-1] + choose[n-1][k]
		}
	}
	// paid[k][i] is what all hands that contain the i-th set of k cards pay together.
	var paid [6][]int32
	for size := range paid {
		paid[size] = make([]int32, choose[52][size])
	}
	var counts [11]int
	eachDeal(&choose, func(five []uint32, index *[32]int) {
		hand := Rank(five)
		counts[hand]++
		if pay := int32(Pays(hand)); pay > 0 {
			for held, at := range index {
				paid[bits.OnesCount(uint(held))][at] += pay
			}
		}
	})
	// The textbook counts of poker hands. Four of the 13 ranks of a pair pay.
	if want := [11]int{0, 1_302_540 + 1_098_240/13*9, 1_098_240 / 13 * 4, 123_552, 54_912, 10_200, 5_108, 3_744, 624, 36, 4}; counts != want {
		t.Fatalf("the hands count %v, not %v", counts, want)
	}

	// Every number of ways to draw, C(47, k), divides this.
	const common = 5 * 1_533_939
	var weight [32]int64
	for held := range weight {
		weight[held] = int64(common / choose[47][5-bits.OnesCount(uint(held))])
	}
	var total int64
	eachDeal(&choose, func(_ []uint32, index *[32]int) {
		var sums [32]int32
		for held, at := range index {
			sums[held] = paid[bits.OnesCount(uint(held))][at]
		}
		// Inclusion and exclusion take out the hands that have a discard in them.
		for bit := 1; bit < 32; bit <<= 1 {
			for with := bit; with < 32; with = (with + 1) | bit {
				sums[with^bit] -= sums[with]
			}
		}
		var best int64
		for held, sum := range sums {
			best = max(best, int64(sum)*weight[held])
		}
		total += best
	})
	exact := big.NewRat(total, common*2_598_960)
	if exact.FloatString(6) != "0.989445" || Return().Cmp(exact) != 0 {
		t.Fatalf("best play returns %s (%s), and Return is %s", exact, exact.FloatString(8), Return())
	}
}
