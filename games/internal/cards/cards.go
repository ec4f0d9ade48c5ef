// Package cards names and reads playing cards. A card is its rank × 4 + its suit.
package cards

import (
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/types"
)

// The size of a deck.
const (
	Ranks = 13
	Suits = 4
	Count = Ranks * Suits
)

// Ranks run from 0, the two, to the ace.
const (
	Ten  = 8
	Jack = 9
	Ace  = 12
)

var (
	rankNames   = [Ranks]string{"2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K", "A"}
	suitNames   = [Suits]string{"♦", "♥", "♠", "♣"}
	suitLetters = [Suits]string{"D", "H", "S", "C"}
)

// Rank returns 0 for a two, up to 12 for an ace.
func Rank(card uint32) uint32 { return card / Suits }

// Suit returns 0 to 3 for ♦, ♥, ♠ and ♣.
func Suit(card uint32) uint32 { return card % Suits }

// Name returns a card's rank and suit, such as "J♠", or "?" for a number that is no card.
func Name(card uint32) string {
	if card >= Count {
		return "?"
	}
	return rankNames[Rank(card)] + suitNames[Suit(card)]
}

// Names writes some cards with spaces between.
func Names(cards []uint32) string {
	names := make([]string, len(cards))
	for i, card := range cards {
		names[i] = Name(card)
	}
	return strings.Join(names, " ")
}

// Read reads a card such as "7s", "K♠" or "10 H". A rank alone is of diamonds.
func Read(text string) (uint32, error) {
	// A suit that is pasted as an emoji ends in a variation selector.
	name, suit := strings.TrimSuffix(strings.ToUpper(strings.TrimSpace(text)), "\ufe0f"), 0
	for i := range Suits {
		if rest := strings.TrimSuffix(name, suitNames[i]); rest != name {
			name, suit = rest, i
			break
		}
		if rest := strings.TrimSuffix(name, suitLetters[i]); rest != name {
			name, suit = rest, i
			break
		}
	}
	rank := slices.Index(rankNames[:], strings.TrimSpace(name))
	if rank < 0 {
		return 0, types.Reason_INVALID_PICK.Withf("a card is 2 to 10, J, Q, K or A, with or without d, h, s or c for its suit, not %.20q", text)
	}
	return uint32(rank*Suits + suit), nil
}
