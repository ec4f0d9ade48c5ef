// Package blackjack holds the rules of blackjack from an infinite deck. It works in place on a
// *types.Blackjack, which never holds a hidden card: the hole card is drawn when it is shown.
package blackjack

import "github.com/boxman-chain/boxman/types"

const dealerStandsAt = 17

// Deal draws two cards for the player and then the dealer's up card. A player's blackjack ends the
// hand at once. The caller has set aside Reserve(stake).
func Deal(stake uint64, deck Deck) *types.Blackjack {
	hand := &types.PlayerHand{Cards: []uint32{draw(deck), draw(deck)}}
	game := &types.Blackjack{Stake: stake, Hands: []*types.PlayerHand{hand}, DealerCards: []uint32{draw(deck)}}
	switch {
	case isBlackjack(hand.Cards):
		finish(hand, types.Blackjack_BLACKJACK)
	case showsAce(game):
		game.Insurance = types.Blackjack_OFFERED
	}
	return game
}

// Act plays one action, and then the dealer's turn if the player has nothing left to decide.
// The caller has collected its Cost. A refused action draws nothing and changes nothing.
func Act(game *types.Blackjack, action types.Blackjack_Action, deck Deck) error {
	if !allows(game, action) {
		return refusal(game, action)
	}
	apply(game, action, deck)
	return nil
}

// PlayOut ends a dealt hand that its player has left idle. It rejects insurance and follows the hit
// and stand part of basic strategy, so it needs no further stake.
func PlayOut(game *types.Blackjack, deck Deck) {
	for activeHand(game) != nil {
		apply(game, strategy(game, false), deck)
	}
}

// Over reports whether the cards were dealt and every hand has its outcome.
func Over(game *types.Blackjack) bool { return len(game.GetHands()) > 0 && activeHand(game) == nil }

// activeHand returns the hand that waits for the player, or nil.
func activeHand(game *types.Blackjack) *types.PlayerHand {
	for _, hand := range game.GetHands() {
		if !hand.Finished {
			return hand
		}
	}
	return nil
}

func showsAce(game *types.Blackjack) bool { return rank(game.DealerCards[0]) == aceRank }

func apply(game *types.Blackjack, action types.Blackjack_Action, deck Deck) {
	hand := activeHand(game)
	switch action {
	case types.Blackjack_HIT:
		take(hand, draw(deck))
	case types.Blackjack_DOUBLE_DOWN:
		hand.Doubled, hand.Finished = true, true
		take(hand, draw(deck))
	case types.Blackjack_SPLIT:
		split(game, deck)
	case types.Blackjack_BUY_INSURANCE, types.Blackjack_REJECT_INSURANCE:
		peek(game, action == types.Blackjack_BUY_INSURANCE, deck)
	default:
		hand.Finished = true
	}
	if activeHand(game) == nil {
		showdown(game, deck)
	}
}

// take adds a card to a hand, which stands by itself at 21 and loses above it.
func take(hand *types.PlayerHand, card uint32) {
	hand.Cards = append(hand.Cards, card)
	if total := totalOf(hand.Cards); total > bestTotal {
		finish(hand, types.Blackjack_LOSS)
	} else if total == bestTotal {
		hand.Finished = true
	}
}

func finish(hand *types.PlayerHand, outcome types.Blackjack_Outcome) {
	hand.Finished, hand.Outcome = true, outcome
}

func split(game *types.Blackjack, deck Deck) {
	// New slices, so that a caller who kept the first two cards for the side bet still has them.
	pair := game.Hands[0].Cards
	game.Hands = []*types.PlayerHand{{Cards: []uint32{pair[0]}}, {Cards: []uint32{pair[1]}}}
	for _, hand := range game.Hands {
		hand.Finished = rank(pair[0]) == aceRank
		take(hand, draw(deck))
	}
}

// peek draws a card once the insurance choice is final. A ten-value is the hole card. Any other is
// thrown away, so the player learns only what a real peek would tell.
func peek(game *types.Blackjack, insured bool, deck Deck) {
	card := draw(deck)
	game.Insurance = types.Blackjack_REJECTED
	if insured {
		game.Insurance = types.Blackjack_BOUGHT_DOES_NOT_PAY_OUT
	}
	if points(card) != 10 {
		return
	}
	game.DealerCards = append(game.DealerCards, card)
	outcome := types.Blackjack_LOSS
	if insured {
		game.Insurance, outcome = types.Blackjack_BOUGHT_PAYS_OUT, types.Blackjack_INSURED
	}
	finish(game.Hands[0], outcome)
}

// showdown decides the hands that are still live. If there is none, the dealer draws nothing.
func showdown(game *types.Blackjack, deck Deck) {
	for _, hand := range game.Hands {
		if hand.Outcome == types.Blackjack_PENDING {
			completeDealer(game, deck)
			hand.Outcome = outcomeOf(hand, game.DealerCards)
		}
	}
}

func completeDealer(game *types.Blackjack, deck Deck) {
	if len(game.DealerCards) == 1 && showsAce(game) {
		// The peek has ruled out a ten-value.
		game.DealerCards = append(game.DealerCards, drawNoTen(deck))
	}
	for totalOf(game.DealerCards) < dealerStandsAt {
		game.DealerCards = append(game.DealerCards, draw(deck))
	}
}

func outcomeOf(hand *types.PlayerHand, dealerCards []uint32) types.Blackjack_Outcome {
	player, dealer := totalOf(hand.Cards), totalOf(dealerCards)
	switch {
	case isBlackjack(dealerCards), player < dealer && dealer <= bestTotal:
		return types.Blackjack_LOSS
	case player == dealer && hand.Doubled:
		return types.Blackjack_DOUBLE_DOWN_PUSH
	case player == dealer:
		return types.Blackjack_PUSH
	case hand.Doubled:
		return types.Blackjack_DOUBLE_DOWN_WIN
	default:
		return types.Blackjack_WIN
	}
}
