package play

import (
	"context"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

// Casino is one player's access to every game that is played alone. Blackjack has no Terms, so it
// keeps the methods of Games.
type Casino interface {
	Games
	// Play places an instant bet, or opens a hand with its first step.
	Play(context.Context, *types.Play) (*State, error)
	// Step plays an action on a hand as the player last saw it. A refusal comes with the hand as it
	// now stands, which a timeout or another program may have moved on.
	Step(context.Context, *State, *types.Action) (*State, error)
	// Resume returns the player's unfinished hand of a game, or nil.
	Resume(context.Context, types.Game) (*State, error)
}

// State is where a bet stands in a game that has Terms. Exactly one of Decided and Open is set.
type State struct {
	Decided *types.BetSettled
	Open    *types.OpenHand
	// Tab is nil for a bet against the bankroll.
	Tab *types.TabLeg
}

// Paid returns the State of a decided bet.
func Paid(bet *types.BetSettled) *State { return &State{Decided: bet, Tab: bet.Tab} }

// Over reports whether the bet has been decided.
func (s *State) Over() bool { return s.Decided != nil }

// ID returns the bet's number, on chain or in its leg.
func (s *State) ID() uint64 { return max(s.Decided.GetId(), s.Open.GetId()) }

// Name returns the bet's id as people see it.
func (s *State) Name() string { return types.BetName(s.Tab, s.ID()) }

// Game returns the bet's game.
func (s *State) Game() types.Game { return s.Outcome().Game() }

// Stake returns what the player has put in.
func (s *State) Stake() uint64 { return max(s.Decided.GetStake(), s.Open.GetStake()) }

// Outcome returns what has come of the bet so far.
func (s *State) Outcome() *types.Outcome {
	if s.Over() {
		return s.Decided.AsOutcome()
	}
	return s.Open.GetState()
}

// Steps returns those of a hand, or none for an instant bet.
func (s *State) Steps() []*types.HandStep {
	if s.Over() {
		return s.Decided.Steps
	}
	return s.Open.GetSteps()
}

// TimedOut reports whether the hand was ended for an idle player.
func (s *State) TimedOut() bool {
	steps := s.Steps()
	return len(steps) > 0 && steps[len(steps)-1].Kind == types.HandStep_TIMEOUT
}

// CheckAction refuses an action that can be for no hand like this one, whatever it has drawn.
func (s *State) CheckAction(action *types.Action) error {
	switch {
	case s == nil || len(s.Steps()) == 0:
		return types.Reason_NO_HAND
	case action.Game() != s.Game():
		return types.Reason_ACTION_NOT_ALLOWED.Withf("hand %s is of %s", s.Name(), s.Game().Name())
	default:
		return nil
	}
}

// CheckResumable refuses a game whose bets no State can hold.
func CheckResumable(id types.Game) error {
	game, err := catalog.Find(id)
	if err == nil && game.Text == nil {
		return types.Reason_UNKNOWN_GAME.Withf("%s is not played through Play and Step", game.Name())
	}
	return err
}
