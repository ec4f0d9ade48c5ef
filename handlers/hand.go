package handlers

import (
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// The steps of a blackjack hand on chain, whoever's money is on it. A tab leg is nil for the bankroll's.

// checkAction returns the further stake that an action needs.
func checkAction(hand *types.OpenHand, act *types.ActBlackjack) (uint64, error) {
	switch {
	case hand == nil:
		return 0, types.Reason_NO_HAND
	case hand.Id != act.HandId:
		return 0, types.Reason_NO_HAND.Withf("hand %d is not the open one, %d", act.HandId, hand.Id)
	case hand.Drawing:
		return 0, types.Reason_WAGER_PENDING
	case int(act.Step) != len(hand.Steps):
		return 0, types.Reason_ACTION_NOT_ALLOWED.Withf("it is meant for step %d, and the hand is at step %d", act.Step, len(hand.Steps))
	default:
		return blackjack.Cost(hand.Game, act.Action)
	}
}

// sealStep gives each step a beacon of its own, so that the state never holds a card not yet shown.
func (l *ledger) sealStep(hand *types.OpenHand, tab *types.TabLeg, step *types.HandStep, stake uint64) {
	step.BeaconHeight = l.block.sealHeight()
	hand.Steps, hand.Drawing = append(hand.Steps, step), true
	l.seal(&types.Wager{
		Id: hand.Id, Game: types.Game_BLACKJACK, Stake: stake, ClientSeed: hand.ClientSeed, Nonce: hand.Nonce,
		Terms: &types.Wager_Blackjack{Blackjack: step}, Tab: tab,
	})
}

func playStep(hand *types.OpenHand, wager *types.Wager, stream *rng.Stream) {
	game, err := blackjack.Step(hand.Game, wager.GetBlackjack(), stream)
	if err != nil {
		panic("a sealed blackjack step was refused: " + err.Error())
	}
	hand.Game, hand.Drawing, hand.Draws = game, false, stream.Draws()
}

func (l *ledger) awaitAction(hand *types.OpenHand, tab *types.TabLeg) {
	game := types.Game_BLACKJACK
	if tab != nil {
		game = types.Game_TAB
	}
	hand.TimeoutHeight = l.scheduleTimeout(game, hand.IdleViews)
	l.block.emit(&types.HandUpdated{Player: l.owner[:], Hand: hand, Tab: tab})
}

func (b *Block) idle(hand *types.OpenHand) bool {
	return hand != nil && !hand.Drawing && hand.TimeoutHeight <= b.height
}

func finishedHand(hand *types.OpenHand) *types.BetSettled {
	return &types.BetSettled{
		Id: hand.Id, Game: types.Game_BLACKJACK, Stake: blackjack.Staked(hand.Game), Payout: blackjack.Payout(hand.Game),
		Outcome: &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: hand.Game, Steps: hand.Steps}},
	}
}

func handMemo(hand *types.OpenHand) memo {
	return betRef{types.Game_BLACKJACK, hand.Id}.memo(types.BalanceUpdated_BET)
}
