package roulette

import (
	"slices"

	"github.com/boxman-chain/boxman/games/internal/layout"
)

// The numbers 1 to 36 lie in rows of three.
const (
	highest = pockets - 1
	across  = 3
)

func spots() []layout.Spot { return append(insideSpots(), outsideSpots()...) }

func insideSpots() []layout.Spot {
	var straights, splits, streets, corners, lines []layout.Spot
	for n := range pockets {
		straights = append(straights, listed("straight", n))
	}
	for n := 1; n <= across; n++ {
		splits = append(splits, listed("split", 0, n))
	}
	for n := 1; n <= highest; n++ {
		startsRow, hasRight, hasBelow := n%across == 1, n%across != 0, n+across <= highest
		if hasRight {
			splits = append(splits, listed("split", n, n+1))
		}
		if hasBelow {
			splits = append(splits, listed("split", n, n+across))
		}
		if hasRight && hasBelow {
			corners = append(corners, block("corner", n, n+1, n+across, n+across+1))
		}
		if startsRow {
			streets = append(streets, block("street", n, n+1, n+2))
		}
		if startsRow && hasBelow {
			lines = append(lines, block("line", n, n+1, n+2, n+3, n+4, n+5))
		}
	}
	firstFour := covering("first_four", 0, 1, 2, 3)
	firstFour.Also = layout.Name("first_four", 0, 1, 2, 3)
	trios := []layout.Spot{listed("trio", 0, 1, 2), listed("trio", 0, 2, 3)}
	return slices.Concat(straights, splits, streets, trios, corners, []layout.Spot{firstFour}, lines)
}

func outsideSpots() []layout.Spot {
	var dozens, columns []layout.Spot
	for i := range across {
		dozens = append(dozens, outside(layout.Name("dozen", i+1), func(n int) bool { return (n-1)/12 == i }))
		columns = append(columns, outside(layout.Name("column", i+1), func(n int) bool { return (n-1)%across == i }))
	}
	return slices.Concat(dozens, columns, []layout.Spot{
		outside("low", func(n int) bool { return n <= highest/2 }),
		outside("high", func(n int) bool { return n > highest/2 }),
		outside("odd", func(n int) bool { return n%2 == 1 }),
		outside("even", func(n int) bool { return n%2 == 0 }),
		outside("red", isRed),
		outside("black", func(n int) bool { return !isRed(n) }),
	})
}

// isRed takes a number from 1 to 36.
func isRed(n int) bool { return (n%2 == 1) == (n <= 10 || n >= 19 && n <= 28) }

// listed is a spot that is named by all of its numbers.
func listed(kind string, numbers ...int) layout.Spot {
	return covering(layout.Name(kind, numbers...), numbers...)
}

// block is a spot that is named by its first and last numbers.
func block(kind string, numbers ...int) layout.Spot {
	spot := covering(layout.Name(kind, numbers[0], numbers[len(numbers)-1]), numbers...)
	spot.Also = layout.Name(kind, numbers...)
	return spot
}

// outside is a spot that never covers zero.
func outside(name string, covers func(n int) bool) layout.Spot {
	var numbers []int
	for n := 1; n <= highest; n++ {
		if covers(n) {
			numbers = append(numbers, n)
		}
	}
	return covering(name, numbers...)
}

func covering(name string, numbers ...int) layout.Spot {
	return layout.Spot{Name: name, Pays: func(pocket int) uint64 {
		if slices.Contains(numbers, pocket) {
			return 36_00 / uint64(len(numbers))
		}
		return 0
	}}
}
