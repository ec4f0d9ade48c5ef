package hilo

import (
	"slices"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/games/internal/idle"
	"github.com/boxman-chain/boxman/types"
)

const guessWords = "higher or same, lower or same, higher, lower, same or skip; h and l are the usual two buttons"

// Game is the catalog's entry.
var Game = &family.Game{
	ID:       types.Game_HILO,
	Summary:  "Guess whether the next card is higher or lower, and cash out before you miss",
	Settings: idle.Settings(types.Game_HILO),
	Stepped: family.NewStepped(types.Game_HILO, family.StepRules[*types.HiloTerms, *types.HiloAction, *types.HiloOutcome]{
		Open: Open, Check: Check, Act: Act, Idle: Idle, Over: Over, Payout: Payout, Return: Return,
	}),
	Text: family.NewText(family.TextRules[*types.HiloTerms, *types.HiloAction, *types.HiloOutcome]{
		Options: []family.Option{
			{Name: "start", Usage: "the first `card` to beat, such as 7, 10h or K♠; aces are low", Default: "7"},
			{Name: "guess", Usage: "the first `guess`: " + guessWords, Ask: "Your guess? Type " + guessWords},
		},
		Example: "1 --start 7 --guess higher",
		Read:    read, Describe: describe, Sample: sample, Show: show, ReadAction: readAction, SampleAction: sampleAction,
	}),
	Offline: &family.Offline{
		Options: []family.Option{{Name: "cards", Usage: "the `number` of cards to show, 1 to 52", Default: "52"}},
		Result:  firstCards,
	},
}

func firstCards(typed family.Typed, deck family.Deck) (any, string, error) {
	count, err := family.ReadNumber("cards", typed("cards"))
	if err != nil {
		return nil, "", err
	}
	if count == 0 || count > MaxCards {
		return nil, "", types.Reason_INVALID_PICK.Withf("a hand turns 1 to %d cards, not %d", MaxCards, count)
	}
	turned := make([]uint32, count)
	for i := range turned {
		turned[i] = deck.Below(cards.Count)
	}
	return turned, cards.Names(turned), nil
}

func sample(deck family.Deck, unit uint64) (*types.HiloTerms, uint64) {
	start := deck.Below(cards.Count)
	return &types.HiloTerms{Start: start, Guess: sampleGuess(start, deck)}, unit
}

// sampleGuess mostly presses the likelier button, which keeps a hand's reserve small.
func sampleGuess(card uint32, deck family.Deck) Guess {
	up, down := Buttons(card)
	switch {
	case deck.Below(6) == 0:
		return skip
	case Chance(up, card) >= Chance(down, card):
		return up
	default:
		return down
	}
}

func sampleAction(hand *types.HiloOutcome, deck family.Deck) *types.HiloAction {
	guess := sampleGuess(Card(hand), deck)
	if deck.Below(3) == 0 || guess != skip && !slices.Contains(Allowed(hand), guess) {
		guess = cashOut
	}
	return &types.HiloAction{Guess: guess}
}
