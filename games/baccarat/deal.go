package baccarat

import (
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// A card is its rank × 4 + its suit, with the ranks in the order 2 to 10, J, Q, K, A.
const (
	suits    = 4
	ranks    = 13
	deckSize = ranks * suits
	// totals is how many a side can have: 0 to 9.
	totals = 10
)

const (
	player = types.BaccaratOutcome_PLAYER
	banker = types.BaccaratOutcome_BANKER
	tie    = types.BaccaratOutcome_TIE
)

var points = [ranks]uint32{2, 3, 4, 5, 6, 7, 8, 9, 0, 0, 0, 0, 1}

// Deal takes four to six draws and returns an outcome without chips.
func Deal(deck family.Deck) *types.BaccaratOutcome {
	cards := make([]uint32, 6)
	o := &types.BaccaratOutcome{PlayerCards: cards[0:0:3], BankerCards: cards[3:3]}
	hit := func(hand *[]uint32, total *uint32) (counts uint32) {
		card := deck.Below(deckSize)
		counts = points[card/suits]
		*hand, *total = append(*hand, card), (*total+counts)%totals
		return counts
	}
	hit(&o.PlayerCards, &o.PlayerTotal)
	hit(&o.PlayerCards, &o.PlayerTotal)
	hit(&o.BankerCards, &o.BankerTotal)
	hit(&o.BankerCards, &o.BankerTotal)
	finish(o.PlayerTotal, o.BankerTotal,
		func() uint32 { return hit(&o.PlayerCards, &o.PlayerTotal) },
		func() { hit(&o.BankerCards, &o.BankerTotal) })
	o.Winner = winner(o.PlayerTotal, o.BankerTotal)
	return o
}

// finish deals the third cards that the two-card totals call for. hitPlayer returns what its card counts.
func finish(playerTotal, bankerTotal uint32, hitPlayer func() uint32, hitBanker func()) {
	if playerTotal >= 8 || bankerTotal >= 8 {
		return
	}
	bankerDraws := bankerTotal <= 5
	if playerTotal <= 5 {
		bankerDraws = drawsAgainst(bankerTotal, hitPlayer())
	}
	if bankerDraws {
		hitBanker()
	}
}

// drawsAgainst reports whether the banker draws, given what the player's third card counts.
func drawsAgainst(bankerTotal, third uint32) bool {
	switch bankerTotal {
	case 0, 1, 2:
		return true
	case 3:
		return third != 8
	case 4:
		return third >= 2 && third <= 7
	case 5:
		return third >= 4 && third <= 7
	case 6:
		return third == 6 || third == 7
	default:
		return false
	}
}

func winner(playerTotal, bankerTotal uint32) types.BaccaratOutcome_Winner {
	switch {
	case playerTotal > bankerTotal:
		return player
	case bankerTotal > playerTotal:
		return banker
	default:
		return tie
	}
}
