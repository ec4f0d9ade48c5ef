package family

import (
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// Stepped is a game with an open hand, whose every step is sealed by itself.
type Stepped interface {
	// Open fills in a new hand and returns its first step, or refuses the terms. Blackjack has none.
	Open(hand *types.OpenHand, terms proto.Message, stake uint64) (*types.HandStep, error)
	// Weigh says what a step asks of both sides, or refuses it. It draws and changes nothing.
	Weigh(hand *types.OpenHand, step *types.HandStep) (Weight, error)
	// Step plays one that Weigh has passed. The deck is nil if it draws nothing.
	Step(hand *types.OpenHand, step *types.HandStep, deck Deck)
	// Idle returns the step that the chain takes for a player who has left. It costs and reserves nothing more.
	Idle(hand *types.OpenHand) *types.HandStep
	Over(hand *types.OpenHand) bool
	// AtRisk returns all that the player has put in, and what is reserved for their win.
	AtRisk(hand *types.OpenHand) (staked, reserve uint64)
	// Settled returns the id, game, money, outcome and steps of a hand that is over.
	Settled(hand *types.OpenHand) *types.BetSettled
	// Payout returns that bet's payout alone.
	Payout(hand *types.OpenHand) uint64
	// Return returns the exact expected payout for each unit of the opening stake, under best play.
	Return() *big.Rat
}

// Weight is what one step asks of both sides.
type Weight struct {
	// Cost is a further stake.
	Cost uint64
	// Reserve is the most that the whole hand can win once the step is taken. It is never less than before.
	Reserve uint64
	// NoDraw means that the step ends the hand at once, with no beacon.
	NoDraw bool
}

// Take notes in a hand that it takes a step of this weight, before the step is played.
func (w Weight) Take(hand *types.OpenHand, step *types.HandStep) {
	step.NoDraw, hand.Steps = w.NoDraw, append(hand.Steps, step)
	if hand.State != nil {
		hand.Reserve = w.Reserve
	}
}

// CheckIdleTime refuses a hand that asks for more time to act than the settings give.
func CheckIdleTime(s *types.GameSettings, leastMs uint64) error {
	if s.GetIdleTimeoutMs() < leastMs {
		return types.Reason_TERMS_CHANGED.Withf("a hand waits %d ms for each action, not %d", s.GetIdleTimeoutMs(), leastMs)
	}
	return nil
}

// StepRules are those of a game with terms T and actions A, whose outcome S is also its open hand.
type StepRules[T, A, S proto.Message] struct {
	// Open returns the hand before any draw, and the action that the opening bet carries.
	Open func(terms T) (hand S, first A, err error)
	// Check refuses an action on a hand that is not over, with the reason and the figure. Otherwise it
	// returns the most that the hand can have won after it, or MaxUint64 if that payout would overflow.
	Check func(hand S, action A, stake uint64) (profit uint64, draws bool, err error)
	// Act plays, in place, an action that Check has passed. One that draws nothing ends the hand.
	Act  func(hand S, action A, deck Deck)
	Idle func(hand S) A
	Over func(hand S) bool
	// Payout returns what a hand that is over pays, its stake included.
	Payout func(hand S, stake uint64) uint64
	Return func() *big.Rat
}

// NewStepped makes a game's rules fit the pipeline.
func NewStepped[T, A, S proto.Message](game types.Game, rules StepRules[T, A, S]) Stepped {
	return stepped[T, A, S]{game, rules}
}

type stepped[T, A, S proto.Message] struct {
	game  types.Game
	rules StepRules[T, A, S]
}

func (stepped[T, A, S]) state(hand *types.OpenHand) S { return as[S](hand.State.Own()) }

func (s stepped[T, A, S]) Open(hand *types.OpenHand, terms proto.Message, stake uint64) (*types.HandStep, error) {
	state, first, err := s.rules.Open(as[T](terms))
	if err != nil {
		return nil, err
	}
	hand.State, hand.Stake = types.NewOutcome(s.game, state), stake
	return &types.HandStep{Kind: types.HandStep_DEAL, Move: types.NewAction(s.game, first)}, nil
}

func (s stepped[T, A, S]) Weigh(hand *types.OpenHand, step *types.HandStep) (Weight, error) {
	switch {
	case step.GetMove().Game() != s.game:
		return Weight{}, types.Reason_ACTION_NOT_ALLOWED.Withf("the open hand is of %s", s.game.Name())
	case s.Over(hand):
		return Weight{}, types.Reason_ACTION_NOT_ALLOWED.Withf("the hand is over")
	}
	profit, draws, err := s.rules.Check(s.state(hand), as[A](step.Move.Own()), hand.Stake)
	return Weight{Reserve: max(profit, hand.Reserve), NoDraw: !draws}, err
}

func (s stepped[T, A, S]) Step(hand *types.OpenHand, step *types.HandStep, deck Deck) {
	s.rules.Act(s.state(hand), as[A](step.Move.Own()), deck)
}

func (s stepped[T, A, S]) Idle(hand *types.OpenHand) *types.HandStep {
	return &types.HandStep{Kind: types.HandStep_TIMEOUT, Move: types.NewAction(s.game, s.rules.Idle(s.state(hand)))}
}

func (s stepped[T, A, S]) Over(hand *types.OpenHand) bool { return s.rules.Over(s.state(hand)) }

func (stepped[T, A, S]) AtRisk(hand *types.OpenHand) (staked, reserve uint64) {
	return hand.Stake, hand.Reserve
}

func (s stepped[T, A, S]) Settled(hand *types.OpenHand) *types.BetSettled {
	return &types.BetSettled{
		Id: hand.Id, Game: s.game, Stake: hand.Stake, Payout: s.Payout(hand),
		Outcome: &types.BetSettled_Played{Played: hand.State}, Steps: hand.Steps,
	}
}

func (s stepped[T, A, S]) Payout(hand *types.OpenHand) uint64 {
	return s.rules.Payout(s.state(hand), hand.Stake)
}

func (s stepped[T, A, S]) Return() *big.Rat { return s.rules.Return() }
