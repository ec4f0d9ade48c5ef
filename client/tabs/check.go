package tabs

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// Without the server seed a player can check all of a result but its draws. The chain checks those.

const (
	highestRoll = 100_00
	lowestLimbo = 1_00
	deckSize    = 52
)

// checkMove returns the refusal that the engine would give.
func (b *book) checkMove(terms *types.TabTerms, move tab.Move) error {
	return b.standing(terms).Check(terms, move)
}

// checked is a result that adds up.
type checked struct {
	tab.Result
	// state is where it leaves the move's bet. Blackjack has none, nor has the end of a leg.
	state *play.State
}

// checkResult holds the answer to a move that checkMove has passed to what its own draws imply.
func (b *book) checkResult(terms *types.TabTerms, move tab.Move, raw []byte) (result checked, err error) {
	if result.Result, err = tab.DecodeResult(raw); err != nil {
		return result, err
	}
	switch shown := result.Result; {
	case shown.Reason != types.Reason_ACCEPTED:
		return result, fmt.Errorf("it refuses a move that the rules allow, as %s", shown.Reason.String())
	case move.Kind == tab.Bet || move.Kind == tab.Step:
		next, decided, err := b.standing(terms).After(terms, move, shown)
		if result.state = (&play.State{Decided: decided, Tab: terms.TabLeg()}); decided == nil {
			result.state.Open = next.Hand
		}
		return result, err
	case move.Kind == tab.Dice || move.Kind == tab.Limbo:
		bet, err := play.BetInTab(terms, move, shown)
		if err != nil {
			return result, err
		}
		result.state = play.Paid(bet)
	}
	return result, b.checkShown(terms, move, result, raw)
}

// checkShown is for the moves of version 1, whose results show an outcome in place of its draws.
func (b *book) checkShown(terms *types.TabTerms, move tab.Move, shown checked, raw []byte) (err error) {
	due := tab.Result{Nonce: b.Nonce, Balance: b.Balance}
	switch move.Kind {
	case tab.Dice, tab.Limbo:
		due, err = b.dueForBet(move, shown)
	case tab.Deal, tab.Act:
		due, err = b.dueForHand(terms, move, shown.Hand)
	}
	switch {
	case err != nil:
		return err
	case due.Payout != shown.Payout || due.Balance != shown.Balance:
		money := terms.Money()
		return fmt.Errorf("it pays %s and leaves %s, where what it shows pays %s and leaves %s",
			money.Text(shown.Payout), money.Text(shown.Balance), money.Text(due.Payout), money.Text(due.Balance))
	case !bytes.Equal(due.Append(nil), raw):
		return errors.New("it does not follow from the move")
	default:
		return nil
	}
}

func (b *book) dueForBet(move tab.Move, shown checked) (tab.Result, error) {
	due := tab.Result{Bet: b.Bets + 1, Nonce: b.Nonce + 1, Value: shown.Value}
	switch bet := shown.state.Decided; {
	case move.Kind == tab.Dice && shown.Value > highestRoll, move.Kind == tab.Limbo && shown.Value < lowestLimbo:
		return due, fmt.Errorf("no draw gives %s", types.FormatAmount(shown.Value, 2))
	case move.Kind == tab.Dice && dice.Won(bet.GetDice()):
		due.Payout = move.Stake + dice.Profit(bet.GetDice().Terms, move.Stake)
	case move.Kind == tab.Limbo && limbo.Won(bet.GetLimbo()):
		due.Payout = move.Stake + limbo.Profit(bet.GetLimbo().Terms, move.Stake)
	}
	due.Balance = b.Balance - move.Stake + due.Payout
	return due, nil
}

// dueForHand plays the step by the rules, from a deck of the cards that were shown.
func (b *book) dueForHand(terms *types.TabTerms, move tab.Move, shown *types.Blackjack) (due tab.Result, err error) {
	before, cost := b.openHand(terms), move.Stake+move.SideStake
	switch {
	case shown == nil || move.Kind == tab.Act && before == nil:
		return due, errors.New("it has no hand")
	case move.Kind == tab.Deal:
		due = tab.Result{Bet: b.Bets + 1, Nonce: b.Nonce + 1, Hand: blackjack.Deal(move.Stake, newCards(new(types.Blackjack), shown))}
		due.Value = blackjack.PairsPayout(due.Hand.Hands[0].Cards, move.SideStake)
	default:
		dealt, _ := tab.DecodeResult(b.Hand[0].Result) // it was read before it was kept
		due = tab.Result{Bet: dealt.Bet, Nonce: dealt.Nonce, Hand: before.Game.CloneVT()}
		err = blackjack.Act(due.Hand, move.Action, newCards(before.Game, shown))
		cost = blackjack.Staked(due.Hand) - blackjack.Staked(before.Game)
	}
	if blackjack.Over(due.Hand) {
		due.Payout = blackjack.Payout(due.Hand)
	}
	due.Balance = b.Balance - cost + due.Value + due.Payout
	return due, err
}

// shownCards is a deck in the order of drawing: the player's hands, then the dealer.
type shownCards []uint32

func newCards(before, after *types.Blackjack) *shownCards {
	var cards shownCards
	split := len(before.Hands) == 1 && len(after.Hands) == 2
	for i, hand := range after.Hands {
		had := 0
		if split {
			had = 1
		} else if i < len(before.Hands) {
			had = len(before.Hands[i].Cards)
		}
		cards = append(cards, hand.Cards[min(had, len(hand.Cards)):]...)
	}
	return new(slices.Concat(cards, after.DealerCards[min(len(before.DealerCards), len(after.DealerCards)):]))
}

// Below implements blackjack.Deck. Past its end it gives a two, which is right for the card that a peek throws away.
func (s *shownCards) Below(limit uint32) uint32 {
	if len(*s) == 0 {
		return 0
	}
	card := (*s)[0]
	*s = (*s)[1:]
	if card >= limit {
		// The hole card under an ace comes from a deck without its tens.
		return card - (deckSize - limit)
	}
	return card
}
