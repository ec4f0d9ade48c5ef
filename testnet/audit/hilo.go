package audit

import (
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

const hiloCap, hiloCards = 1_000_000, 52

type hilo struct {
	*Ledger
	hand    *types.HiloOutcome
	toBeat  uint32
	reached *big.Rat
}

func (l *Ledger) openHilo(terms *types.HiloTerms) (handRules, proto.Message) {
	l.check(terms.Start < deckSize && terms.Guess != types.HiloAction_CASH_OUT, "%v was taken against the rules", terms)
	return &hilo{l, &types.HiloOutcome{Terms: terms}, terms.Start, hundredths(99)}, &types.HiloAction{Guess: terms.Guess}
}

func (h *hilo) shown() proto.Message { return h.hand }
func (*hilo) idle() proto.Message    { return &types.HiloAction{Guess: types.HiloAction_CASH_OUT} }
func (h *hilo) result() *big.Rat     { return endedAt(h.hand.Lost, h.hand.CashedOut, h.reached) }

func (h *hilo) weigh(own proto.Message) (best *big.Rat, draws bool) {
	guess := as[*types.HiloAction](own).Guess
	if guess == types.HiloAction_SKIP || guess == types.HiloAction_CASH_OUT {
		return h.reached, guess == types.HiloAction_SKIP
	}
	var winning int64
	for rank := range uint32(ranks) {
		if h.right(guess, rank*suits) {
			winning++
		}
	}
	h.check(winning > 0 && winning < ranks, "%s on card %d was taken against the rules", guess, h.toBeat)
	best = new(big.Rat).Mul(h.reached, big.NewRat(ranks, winning))
	h.check(best.Cmp(big.NewRat(hiloCap, 1)) <= 0, "a guess was taken that lifts %v past the cap", h.hand)
	return best, true
}

func (h *hilo) act(own proto.Message, cards *deck) {
	guess, hand := as[*types.HiloAction](own).Guess, h.hand
	if guess != types.HiloAction_CASH_OUT {
		card := cards.Below(deckSize)
		h.reached, _ = h.weigh(own)
		hand.Lost = guess != types.HiloAction_SKIP && !h.right(guess, card)
		hand.Turns, h.toBeat = append(hand.Turns, &types.HiloOutcome_Turn{Guess: guess, Card: card}), card
	}
	hand.CashedOut = !hand.Lost && (guess == types.HiloAction_CASH_OUT || len(hand.Turns) == hiloCards)
}

func (h *hilo) right(guess types.HiloAction_Guess, card uint32) bool {
	switch now, before := pips(card), pips(h.toBeat); {
	case now > before:
		return guess == types.HiloAction_HIGHER || guess == types.HiloAction_HIGHER_OR_SAME
	case now < before:
		return guess == types.HiloAction_LOWER || guess == types.HiloAction_LOWER_OR_SAME
	default:
		return guess == types.HiloAction_SAME || guess == types.HiloAction_HIGHER_OR_SAME || guess == types.HiloAction_LOWER_OR_SAME
	}
}
