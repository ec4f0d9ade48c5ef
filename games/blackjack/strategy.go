package blackjack

import (
	"math/big"

	"github.com/boxman-chain/boxman/types"
)

// Basic strategy. A row has one letter for each up card, in the order 23456789TA:
// H hit, S stand, D double or else hit, d double or else stand, P split, - play the total.
var (
	// By total. A total without a row is hit below the chart and stands above it.
	hardChart = [...]string{
		9:  "HDDDDHHHHH",
		10: "DDDDDDDDHH",
		11: "DDDDDDDDHH",
		12: "HHSSSHHHHH",
		13: "SSSSSHHHHH",
		14: "SSSSSHHHHH",
		15: "SSSSSHHHHH",
		16: "SSSSSHHHHH",
	}
	softChart = [...]string{
		13: "HHHHDHHHHH",
		14: "HHHDDHHHHH",
		15: "HHHDDHHHHH",
		16: "HHDDDHHHHH",
		17: "HDDDDHHHHH",
		18: "SddddSSHHH",
	}
	// By the points of one card.
	pairChart = [...]string{
		2:  "PPPPPP----",
		3:  "PPPPPP----",
		4:  "---PP-----",
		5:  "----------",
		6:  "PPPPP-----",
		7:  "PPPPPP----",
		8:  "PPPPPPPP-P",
		9:  "PPPPP-PP--",
		10: "----------",
		11: "PPPPPPPPPP",
	}
)

// Advise returns the action of basic strategy, or NO_ACTION if none is allowed.
func Advise(game *types.Blackjack) types.Blackjack_Action { return strategy(game, true) }

// strategy doubles and splits only if it may raise the stake.
func strategy(game *types.Blackjack, mayRaise bool) types.Blackjack_Action {
	hand := activeHand(game)
	if hand == nil {
		return types.Blackjack_NO_ACTION
	}
	if game.Insurance == types.Blackjack_OFFERED {
		return types.Blackjack_REJECT_INSURANCE
	}
	column := points(game.DealerCards[0]) - 2
	if mayRaise && allows(game, types.Blackjack_SPLIT) && pairChart[points(hand.Cards[0])][column] == 'P' {
		return types.Blackjack_SPLIT
	}
	switch letter := chartLetter(hand.Cards, column); {
	case (letter == 'D' || letter == 'd') && mayRaise && allows(game, types.Blackjack_DOUBLE_DOWN):
		return types.Blackjack_DOUBLE_DOWN
	case letter == 'H' || letter == 'D':
		return types.Blackjack_HIT
	default:
		return types.Blackjack_STAND
	}
}

func chartLetter(cards []uint32, column uint32) byte {
	chart := hardChart[:]
	total, soft := Value(cards)
	if soft {
		chart = softChart[:]
	}
	switch {
	case int(total) >= len(chart):
		return 'S'
	case chart[total] == "":
		return 'H'
	default:
		return chart[total][column]
	}
}

// Edge returns the share of the opening stake that the house expects to keep from a player who
// follows Advise, before payouts are rounded down: 0.337678%. A test derives it through Deal and Act.
func Edge() *big.Rat {
	edge, _ := new(big.Rat).SetString(exactEdge)
	return edge
}

const exactEdge = "23827909627846584002055675/7056410014866816666030739693"

// InsuranceEdge returns the share of an insurance bet that the house expects to keep.
func InsuranceEdge() *big.Rat { return big.NewRat(1, 13) }

// PairsEdge returns the share of a Perfect Pairs bet that the house expects to keep.
func PairsEdge() *big.Rat { return big.NewRat(1, 52) }
