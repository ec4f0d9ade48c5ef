package audit

import (
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// instantRules are those of a game that one beacon decides. Each fails on terms that the rules do not allow.
type instantRules interface {
	// top is the largest payout.
	top(terms proto.Message, stake uint64) uint64
	play(terms proto.Message, stake uint64, cards *deck) (outcome proto.Message, payout uint64)
}

// instant finds the rules of a game that has none written here in its sheet.
func (l *Ledger) instant(game types.Game) instantRules {
	if l.instants[game] == nil {
		switch game {
		case types.Game_DICE:
			l.instants[game] = dice{}
		case types.Game_LIMBO:
			l.instants[game] = limbo{}
		case types.Game_ROULETTE, types.Game_BACCARAT, types.Game_SICBO:
			l.instants[game] = l.chipGame(game)
		default:
			l.instants[game] = l.readSheet(game)
		}
	}
	return l.instants[game]
}

type dice struct{}

func (dice) top(terms proto.Message, stake uint64) uint64 {
	return times(stake, hundredths(as[*types.DiceTerms](terms).Multiplier))
}

func (d dice) play(own proto.Message, stake uint64, cards *deck) (proto.Message, uint64) {
	terms, roll := as[*types.DiceTerms](own), cards.stream.DiceRoll()
	won := terms.Above && roll > terms.Threshold || !terms.Above && roll < terms.Threshold
	return &types.DiceOutcome{Terms: terms, Roll: roll}, onlyIf(won, d.top(terms, stake))
}

type limbo struct{}

func (limbo) top(terms proto.Message, stake uint64) uint64 {
	return times(stake, hundredths(as[*types.LimboTerms](terms).Target))
}

func (l limbo) play(own proto.Message, stake uint64, cards *deck) (proto.Message, uint64) {
	terms := as[*types.LimboTerms](own)
	result := cards.stream.LimboResult(terms.Rtp)
	return &types.LimboOutcome{Terms: terms, Result: result}, onlyIf(result >= terms.Target, l.top(terms, stake))
}

// price returns the terms that a bet must be taken at. Only dice and limbo have a price.
func (l *Ledger) price(asked *types.Terms) proto.Message {
	settings := l.games[asked.Game()]
	if bet := asked.GetDice(); bet != nil {
		chance := uint64(bet.Threshold)
		if bet.Above {
			chance = 100_00 - chance
		}
		multiplier := min((1000*uint64(settings.Rtp)/chance+5)/10, settings.MaxMultiplier)
		l.check(multiplier >= bet.Multiplier, "%v is taken at %d", bet, multiplier)
		return &types.DiceTerms{Threshold: bet.Threshold, Above: bet.Above, Multiplier: multiplier}
	}
	if bet := asked.GetLimbo(); bet != nil {
		l.check(settings.Rtp >= bet.Rtp, "%v is taken at a lower return", bet)
		return &types.LimboTerms{Target: bet.Target, Rtp: settings.Rtp}
	}
	return asked.Own()
}

func (l *Ledger) sealInstant(w *wallet, wager *types.Wager) {
	l.checkMayBet(w)
	play := l.instruction().AsPlay()
	l.check(play != nil, "nobody has asked for %v", wager)
	want := &types.Wager{
		Id: wager.Id, Player: wager.Player, Nonce: wager.Nonce, BeaconHeight: wager.BeaconHeight,
		Game: play.Terms.Game(), Currency: play.Currency, Stake: play.Stake, ClientSeed: play.ClientSeed,
	}
	want.SetOwnTerms(l.price(play.Terms))
	l.checkSame("a wager's terms", wager, want)
	risk := l.instantAtRisk(wager)
	l.checkLimits(w, wager.Game, wager.OwnTerms(), risk)
	w.owed -= wager.Stake
	w.sealedOn(wager.Game).add(risk)
}

func (l *Ledger) resolveInstant(w *wallet, wager *types.Wager, draws Stream) {
	outcome, payout := l.instant(wager.Game).play(wager.OwnTerms(), wager.Stake, &deck{stream: draws})
	bet := betOf(wager)
	bet.Payout = payout
	bet.SetOwnOutcome(outcome)
	w.sealedOn(wager.Game).remove(l.instantAtRisk(wager))
	l.expectBet(w, bet)
}

func (l *Ledger) instantAtRisk(wager *types.Wager) atRisk {
	return staking(wager.Stake, l.instant(wager.Game).top(wager.OwnTerms(), wager.Stake))
}

func (w *wallet) sealedOn(game types.Game) *atRisk {
	if w.instant[game] == nil {
		w.instant[game] = new(atRisk)
	}
	return w.instant[game]
}

// checkPicks wants each to be one of the choices, and none twice.
func (l *Ledger) checkPicks(picks, choices []uint32) {
	for i, pick := range picks {
		l.check(slices.Contains(choices, pick) && !slices.Contains(picks[:i], pick), "the picks %v were taken against the rules", picks)
	}
}

func onlyIf(won bool, payout uint64) uint64 {
	if won {
		return payout
	}
	return 0
}

// as gives a nil message for one of another type.
func as[M proto.Message](message proto.Message) M {
	own, _ := message.(M)
	return own
}
