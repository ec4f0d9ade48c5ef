package tab

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// The instant games in a tab.

func (l *Leg) acceptInstant(game *family.Game, asked proto.Message, stake uint64) (accepted, error) {
	terms, err := game.Instant.Price(l.Terms.Settings.Game(game.ID), asked, stake)
	if err != nil {
		return accepted{}, err
	}
	profit := game.Instant.Profit(terms, stake)
	if err := family.CheckBet(l.money, game.ID, terms, stake, profit); err != nil {
		return accepted{}, err
	}
	return accepted{game: game, terms: terms}, l.checkCover(stake, profit)
}

func (l *Leg) playInstant(move Move, bet accepted, seed string) Result {
	l.begin(bet.game.ID, move.Stake)
	deck := l.deck(seed, uint64(l.Nonce), 0, move.Kind == Bet)
	outcome, payout := bet.game.Instant.Play(bet.terms, move.Stake, deck)
	if event := l.conclude(bet.game.ID, l.bets, l.Nonce, move.Stake, payout, seed); event != nil {
		event.SetOwnOutcome(outcome)
		l.Watch(event)
	}
	result := Result{Bet: l.bets, Nonce: l.Nonce, Payout: payout, Draws: string(deck.noted)}
	switch move.Kind {
	case Dice:
		roll, _ := outcome.(*types.DiceOutcome)
		result.Value = uint64(roll.GetRoll())
	case Limbo:
		reached, _ := outcome.(*types.LimboOutcome)
		result.Value = reached.GetResult()
	}
	return result
}
