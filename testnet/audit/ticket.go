package audit

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

func (l *Ledger) followTicket(e *types.TicketChanged) {
	w, t, asked := l.wallet(e.Player, e.Currency), l.tableAt(e.Game, e.Currency), l.instruction()
	held := w.tickets[e.Game]
	l.check(l.tx != nil && l.tx.Signer == w.owner && t.round != nil, "%s did not sign for %v, or there is no round", w.owner, e)
	l.check(held == nil && asked.GetJoinRound() != nil || held.GetRoundId() == t.round.RoundId, "%v changes a ticket that is not of this round", e)
	l.check(asked.GetCashOut() != nil || l.height < t.round.BeaconHeight, "%s changed a ticket after betting closed at height %d", w.owner, t.round.BeaconHeight)
	want := &types.TicketChanged{Player: e.Player, Currency: e.Currency, Game: e.Game, Balance: w.balance}
	var aim *types.RoundStep
	switch kind := asked.Kind.(type) {
	case *types.Instruction_JoinRound:
		join := kind.JoinRound
		if held == nil {
			held = &types.Ticket{BetId: e.Ticket.BetId, RoundId: join.RoundId}
		}
		aim, want.Change = &types.RoundStep{Currency: join.Currency, Game: join.Terms.Game(), RoundId: join.RoundId}, types.TicketChanged_JOINED
		l.join(w, t, held, join)
	case *types.Instruction_LeaveRound:
		aim, want.Change, w.owed = kind.LeaveRound, types.TicketChanged_LEFT, w.owed+held.Stake
		for _, chip := range chipsOf(held.Terms.Own(), held.Stake) {
			t.chips[chip.Spot] -= chip.Amount
		}
		t.drop(w)
	case *types.Instruction_CashOut:
		aim, want.Change = kind.CashOut, types.TicketChanged_CASHED_OUT
		l.rewrite(w, t, held, l.cashedOut(t, held.Terms.GetCrash()))
	}
	l.checkSame("the round that a ticket is meant for", aim, t.id.Step(t.round.RoundId))
	want.Ticket = held
	l.checkSame("a changed ticket", e, want)
}

func (l *Ledger) join(w *wallet, t *ticketTable, held *types.Ticket, join *types.JoinRound) {
	l.checkMayBet(w)
	terms, added, before := join.Terms.Own(), chipsOf(join.Terms.Own(), join.Stake), held.Reserve
	if crash := join.Terms.GetCrash(); crash != nil {
		l.check(held.Terms == nil && crash.Target > ladderFoot && crash.Target <= ladderTop, "%v was taken against the rules", join)
		terms = &types.CrashTerms{Target: crash.Target}
	} else if held.Terms != nil {
		all := as[*types.Chips](held.Terms.Own()).CloneVT()
		for _, chip := range added {
			if same := chipOn(all.Chips, chip.Spot); same != nil {
				same.Amount = sum(same.Amount, chip.Amount)
			} else {
				all.Chips = append(all.Chips, chip)
			}
		}
		terms = all
	}
	held.Stake, w.owed = sum(held.Stake, join.Stake), w.owed-join.Stake
	l.rewrite(w, t, held, terms)

	config, all := t.config, chipsOf(terms, held.Stake)
	within := len(all) <= int(config.MaxBetsPerRound) && held.Reserve <= config.MaxExposure && (held.Reserve <= before || t.reserved <= config.MaxTableExposure)
	for _, chip := range added {
		t.chips[chip.Spot] += chip.Amount
		within = within && chip.Amount >= config.MinBet && chipOn(all, chip.Spot).Amount <= config.MaxBet
	}
	l.check(within, "%v is outside the limits of %v", held, config)
}

// rewrite gives a ticket new terms, and reserves for their worst result.
func (l *Ledger) rewrite(w *wallet, t *ticketTable, ticket *types.Ticket, terms proto.Message) {
	var top uint64
	if crash := as[*types.CrashTerms](terms); crash != nil {
		top = times(ticket.Stake, hundredths(crashGoal(crash)))
	} else {
		top = l.chipGame(t.id.Game).top(terms, ticket.Stake)
	}
	reserve := staking(ticket.Stake, top).reserve
	t.reserved = sum(t.reserved-ticket.Reserve, reserve)
	ticket.Terms, ticket.Reserve, w.tickets[t.id.Game] = types.NewTerms(t.id.Game, terms), reserve, ticket
}

func (t *ticketTable) drop(w *wallet) {
	t.reserved -= w.tickets[t.id.Game].Reserve
	delete(w.tickets, t.id.Game)
}

// chipsOf gives a bet that is on no layout as one chip, which is how the table of crash adds them up.
func chipsOf(terms proto.Message, stake uint64) []*types.Chip {
	if chips := as[*types.Chips](terms); chips != nil {
		return chips.Chips
	}
	return []*types.Chip{{Spot: types.Game_CRASH.Name(), Amount: stake}}
}

// payTicket expects a ticket to be paid by the round that it was on, however late that is asked for.
func (l *Ledger) payTicket(w *wallet, game types.Game) {
	t, ticket := l.tableAt(game, w.house.currency.Code), w.tickets[game]
	roll := t.rolls[ticket.GetRoundId()]
	l.check(roll != nil, "%s has no ticket on a round of %s that is over, so it is paid early or twice", w.owner, t.id)
	bet := &types.BetSettled{
		Id: ticket.BetId, Player: w.owner[:], Currency: t.id.Currency, Game: game, Stake: ticket.Stake, RoundId: roll.RoundId, BeaconHeight: roll.BeaconHeight,
	}
	var outcome proto.Message
	if terms := ticket.Terms.GetCrash(); terms != nil {
		ended, goal := roll.Drawn.GetCrash().CloneVT(), crashGoal(terms)
		ended.Terms, outcome, bet.Payout = terms, ended, onlyIf(ended.Point >= goal, times(ticket.Stake, hundredths(goal)))
	} else {
		outcome, bet.Payout = l.chipGame(game).pay(roll.Drawn.Own(), ticket.Terms.Own())
	}
	bet.SetOwnOutcome(outcome)
	t.drop(w)
	l.expectBet(w, bet)
}

func (l *Ledger) checkTickets(stored *types.Wallet, w *wallet) {
	l.checkAmount("the tickets", uint64(len(stored.GetTickets())), uint64(len(w.tickets)))
	for game, ticket := range w.tickets {
		l.checkSame("a stored ticket", stored.Ticket(game), ticket)
	}
}
