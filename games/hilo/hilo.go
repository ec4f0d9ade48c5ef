// Package hilo is the game of guessing whether the next card of an infinite deck is higher or lower.
package hilo

import (
	"math"
	"strings"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/types"
)

// MaxCards is how many cards a hand may turn. The last cashes out.
const MaxCards = 52

// Open returns the hand before any draw, and its first action.
func Open(terms *types.HiloTerms) (*types.HiloOutcome, *types.HiloAction, error) {
	if terms.GetStart() >= cards.Count {
		return nil, nil, types.Reason_INVALID_PICK.Withf("the start card is 0 to %d, not %d", cards.Count-1, terms.Start)
	}
	if terms.GetGuess() == cashOut {
		return nil, nil, types.Reason_ACTION_NOT_ALLOWED.Withf("a hand opens with a guess or a skip, not a cash-out")
	}
	if err := checkGuess(terms.GetGuess(), terms.GetStart()); err != nil {
		return nil, nil, err
	}
	hand := &types.HiloOutcome{Terms: &types.HiloTerms{Start: terms.Start, Guess: terms.Guess}}
	return hand, &types.HiloAction{Guess: terms.Guess}, nil
}

// Card returns the card to beat.
func Card(hand *types.HiloOutcome) uint32 {
	if turns := hand.GetTurns(); len(turns) > 0 {
		return turns[len(turns)-1].GetCard()
	}
	return hand.GetTerms().GetStart()
}

// Check refuses an action, or returns what cashing out right after it would gain: MaxUint64 if that overflows.
func Check(hand *types.HiloOutcome, action *types.HiloAction, stake uint64) (profit uint64, draws bool, err error) {
	guess := action.GetGuess()
	if err := checkGuess(guess, Card(hand)); err != nil {
		return 0, false, err
	}
	reached := after(hand, guess)
	if reached.pastCap() {
		return 0, false, types.Reason_MULTIPLIER_OUT_OF_RANGE.Withf("%s would lift the multiplier to %s, past the cap of %d×",
			family.Word(guess), reached, MaxMultiplier)
	}
	payout, fits := reached.of(stake)
	if !fits {
		return math.MaxUint64, guess != cashOut, nil
	}
	return payout - min(payout, stake), guess != cashOut, nil
}

func checkGuess(guess Guess, card uint32) error {
	if guess == skip || guess == cashOut || isWager(guess, card) {
		return nil
	}
	var why string
	switch {
	case guess < higher || guess > lowerOrSame:
		why = "the action names no guess"
	case Chance(guess, card) == 0:
		why = family.Word(guess) + " cannot win"
	default:
		why = family.Word(guess) + " cannot lose"
	}
	return errGuess(why, card)
}

func errGuess(why string, card uint32) error {
	var names []string
	for _, guess := range Guesses(card) {
		names = append(names, family.Word(guess))
	}
	return types.Reason_ACTION_NOT_ALLOWED.Withf("%s; on %s choose from %s, skip", why, cards.Name(card), strings.Join(names, ", "))
}

// Allowed returns the Guesses that keep an open hand within the cap. It may always skip or cash out.
func Allowed(hand *types.HiloOutcome) []Guess {
	var allowed []Guess
	for _, guess := range Guesses(Card(hand)) {
		if !after(hand, guess).pastCap() {
			allowed = append(allowed, guess)
		}
	}
	return allowed
}

// Act plays, in place, an action that Check has passed.
func Act(hand *types.HiloOutcome, action *types.HiloAction, deck family.Deck) {
	if action.Guess == cashOut {
		hand.CashedOut = true
		return
	}
	card, next := Card(hand), deck.Below(cards.Count)
	hand.Turns = append(hand.Turns, &types.HiloOutcome_Turn{Guess: action.Guess, Card: next})
	hand.Lost = action.Guess != skip && !wins(action.Guess, card, next)
	hand.CashedOut = !hand.Lost && len(hand.Turns) >= MaxCards
}

// Idle returns the action of a player who has left: a cash-out.
func Idle(*types.HiloOutcome) *types.HiloAction { return &types.HiloAction{Guess: cashOut} }

// Over reports whether a hand has ended.
func Over(hand *types.HiloOutcome) bool { return hand.GetLost() || hand.GetCashedOut() }
