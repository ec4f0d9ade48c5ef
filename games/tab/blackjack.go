package tab

import (
	"math"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func (l *Leg) checkDeal(move Move) error {
	if l.Hand != nil {
		return types.Reason_HAND_OPEN
	}
	reserve, sideReserve := blackjack.Reserve(move.Stake), blackjack.PairsReserve(move.SideStake)
	if err := l.money.CheckBet(types.Game_BLACKJACK, move.Stake, reserve); err != nil {
		return err
	}
	if move.SideStake > 0 {
		if err := l.money.CheckBet(types.Game_PERFECT_PAIRS, move.SideStake, sideReserve); err != nil {
			return err
		}
	}
	return l.checkCover(saturatingSum(move.Stake, move.SideStake), saturatingSum(reserve, sideReserve))
}

func (l *Leg) checkAction(action types.Blackjack_Action) (cost uint64, err error) {
	if l.Hand == nil {
		return 0, types.Reason_NO_HAND
	}
	if cost, err = blackjack.Cost(l.Hand.Game, action); err != nil {
		return 0, err
	}
	return cost, l.money.CheckFunds(cost, l.Balance)
}

func (l *Leg) deal(move Move, seed string) Result {
	stream := l.begin(types.Game_BLACKJACK, move.Stake, seed)
	l.Hand = &types.OpenHand{
		Id: uint64(l.bets), Currency: l.Terms.Currency, ClientSeed: seed, Nonce: uint64(l.Nonce), Game: blackjack.Deal(move.Stake, stream),
	}
	var sidePayout uint64
	if move.SideStake > 0 {
		l.bets++
		l.setBalance(types.Game_PERFECT_PAIRS, l.bets, l.Balance-move.SideStake)
		cards := l.Hand.Game.CloneVT().Hands[0].Cards
		sidePayout = blackjack.PairsPayout(cards, move.SideStake)
		if event := l.conclude(types.Game_PERFECT_PAIRS, l.bets, l.Nonce, move.SideStake, sidePayout, seed); event != nil {
			event.Outcome = &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: l.Hand.Id, Cards: cards}}
			l.Watch(event)
		}
	}
	result := l.finishStep(&types.HandStep{Kind: types.HandStep_DEAL, ClientSeed: seed}, stream)
	result.Value = sidePayout
	return result
}

func (l *Leg) act(action types.Blackjack_Action, cost uint64, seed string) Result {
	l.setBalance(types.Game_BLACKJACK, uint32(l.Hand.Id), l.Balance-cost)
	stream := l.stream(seed, l.Hand.Nonce, l.Hand.Draws)
	if err := blackjack.Act(l.Hand.Game, action, stream); err != nil {
		panic("an action that was checked is refused: " + err.Error())
	}
	return l.finishStep(&types.HandStep{Kind: types.HandStep_ACTION, Action: action, ClientSeed: seed}, stream)
}

func (l *Leg) finishStep(step *types.HandStep, stream *rng.Stream) Result {
	hand := l.Hand
	hand.Steps, hand.Draws = append(hand.Steps, step), stream.Draws()
	result := Result{Bet: uint32(hand.Id), Nonce: uint32(hand.Nonce), Hand: hand.Game}
	if !blackjack.Over(hand.Game) {
		return result
	}
	l.Hand, result.Payout = nil, blackjack.Payout(hand.Game)
	if event := l.conclude(types.Game_BLACKJACK, result.Bet, result.Nonce, blackjack.Staked(hand.Game), result.Payout, hand.ClientSeed); event != nil {
		event.Outcome = &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: hand.Game, Steps: hand.Steps}}
		l.Watch(event)
	}
	return result
}

func saturatingSum(a, b uint64) uint64 {
	if sum, fits := types.Add(a, b); fits {
		return sum
	}
	return math.MaxUint64
}
