package handlers

import (
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// The pipeline of the games that one draw decides.

func (b *Block) play(player types.Address, play *types.Play) error {
	switch game, err := catalog.Solo(play.Terms); {
	case err != nil:
		return err
	case game.Stepped != nil:
		return b.openHand(player, game, play, 0)
	case play.MinIdleTimeoutMs != 0:
		return types.Reason_INVALID_PICK.Withf("%s has no hand, and so no idle time", game.Name())
	default:
		return b.placeInstant(player, game, play)
	}
}

func (b *Block) placeInstant(player types.Address, game *family.Game, play *types.Play) error {
	terms, err := game.Instant.Price(b.chain().Game(game.ID), play.Terms.Own(), play.Stake)
	if err != nil {
		return err
	}
	l, err := b.ledger(player, play.Currency)
	if err != nil {
		return err
	}
	if err := types.CheckClientSeed(play.ClientSeed); err != nil {
		return err
	}
	id, err := l.accept(game.ID, terms, play.Stake, game.Instant.Profit(terms, play.Stake))
	if err != nil {
		return err
	}
	wager := &types.Wager{Id: id, Game: game.ID, Stake: play.Stake, ClientSeed: play.ClientSeed, Nonce: l.nextBetNonce()}
	wager.SetOwnTerms(terms)
	l.seal(wager)
	return nil
}

func (l *ledger) resolveInstant(game *family.Game, wager *types.Wager, deck family.Deck) {
	terms := wager.OwnTerms()
	outcome, payout := game.Instant.Play(terms, wager.Stake, deck)
	bet := sealedBy(wager, &types.BetSettled{Id: wager.Id, Game: wager.Game, Stake: wager.Stake, Payout: payout})
	bet.SetOwnOutcome(outcome)
	l.conclude(bet, game.Instant.Profit(terms, wager.Stake))
}
