package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// Tickets is what a round did to the players who were in it.
type Tickets struct {
	// Paid are in the order of their ids.
	Paid []*types.BetSettled
	// Unpaid counts those that nobody has settled yet.
	Unpaid int
}

// RoundTickets rebuilds every ticket of a round that has passed RoundAt from the transactions that its
// player signed, and holds each payout to that. It needs the blocks from the round's opening on.
func (v Verifier) RoundTickets(ctx context.Context, table types.TableID, roll *types.Roll, round Round) (tickets Tickets, _ error) {
	if round.OpenedAt == 0 {
		return tickets, fmt.Errorf("the block that opened the round: %w", client.ErrPruned)
	}
	book, err := newBook(table, roll, round.Steps(), round.OpenedAt)
	if err == nil {
		err = v.fill(ctx, book)
	}
	if err != nil {
		return tickets, err
	}
	byID := func(a, b types.Address) int { return cmp.Compare(book.tickets[a].BetId, book.tickets[b].BetId) }
	for _, player := range slices.SortedFunc(maps.Keys(book.tickets), byID) {
		id := book.tickets[player].BetId
		bet, err := v.Client.Bet(ctx, id)
		if errors.Is(err, client.ErrNotFound) {
			if err = v.checkUnpaid(ctx, table, player, id); err == nil {
				tickets.Unpaid++
				continue
			}
		}
		if err == nil {
			err = book.checkPaid(player, bet)
		}
		if err != nil {
			return tickets, err
		}
		tickets.Paid = append(tickets.Paid, bet)
	}
	return tickets, nil
}

// checkUnpaid looks in the account, which has a proof. A node's word that it has no such bet has none.
func (v Verifier) checkUnpaid(ctx context.Context, table types.TableID, player types.Address, id uint64) error {
	account, err := v.Client.Account(ctx, player)
	if err == nil && account.Wallet(table.Currency).Ticket(table.Game).GetBetId() != id {
		return fmt.Errorf("bet %d has been paid, but the node does not show how; try again, or ask another node", id)
	}
	return err
}

// checkTicket holds a recomputed ticket to its round and to what its player signed.
func (v Verifier) checkTicket(ctx context.Context, bet *types.BetSettled, steps []Step) error {
	table, player := types.TableOf(bet), types.Address(bet.Player)
	roll, err := v.Client.RollAt(ctx, table, bet.RoundId)
	if errors.Is(err, client.ErrNotFound) {
		return invalid("the %s table has not drawn round %d", table, bet.RoundId)
	} else if err != nil {
		return err
	}
	book, err := newBook(table, roll, steps, 0)
	if err != nil {
		return err
	}
	if book.openedAt, err = v.checkOpening(ctx, table, roll, book.closedAt); err != nil {
		return err
	}
	book.only = &player
	if err := v.fill(ctx, book); err != nil {
		return err
	}
	return book.checkPaid(player, bet)
}

// A book rebuilds the tickets of one round.
type book struct {
	table types.TableID
	rules *family.Tickets
	roll  *types.Roll
	// Bets are taken from block openedAt until before closedAt. In block closedAt + i the round stands at stages[i].
	openedAt, closedAt uint64
	stages             []proto.Message
	// only is nil for all players.
	only    *types.Address
	tickets map[types.Address]*types.Ticket
}

func newBook(table types.TableID, roll *types.Roll, steps []Step, openedAt uint64) (*book, error) {
	stages, err := stagesOf(table, roll, steps)
	if err != nil {
		return nil, err
	}
	return &book{
		table: table, rules: catalog.Must(table.Game).Shared.Tickets, roll: roll,
		openedAt: openedAt, closedAt: steps[0].Height, stages: stages, tickets: map[types.Address]*types.Ticket{},
	}, nil
}

// fill reads every block in which a ticket could still change.
func (v Verifier) fill(ctx context.Context, b *book) error {
	status, err := v.Client.Status(ctx)
	if err != nil {
		return err
	}
	last := b.closedAt - 1
	if b.rules.CashOut != nil {
		last = b.roll.BeaconHeight
	}
	for height := b.openedAt; height <= last; height++ {
		block, err := v.Client.Block(ctx, height)
		if err != nil {
			return fmt.Errorf("a block with the round's bets: %w", err)
		}
		for _, receipt := range block.Receipts {
			if err := b.enter(receipt, status.ChainID); err != nil {
				return invalid("transaction %s in block %d: %v", receipt.Hash, height, err)
			}
		}
	}
	return nil
}

// enter applies a transaction, if it changed a ticket of this round. The events give only a new ticket's id.
func (b *book) enter(receipt *client.Receipt, chainID string) error {
	tx, accepted := receipt.Tx, receipt.Refusal == nil
	if tx == nil || !accepted || b.only != nil && tx.Signer != *b.only || !b.concerns(tx.Body.Instruction) {
		return nil
	}
	ticket, join, cashOut := b.tickets[tx.Signer], tx.Body.Instruction.GetJoinRound(), tx.Body.Instruction.GetCashOut() != nil
	switch {
	case !tx.Verify(chainID):
		return errors.New("the player did not sign it")
	case cashOut != (receipt.Height >= b.closedAt):
		return fmt.Errorf("the round takes bets before block %d, and cash-outs only from then on", b.closedAt)
	case join != nil:
		return b.join(tx.Signer, join, receipt.Events)
	case ticket == nil:
		return types.Reason_NO_TICKET
	case !cashOut:
		delete(b.tickets, tx.Signer)
		return nil
	}
	terms, err := b.rules.CashOut(b.stages[receipt.Height-b.closedAt], ticket.Terms.Own())
	if err == nil {
		ticket.Terms = types.NewTerms(b.table.Game, terms)
	}
	return err
}

func (b *book) concerns(instruction *types.Instruction) bool {
	step := cmp.Or(instruction.GetLeaveRound(), instruction.GetCashOut())
	if join := instruction.GetJoinRound(); join != nil {
		step = &types.RoundStep{Currency: join.Currency, RoundId: join.RoundId, Game: join.Terms.Game()}
	}
	return step != nil && types.TableOf(step) == b.table && step.RoundId == b.roll.RoundId
}

func (b *book) join(player types.Address, join *types.JoinRound, events []*types.Event) error {
	held := b.tickets[player]
	terms, err := b.rules.Join(held.GetTerms().Own(), join.Terms.Own(), join.Stake)
	if err != nil {
		return err
	}
	ticket := &types.Ticket{BetId: held.GetBetId(), Stake: types.AddOrMax(held.GetStake(), join.Stake), Terms: types.NewTerms(b.table.Game, terms)}
	for _, event := range events {
		if changed := event.GetTicketChanged(); held == nil && changed != nil {
			ticket.BetId = changed.Ticket.GetBetId()
		}
	}
	b.tickets[player] = ticket
	return checkStake(ticket.Stake, b.rules.Profit(terms, ticket.Stake))
}

// checkPaid holds all of a record but its bankroll to a player's ticket.
func (b *book) checkPaid(player types.Address, bet *types.BetSettled) error {
	ticket := b.tickets[player]
	if ticket == nil {
		return invalid("%s signed no bet that stood in round %d of the %s table", player, b.roll.RoundId, b.table)
	}
	outcome, payout := b.rules.Pay(b.stages[len(b.stages)-1], ticket.Terms.Own(), ticket.Stake)
	want := decided(b.table.Game, ticket.Stake, outcome, payout)
	want.Id, want.Player, want.Currency, want.Bankroll = ticket.BetId, player[:], b.table.Currency, bet.Bankroll
	want.RoundId, want.BeaconHeight = b.roll.RoundId, b.roll.BeaconHeight
	if !proto.Equal(want, bet) {
		return invalid("the bets that %s signed come to {%v}, and were settled as {%v}", player, want, bet)
	}
	return nil
}
