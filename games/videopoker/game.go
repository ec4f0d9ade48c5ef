package videopoker

import (
	"fmt"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/games/internal/idle"
	"github.com/boxman-chain/boxman/types"
)

// Game is the catalog's entry.
var Game = &family.Game{
	ID:       types.Game_VIDEOPOKER,
	Summary:  "Hold any of five cards and draw the rest, for a pair of jacks or better",
	Settings: idle.Settings(types.Game_VIDEOPOKER),
	Stepped: family.NewStepped(types.Game_VIDEOPOKER, family.StepRules[*types.VideoPokerTerms, *types.VideoPokerAction, *types.VideoPokerOutcome]{
		Open: Open, Check: Check, Act: Act, Idle: Idle, Over: Over, Payout: Payout, Return: Return,
	}),
	Text: family.NewText(family.TextRules[*types.VideoPokerTerms, *types.VideoPokerAction, *types.VideoPokerOutcome]{
		Example: "1",
		Read:    func(family.Typed) (*types.VideoPokerTerms, error) { return &types.VideoPokerTerms{}, nil },
		Sample: func(_ family.Deck, unit uint64) (*types.VideoPokerTerms, uint64) {
			return &types.VideoPokerTerms{}, unit
		},
		Describe: describe, Show: show, ReadAction: readAction, SampleAction: sampleAction,
	}),
	Offline: &family.Offline{Result: tenCards},
}

func tenCards(_ family.Typed, deck family.Deck) (any, string, error) {
	ten := family.Take(deck, family.Span(0, cards.Count-1), 2*Places)
	return ten, fmt.Sprintf("%s, then %s", cards.Names(ten[:Places]), cards.Names(ten[Places:])), nil
}

// sampleAction plays half of its hands as an idle player would, and holds cards at random in the rest.
func sampleAction(hand *types.VideoPokerOutcome, deck family.Deck) *types.VideoPokerAction {
	if len(hand.GetDealt()) != Places || deck.Below(2) == 0 {
		return Idle(hand)
	}
	return &types.VideoPokerAction{Hold: family.Take(deck, family.Span(0, Places-1), int(deck.Below(Places+1)))}
}
