package blackjack

import deck52 "github.com/boxman-chain/boxman/games/internal/cards"

// A card is its rank × 4 + its suit.
const (
	deckSize = deck52.Count
	suits    = deck52.Suits
	tenRank  = deck52.Ten
	aceRank  = deck52.Ace
	// tenCards is how many cards are worth ten: the tens, jacks, queens and kings.
	tenCards = (aceRank - tenRank) * suits

	acePoints = 11
	bestTotal = 21
)

// Deck is where cards come from. A *rng.Stream is one.
type Deck interface {
	// Below draws a number from 0 to limit − 1.
	Below(limit uint32) uint32
}

// CardName returns a card's rank and suit, such as "J♠", or "?" for a number that is no card.
func CardName(card uint32) string { return deck52.Name(card) }

// Value returns the best total of some cards. It is soft if an ace counts as 11 in it.
func Value(cards []uint32) (total uint32, soft bool) {
	highAces := 0
	for _, card := range cards {
		total += points(card)
		if rank(card) == aceRank {
			highAces++
		}
	}
	for ; total > bestTotal && highAces > 0; highAces-- {
		total -= acePoints - 1
	}
	return total, highAces > 0
}

func rank(card uint32) uint32 { return deck52.Rank(card) }
func suit(card uint32) uint32 { return deck52.Suit(card) }
func isRed(card uint32) bool  { return suit(card) < 2 }

// points counts an ace as 11.
func points(card uint32) uint32 {
	if rank(card) == aceRank {
		return acePoints
	}
	return min(rank(card)+2, 10)
}

func totalOf(cards []uint32) uint32 {
	total, _ := Value(cards)
	return total
}

func isBlackjack(cards []uint32) bool { return len(cards) == 2 && totalOf(cards) == bestTotal }

func draw(deck Deck) uint32 { return deck.Below(deckSize) }

// drawNoTen draws evenly among the 36 cards that are not worth ten.
func drawNoTen(deck Deck) uint32 {
	card := deck.Below(deckSize - tenCards)
	if rank(card) >= tenRank {
		card += tenCards
	}
	return card
}
