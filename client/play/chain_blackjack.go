package play

import (
	"context"
	"errors"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// Deal implements Games.
func (c *Chain) Deal(ctx context.Context, deal *types.DealBlackjack) (*Hand, error) {
	id, events, err := c.wager(ctx, &types.Instruction{Kind: &types.Instruction_DealBlackjack{DealBlackjack: deal}})
	if err != nil {
		return nil, err
	}
	return handAfter(events, id, sideBetOf(id, findBet(events, id+1)))
}

// Act implements Games.
func (c *Chain) Act(ctx context.Context, hand *Hand, action types.Blackjack_Action) (*Hand, error) {
	act := &types.ActBlackjack{HandId: hand.ID, Step: uint32(len(hand.Steps)), Action: action}
	_, events, err := c.wager(ctx, &types.Instruction{Kind: &types.Instruction_ActBlackjack{ActBlackjack: act}})
	if err == nil {
		return handAfter(events, hand.ID, hand.Side)
	}
	if _, refused := types.ReasonOf(err); !refused {
		return nil, err
	}
	latest, lookupErr := c.latest(ctx, hand)
	if lookupErr != nil {
		return hand, errors.Join(err, lookupErr)
	}
	return latest, err
}

// OpenHand implements Games. It waits for any card that is being drawn, which may end the hand.
func (c *Chain) OpenHand(ctx context.Context) (*Hand, error) {
	open, err := c.handAtRest(ctx, types.Game_BLACKJACK)
	if open == nil {
		return nil, err
	}
	next, err := c.client.Bet(ctx, open.Id+1)
	if err != nil && !errors.Is(err, client.ErrNotFound) && !errors.Is(err, client.ErrPruned) {
		return nil, err
	}
	return openHand(open, sideBetOf(open.Id, next)), nil
}

// latest returns a hand as it now stands, open or over.
func (c *Chain) latest(ctx context.Context, hand *Hand) (*Hand, error) {
	open, err := c.handAtRest(ctx, types.Game_BLACKJACK)
	if err != nil {
		return nil, err
	}
	if open.GetId() == hand.ID {
		return openHand(open, hand.Side), nil
	}
	bet, err := c.client.Bet(ctx, hand.ID)
	if err != nil {
		return nil, err
	}
	return paidHand(bet, hand.Side), nil
}

func handAfter(events []*types.Event, id uint64, side *types.BetSettled) (*Hand, error) {
	if bet := findBet(events, id); bet != nil {
		return paidHand(bet, side), nil
	}
	if open := findHand(events, id); open != nil {
		return openHand(open, side), nil
	}
	return nil, errUndecided(id)
}

func openHand(open *types.OpenHand, side *types.BetSettled) *Hand {
	return &Hand{ID: open.Id, Currency: open.Currency, Game: open.Game, Steps: open.Steps, Side: side}
}

func paidHand(bet, side *types.BetSettled) *Hand {
	return &Hand{ID: bet.Id, Tab: bet.Tab, Currency: bet.Currency, Game: bet.GetBlackjack().GetGame(), Steps: bet.GetBlackjack().GetSteps(), Side: side}
}

// sideBetOf returns the bet whose id follows a hand's, if it is that hand's side bet.
func sideBetOf(handID uint64, next *types.BetSettled) *types.BetSettled {
	if next.GetPerfectPairs().GetHandId() != handID {
		return nil
	}
	return next
}
