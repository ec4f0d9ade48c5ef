// Package play is a way to play the games that does not depend on where they are
// decided: on chain, or in a tab.
package play

import (
	"context"
	"slices"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// Games is one player's access to dice, limbo and blackjack. Each call returns once its draw is
// decided. A refusal carries a types.Reason and has changed nothing.
type Games interface {
	Dice(context.Context, *types.PlayDice) (*types.BetSettled, error)
	Limbo(context.Context, *types.PlayLimbo) (*types.BetSettled, error)
	Deal(context.Context, *types.DealBlackjack) (*Hand, error)
	// Act plays an action on a hand as the player last saw it. A refusal comes with the hand as it
	// now stands, which a timeout or another program may have moved on.
	Act(context.Context, *Hand, types.Blackjack_Action) (*Hand, error)
	// OpenHand returns the player's unfinished hand, or nil.
	OpenHand(context.Context) (*Hand, error)
}

// Hand is a dealt hand of blackjack, open or over.
type Hand struct {
	ID uint64
	// Tab is nil for a hand against the bankroll.
	Tab      *types.TabLeg
	Currency string
	Game     *types.Blackjack
	Steps    []*types.HandStep
	// Side is the Perfect Pairs bet, which the deal decides, or nil.
	Side *types.BetSettled
}

// Over reports whether the hand has been paid.
func (h *Hand) Over() bool { return blackjack.Over(h.Game) }

// TimedOut reports whether the hand was played out for an idle player.
func (h *Hand) TimedOut() bool {
	return len(h.Steps) > 0 && h.Steps[len(h.Steps)-1].Kind == types.HandStep_TIMEOUT
}

// Money returns what a hand that is over took and paid, with its side bet.
func (h *Hand) Money() (stake, payout uint64) {
	return blackjack.Staked(h.Game) + h.Side.GetStake(), blackjack.Payout(h.Game) + h.Side.GetPayout()
}

// HitOrStand returns basic strategy's action for a player who cannot pay to double or split.
// That is how an idle hand is played out, so it plays out a copy and sees whether it took a card.
func (h *Hand) HitOrStand() types.Blackjack_Action {
	played := h.Game.CloneVT()
	blackjack.PlayOut(played, rng.New("", "", 0))
	active := slices.IndexFunc(h.Game.Hands, func(hand *types.PlayerHand) bool { return !hand.Finished })
	if active >= 0 && len(played.Hands[active].Cards) > len(h.Game.Hands[active].Cards) {
		return types.Blackjack_HIT
	}
	return types.Blackjack_STAND
}
