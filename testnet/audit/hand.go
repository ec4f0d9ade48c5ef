package audit

import (
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/types"
)

// A hand is an open game of blackjack, against the bankroll or in a tab that has closed on it.
type hand struct {
	game             *types.Blackjack
	steps            []*types.HandStep
	sideStake, drawn uint64
	drawing          bool
}

func (w *wallet) handOf(leg *types.TabLeg) **hand {
	if leg != nil {
		return &w.tab.hand
	}
	return &w.hand
}

func (l *Ledger) sealStep(w *wallet, wager *types.Wager) {
	open, step := *w.handOf(wager.Tab), wager.GetBlackjack()
	l.check((open == nil) == (step.Kind == types.HandStep_DEAL), "%v is out of turn", wager)
	if deal := l.instruction().GetDealBlackjack(); open == nil {
		l.checkMayBet(w)
		open = &hand{game: &types.Blackjack{Stake: deal.GetStake()}, sideStake: deal.GetSideStake()}
		w.hand = open
	}
	l.check(!open.drawing && step.Action == l.instruction().GetActBlackjack().GetAction(), "%v is not the step that was asked for", wager)
	var before uint64
	if len(open.steps) > 0 {
		before = open.atRisk().stake
	}
	open.steps, open.drawing = append(open.steps, step), true
	cost := open.atRisk().stake - before
	if l.checkAmount("the stake of a hand's step", wager.Stake, cost); wager.Tab == nil {
		w.owed -= cost
	} else {
		w.tab.due -= cost
	}
}

func (l *Ledger) resolveStep(w *wallet, wager *types.Wager, draws Stream) {
	place := w.handOf(wager.Tab)
	open := *place
	cards := &deck{draws, open.drawn}
	game, err := blackjack.Step(open.game, wager.GetBlackjack(), cards)
	l.check(err == nil, "%v breaks the rules: %v", wager, err)
	open.game, open.drawn, open.drawing = game, cards.drawn, false

	if open.sideStake > 0 {
		side, first := betOf(wager), []uint32{draws.Below(0, 52), draws.Below(1, 52)}
		side.Id, side.Game, side.Stake, side.Payout = wager.Id+1, types.Game_PERFECT_PAIRS, open.sideStake, open.sideStake*pairsReturn(first[0], first[1])
		side.Outcome = &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: wager.Id, Cards: first}}
		l.expectBet(w, side)
		open.sideStake = 0
	}
	if !blackjack.Over(game) {
		l.expect(betID{w, wager.Id, wager.Tab != nil}, game)
		return
	}
	bet := betOf(wager)
	bet.Stake, bet.Payout = open.atRisk().stake, blackjack.Payout(game)
	bet.Outcome = &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: game, Steps: open.steps}}
	if l.expectBet(w, bet); wager.Tab != nil {
		w.tab.due += bet.Payout
	}
	*place = nil
}

// pairsReturn is in side stakes. A card is its rank times four plus its suit, and the red suits come first.
func pairsReturn(a, b uint32) uint64 {
	switch {
	case a == b:
		return 26
	case a/2 == b/2:
		return 13
	case a/4 == b/4:
		return 6
	default:
		return 0
	}
}

func (l *Ledger) followHand(e *types.HandUpdated) {
	w := l.wallet(e.Player, e.Hand.Currency)
	if l.instruction().GetSettleTab() != nil {
		w.tab.hand = &hand{game: e.Hand.Game.CloneVT(), steps: e.Hand.Steps, drawn: e.Hand.Draws}
		return
	}
	l.checkSame("an open hand", e.Hand.Game, l.takeDue(betID{w, e.Hand.Id, e.Tab != nil}, e))
}
