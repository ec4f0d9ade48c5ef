package audit

import (
	"math/big"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// handRules play one hand of a game other than blackjack.
type handRules interface {
	// weigh fails on an action that the rules do not allow. Best is the multiplier if it goes well.
	weigh(action proto.Message) (best *big.Rat, draws bool)
	act(action proto.Message, cards *deck)
	// idle is the action for a player who has left.
	idle() proto.Message
	// result is the multiplier that the hand pays, or nil while it goes on.
	result() *big.Rat
	shown() proto.Message
}

// A steppedHand is such a hand, with the record that the chain should have of it.
type steppedHand struct {
	*types.OpenHand
	rules handRules
	game  types.Game
	owner *wallet
	// leg is set if a tab has closed on the hand, and tabNonce is the nonce that it had there.
	leg      *types.TabLeg
	tabNonce uint64
}

// newHand also returns the step that the opening bet carries.
func (l *Ledger) newHand(w *wallet, terms *types.Terms, record *types.OpenHand) (*steppedHand, *types.HandStep) {
	h := &steppedHand{OpenHand: record, game: terms.Game(), owner: w}
	var first proto.Message
	switch own := terms.Own().(type) {
	case *types.MinesTerms:
		h.rules, first = l.openMines(own)
	case *types.HiloTerms:
		h.rules, first = l.openHilo(own)
	case *types.VideoPokerTerms:
		h.rules, first = l.openVideoPoker(own)
	default:
		l.fail("the audit has no rules for a hand of %s", h.game.Name())
	}
	h.State = types.NewOutcome(h.game, h.rules.shown())
	return h, &types.HandStep{Kind: types.HandStep_DEAL, Move: types.NewAction(h.game, first)}
}

func (h *steppedHand) atRisk() atRisk {
	if h == nil {
		return atRisk{}
	}
	return atRisk{h.Stake, h.Reserve}
}

// weigh adds a step to the hand, and raises the reserve to what that step can win.
func (l *Ledger) weigh(h *steppedHand, step *types.HandStep) {
	l.check(step.Move.Game() == h.game && !h.Drawing && h.rules.result() == nil, "%v is out of turn in %v", step, h.OpenHand)
	best, draws := h.rules.weigh(step.Move.Own())
	h.Reserve = max(h.Reserve, staking(h.Stake, times(h.Stake, best)).reserve)
	step.NoDraw, h.Steps = !draws, append(h.Steps, step)
}

// draw plays the last step, going on where the one before stopped.
func (h *steppedHand) draw(draws Stream) {
	cards := &deck{draws, h.Draws}
	h.rules.act(h.Steps[len(h.Steps)-1].Move.Own(), cards)
	h.Draws, h.Drawing = cards.drawn, false
}

func (l *Ledger) openHand(w *wallet, wager *types.Wager) {
	l.checkMayBet(w)
	play := l.instruction().GetPlay()
	idleMs := l.games[play.GetTerms().Game()].GetIdleTimeoutMs()
	h, first := l.newHand(w, play.GetTerms(), &types.OpenHand{
		Id: wager.Id, Nonce: wager.Nonce, Currency: play.GetCurrency(), ClientSeed: play.GetClientSeed(), Stake: play.GetStake(), IdleViews: l.views(idleMs),
	})
	l.check(l.ownHand(w.owner, h.game) == nil && idleMs >= play.MinIdleTimeoutMs, "%v opens a second hand, or one with too little time", play)
	w.hands[h.game], w.owed = h, w.owed-h.Stake
	l.takeStep(h, first, h.Stake)
	l.checkLimits(w, h.game, nil, h.atRisk())
}

func (l *Ledger) ownHand(owner types.Address, game types.Game) *steppedHand {
	for _, w := range l.players[owner].wallets {
		if h := w.hands[game]; h != nil {
			return h
		}
	}
	return nil
}

func (l *Ledger) followAction(act *types.Act) {
	h := l.ownHand(l.tx.Signer, act.Action.Game())
	if act.TabCurrency != "" {
		books := l.findWallet(l.tx.Signer, act.TabCurrency).tab
		l.check(books != nil, "%v was taken with no tab", act)
		h = books.stepped
	}
	l.check(h != nil && h.Id == act.HandId && len(h.Steps) == int(act.Step), "%v was taken, which is meant for another hand or step", act)
	before := h.Reserve
	l.takeStep(h, &types.HandStep{Kind: types.HandStep_ACTION, Move: act.Action}, 0)
	if limits := h.owner.house.limits(h.game); h.leg == nil && limits != nil {
		l.check(h.Reserve == before || h.Reserve <= limits.MaxProfit, "%v can win more than %v allows", h.OpenHand, limits)
	}
}

// timeOutHands plays for those who have not moved since their time began.
func (l *Ledger) timeOutHands() {
	for _, h := range l.waiting[l.height] {
		if h.TimeoutHeight == l.height && !h.Drawing && h.rules.result() == nil {
			l.takeStep(h, &types.HandStep{Kind: types.HandStep_TIMEOUT, Move: types.NewAction(h.game, h.rules.idle())}, 0)
		}
	}
	delete(l.waiting, l.height)
}

// takeStep expects a wager that seals the step or, if it draws nothing, the hand's end.
func (l *Ledger) takeStep(h *steppedHand, step *types.HandStep, stake uint64) {
	w := l.wallet(h.owner.owner[:], h.Currency)
	if l.weigh(h, step); step.NoDraw {
		h.draw(nil)
		l.finishHand(h)
		return
	}
	step.BeaconHeight, h.Drawing = l.height+1, true
	l.expect(h.betID(), &types.Wager{
		Id: h.Id, Player: w.owner[:], Currency: h.Currency, Game: h.game, Stake: stake, ClientSeed: h.ClientSeed, Nonce: h.Nonce,
		BeaconHeight: step.BeaconHeight, Terms: &types.Wager_Step{Step: step}, Tab: h.leg,
	})
}

func (l *Ledger) resolveHand(w *wallet, wager *types.Wager, draws Stream) {
	h := w.hands[wager.Game]
	if wager.Tab != nil {
		h = w.tab.stepped
	}
	if h.draw(draws); h.rules.result() != nil {
		l.finishHand(h)
	} else {
		l.awaitAction(h)
	}
}

func (l *Ledger) awaitAction(h *steppedHand) {
	h.TimeoutHeight = l.height + h.IdleViews
	l.waiting[h.TimeoutHeight] = append(l.waiting[h.TimeoutHeight], h)
	l.expect(h.betID(), &types.HandStepped{Player: h.owner.owner[:], Hand: h.OpenHand, Tab: h.leg})
}

func (l *Ledger) finishHand(h *steppedHand) {
	w := h.owner
	bet := &types.BetSettled{
		Id: h.Id, Player: w.owner[:], Currency: h.Currency, Game: h.game, Stake: h.Stake, Payout: times(h.Stake, h.rules.result()),
		ClientSeed: h.ClientSeed, Nonce: h.Nonce, Outcome: &types.BetSettled_Played{Played: h.State}, Steps: h.Steps, Tab: h.leg,
	}
	for _, step := range h.Steps {
		bet.BeaconHeight = max(bet.BeaconHeight, step.BeaconHeight)
	}
	if bet.BeaconHeight == 0 {
		bet.Nonce = h.tabNonce
	}
	if l.expectBet(w, bet); h.leg == nil {
		delete(w.hands, h.game)
	} else {
		w.tab.due, w.tab.stepped = w.tab.due+bet.Payout, nil
	}
}

func (l *Ledger) followStepped(e *types.HandStepped) {
	w := l.wallet(e.Player, e.Hand.Currency)
	if l.instruction().GetSettleTab() != nil {
		l.adoptHand(w, e.Hand)
	}
	l.checkSame("an open hand", e, l.takeDue(betID{w, e.Hand.Id, e.Tab != nil}, e))
}

func (h *steppedHand) betID() betID { return betID{h.owner, h.Id, h.leg != nil} }

func (l *Ledger) checkHands(account *types.Account, w *wallet) {
	stored := slices.DeleteFunc(slices.Clone(account.OtherHands), func(hand *types.OpenHand) bool { return hand.Currency != w.house.currency.Code })
	l.checkAmount("the open hands", uint64(len(stored)), uint64(len(w.hands)))
	for game, h := range w.hands {
		l.checkSame("a stored hand", account.HandOf(game), h.OpenHand)
	}
}
