// Package videopoker is jacks or better: five cards, and one draw to replace any of them.
package videopoker

import (
	"slices"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/types"
)

// Places is how many cards a hand has. Actions number them from 0.
const Places = 5

// Open returns a hand with no cards, and the empty action that deals them.
func Open(terms *types.VideoPokerTerms) (*types.VideoPokerOutcome, *types.VideoPokerAction, error) {
	if terms == nil {
		return nil, nil, types.Reason_INVALID_PICK.Withf("the bet has no terms of video poker")
	}
	return &types.VideoPokerOutcome{Terms: &types.VideoPokerTerms{}}, &types.VideoPokerAction{}, nil
}

// Check refuses an action, or returns what a royal flush would gain: MaxUint64 if that overflows.
func Check(hand *types.VideoPokerOutcome, action *types.VideoPokerAction, stake uint64) (profit uint64, draws bool, err error) {
	switch {
	case action == nil:
		return 0, false, types.Reason_ACTION_NOT_ALLOWED.Withf("the action is not one of video poker")
	case len(action.Hold) > 0 && len(hand.GetDealt()) != Places:
		return 0, false, types.Reason_ACTION_NOT_ALLOWED.Withf("no card can be held before the deal")
	}
	if err := checkPlaces(action.Hold, 0); err != nil {
		return 0, false, err
	}
	return family.Profit(stake, 100*Pays(types.VideoPokerOutcome_ROYAL_FLUSH)), len(action.Hold) < Places, nil
}

// checkPlaces takes the number of the first place, which is 1 for people.
func checkPlaces(hold []uint32, first uint32) error {
	for i, place := range hold {
		switch {
		case place < first || place >= first+Places:
			return types.Reason_INVALID_PICK.Withf("the places to hold are %d to %d, not %d", first, first+Places-1, place)
		case slices.Contains(hold[:i], place):
			return types.Reason_INVALID_PICK.Withf("place %d is held twice", place)
		}
	}
	return nil
}

// Act plays, in place, an action that Check has passed.
func Act(hand *types.VideoPokerOutcome, action *types.VideoPokerAction, deck family.Deck) {
	if len(hand.Dealt) == 0 {
		hand.Dealt = family.Take(deck, family.Span(0, cards.Count-1), Places)
		return
	}
	hand.Hold, hand.Final = slices.Clone(action.Hold), slices.Clone(hand.Dealt)
	slices.Sort(hand.Hold)
	drawn := family.Take(deck, family.Span(0, cards.Count-1, hand.Dealt...), Places-len(hand.Hold))
	for place := range hand.Final {
		if !slices.Contains(hand.Hold, uint32(place)) {
			hand.Final[place], drawn = drawn[0], drawn[1:]
		}
	}
	hand.Hand = Rank(hand.Final)
}

// Idle returns the action of a player who has left: all five cards if they pay, and otherwise none.
func Idle(hand *types.VideoPokerOutcome) *types.VideoPokerAction {
	if Pays(Rank(hand.GetDealt())) == 0 {
		return &types.VideoPokerAction{}
	}
	return holdAll()
}

func holdAll() *types.VideoPokerAction {
	return &types.VideoPokerAction{Hold: family.Span(0, Places-1)}
}

// Over reports whether a hand has had its draw.
func Over(hand *types.VideoPokerOutcome) bool {
	return hand.GetHand() != types.VideoPokerOutcome_PENDING
}

// Payout returns what a hand that is over pays, its stake included. Check must have shown that it fits.
func Payout(hand *types.VideoPokerOutcome, stake uint64) uint64 {
	return family.Payout(stake, 100*Pays(hand.GetHand()))
}
