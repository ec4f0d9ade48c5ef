package craps

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// TakeDown removes a whole position, and after it any odds that stand on it. It edits the list in
// place, but only on success; a refusal returns the list as it was.
func TakeDown(positions []*types.Position, point uint32, named *types.Spot) (left, removed []*types.Position, err error) {
	at := spot{named.GetType(), named.GetTarget()}
	rule, err := ruleAt(at.bet, point)
	if err != nil {
		return positions, nil, err
	}
	_, position := at.find(positions)
	switch {
	case position == nil:
		return positions, nil, types.Reason_NO_SUCH_POSITION.Withf("%s", at)
	case rule.down == Never:
		return positions, nil, types.Reason_CANNOT_TAKE_DOWN.Withf("%s stays until a roll decides it", at)
	case rule.down == PointOff && point != 0:
		return positions, nil, types.Reason_CANNOT_TAKE_DOWN.Withf("%s stays while the point is on", at)
	case rule.down == WhileFresh && position.Rolled:
		return positions, nil, types.Reason_CANNOT_TAKE_DOWN.Withf("%s stays once it has seen a roll", at)
	}
	left = slices.DeleteFunc(positions, func(other *types.Position) bool {
		goes := other == position || standsOn(other, at)
		if goes {
			removed = append(removed, other)
		}
		return goes
	})
	return left, removed, nil
}

// standsOn reports whether a position is the odds on a base.
func standsOn(position *types.Position, base spot) bool {
	rule := ruleOf(position.Type)
	return rule != nil && rule.place == OntoBase && base == spot{rule.base, position.Target}
}
