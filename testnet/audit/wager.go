package audit

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

type betID struct {
	wallet *wallet
	number uint64
	inTab  bool
}

func (l *Ledger) followPlaced(wager *types.Wager) {
	w := l.wallet(wager.Player, wager.Currency)
	l.check(wager.BeaconHeight == l.height+1, "a wager is sealed to beacon %d, not to the next height's: %v", wager.BeaconHeight, wager)
	l.sealed[wager.BeaconHeight] = append(l.sealed[wager.BeaconHeight], wager)
	// Only the later steps of a hand go on with a nonce.
	opens := wager.HandStep().GetKind() == types.HandStep_DEAL
	if opens {
		l.useNonce(w, wager.Nonce)
	}
	switch {
	case wager.Game == types.Game_BLACKJACK:
		l.sealStep(w, wager)
	case wager.Game == types.Game_CRAPS:
		l.check(!w.session.rolling, "%v is a second roll at once", wager)
		w.session.rolling = true
	case wager.GetStep() != nil:
		if opens {
			l.openHand(w, wager)
		}
		l.checkSame("a sealed step", wager, l.takeDue(betID{w, wager.Id, wager.Tab != nil}, wager))
	default:
		l.sealInstant(w, wager)
	}
}

func (l *Ledger) useNonce(w *wallet, nonce uint64) {
	holder := l.players[w.owner]
	l.check(nonce > holder.betNonce, "the wager of %s with nonce %d shares its draws with an earlier one", w.owner, nonce)
	holder.betNonce = nonce
}

// resolve works out what a wager's beacon must bring.
func (l *Ledger) resolve(wager *types.Wager) {
	w := l.wallet(wager.Player, wager.Currency)
	switch draws := WagerStream(l.beacon(wager.BeaconHeight), w.owner, wager.ClientSeed, wager.Nonce); {
	case wager.Game == types.Game_BLACKJACK:
		l.resolveStep(w, wager, draws)
	case wager.Game == types.Game_CRAPS:
		l.resolveRoll(w, betOf(wager), draws.Throw())
	case wager.GetStep() != nil:
		l.resolveHand(w, wager, draws)
	default:
		l.resolveInstant(w, wager, draws)
	}
}

func betOf(wager *types.Wager) *types.BetSettled {
	return &types.BetSettled{
		Id: wager.Id, Player: wager.Player, Currency: wager.Currency, Game: wager.Game, Stake: wager.Stake,
		ClientSeed: wager.ClientSeed, Nonce: wager.Nonce, BeaconHeight: wager.BeaconHeight, Tab: wager.Tab,
	}
}

func (l *Ledger) expectBet(w *wallet, bet *types.BetSettled) {
	if bet.Tab == nil {
		w.owed += bet.Payout
	}
	l.expect(betID{w, bet.Id, bet.Tab != nil}, bet)
}

func (l *Ledger) expect(id betID, event proto.Message) {
	l.check(l.due[id] == nil, "two wagers have the id %d", id.number)
	l.due[id] = event
}

func (l *Ledger) takeDue(id betID, got proto.Message) proto.Message {
	want := l.due[id]
	l.check(want != nil, "no such wager is due, so it is early or paid twice: %v", got)
	delete(l.due, id)
	return want
}

func (l *Ledger) followSettled(e *types.BetSettled) {
	w := l.wallet(e.Player, e.Currency)
	if e.RoundId != 0 {
		l.payTicket(w, e.Game)
	}
	want, isBet := l.takeDue(betID{w, e.Id, e.Tab != nil}, e).(*types.BetSettled)
	l.check(isBet, "%v ends a hand that goes on", e)
	if e.Tab == nil {
		w.house.decide(want.Stake, want.Payout)
		want.Bankroll = w.house.bankroll
	} else {
		want.TabSeed = e.TabSeed
	}
	l.checkSame("a decided wager", e, want)
}
