package tab

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// The stepped games in a tab, which has one open hand at most.

func (l *Leg) acceptHand(game *family.Game, terms proto.Message, move Move) (bet accepted, err error) {
	if l.Hand != nil {
		return bet, types.Reason_HAND_OPEN.Withf("it is of %s", l.Hand.Kind().Name())
	}
	bet = accepted{game: game, hand: new(types.OpenHand)}
	if bet.step, err = game.Stepped.Open(bet.hand, terms, move.Stake); err != nil {
		return bet, err
	}
	if bet.weight, err = game.Stepped.Weigh(bet.hand, bet.step); err != nil {
		return bet, err
	}
	if err := l.money.CheckBet(game.ID, move.Stake, bet.weight.Reserve); err != nil {
		return bet, err
	}
	sideReserve := blackjack.PairsReserve(move.SideStake)
	if move.SideStake > 0 {
		if err := l.money.CheckBet(types.Game_PERFECT_PAIRS, move.SideStake, sideReserve); err != nil {
			return bet, err
		}
	}
	return bet, l.checkCover(types.AddOrMax(move.Stake, move.SideStake), types.AddOrMax(bet.weight.Reserve, sideReserve))
}

func (l *Leg) acceptStep(step *types.HandStep) (bet accepted, err error) {
	if l.Hand == nil {
		return bet, types.Reason_NO_HAND
	}
	bet = accepted{game: catalog.Must(l.Hand.Kind()), hand: l.Hand, step: step}
	if bet.weight, err = bet.game.Stepped.Weigh(l.Hand, step); err != nil {
		return bet, err
	}
	return bet, CheckStep(l.money, l.Balance, l.HouseStake, l.Hand, bet.weight)
}

// CheckStep refuses a step of a tab's hand that the tab's limits or either side's money cannot bear.
func CheckStep(money *types.Currency, balance, houseStake uint64, hand *types.OpenHand, weight family.Weight) error {
	if err := money.CheckFunds(weight.Cost, balance); err != nil {
		return err
	}
	staked, reserve := catalog.Must(hand.Kind()).Stepped.AtRisk(hand)
	if weight.Reserve == reserve {
		return nil
	}
	if err := money.CheckWin(hand.Kind(), weight.Reserve); err != nil {
		return err
	}
	return checkHouse(money, weight.Reserve, houseStake-staked)
}

func (l *Leg) openHand(move Move, bet accepted, seed string) Result {
	l.begin(bet.game.ID, move.Stake)
	hand := bet.hand
	hand.Id, hand.Currency, hand.ClientSeed, hand.Nonce = uint64(l.bets), l.Terms.Currency, seed, uint64(l.Nonce)
	l.Hand = hand
	result := l.playStep(bet, seed)
	if move.SideStake > 0 {
		result.Value = l.playPairs(move.SideStake, seed)
	}
	result.Payout = l.payIfOver(bet.game)
	return result
}

func (l *Leg) takeStep(bet accepted, seed string) Result {
	l.setBalance(bet.game.ID, uint32(l.Hand.Id), l.Balance-bet.weight.Cost)
	result := l.playStep(bet, seed)
	result.Payout = l.payIfOver(bet.game)
	return result
}

func (l *Leg) playStep(bet accepted, seed string) Result {
	hand := l.Hand
	result := Result{Bet: uint32(hand.Id), Nonce: uint32(hand.Nonce)}
	if bet.weight.Take(hand, bet.step); bet.weight.NoDraw {
		bet.game.Stepped.Step(hand, bet.step, nil)
		return result
	}
	deck := l.deck(seed, hand.Nonce, hand.Draws, hand.Game == nil)
	bet.game.Stepped.Step(hand, bet.step, deck)
	bet.step.ClientSeed, hand.Draws = seed, hand.Draws+deck.count
	result.Hand, result.Draws = hand.Game, string(deck.noted)
	return result
}

func (l *Leg) playPairs(stake uint64, seed string) (payout uint64) {
	l.bets++
	l.setBalance(types.Game_PERFECT_PAIRS, l.bets, l.Balance-stake)
	cards := l.Hand.Game.CloneVT().Hands[0].Cards
	payout = blackjack.PairsPayout(cards, stake)
	if event := l.conclude(types.Game_PERFECT_PAIRS, l.bets, l.Nonce, stake, payout, seed); event != nil {
		event.Outcome = &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: l.Hand.Id, Cards: cards}}
		l.Watch(event)
	}
	return payout
}

func (l *Leg) payIfOver(game *family.Game) (payout uint64) {
	hand := l.Hand
	if !game.Stepped.Over(hand) {
		return 0
	}
	l.Hand = nil
	staked, _ := game.Stepped.AtRisk(hand)
	payout = game.Stepped.Payout(hand)
	if event := l.conclude(game.ID, uint32(hand.Id), uint32(hand.Nonce), staked, payout, hand.ClientSeed); event != nil {
		bet := game.Stepped.Settled(hand)
		event.Outcome, event.Steps = bet.Outcome, bet.Steps
		l.Watch(event)
	}
	return payout
}
