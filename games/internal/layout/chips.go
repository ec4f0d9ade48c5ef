package layout

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// Check refuses chips that are not each on a spot of their own, or that do not add up to the stake.
func (l *Layout) Check(terms *types.Chips, stake uint64) error {
	chips := terms.GetChips()
	if len(chips) == 0 {
		return types.Reason_NO_BETS.Withf("a bet needs a chip on at least one spot")
	}
	sum, err := total(chips)
	if err != nil {
		return err
	}
	for i, chip := range chips {
		switch {
		case l.byName[chip.GetSpot()] == nil:
			return l.errUnknown(chip.GetSpot())
		case chip.Amount == 0:
			return types.Reason_ZERO_STAKE.Withf("the chip on %s is empty", chip.Spot)
		case find(chips[:i], chip.Spot) >= 0:
			return types.Reason_UNKNOWN_BET.Withf("%s is listed twice; put its amounts in one chip", chip.Spot)
		}
	}
	if sum != stake {
		return types.Reason_INVALID_AMOUNT.Withf("the stake is %d base units, but the chips add up to %d", stake, sum)
	}
	return nil
}

// total refuses more chips, or more money, than one bet holds.
func total(chips []*types.Chip) (sum uint64, err error) {
	if len(chips) > types.MaxChips {
		return 0, types.Reason_TOO_MANY_BETS.Withf("chips may cover %d spots at most, not %d", types.MaxChips, len(chips))
	}
	for _, chip := range chips {
		var fits bool
		if sum, fits = types.Add(sum, chip.GetAmount()); !fits {
			return 0, errOverflow()
		}
	}
	return sum, nil
}

func errOverflow() error {
	return types.Reason_INVALID_AMOUNT.Withf("the chips add up to more than 64 bits hold")
}

// join adds a further bet, of this stake, to the chips that a player holds at a table.
func (l *Layout) join(held, asked *types.Chips, stake uint64) (*types.Chips, error) {
	if err := l.Check(asked, stake); err != nil {
		return nil, err
	}
	chips := copyChips(held.GetChips(), len(asked.Chips))
	before := len(chips)
	for _, chip := range asked.Chips {
		at := find(chips[:before], chip.Spot)
		if at < 0 {
			at, chips = len(chips), append(chips, &types.Chip{Spot: chip.Spot})
		}
		var fits bool
		if chips[at].Amount, fits = types.Add(chips[at].Amount, chip.Amount); !fits {
			return nil, errOverflow()
		}
	}
	if _, err := total(chips); err != nil {
		return nil, err
	}
	return &types.Chips{Chips: chips}, nil
}

func find(chips []*types.Chip, name string) int {
	return slices.IndexFunc(chips, func(chip *types.Chip) bool { return chip.Spot == name })
}

// copyChips returns chips that the caller may change, with room for more.
func copyChips(chips []*types.Chip, room int) []*types.Chip {
	copied := make([]*types.Chip, len(chips), len(chips)+room)
	for i, chip := range chips {
		copied[i] = &types.Chip{Spot: chip.GetSpot(), Amount: chip.GetAmount()}
	}
	return copied
}
