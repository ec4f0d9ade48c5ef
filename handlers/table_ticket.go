package handlers

import (
	"fmt"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// A player's bets at the tables where each round decides them all. The round is their seal.

// Bets at longer odds than this may fill only half of a table's exposure. Else a few tiny stakes,
// taken back at the last moment, could shut everyone out of crash for nothing.
const longShot = 1000

// A ticketDesk changes one player's ticket at one table.
type ticketDesk struct {
	*ledger
	table *types.Table
	game  types.Game
	rules *family.Tickets
}

func (b *Block) deskAt(player []byte, table *types.Table) ticketDesk {
	game := table.ID().Game
	return ticketDesk{b.mustLedger(player, table.Currency), table, game, catalog.Must(game).Shared.Tickets}
}

// deskInRound pays any ticket of an earlier round first, so that what is left is of this one.
func (b *Block) deskInRound(player types.Address, id types.TableID, roundID uint64) (ticketDesk, error) {
	if game, err := catalog.Table(id.Game); err != nil {
		return ticketDesk{}, err
	} else if game.Shared.Tickets == nil {
		return ticketDesk{}, types.Reason_UNKNOWN_GAME.Withf("%s has instructions of its own", game.Name())
	}
	table, err := b.tableInRound(id, roundID)
	if err != nil {
		return ticketDesk{}, err
	}
	d := b.deskAt(player[:], table)
	if ticket := d.wallet.Ticket(d.game); ticket != nil && ticket.RoundId < roundID {
		d.payTicket(ticket)
	}
	return d, nil
}

func (b *Block) joinRound(player types.Address, join *types.JoinRound) error {
	d, err := b.deskInRound(player, types.TableID{Game: join.Terms.Game(), Currency: join.Currency}, join.RoundId)
	if err != nil {
		return err
	}
	if !d.table.Round.BettingOpen(b.nowMs()) {
		return types.Reason_BETTING_CLOSED
	}
	if err := d.veto(); err != nil {
		return err
	}
	ticket := d.wallet.Ticket(d.game)
	terms, err := d.rules.Join(ticket.GetTerms().Own(), join.Terms.Own(), join.Stake)
	if err != nil {
		return err
	}
	if err := d.checkLimits(join, terms, types.AddOrMax(ticket.GetStake(), join.Stake)); err != nil {
		return err
	}
	if ticket == nil {
		ticket = &types.Ticket{BetId: b.nextBetID(), RoundId: join.RoundId}
		d.wallet.Tickets = append(d.wallet.Tickets, ticket)
	}
	if err := d.rewrite(ticket, terms, join.Stake); err != nil {
		return err
	}
	for _, chip := range d.rules.Chips(join.Terms.Own(), join.Stake) {
		addChip(d.table.Round, chip)
	}
	d.announceTicket(ticket, types.TicketChanged_JOINED)
	return nil
}

// checkLimits holds each bet to the minimum, and each spot, however it is built up, to the maximum.
func (d ticketDesk) checkLimits(join *types.JoinRound, terms proto.Message, stake uint64) error {
	config := d.table.Config
	if err := family.CheckStakes(d.currency, &types.Limits{MinBet: config.MinBet, MaxBet: config.MaxBet}, join.Terms.Own(), join.Stake); err != nil {
		return err
	}
	return d.rules.CheckTicket(d.currency, config, terms, stake)
}

// rewrite gives a ticket new terms and a further stake, and reserves its worst case afresh. That may be less than before.
func (d ticketDesk) rewrite(ticket *types.Ticket, terms proto.Message, added uint64) error {
	reserve := d.rules.Profit(terms, types.AddOrMax(ticket.Stake, added))
	d.release(ticket.Reserve)
	take(&d.table.Reserved, ticket.Reserve)
	if err := d.stake(added, reserve, betRef{d.game, ticket.BetId}.memo(types.BalanceUpdated_BET)); err != nil {
		return err
	}
	limit, whose := d.table.Config.MaxTableExposure, ""
	if reserve/(ticket.Stake+added) > longShot {
		limit, whose = limit/2, fmt.Sprintf(" for a bet that can win over %d times its stake", longShot)
	}
	if d.table.Reserved += reserve; reserve > ticket.Reserve && d.table.Reserved > limit {
		return types.Reason_ABOVE_TABLE_EXPOSURE.Withf("it is %s%s", d.currency.Text(limit), whose)
	}
	ticket.Terms, ticket.Stake, ticket.Reserve = types.NewTerms(d.game, terms), ticket.Stake+added, reserve
	return nil
}

func (b *Block) ticketInRound(player types.Address, step *types.RoundStep) (ticketDesk, *types.Ticket, error) {
	d, err := b.deskInRound(player, types.TableOf(step), step.RoundId)
	if err != nil {
		return d, nil, err
	}
	if ticket := d.wallet.Ticket(d.game); ticket != nil {
		return d, ticket, nil
	}
	return d, nil, types.Reason_NO_TICKET
}

func (b *Block) leaveRound(player types.Address, step *types.RoundStep) error {
	d, ticket, err := b.ticketInRound(player, step)
	if err != nil {
		return err
	}
	if !d.table.Round.BettingOpen(b.nowMs()) {
		return types.Reason_BETTING_CLOSED
	}
	d.drop(ticket)
	whole := []part{{stake: ticket.Stake, payout: ticket.Stake}}
	d.unstake(ticket.Stake, ticket.Reserve, betRef{d.game, ticket.BetId}.memo(types.BalanceUpdated_TAKE_DOWN), whole)
	for _, chip := range d.rules.Chips(ticket.Terms.Own(), ticket.Stake) {
		takeChip(d.table.Round, chip)
	}
	d.announceTicket(ticket, types.TicketChanged_LEFT)
	return nil
}

// cashOut is safe from a proposer who knows this block's beacon: the ticket must survive that tick either way.
func (b *Block) cashOut(player types.Address, step *types.RoundStep) error {
	d, ticket, err := b.ticketInRound(player, step)
	switch {
	case err != nil:
		return err
	case d.rules.CashOut == nil:
		return types.Reason_CANNOT_CASH_OUT.Withf("%s has no cash-out", d.game.Name())
	case d.table.Round.Phase == types.Round_BETTING:
		return types.Reason_CANNOT_CASH_OUT.Withf("the round starts at height %d; until then the bet can be taken back", d.table.Round.BeaconHeight)
	}
	terms, err := d.rules.CashOut(d.table.Round.Drawn.Own(), ticket.Terms.Own())
	if err != nil {
		return err
	}
	if err := d.rewrite(ticket, terms, 0); err != nil {
		return err
	}
	d.announceTicket(ticket, types.TicketChanged_CASHED_OUT)
	return nil
}

// settleTicket pays a player's ticket, if it is of a round up to one that is revealed.
func (b *Block) settleTicket(table *types.Table, player []byte, through uint64) error {
	ticket := state.Get(b.view, types.AccountKey(types.Address(player))).Wallet(table.Currency).Ticket(table.ID().Game)
	if ticket == nil || ticket.RoundId > through {
		return types.Reason_OUT_OF_ORDER
	}
	d := b.deskAt(player, table)
	d.payTicket(d.wallet.Ticket(d.game))
	return nil
}

func (d ticketDesk) payTicket(ticket *types.Ticket) {
	roll := state.Get(d.block.view, d.table.ID().RollKey(ticket.RoundId))
	outcome, payout := d.rules.Pay(roll.Drawn.Own(), ticket.Terms.Own(), ticket.Stake)
	bet := &types.BetSettled{Id: ticket.BetId, Game: d.game, Stake: ticket.Stake, Payout: payout, RoundId: ticket.RoundId, BeaconHeight: roll.BeaconHeight}
	bet.SetOwnOutcome(outcome)
	d.drop(ticket)
	d.conclude(bet, ticket.Reserve)
}

func (d ticketDesk) drop(ticket *types.Ticket) {
	take(&d.table.Reserved, ticket.Reserve)
	d.wallet.Tickets = slices.DeleteFunc(d.wallet.Tickets, func(held *types.Ticket) bool { return held == ticket })
}

func (d ticketDesk) announceTicket(ticket *types.Ticket, change types.TicketChanged_Change) {
	d.block.emit(&types.TicketChanged{
		Player: d.owner[:], Currency: d.table.Currency, Game: d.game, Change: change, Ticket: ticket, Balance: d.wallet.Balance,
	})
}
