package play

import (
	"context"
	"errors"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

// Play implements Casino.
func (c *Chain) Play(ctx context.Context, bet *types.Play) (*State, error) {
	if _, err := catalog.Solo(bet.GetTerms()); err != nil {
		return nil, err
	}
	id, events, err := c.wager(ctx, bet.Instruction())
	if err != nil {
		return nil, err
	}
	return stateAfter(events, id)
}

// Step implements Casino.
func (c *Chain) Step(ctx context.Context, seen *State, action *types.Action) (*State, error) {
	if err := seen.CheckAction(action); err != nil {
		return seen, err
	}
	if seen.Tab != nil {
		return seen, types.Reason_NO_HAND.Withf("hand %s is a tab's", seen.Name())
	}
	act := &types.Act{HandId: seen.ID(), Step: uint32(len(seen.Steps())), Action: action}
	_, events, err := c.wager(ctx, &types.Instruction{Kind: &types.Instruction_Act{Act: act}})
	if err == nil {
		return stateAfter(events, seen.ID())
	}
	if _, refused := types.ReasonOf(err); !refused {
		return nil, err
	}
	latest, lookupErr := c.latestState(ctx, seen)
	if lookupErr != nil {
		return seen, errors.Join(err, lookupErr)
	}
	return latest, err
}

// Resume implements Casino. It waits for any step that is being drawn, which may end the hand.
func (c *Chain) Resume(ctx context.Context, game types.Game) (*State, error) {
	if err := CheckResumable(game); err != nil {
		return nil, err
	}
	open, err := c.handAtRest(ctx, game)
	if open == nil {
		return nil, err
	}
	return &State{Open: open}, nil
}

// latestState returns a hand as it now stands, open or over.
func (c *Chain) latestState(ctx context.Context, seen *State) (*State, error) {
	open, err := c.handAtRest(ctx, seen.Game())
	if err != nil {
		return nil, err
	}
	if open.GetId() == seen.ID() {
		return &State{Open: open}, nil
	}
	bet, err := c.client.Bet(ctx, seen.ID())
	if err != nil {
		return nil, err
	}
	return Paid(bet), nil
}

func stateAfter(events []*types.Event, id uint64) (*State, error) {
	if bet := findBet(events, id); bet != nil {
		return Paid(bet), nil
	}
	if open := findHand(events, id); open != nil {
		return &State{Open: open}, nil
	}
	return nil, errUndecided(id)
}
