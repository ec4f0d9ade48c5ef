package tab

import (
	"bytes"
	"errors"
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// Standing is how a leg stands, as far as its player knows. Without the server seed they can check
// all of a result but its draws, which the chain checks.
type Standing struct {
	Balance uint64
	// Bets and Nonce are the last ones used.
	Bets, Nonce uint32
	// Hand is the open one, or nil.
	Hand *types.OpenHand
}

func (s Standing) leg(terms *types.TabTerms) *Leg {
	return &Leg{
		Terms: terms, Balance: s.Balance, HouseStake: terms.Balance + terms.HouseStake - s.Balance, Nonce: s.Nonce, Hand: s.Hand.CloneVT(),
		rules: terms.Settings.Rules(), money: terms.Money(), bets: s.Bets,
	}
}

// Check returns the refusal that a move would get, if any.
func (s Standing) Check(terms *types.TabTerms, move Move) error { return s.leg(terms).Check(move) }

// After plays a Bet or a Step by the rules, on the draws that its result shows, and fails unless that
// gives the very result. It returns the bet if the move has decided it.
func (s Standing) After(terms *types.TabTerms, move Move, shown Result) (next Standing, decided *types.BetSettled, err error) {
	leg, deck := s.leg(terms), &shownDeck{rest: []byte(shown.Draws)}
	if !move.Kind.holdsChoice() {
		return s, nil, errors.New("only the result of a bet or a step shows its draws")
	}
	bet, err := leg.accept(move)
	if err != nil {
		return s, nil, fmt.Errorf("the rules refuse the move: %s", err.Error())
	}
	leg.deck = func(string, uint64, uint64, bool) *countedDeck { return &countedDeck{from: deck, notes: true} }
	leg.Watch = func(event proto.Message) {
		if settled, ok := event.(*types.BetSettled); ok {
			decided = settled
		}
	}
	due := leg.run(move, bet)
	switch due.Balance = leg.Balance; {
	case deck.err != nil:
		return s, nil, deck.err
	case due.Payout != shown.Payout || due.Balance != shown.Balance:
		return s, nil, fmt.Errorf("it pays %s and leaves %s, where what it shows pays %s and leaves %s",
			leg.money.Text(shown.Payout), leg.money.Text(shown.Balance), leg.money.Text(due.Payout), leg.money.Text(due.Balance))
	case !bytes.Equal(due.Append(nil), shown.Append(nil)):
		return s, nil, errors.New("it does not follow from the move")
	}
	return Standing{leg.Balance, leg.bets, leg.Nonce, leg.Hand}, decided, nil
}
