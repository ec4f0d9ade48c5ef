package hilo

import (
	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/types"
)

// Guess is an action: one of the five guesses, a skip or a cash-out.
type Guess = types.HiloAction_Guess

const (
	higher       = types.HiloAction_HIGHER
	lower        = types.HiloAction_LOWER
	same         = types.HiloAction_SAME
	higherOrSame = types.HiloAction_HIGHER_OR_SAME
	lowerOrSame  = types.HiloAction_LOWER_OR_SAME
	skip         = types.HiloAction_SKIP
	cashOut      = types.HiloAction_CASH_OUT
)

// height is 0 for an ace, which is low, up to 12 for a king.
func height(card uint32) uint32 { return (cards.Rank(card) + 1) % cards.Ranks }

// winning returns the heights that a guess wins on: from the first up to, but not including, the end.
func winning(guess Guess, card uint32) (first, end uint32) {
	at := height(card)
	switch guess {
	case higher:
		return at + 1, cards.Ranks
	case lower:
		return 0, at
	case same:
		return at, at + 1
	case higherOrSame:
		return at, cards.Ranks
	case lowerOrSame:
		return 0, at + 1
	default:
		return 0, 0
	}
}

// Chance returns on how many of the 13 ranks a guess beats a card. It is 0 for what is no guess.
func Chance(guess Guess, card uint32) uint32 {
	first, end := winning(guess, card)
	return end - first
}

func wins(guess Guess, card, next uint32) bool {
	first, end := winning(guess, card)
	return first <= height(next) && height(next) < end
}

func isWager(guess Guess, card uint32) bool {
	chance := Chance(guess, card)
	return chance > 0 && chance < cards.Ranks
}

// Guesses returns those that can both win and lose against a card.
func Guesses(card uint32) []Guess {
	var allowed []Guess
	for _, guess := range [...]Guess{higherOrSame, lowerOrSame, higher, lower, same} {
		if isWager(guess, card) {
			allowed = append(allowed, guess)
		}
	}
	return allowed
}

// Buttons returns the two guesses that casinos usually offer against a card.
func Buttons(card uint32) (up, down Guess) {
	switch height(card) {
	case 0:
		return higher, same
	case cards.Ranks - 1:
		return same, lower
	default:
		return higherOrSame, lowerOrSame
	}
}
