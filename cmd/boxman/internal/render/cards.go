package render

import (
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/types"
)

const (
	holderWidth = 8
	// faceDown stands where the dealer's second card will be drawn.
	faceDown = "░░░"
	timedOut = "The hand was idle past its timeout, so the chain played it out"
)

var actionPrompts = map[types.Blackjack_Action]string{
	types.Blackjack_HIT: "(h)it", types.Blackjack_STAND: "(s)tand", types.Blackjack_DOUBLE_DOWN: "(d)ouble",
	types.Blackjack_SPLIT: "s(p)lit", types.Blackjack_BUY_INSURANCE: "(i)nsure", types.Blackjack_REJECT_INSURANCE: "(r)eject insurance",
}

// Actions lists what a hand allows, with the letter that stands for each.
func Actions(game *types.Blackjack) string {
	var prompts []string
	for _, action := range blackjack.Allowed(game) {
		prompts = append(prompts, actionPrompts[action])
	}
	return strings.Join(prompts, ", ")
}

// Hand draws a blackjack table.
func (n Narrator) Hand(hand *play.Hand) []string {
	game := hand.Game
	lines := n.cardRows("Dealer", game.DealerCards, !hand.Over(), handTotal(game.DealerCards))
	waiting := len(game.Hands) > 1
	for i, own := range game.Hands {
		name, note := "You", handTotal(own.Cards)
		if len(game.Hands) > 1 {
			name = fmt.Sprintf("Hand %d", i+1)
		}
		switch {
		case own.Outcome != types.Blackjack_PENDING:
			note += ": " + n.Style.Bold(Word(own.Outcome))
		case waiting && !own.Finished:
			note, waiting = note+n.Style.Yellow("  ← to play"), false
		}
		lines = append(lines, n.cardRows(name, own.Cards, false, note)...)
	}
	if game.Insurance != types.Blackjack_NOT_OFFERED {
		lines = append(lines, "Insurance: "+Word(game.Insurance))
	}
	if hand.Side != nil && len(hand.Steps) == 1 {
		lines = append(lines, n.Bet(hand.Side))
	} else if hand.Side != nil && hand.Over() {
		lines = append(lines, n.Bet(hand.Side)+", at the deal")
	}
	if hand.TimedOut() {
		lines = append(lines, n.Style.Yellow(timedOut))
	}
	if hand.Over() {
		lines = append(lines, fmt.Sprintf("Bet %s, blackjack: %s", types.BetName(hand.Tab, hand.ID), n.Verdict(hand.Currency, blackjack.Staked(game), blackjack.Payout(game))))
	}
	return lines
}

func (n Narrator) cardRows(name string, cards []uint32, hole bool, note string) []string {
	var faces []string
	for _, card := range cards {
		face := fmt.Sprintf("%3s", blackjack.CardName(card))
		if strings.ContainsAny(face, "♦♥") {
			face = n.Style.Red(face)
		}
		faces = append(faces, face)
	}
	if hole {
		faces = append(faces, n.Style.Dim(faceDown))
	}
	margin := strings.Repeat(" ", holderWidth)
	return []string{
		margin + strings.Repeat("┌───┐", len(faces)),
		pad(name, holderWidth) + "│" + strings.Join(faces, "││") + "│  " + note,
		margin + strings.Repeat("└───┘", len(faces)),
	}
}

func handTotal(cards []uint32) string {
	switch total, soft := blackjack.Value(cards); {
	case total > 21:
		return fmt.Sprintf("%d, bust", total)
	case soft && total < 21 && len(cards) > 1:
		return fmt.Sprintf("soft %d", total)
	default:
		return fmt.Sprint(total)
	}
}
