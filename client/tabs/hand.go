package tabs

import (
	"context"
	"errors"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// OpenHand implements play.Games. If the tab is closing, it waits for the hand to reach the chain.
func (t *Tab) OpenHand(ctx context.Context) (hand *play.Hand, err error) {
	open, err := t.open(ctx)
	if err == nil {
		hand, err = open.openHand(ctx)
	}
	err = t.afterClosing(ctx, err)
	if ended, ok := errors.AsType[*Ended](err); ok && ended.Hand != nil {
		return ended.Hand, nil
	}
	return hand, err
}

// Act implements play.Games. If the tab closes under the hand, the hand goes on, on chain.
func (t *Tab) Act(ctx context.Context, hand *play.Hand, action types.Blackjack_Action) (next *play.Hand, err error) {
	open, err := t.open(ctx)
	if err == nil {
		next, err = open.step(ctx, hand, tab.Move{Kind: tab.Act, Action: action})
	}
	left, halted := t.leftUnder(hand.Tab, err)
	if !left {
		return next, t.afterHalt(ctx, err)
	}
	if next, err = t.handAtRest(ctx, hand, err); err != nil {
		return nil, err
	}
	switch {
	case len(next.Steps) == len(hand.Steps):
		return t.actOnChain(ctx, next, action)
	case halted && next.Steps[len(hand.Steps)].Action == action:
		return next, nil
	default:
		return next, errMovedOn
	}
}

func (t *Tab) actOnChain(ctx context.Context, hand *play.Hand, action types.Blackjack_Action) (*play.Hand, error) {
	if _, err := blackjack.Cost(hand.Game, action); err != nil {
		return hand, err
	}
	act := &types.ActBlackjack{HandId: hand.ID, Step: uint32(len(hand.Steps)), Action: action, TabCurrency: hand.Currency}
	receipt, refusal := t.sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_ActBlackjack{ActBlackjack: act}})
	if receipt == nil {
		return nil, refusal
	}
	if err := t.lookFrom(ctx, receipt.Height); err != nil {
		return nil, err
	}
	next, err := t.handAtRest(ctx, hand, errClosing)
	if err != nil {
		return nil, err
	}
	return next, refusal
}

// handAtRest follows a closing tab until its hand waits for the player or is over.
func (t *Tab) handAtRest(ctx context.Context, seen *play.Hand, why error) (*play.Hand, error) {
	err := t.afterHalt(ctx, halt{why})
	ended, ok := errors.AsType[*Ended](err)
	if !ok {
		return nil, err
	}
	hand := ended.Hand
	if played := ended.LastBet.GetBlackjack(); played != nil {
		hand = &play.Hand{ID: ended.LastBet.Id, Tab: ended.LastBet.Tab, Currency: seen.Currency, Game: played.Game, Steps: played.Steps}
	}
	if hand == nil || !sameHand(hand, seen) || len(hand.Steps) < len(seen.Steps) || ended.Closed.GetForfeited() {
		return nil, err
	}
	t.notePaid(ended.Closed)
	hand.Side = seen.Side
	return hand, nil
}
