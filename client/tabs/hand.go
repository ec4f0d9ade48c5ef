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
	if errors.Is(err, types.Reason_TAB_CLOSING) {
		err = halt{errors.New("the tab is closing")}
	}
	err = t.afterHalt(ctx, err)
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
	_, halted := errors.AsType[halt](err)
	left := errors.Is(err, types.Reason_TAB_CLOSING) || errors.Is(err, types.Reason_NO_TAB) && t.now.Tab == nil
	if !halted && !left || t.held.Tab == nil || t.held.Terms.Id != hand.Tab.GetTabId() {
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
	next, err := t.handAtRest(ctx, hand, errors.New("the tab is closing"))
	if err != nil {
		return nil, err
	}
	return next, refusal
}

// handAtRest follows a closing tab until its hand waits for the player or is over.
func (t *Tab) handAtRest(ctx context.Context, seen *play.Hand, why error) (*play.Hand, error) {
	money := t.held.Terms.Money()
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
	if ended.Closed != nil {
		t.notef("Tab %d has closed and paid %s", ended.Closed.TabId, money.Text(ended.Closed.Payout))
	}
	hand.Side = seen.Side
	return hand, nil
}

func handOnChain(record *types.Tab) *play.Hand {
	open := record.Hand
	return &play.Hand{ID: open.Id, Tab: record.Terms.TabLeg(), Currency: open.Currency, Game: open.Game, Steps: open.Steps}
}
