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
	if step := wager.GetBlackjack(); step == nil || step.Kind == types.HandStep_DEAL {
		holder := l.players[w.owner]
		l.check(wager.Nonce > holder.betNonce, "%v shares its draws with an earlier wager", wager)
		holder.betNonce = wager.Nonce
	}
	switch wager.Game {
	case types.Game_BLACKJACK:
		l.sealStep(w, wager)
	case types.Game_CRAPS:
		l.check(!w.session.rolling, "%v is a second roll at once", wager)
		w.session.rolling = true
	default:
		l.sealInstant(w, wager)
	}
}

// sealInstant prices a dice or limbo bet from its instruction.
func (l *Ledger) sealInstant(w *wallet, wager *types.Wager) {
	l.checkMayBet(w)
	want := &types.Wager{Id: wager.Id, Player: wager.Player, Nonce: wager.Nonce, BeaconHeight: wager.BeaconHeight}
	if bet := l.instruction().GetPlayDice(); bet != nil {
		settings, chance := l.games[types.Game_DICE], uint64(bet.Threshold)
		if bet.Above {
			chance = 100_00 - chance
		}
		multiplier := min((1000*uint64(settings.Rtp)/chance+5)/10, settings.MaxMultiplier)
		l.check(multiplier >= bet.MinMultiplier, "%v is taken at %d", bet, multiplier)
		want.Game, want.Currency, want.Stake, want.ClientSeed = types.Game_DICE, bet.Currency, bet.Stake, bet.ClientSeed
		want.Terms = &types.Wager_Dice{Dice: &types.DiceTerms{Threshold: bet.Threshold, Above: bet.Above, Multiplier: multiplier}}
	} else if bet := l.instruction().GetPlayLimbo(); bet != nil {
		l.check(l.games[types.Game_LIMBO].Rtp >= bet.MinRtp, "%v is taken at a lower return", bet)
		want.Game, want.Currency, want.Stake, want.ClientSeed = types.Game_LIMBO, bet.Currency, bet.Stake, bet.ClientSeed
		want.Terms = &types.Wager_Limbo{Limbo: &types.LimboTerms{Target: bet.Target, Rtp: l.games[types.Game_LIMBO].Rtp}}
	}
	l.checkSame("a wager's terms", wager, want)
	w.owed -= wager.Stake
	w.instant.add(instantAtRisk(wager))
}

// resolve works out what a wager's beacon must bring.
func (l *Ledger) resolve(wager *types.Wager) {
	w := l.wallet(wager.Player, wager.Currency)
	draws, bet := WagerStream(l.beacon(wager.BeaconHeight), w.owner, wager.ClientSeed, wager.Nonce), betOf(wager)
	var won bool
	switch wager.Game {
	case types.Game_BLACKJACK:
		l.resolveStep(w, wager, draws)
		return
	case types.Game_CRAPS:
		l.resolveRoll(w, bet, draws.Throw())
		return
	case types.Game_DICE:
		terms, roll := wager.GetDice(), draws.DiceRoll()
		bet.Outcome = &types.BetSettled_Dice{Dice: &types.DiceOutcome{Terms: terms, Roll: roll}}
		won = terms.Above && roll > terms.Threshold || !terms.Above && roll < terms.Threshold
	default:
		terms := wager.GetLimbo()
		result := draws.LimboResult(terms.Rtp)
		bet.Outcome, won = &types.BetSettled_Limbo{Limbo: &types.LimboOutcome{Terms: terms, Result: result}}, result >= terms.Target
	}
	risk := instantAtRisk(wager)
	if w.instant.remove(risk); won {
		bet.Payout = sum(risk.stake, risk.reserve)
	}
	l.expectBet(w, bet)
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
