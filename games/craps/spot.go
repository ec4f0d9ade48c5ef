package craps

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// spot names a position.
type spot struct {
	bet    types.Bet_Type
	target uint32
}

// String names the spot in a refusal, as "field" or "place 6".
func (s spot) String() string {
	if s.target == 0 {
		return Name(s.bet)
	}
	return fmt.Sprintf("%s %d", Name(s.bet), s.target)
}

// find returns where the spot is or would go in a list, and its position if there is one.
func (s spot) find(positions []*types.Position) (int, *types.Position) {
	index, found := slices.BinarySearchFunc(positions, s, compareSpot)
	if !found {
		return index, nil
	}
	return index, positions[index]
}

func compareSpot(position *types.Position, other spot) int {
	return cmp.Or(cmp.Compare(position.Type, other.bet), cmp.Compare(position.Target, other.target))
}

// ruleAt refuses an unknown bet, and a point that no table can have.
func ruleAt(bet types.Bet_Type, point uint32) (*rule, error) {
	rule := ruleOf(bet)
	if rule == nil {
		return nil, types.Reason_UNKNOWN_BET.Withf("type %d; types run from 0 to %d", int32(bet), len(rules)-1)
	}
	if !isPoint(point) {
		return nil, types.Reason_INVALID_SETTING.Withf("the point cannot be %d", point)
	}
	return rule, nil
}
