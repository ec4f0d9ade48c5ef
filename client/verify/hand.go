package verify

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// drawingSteps returns a hand's steps but for a last one that draws nothing.
func drawingSteps(bet *types.BetSettled) []*types.HandStep {
	steps := bet.HandSteps()
	if last := len(steps) - 1; last >= 0 && steps[last].GetNoDraw() {
		return steps[:last]
	}
	return steps
}

// opening returns the terms and the stake that a hand was opened with.
func opening(bet *types.BetSettled) (terms proto.Message, stake uint64, err error) {
	if bet.Game == types.Game_BLACKJACK {
		return nil, bet.GetBlackjack().GetGame().GetStake(), nil
	}
	terms, err = termsOf(bet)
	return terms, bet.Stake, err
}

func replayHand(rules family.Stepped, bet *types.BetSettled, seeds []Seeds, drawsBefore []uint64) (*types.BetSettled, error) {
	if drawing := len(drawingSteps(bet)); drawing != len(seeds) {
		return nil, invalid("the bet has %d steps that draw, and there are seeds for %d", drawing, len(seeds))
	}
	terms, stake, err := opening(bet)
	if err != nil {
		return nil, err
	}
	hand := new(types.OpenHand)
	step, err := rules.Open(hand, terms, stake)
	if err != nil {
		return nil, invalid("no hand of %s opens on {%v}: %v", bet.Game.Name(), terms, err)
	}
	for i, recorded := range bet.HandSteps() {
		switch {
		case i == 0:
		case rules.Over(hand):
			return nil, invalid("the hand is over before step %d", i+1)
		case recorded.GetKind() == types.HandStep_TIMEOUT:
			step = rules.Idle(hand)
		default:
			step = actionIn(recorded)
		}
		weight, err := rules.Weigh(hand, step)
		if err != nil {
			return nil, invalid("step %d: %v", i+1, err)
		}
		if err := checkStake(stake, weight.Reserve); err != nil {
			return nil, err
		}
		if weight.Take(hand, step); !weight.NoDraw {
			noteSource(step, recorded)
		}
		switch {
		case !proto.Equal(step, recorded):
			return nil, invalid("step %d is {%v}, and the rules give {%v}", i+1, recorded, step)
		case weight.NoDraw:
			rules.Step(hand, step, nil)
		default:
			stream := seeds[i].Stream(hand.Draws)
			rules.Step(hand, step, stream)
			drawsBefore[i], hand.Draws = hand.Draws, stream.Draws()
		}
	}
	if len(hand.Steps) == 0 || !rules.Over(hand) {
		return nil, invalid("the hand is not over after its %d steps", len(hand.Steps))
	}
	return rules.Settled(hand), nil
}

// actionIn returns a step with only the player's choice in a recorded one.
func actionIn(recorded *types.HandStep) *types.HandStep {
	if move := recorded.GetMove(); move != nil {
		return &types.HandStep{Kind: types.HandStep_ACTION, Move: move}
	}
	return &types.HandStep{Kind: types.HandStep_ACTION, Action: recorded.GetAction()}
}

// noteSource copies where a step drew: on a beacon or, off chain, with a client seed.
func noteSource(step, recorded *types.HandStep) {
	if step.BeaconHeight = recorded.GetBeaconHeight(); step.BeaconHeight == 0 {
		step.ClientSeed = recorded.GetClientSeed()
	}
}
