// Package baccarat holds the rules of punto banco, dealt from an infinite deck.
package baccarat

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/layout"
	"github.com/boxman-chain/boxman/types"
)

var table = layout.New(ways(), spots())

// Game is the catalog's entry.
var Game = layout.NewGame(layout.Rules[*types.BaccaratOutcome]{
	ID:      types.Game_BACCARAT,
	Summary: "Put chips on the player, the banker, a tie or a pair in one deal of baccarat",
	Example: "banker:1 tie:0.1",
	Layout:  table, Draw: Deal, Pay: Pay, Describe: describe, Offline: inOrderDrawn,
})

// Check refuses chips that the table does not take, or that do not add up to the stake.
func Check(terms *types.Chips, stake uint64) error { return table.Check(terms, stake) }

// Profit returns what the chips together gain on their best deal, or MaxUint64 if a payout would overflow.
func Profit(terms *types.Chips, stake uint64) uint64 { return table.Profit(terms, stake) }

// Return returns the exact expected payout for each unit staked, before rounding.
func Return(terms *types.Chips) *big.Rat { return table.Return(terms) }

// Multiplier returns what a spot pays on a deal, in hundredths.
func Multiplier(spot string, drawn *types.BaccaratOutcome) uint64 {
	return table.Multiplier(spot, resultOf(drawn))
}

// Play decides chips whose Profit was reserved. The payout includes the stakes.
func Play(terms *types.Chips, deck family.Deck) (outcome *types.BaccaratOutcome, payout uint64) {
	return Pay(Deal(deck), terms)
}

// Pay is Play for a deal that has been made, which it leaves as it is. The two outcomes share their cards.
func Pay(drawn *types.BaccaratOutcome, terms *types.Chips) (outcome *types.BaccaratOutcome, payout uint64) {
	paid, payout := table.Pay(terms, resultOf(drawn))
	return &types.BaccaratOutcome{
		Terms: terms, PlayerCards: drawn.GetPlayerCards(), BankerCards: drawn.GetBankerCards(),
		PlayerTotal: drawn.GetPlayerTotal(), BankerTotal: drawn.GetBankerTotal(), Winner: drawn.GetWinner(), Paid: paid,
	}, payout
}

func inOrderDrawn(drawn *types.BaccaratOutcome) any {
	return slices.Concat(drawn.PlayerCards[:2], drawn.BankerCards[:2], drawn.PlayerCards[2:], drawn.BankerCards[2:])
}

func describe(outcome *types.BaccaratOutcome) string {
	verdict := family.Word(outcome.GetWinner()) + " wins"
	if outcome.GetWinner() == tie {
		verdict = "a tie"
	}
	return fmt.Sprintf("player %s (%d), banker %s (%d): %s", cardNames(outcome.GetPlayerCards()), outcome.GetPlayerTotal(),
		cardNames(outcome.GetBankerCards()), outcome.GetBankerTotal(), verdict)
}

func cardNames(cards []uint32) string {
	names := make([]string, len(cards))
	for i, card := range cards {
		names[i] = blackjack.CardName(card)
	}
	return strings.Join(names, " ")
}
