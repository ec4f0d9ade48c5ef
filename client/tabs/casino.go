package tabs

import (
	"context"
	"errors"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// Play implements play.Casino. In a signed tab, any client seed of the caller's gets fresh text after a
// slash; a hosted tab takes one only in Rotate. If the house fails, the error is an *Ended, which may
// hold the hand, to be played on with Step.
func (t *Tab) Play(ctx context.Context, bet *types.Play) (state *play.State, err error) {
	game, err := catalog.Solo(bet.GetTerms())
	if err != nil {
		return nil, err
	}
	move := tab.BetMove(bet.Terms, bet.Stake)
	move.ClientSeed = bet.ClientSeed
	open, err := t.openIn(ctx, bet.Currency, func(pinned *types.TabSettings) error { return acceptPlay(pinned, game, bet) })
	if err == nil {
		state, err = open.bet(ctx, move)
	}
	return state, t.afterHalt(ctx, err)
}

func acceptPlay(pinned *types.TabSettings, game *family.Game, bet *types.Play) error {
	switch {
	case !pinned.Rules().HasValue(game.ID):
		return types.Reason_GAME_NOT_OFFERED.Withf("this tab has the rules of protocol version %d, and %s came later; close it and open another", pinned.ProtocolVersion, game.Name())
	case game.Stepped != nil:
		return family.CheckIdleTime(pinned.Game(game.ID), bet.MinIdleTimeoutMs)
	case bet.MinIdleTimeoutMs != 0:
		return types.Reason_INVALID_PICK.Withf("%s has no hand, and so no idle time", game.Name())
	default:
		_, err := game.Instant.Price(pinned.Game(game.ID), bet.Terms.Own(), bet.Stake)
		return err
	}
}

// Resume implements play.Casino. If the tab is closing, it waits for the hand to reach the chain.
func (t *Tab) Resume(ctx context.Context, game types.Game) (state *play.State, err error) {
	if err := play.CheckResumable(game); err != nil {
		return nil, err
	}
	open, err := t.open(ctx)
	if err == nil {
		state, err = open.otherHand(ctx)
	}
	err = t.afterClosing(ctx, err)
	if ended, ok := errors.AsType[*Ended](err); ok {
		state = ended.OtherHand
	}
	if state == nil || state.Game() != game {
		return nil, err
	}
	return state, nil
}

// Step implements play.Casino. If the tab closes under the hand, the hand goes on, on chain.
// A refusal comes with no hand if the tab no longer knows of it.
func (t *Tab) Step(ctx context.Context, seen *play.State, action *types.Action) (next *play.State, err error) {
	if err := seen.CheckAction(action); err != nil {
		return seen, err
	}
	if seen.Over() {
		return seen, types.Reason_NO_HAND.Withf("hand %s is over", seen.Name())
	}
	open, err := t.open(ctx)
	if err == nil {
		next, err = open.act(ctx, seen, tab.Move{Kind: tab.Step, Choice: action})
	}
	left, halted := t.leftUnder(seen.Tab, err)
	if !left {
		return next, t.afterHalt(ctx, err)
	}
	if next, err = t.stateAtRest(ctx, seen, err); err != nil {
		return nil, err
	}
	switch since := next.Steps()[len(seen.Steps()):]; {
	case len(since) == 0:
		return t.stepOnChain(ctx, next, action)
	case halted && since[0].Kind == types.HandStep_ACTION && proto.Equal(since[0].Move, action):
		return next, nil
	default:
		return next, errMovedOn
	}
}

func (t *Tab) stepOnChain(ctx context.Context, seen *play.State, action *types.Action) (*play.State, error) {
	act := &types.Act{HandId: seen.ID(), Step: uint32(len(seen.Steps())), Action: action, TabCurrency: t.config.Currency}
	receipt, refusal := t.sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_Act{Act: act}})
	if receipt != nil {
		if err := t.lookFrom(ctx, receipt.Height); err != nil {
			return nil, err
		}
	} else if _, refused := types.ReasonOf(refusal); !refused {
		return nil, refusal
	}
	next, err := t.stateAtRest(ctx, seen, errClosing)
	if err != nil {
		return nil, err
	}
	return next, refusal
}

// stateAtRest follows a closing tab until its hand waits for the player or is over.
func (t *Tab) stateAtRest(ctx context.Context, seen *play.State, why error) (*play.State, error) {
	err := t.afterHalt(ctx, halt{why})
	ended, ok := errors.AsType[*Ended](err)
	if !ok {
		return nil, err
	}
	state := ended.OtherHand
	if ended.LastBet != nil {
		state = play.Paid(ended.LastBet)
	}
	if state == nil || state.Name() != seen.Name() || len(state.Steps()) < len(seen.Steps()) || ended.Closed.GetForfeited() {
		return nil, err
	}
	t.notePaid(ended.Closed)
	return state, nil
}
