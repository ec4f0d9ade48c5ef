package handlers

import (
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func (b *Block) dealBlackjack(player types.Address, deal *types.DealBlackjack) error {
	l, err := b.ledger(player, deal.Currency)
	if err != nil {
		return err
	}
	if l.account.Hand != nil {
		return types.Reason_HAND_OPEN
	}
	if err := checkClientSeed(deal.ClientSeed); err != nil {
		return err
	}
	id, err := l.accept(types.Game_BLACKJACK, deal.Stake, blackjack.Reserve(deal.Stake))
	if err != nil {
		return err
	}
	if deal.SideStake > 0 {
		if _, err := l.accept(types.Game_PERFECT_PAIRS, deal.SideStake, blackjack.PairsReserve(deal.SideStake)); err != nil {
			return err
		}
	}
	l.account.Hand = &types.OpenHand{
		Id: id, Currency: deal.Currency, ClientSeed: deal.ClientSeed, Nonce: l.nextBetNonce(),
		Game: &types.Blackjack{Stake: deal.Stake}, SideStake: deal.SideStake, IdleViews: b.idleViews(types.Game_BLACKJACK),
	}
	l.sealStep(&types.HandStep{Kind: types.HandStep_DEAL}, deal.Stake+deal.SideStake)
	return nil
}

// actBlackjack has no veto and no limits: the hand was accepted, and reserved for, at the deal.
func (b *Block) actBlackjack(player types.Address, act *types.ActBlackjack) error {
	hand := state.Get(b.view, types.AccountKey(player)).Hand
	switch {
	case hand == nil:
		return types.Reason_NO_HAND
	case hand.Id != act.HandId:
		return types.Reason_NO_HAND.Withf("hand %d is not the open one, %d", act.HandId, hand.Id)
	case hand.Drawing:
		return types.Reason_WAGER_PENDING
	case int(act.Step) != len(hand.Steps):
		return types.Reason_ACTION_NOT_ALLOWED.Withf("it is meant for step %d, and the hand is at step %d", act.Step, len(hand.Steps))
	}
	cost, err := blackjack.Cost(hand.Game, act.Action)
	if err != nil {
		return err
	}
	l := b.mustLedger(player[:], hand.Currency)
	if err := l.stake(cost, 0, betRef{types.Game_BLACKJACK, hand.Id}.memo(types.BalanceUpdated_BET)); err != nil {
		return err
	}
	l.sealStep(&types.HandStep{Kind: types.HandStep_ACTION, Action: act.Action}, cost)
	return nil
}

func (b *Block) timeOutHand(timeout *types.Timeout) (acted bool) {
	hand := state.Get(b.view, types.AccountKey(types.Address(timeout.Player))).Hand
	if hand == nil || hand.Drawing || hand.TimeoutHeight > b.height {
		return false
	}
	b.mustLedger(timeout.Player, hand.Currency).sealStep(&types.HandStep{Kind: types.HandStep_TIMEOUT}, 0)
	return true
}

// sealStep gives each step a beacon of its own, so that the state never holds a card not yet shown.
func (l *ledger) sealStep(step *types.HandStep, stake uint64) {
	hand := l.account.Hand
	step.BeaconHeight = l.block.sealHeight()
	hand.Steps, hand.Drawing = append(hand.Steps, step), true
	l.seal(&types.Wager{
		Id: hand.Id, Game: types.Game_BLACKJACK, Stake: stake, ClientSeed: hand.ClientSeed, Nonce: hand.Nonce,
		Terms: &types.Wager_Blackjack{Blackjack: step},
	})
}

func (l *ledger) resolveBlackjack(wager *types.Wager, stream *rng.Stream) {
	hand := l.account.Hand
	game, err := blackjack.Step(hand.Game, wager.GetBlackjack(), stream)
	if err != nil {
		panic("a sealed blackjack step was refused: " + err.Error())
	}
	hand.Game, hand.Drawing, hand.Draws = game, false, stream.Draws()
	if hand.SideStake > 0 {
		l.concludePairs(wager, hand)
	}
	if !blackjack.Over(game) {
		hand.TimeoutHeight = l.scheduleTimeout(types.Game_BLACKJACK, hand.IdleViews)
		l.block.emit(&types.HandUpdated{Player: wager.Player, Hand: hand})
		return
	}
	l.account.Hand = nil
	l.conclude(wager, &types.BetSettled{
		Id: hand.Id, Game: types.Game_BLACKJACK, Stake: blackjack.Staked(game), Payout: blackjack.Payout(game),
		Outcome: &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: game, Steps: hand.Steps}},
	}, blackjack.Reserve(game.Stake))
}

func (l *ledger) concludePairs(wager *types.Wager, hand *types.OpenHand) {
	cards := hand.Game.Hands[0].Cards
	l.conclude(wager, &types.BetSettled{
		Id: hand.Id + 1, Game: types.Game_PERFECT_PAIRS, Stake: hand.SideStake, Payout: blackjack.PairsPayout(cards, hand.SideStake),
		Outcome: &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: hand.Id, Cards: cards}},
	}, blackjack.PairsReserve(hand.SideStake))
	hand.SideStake = 0
}
