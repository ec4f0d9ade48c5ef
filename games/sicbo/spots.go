package sicbo

import (
	"slices"

	"github.com/boxman-chain/boxman/games/internal/layout"
)

const (
	lowestTotal  = 4
	highestTotal = 17
	highestSmall = 10
)

var (
	// totalPays starts at the lowest total.
	totalPays = [...]uint64{61_00, 31_00, 18_00, 13_00, 9_00, 7_00, 7_00, 7_00, 7_00, 9_00, 13_00, 18_00, 31_00, 61_00}
	// singlePays is by the number of dice that show the face.
	singlePays = [...]uint64{0, 2_00, 3_00, 4_00}
)

func spots() []layout.Spot {
	var totals, singles, combinations, doubles, triples []layout.Spot
	for total := lowestTotal; total <= highestTotal; total++ {
		totals = append(totals, spot(layout.Name("total", total), totalPays[total-lowestTotal], func(r roll) bool { return r.total() == total }))
	}
	for face := 1; face <= faces; face++ {
		singles = append(singles, layout.Spot{
			Name: layout.Name("single", face),
			Pays: func(result int) uint64 { return singlePays[results.rolls[result].count(face)] },
		})
		for other := face + 1; other <= faces; other++ {
			combinations = append(combinations, spot(layout.Name("combination", face, other), 6_00, func(r roll) bool {
				return r.count(face) > 0 && r.count(other) > 0
			}))
		}
		doubles = append(doubles, alike("double", face, 2, 11_00))
		triples = append(triples, alike("triple", face, 3, 181_00))
	}
	halves := []layout.Spot{
		evenMoney("small", func(total int) bool { return total <= highestSmall }),
		evenMoney("big", func(total int) bool { return total > highestSmall }),
		evenMoney("odd", func(total int) bool { return total%2 == 1 }),
		evenMoney("even", func(total int) bool { return total%2 == 0 }),
	}
	return slices.Concat(halves, totals, singles, combinations, doubles, triples, []layout.Spot{spot("any_triple", 31_00, roll.isTriple)})
}

// evenMoney is a spot that loses to every triple.
func evenMoney(name string, wins func(total int) bool) layout.Spot {
	return spot(name, 2_00, func(r roll) bool { return !r.isTriple() && wins(r.total()) })
}

// alike is a spot that needs one face on at least so many dice.
func alike(kind string, face, dice int, multiplier uint64) layout.Spot {
	s := spot(layout.Name(kind, face), multiplier, func(r roll) bool { return r.count(face) >= dice })
	s.Also = layout.Name(kind, slices.Repeat([]int{face}, dice)...)
	return s
}

func spot(name string, multiplier uint64, wins func(roll) bool) layout.Spot {
	return layout.Spot{Name: name, Pays: func(result int) uint64 {
		if wins(results.rolls[result]) {
			return multiplier
		}
		return 0
	}}
}
