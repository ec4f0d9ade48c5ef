package videopoker

import (
	"math/big"
	"math/bits"

	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/types"
)

// Hand is a line of the pay table.
type Hand = types.VideoPokerOutcome_Hand

// Sets of ranks, a bit for each.
const (
	fiveInARow = 0b11111
	tenToAce   = fiveInARow << cards.Ten
	aceToFive  = 1<<cards.Ace | 0b1111
)

var pays = [...]uint64{
	types.VideoPokerOutcome_JACKS_OR_BETTER: 1,
	types.VideoPokerOutcome_TWO_PAIR:        2,
	types.VideoPokerOutcome_THREE_OF_A_KIND: 3,
	types.VideoPokerOutcome_STRAIGHT:        4,
	types.VideoPokerOutcome_FLUSH:           6,
	types.VideoPokerOutcome_FULL_HOUSE:      9,
	types.VideoPokerOutcome_FOUR_OF_A_KIND:  22,
	types.VideoPokerOutcome_STRAIGHT_FLUSH:  60,
	types.VideoPokerOutcome_ROYAL_FLUSH:     800,
}

// Pays returns a hand's multiplier, a whole number that includes the stake.
func Pays(hand Hand) uint64 {
	if hand < 0 || int(hand) >= len(pays) {
		return 0
	}
	return pays[hand]
}

// Return is under best play, over all 2,598,960 deals.
func Return() *big.Rat { return big.NewRat(410_892_309_848, 415_275_635_775) }

// Rank returns what five different cards make, or PENDING for anything else.
func Rank(five []uint32) Hand {
	var seen uint64
	// The ranks that are there at least once, twice and three times.
	var once, twice, thrice, suits uint32
	for _, card := range five {
		if card >= cards.Count {
			return types.VideoPokerOutcome_PENDING
		}
		rank := uint32(1) << cards.Rank(card)
		once, twice, thrice = once|rank, twice|once&rank, thrice|twice&rank
		seen, suits = seen|1<<card, suits|1<<cards.Suit(card)
	}
	switch ranks := bits.OnesCount32(once); {
	case len(five) != Places || bits.OnesCount64(seen) != Places:
		return types.VideoPokerOutcome_PENDING
	case ranks == 5:
		return rankUnpaired(once, bits.OnesCount32(suits) == 1)
	case ranks == 2 && twice == thrice:
		return types.VideoPokerOutcome_FOUR_OF_A_KIND
	case ranks == 2:
		return types.VideoPokerOutcome_FULL_HOUSE
	case thrice != 0:
		return types.VideoPokerOutcome_THREE_OF_A_KIND
	case ranks == 3:
		return types.VideoPokerOutcome_TWO_PAIR
	case twice >= 1<<cards.Jack:
		return types.VideoPokerOutcome_JACKS_OR_BETTER
	default:
		return types.VideoPokerOutcome_NOTHING
	}
}

func rankUnpaired(ranks uint32, flush bool) Hand {
	straight := ranks>>bits.TrailingZeros32(ranks) == fiveInARow || ranks == aceToFive
	switch {
	case flush && ranks == tenToAce:
		return types.VideoPokerOutcome_ROYAL_FLUSH
	case flush && straight:
		return types.VideoPokerOutcome_STRAIGHT_FLUSH
	case flush:
		return types.VideoPokerOutcome_FLUSH
	case straight:
		return types.VideoPokerOutcome_STRAIGHT
	default:
		return types.VideoPokerOutcome_NOTHING
	}
}
