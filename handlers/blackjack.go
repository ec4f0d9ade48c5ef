package handlers

import (
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/types"
)

// What blackjack adds to the pipeline of hands: instructions of its own, and a side bet.

func (b *Block) dealBlackjack(player types.Address, deal *types.DealBlackjack) error {
	play := &types.Play{Currency: deal.Currency, Stake: deal.Stake, ClientSeed: deal.ClientSeed, MinIdleTimeoutMs: deal.MinIdleTimeoutMs}
	return b.openHand(player, blackjack.Game, play, deal.SideStake)
}

func (b *Block) actBlackjack(player types.Address, act *types.ActBlackjack) error {
	return b.takeAction(player, types.Game_BLACKJACK, act, &types.HandStep{Kind: types.HandStep_ACTION, Action: act.Action})
}

func (l *ledger) acceptPairs(stake uint64) (err error) {
	if stake > 0 {
		_, err = l.accept(types.Game_PERFECT_PAIRS, nil, stake, blackjack.PairsReserve(stake))
	}
	return err
}

func (h liveHand) concludePairs(deal *types.Wager) {
	cards, stake := h.hand.Game.Hands[0].Cards, h.hand.SideStake
	h.conclude(sealedBy(deal, &types.BetSettled{
		Id: h.hand.Id + 1, Game: types.Game_PERFECT_PAIRS, Stake: stake, Payout: blackjack.PairsPayout(cards, stake),
		Outcome: &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: h.hand.Id, Cards: cards}},
	}), blackjack.PairsReserve(stake))
	h.hand.SideStake = 0
}
