package audit

import (
	"fmt"
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

func shake(cards *deck) proto.Message {
	return &types.SicBoOutcome{Dice: []uint32{1 + cards.Below(6), 1 + cards.Below(6), 1 + cards.Below(6)}}
}

func everyShake() (all []proto.Message) {
	for a := uint32(1); a <= 6; a++ {
		for b := a; b <= 6; b++ {
			for c := b; c <= 6; c++ {
				all = append(all, &types.SicBoOutcome{Dice: []uint32{a, b, c}})
			}
		}
	}
	return all
}

func (l *Ledger) sicBoPays(at chipSpot, result proto.Message) *big.Rat {
	faces := as[*types.SicBoOutcome](result).Dice
	total, triple := faces[0]+faces[1]+faces[2], faces[0] == faces[1] && faces[1] == faces[2]
	showing := func(face uint32) int { return len(faces) - len(without(faces, []uint32{face})) }
	switch at.kind {
	case "total":
		l.checkSpot(at, at.has(1, 4, 17))
		return l.paysIf(total == at.numbers[0], "sicbo", "total", fmt.Sprint(at.numbers[0]))
	case "single":
		l.checkSpot(at, at.has(1, 1, 6))
		return l.payTable("sicbo", "single")[showing(at.numbers[0])]
	case "combination":
		l.checkSpot(at, at.has(2, 1, 6))
		return l.paysIf(showing(at.numbers[0]) > 0 && showing(at.numbers[1]) > 0, "sicbo", "combination")
	case "double":
		l.checkSpot(at, at.has(1, 1, 6))
		return l.paysIf(showing(at.numbers[0]) >= 2, "sicbo", "double")
	case "triple":
		l.checkSpot(at, at.has(1, 1, 6))
		return l.paysIf(showing(at.numbers[0]) == 3, "sicbo", "triple")
	default:
		won, exists := map[string]bool{
			"small": !triple && total <= 10, "big": !triple && total >= 11, "odd": !triple && total%2 == 1, "even": !triple && total%2 == 0, "any_triple": triple,
		}[at.name]
		l.checkSpot(at, exists)
		return l.paysIf(won, "sicbo", at.name)
	}
}
