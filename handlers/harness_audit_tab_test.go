package handlers_test

import (
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// tabBooks is what the events have told of one tab.
type tabBooks struct {
	leg          *types.TabLeg
	balance, pot uint64
	// before is the balance before its last change.
	before uint64
}

func (a *auditor) tab(player []byte, currency string) *tabBooks {
	return a.tabs[walletID{types.Address(player), currency}]
}

// followTab reports whether an event is about a tab's own money, in which no account and no bankroll has a part.
func (a *auditor) followTab(height uint64, event proto.Message) bool {
	switch e := event.(type) {
	case *types.BalanceUpdated:
		if e.Tab != nil {
			a.followTabBalance(e)
		}
		return e.Tab != nil
	case *types.BetSettled:
		if e.Tab != nil {
			require.Equal(a.t, []uint64{height - 1, 0}, []uint64{e.BeaconHeight, e.Bankroll})
		}
		return e.Tab != nil
	case *types.TabOpened:
		terms := e.Tab.Terms
		a.tab(terms.Player, terms.Currency).pot = sum(terms.Balance, terms.HouseStake)
	case *types.TabSettled:
		a.followLeg(e)
	case *types.TabRotated:
		a.tab(e.Tab.Terms.Player, e.Tab.Terms.Currency).leg.Leg++
	case *types.TabClosed:
		books := a.tab(e.Player, e.Currency)
		require.Equal(a.t, []uint64{books.leg.TabId, books.balance, books.pot}, []uint64{e.TabId, 0, sum(e.Payout, e.HousePayout)})
		require.Contains(a.t, []uint64{0, books.before}, e.Payout)
		delete(a.tabs, walletID{types.Address(e.Player), e.Currency})
	default:
		return false
	}
	return true
}

func (a *auditor) followTabBalance(e *types.BalanceUpdated) {
	if a.tab(e.Player, e.Currency) == nil {
		a.tabs[walletID{types.Address(e.Player), e.Currency}] = &tabBooks{leg: e.Tab.CloneVT()}
	}
	books := a.tab(e.Player, e.Currency)
	a.check(books.balance == e.Before && e.Before != e.After, "%v does not move on from %d", e, books.balance)
	a.check(proto.Equal(books.leg, e.Tab), "%v is not of %v", e, books.leg)
	books.before, books.balance = e.Before, e.After
}

// followLeg reads a settlement as a gateway would: its bets must bridge the chain's own events.
func (a *auditor) followLeg(e *types.TabSettled) {
	var bets uint64
	var wagered, paid *types.Sum
	require.NoError(a.t, tab.Recount(e, a.transcript, func(event proto.Message) {
		bet, isBet := event.(*types.BetSettled)
		if !isBet {
			a.followTabBalance(event.(*types.BalanceUpdated))
			return
		}
		bets, wagered, paid = bets+1, wagered.Plus(bet.Stake), paid.Plus(bet.Payout)
		if outcome := bet.GetDice(); outcome != nil {
			a.check(outcome.Roll == newStream([32]byte(e.ServerSeed), bet.ClientSeed, bet.Nonce).diceRoll(), "%v has another roll", bet)
		}
	}))
	books := a.tab(e.Player, e.Currency)
	require.Equal(a.t, []uint64{bets, wagered.GetLow(), paid.GetLow(), books.balance, books.pot},
		[]uint64{e.Bets, e.Wagered.GetLow(), e.Paid.GetLow(), e.Balance, sum(e.Balance, e.HouseStake)})
}

// auditTab returns all the money that a player's tab holds after a block.
func (a *auditor) auditTab(height uint64, id walletID, record *types.Tab, sealed []*types.Wager) (pot uint64) {
	books, hand, drawing := a.tabs[id], record.GetHand(), false
	for _, wager := range sealed {
		drawing = drawing || wager.Tab != nil
	}
	a.check(drawing == hand.GetDrawing(), "%v: a tab's hand and the agenda disagree", id)
	a.check((books == nil) == (record == nil), "%v: the events and the state disagree on having a tab", id)
	if record == nil {
		return 0
	}
	terms, status := record.Terms, record.Status
	a.check(terms.Balance == books.balance && sum(terms.Balance, terms.HouseStake) == books.pot, "the events end at %v, not at %v", books, terms)
	a.check((status == types.Tab_CLAIMED) == (record.Claim != nil) && (status == types.Tab_FINISHING) == (hand != nil), "%v has the wrong status", record)
	a.check((status == types.Tab_CLAIMED || status == types.Tab_ANNOUNCED) == (record.DeadlineHeight >= height), "%v has the wrong deadline", record)
	if hand != nil {
		risk := handAtRisk(hand)
		a.check(terms.HouseStake >= sum(risk.stake, risk.reserve), "the house cannot pay the hand of %v", record)
		a.check(drawing || hand.TimeoutHeight > height, "the hand of %v has missed its timeout", record)
	}
	return books.pot
}
