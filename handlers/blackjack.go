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
	if err := types.CheckClientSeed(deal.ClientSeed); err != nil {
		return err
	}
	if err := blackjack.Accept(b.chain().Game(types.Game_BLACKJACK), deal); err != nil {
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
	l.sealStep(l.account.Hand, nil, &types.HandStep{Kind: types.HandStep_DEAL}, deal.Stake+deal.SideStake)
	return nil
}

// actBlackjack has no veto and no limits: the hand was accepted, and reserved for, at the deal.
func (b *Block) actBlackjack(player types.Address, act *types.ActBlackjack) error {
	if act.TabCurrency != "" {
		return b.actOnTabHand(player, act)
	}
	hand := state.Get(b.view, types.AccountKey(player)).Hand
	cost, err := checkAction(hand, act)
	if err != nil {
		return err
	}
	l := b.mustLedger(player[:], hand.Currency)
	if err := l.stake(cost, 0, handMemo(hand), actionParts(act.Action, cost)...); err != nil {
		return err
	}
	l.sealStep(l.account.Hand, nil, &types.HandStep{Kind: types.HandStep_ACTION, Action: act.Action}, cost)
	return nil
}

func (b *Block) timeOutHand(timeout *types.Timeout) (acted bool) {
	hand := state.Get(b.view, types.AccountKey(types.Address(timeout.Player))).Hand
	if !b.idle(hand) {
		return false
	}
	l := b.mustLedger(timeout.Player, hand.Currency)
	l.sealStep(l.account.Hand, nil, &types.HandStep{Kind: types.HandStep_TIMEOUT}, 0)
	return true
}

func (l *ledger) resolveBlackjack(wager *types.Wager, stream *rng.Stream) {
	hand := l.account.Hand
	if playStep(hand, wager, stream); hand.SideStake > 0 {
		l.concludePairs(wager, hand)
	}
	if !blackjack.Over(hand.Game) {
		l.awaitAction(hand, nil)
		return
	}
	l.account.Hand = nil
	l.conclude(wager, finishedHand(hand), blackjack.Reserve(hand.Game.Stake), handParts(hand.Game)...)
}

func (l *ledger) concludePairs(wager *types.Wager, hand *types.OpenHand) {
	cards := hand.Game.Hands[0].Cards
	l.conclude(wager, &types.BetSettled{
		Id: hand.Id + 1, Game: types.Game_PERFECT_PAIRS, Stake: hand.SideStake, Payout: blackjack.PairsPayout(cards, hand.SideStake),
		Outcome: &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: hand.Id, Cards: cards}},
	}, blackjack.PairsReserve(hand.SideStake))
	hand.SideStake = 0
}
