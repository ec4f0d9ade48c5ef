package blackjack

import "github.com/boxman-chain/boxman/types"

// Step plays one recorded step and returns the hand after it. A deal reads only the game's stake.
func Step(game *types.Blackjack, step *types.HandStep, deck Deck) (*types.Blackjack, error) {
	switch dealt := len(game.Hands) > 0; {
	case dealt == (step.Kind == types.HandStep_DEAL) || dealt && Over(game):
		return nil, types.Reason_ACTION_NOT_ALLOWED.Withf("the step is out of order")
	case step.Kind == types.HandStep_DEAL:
		return Deal(game.Stake, deck), nil
	case step.Kind == types.HandStep_TIMEOUT:
		PlayOut(game, deck)
		return game, nil
	default:
		return game, Act(game, step.Action, deck)
	}
}
