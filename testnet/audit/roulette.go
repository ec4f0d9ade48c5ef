package audit

import (
	"math/big"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

const pockets = 37

var reds = []uint32{1, 3, 5, 7, 9, 12, 14, 16, 18, 19, 21, 23, 25, 27, 30, 32, 34, 36}

func spin(cards *deck) proto.Message { return &types.RouletteOutcome{Pocket: cards.Below(pockets)} }

func everySpin() (all []proto.Message) {
	for pocket := range uint32(pockets) {
		all = append(all, &types.RouletteOutcome{Pocket: pocket})
	}
	return all
}

// roulettePays reads a street, a corner and a line by their first and last numbers. The rows are 1-2-3, 4-5-6 and so on.
func (l *Ledger) roulettePays(at chipSpot, result proto.Message) *big.Rat {
	pocket := as[*types.RouletteOutcome](result).Pocket
	var first, last uint32
	if len(at.numbers) > 0 {
		first, last = at.numbers[0], at.numbers[len(at.numbers)-1]
	}
	exists, won := len(at.numbers) == 0, slices.Contains(at.numbers, pocket)
	switch at.kind {
	case "straight":
		exists = at.has(1, 0, 36)
	case "split":
		exists = at.has(2, 0, 36) && (first == 0 && last <= 3 || last == first+3 || last == first+1 && first%3 != 0)
	case "trio":
		exists = at.name == "trio:0-1-2" || at.name == "trio:0-2-3"
	case "street":
		exists, won = at.has(2, 1, 36) && first%3 == 1 && last == first+2, first <= pocket && pocket <= last
	case "line":
		exists, won = at.has(2, 1, 36) && first%3 == 1 && last == first+5, first <= pocket && pocket <= last
	case "corner":
		exists, won = at.has(2, 1, 36) && first%3 != 0 && last == first+4, won || pocket == first+1 || pocket == last-1
	case "first_four":
		won = pocket <= 3
	case "dozen":
		exists, won = at.has(1, 1, 3), (pocket+11)/12 == first
	case "column":
		exists, won = at.has(1, 1, 3), pocket != 0 && pocket%3 == first%3
	case "low":
		won = pocket != 0 && pocket <= 18
	case "high":
		won = pocket > 18
	case "odd":
		won = pocket%2 == 1
	case "even":
		won = pocket != 0 && pocket%2 == 0
	case "red":
		won = slices.Contains(reds, pocket)
	case "black":
		won = pocket != 0 && !slices.Contains(reds, pocket)
	default:
		exists = false
	}
	l.checkSpot(at, exists)
	return l.paysIf(won, "roulette", at.kind)
}
