package sicbo

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

const (
	faces     = 6
	diceCount = 3
)

// roll is the faces in rising order, since no spot looks at which die shows which.
type roll [diceCount]int

func (r roll) total() int     { return r[0] + r[1] + r[2] }
func (r roll) isTriple() bool { return r[0] == r[2] }

func (r roll) count(face int) (dice int) {
	for _, shown := range r {
		if shown == face {
			dice++
		}
	}
	return dice
}

// rollList numbers the 56 different rolls.
type rollList struct {
	rolls []roll
	ways  []uint64
	// byThrow has the number for each of the 216 throws, read as digits in base 6.
	byThrow [faces * faces * faces]int
}

var results = func() (list rollList) {
	for throw := range list.byThrow {
		r := roll{1 + throw/(faces*faces), 1 + throw/faces%faces, 1 + throw%faces}
		slices.Sort(r[:])
		at := slices.Index(list.rolls, r)
		if at < 0 {
			at, list.rolls, list.ways = len(list.rolls), append(list.rolls, r), append(list.ways, 0)
		}
		list.byThrow[throw] = at
		list.ways[at]++
	}
	return list
}()

// resultOf returns -1 unless there are three dice of 1 to 6.
func resultOf(drawn *types.SicBoOutcome) int {
	if len(drawn.GetDice()) != diceCount {
		return -1
	}
	var throw uint32
	for _, die := range drawn.Dice {
		if die == 0 || die > faces {
			return -1
		}
		throw = throw*faces + die - 1
	}
	return results.byThrow[throw]
}
