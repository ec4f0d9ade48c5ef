package audit

import (
	"math/big"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

const tiles = 25

type mines struct {
	*Ledger
	hand *types.MinesOutcome
}

func (l *Ledger) openMines(terms *types.MinesTerms) (handRules, proto.Message) {
	l.check(terms.Mines >= 1 && terms.Mines < tiles, "%v was taken against the rules", terms)
	return mines{l, &types.MinesOutcome{Terms: terms}}, &types.MinesAction{Picks: terms.Picks}
}

func (m mines) shown() proto.Message { return m.hand }
func (mines) idle() proto.Message    { return &types.MinesAction{CashOut: true} }

func (m mines) weigh(own proto.Message) (best *big.Rat, draws bool) {
	action := as[*types.MinesAction](own)
	safe := len(m.hand.Opened) + len(action.Picks)
	m.check(action.CashOut == (len(action.Picks) == 0) && safe <= m.safeTiles(), "%v was taken against the rules", action)
	m.checkPicks(action.Picks, m.closed())
	return m.multiplier(safe), !action.CashOut
}

func (m mines) act(own proto.Message, cards *deck) {
	action, hand := as[*types.MinesAction](own), m.hand
	if !action.CashOut {
		hand.Board = cards.take(m.closed(), int(hand.Terms.Mines))
		hand.Opened = slices.Concat(hand.Opened, action.Picks)
		hand.Lost = len(without(action.Picks, hand.Board)) < len(action.Picks)
	}
	hand.CashedOut = !hand.Lost && (action.CashOut || len(hand.Opened) == m.safeTiles())
}

func (m mines) result() *big.Rat {
	return endedAt(m.hand.Lost, m.hand.CashedOut, m.multiplier(len(m.hand.Opened)))
}

func (m mines) safeTiles() int   { return tiles - int(m.hand.Terms.Mines) }
func (m mines) closed() []uint32 { return without(numbers(0, tiles), m.hand.Opened) }

func (m mines) multiplier(safe int) *big.Rat {
	all, good := new(big.Int).Binomial(tiles, int64(safe)), new(big.Int).Binomial(int64(m.safeTiles()), int64(safe))
	odds := new(big.Rat).SetFrac(all, good)
	return odds.Mul(odds, hundredths(99))
}

// endedAt is the result of a hand that is played until it is lost or cashed out.
func endedAt(lost, cashedOut bool, reached *big.Rat) *big.Rat {
	switch {
	case lost:
		return new(big.Rat)
	case cashedOut:
		return reached
	default:
		return nil
	}
}
