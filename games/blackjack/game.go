package blackjack

import (
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// Game is the catalog's entry.
var Game = &family.Game{
	ID:       types.Game_BLACKJACK,
	Summary:  "Beat the dealer's hand without passing 21",
	Settings: &family.Settings{Defaults: Defaults, Check: CheckSettings},
	Stepped:  stepped{},
	Edge: func(bet *types.BetSettled) *big.Rat {
		game := bet.GetBlackjack().GetGame()
		edge := family.Part(game.GetStake(), Edge())
		return edge.Add(edge, family.Part(InsuranceStake(game), InsuranceEdge()))
	},
}

// Pairs is the entry of the side bet, which has limits of its own and is placed only with a deal.
var Pairs = &family.Game{
	ID:      types.Game_PERFECT_PAIRS,
	Summary: "Bet that the first two cards of a blackjack hand are a pair",
	Edge:    func(bet *types.BetSettled) *big.Rat { return family.Part(bet.Stake, PairsEdge()) },
}

// stepped keeps a hand in the fields that version 1 gave it.
type stepped struct{}

func (stepped) Open(hand *types.OpenHand, _ proto.Message, stake uint64) (*types.HandStep, error) {
	hand.Game = &types.Blackjack{Stake: stake}
	return &types.HandStep{Kind: types.HandStep_DEAL}, nil
}

func (stepped) Weigh(hand *types.OpenHand, step *types.HandStep) (weight family.Weight, err error) {
	weight.Reserve = Reserve(hand.Game.Stake)
	switch {
	case step.Move != nil:
		err = types.Reason_ACTION_NOT_ALLOWED.Withf("the open hand is of blackjack")
	case step.Kind == types.HandStep_ACTION:
		weight.Cost, err = Cost(hand.Game, step.Action)
	}
	return weight, err
}

func (stepped) Step(hand *types.OpenHand, step *types.HandStep, deck family.Deck) {
	var err error
	if hand.Game, err = Step(hand.Game, step, deck); err != nil {
		panic("a blackjack step that was checked is refused: " + err.Error())
	}
}

func (stepped) Idle(*types.OpenHand) *types.HandStep {
	return &types.HandStep{Kind: types.HandStep_TIMEOUT}
}

func (stepped) Over(hand *types.OpenHand) bool { return Over(hand.Game) }

func (stepped) AtRisk(hand *types.OpenHand) (staked, reserve uint64) {
	return Staked(hand.Game), Reserve(hand.Game.Stake)
}

func (stepped) Settled(hand *types.OpenHand) *types.BetSettled {
	return &types.BetSettled{
		Id: hand.Id, Game: types.Game_BLACKJACK, Stake: Staked(hand.Game), Payout: Payout(hand.Game),
		Outcome: &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: hand.Game, Steps: hand.Steps}},
	}
}

func (stepped) Payout(hand *types.OpenHand) uint64 { return Payout(hand.Game) }

func (stepped) Return() *big.Rat { return new(big.Rat).Sub(big.NewRat(1, 1), Edge()) }
