package audit

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// A settledLeg is what a settlement has shown of the play under one server seed.
type settledLeg struct {
	seed     [32]byte
	settings *types.TabSettings
	// sideBets has the numbers of the bets that took no nonce.
	sideBets []uint64
}

// checkTabBet draws and pays a bet again, from its terms and steps. Blackjack is left to the tab's own engine.
func (l *Ledger) checkTabBet(w *wallet, bet *types.BetSettled) {
	leg, want := &w.tab.settled, bet.CloneVT()
	switch terms := bet.AsOutcome().Terms(); {
	case bet.Game == types.Game_BLACKJACK:
	case bet.Game == types.Game_PERFECT_PAIRS:
		leg.sideBets = append(leg.sideBets, bet.Id)
	case len(bet.Steps) > 0:
		h := l.replayHand(w, terms, &types.OpenHand{Stake: bet.Stake, Nonce: bet.Nonce}, bet.Steps)
		l.check(h.rules.result() != nil, "%v ends a hand that goes on", bet)
		want.Outcome, want.Steps, want.Payout = &types.BetSettled_Played{Played: h.State}, h.Steps, times(h.Stake, h.rules.result())
	default:
		outcome, payout := l.instant(bet.Game).play(terms.Own(), bet.Stake, &deck{stream: NewStream(leg.seed, bet.ClientSeed, bet.Nonce)})
		want.SetOwnOutcome(outcome)
		want.Payout = payout
	}
	l.checkSame("a bet in a tab", bet, want)
}

// replayHand plays the steps that a hand took in a tab, each under its own client seed.
func (l *Ledger) replayHand(w *wallet, terms *types.Terms, record *types.OpenHand, steps []*types.HandStep) *steppedHand {
	h, step := l.newHand(w, terms, record)
	for i, taken := range steps {
		if i > 0 {
			step = &types.HandStep{Kind: types.HandStep_ACTION, Move: taken.Move}
		}
		if l.weigh(h, step); !step.NoDraw {
			step.ClientSeed = taken.ClientSeed
		}
		h.draw(NewStream(w.tab.settled.seed, step.ClientSeed, h.Nonce))
	}
	return h
}

// adoptHand takes up a hand that was open when its tab closed. From here on it has a nonce of the player's own.
func (l *Ledger) adoptHand(w *wallet, shown *types.OpenHand) {
	leg, nonce := w.tab.settled, shown.Id
	for _, number := range leg.sideBets {
		if number < shown.Id {
			nonce--
		}
	}
	record := &types.OpenHand{Id: shown.Id, Currency: shown.Currency, ClientSeed: shown.ClientSeed, Stake: shown.Stake, Nonce: nonce}
	h := l.replayHand(w, shown.State.Terms(), record, shown.Steps)
	pinned := slices.IndexFunc(leg.settings.Games, func(settings *types.GameSettings) bool { return settings.Game == h.game })
	l.check(pinned >= 0 && h.rules.result() == nil, "%v is over, or of a game that its tab does not have", shown)
	l.useNonce(w, shown.Nonce)
	h.leg, h.tabNonce, h.Nonce, h.IdleViews = w.tab.leg, nonce, shown.Nonce, l.views(leg.settings.Games[pinned].IdleTimeoutMs)
	w.tab.stepped = h
	l.awaitAction(h)
}
