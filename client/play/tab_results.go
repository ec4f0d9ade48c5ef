package play

import (
	"cmp"

	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// BetInTab returns a dice or limbo move and its result as the bet that it was. For any other game, see tab.Standing.
func BetInTab(terms *types.TabTerms, move tab.Move, result tab.Result) (bet *types.BetSettled, err error) {
	switch move.Kind {
	case tab.Dice:
		outcome := &types.DiceOutcome{Roll: uint32(result.Value)}
		outcome.Terms, err = dice.Price(terms.Settings.Game(types.Game_DICE), move.Threshold, move.Above)
		bet = betInTab(terms, types.Game_DICE, move, result)
		bet.Outcome = &types.BetSettled_Dice{Dice: outcome}
	case tab.Limbo:
		outcome := &types.LimboOutcome{Result: result.Value}
		outcome.Terms, err = limbo.Price(terms.Settings.Game(types.Game_LIMBO), move.Target)
		bet = betInTab(terms, types.Game_LIMBO, move, result)
		bet.Outcome = &types.BetSettled_Limbo{Limbo: outcome}
	default:
		err = types.Reason_UNKNOWN_GAME.Withf("a move of kind %d is neither dice nor limbo", move.Kind)
	}
	return bet, err
}

// HandInTab returns the hand after a deal, or after an action on the hand before. The result must hold a hand.
func HandInTab(terms *types.TabTerms, before *Hand, move tab.Move, result tab.Result) *Hand {
	hand := &Hand{ID: uint64(result.Bet), Tab: terms.TabLeg(), Currency: terms.Currency, Game: result.Hand.CloneVT()}
	step := &types.HandStep{Kind: types.HandStep_DEAL, ClientSeed: cmp.Or(move.ClientSeed, terms.ClientSeed)}
	if move.Kind == tab.Act {
		step.Kind, step.Action = types.HandStep_ACTION, move.Action
		if before != nil {
			hand.Steps, hand.Side = append(hand.Steps, before.Steps...), before.Side
		}
	} else if move.SideStake > 0 {
		hand.Side = betInTab(terms, types.Game_PERFECT_PAIRS, move, result)
		hand.Side.Id, hand.Side.Stake, hand.Side.Payout = hand.ID+1, move.SideStake, result.Value
		hand.Side.Outcome = &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: hand.ID, Cards: hand.Game.Hands[0].Cards}}
	}
	hand.Steps = append(hand.Steps, step)
	return hand
}

func betInTab(terms *types.TabTerms, game types.Game, move tab.Move, result tab.Result) *types.BetSettled {
	bet := terms.NewBet(game, uint64(result.Bet), uint64(result.Nonce), cmp.Or(move.ClientSeed, terms.ClientSeed))
	bet.Stake, bet.Payout = move.Stake, result.Payout
	return bet
}
