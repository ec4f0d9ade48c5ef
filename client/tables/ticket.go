package tables

import (
	"context"
	"errors"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// Join bets in the next open window, on terms that are the game's own message. TicketIn finds the ticket in the receipt.
func (p Player) Join(ctx context.Context, terms proto.Message, stake uint64) (*client.Receipt, error) {
	return p.inWindow(ctx, true, func(round *types.Round) (*types.Instruction, error) {
		join := &types.JoinRound{Currency: p.Currency, RoundId: round.RoundId, Stake: stake, Terms: types.NewTerms(p.Game, terms)}
		return &types.Instruction{Kind: &types.Instruction_JoinRound{JoinRound: join}}, nil
	})
}

// Leave takes the whole ticket back, which its round allows until betting closes.
func (p Player) Leave(ctx context.Context) (*client.Receipt, error) {
	step, err := p.ticketRound(ctx, types.Reason_BETTING_CLOSED)
	if err != nil {
		return nil, err
	}
	return p.send(ctx, &types.Instruction{Kind: &types.Instruction_LeaveRound{LeaveRound: step}})
}

// CashOut stops the ticket at the next tick, which the block after the receipt's decides. It loses if the round ends there.
func (p Player) CashOut(ctx context.Context) (*client.Receipt, error) {
	step, err := p.ticketRound(ctx, types.Reason_CANNOT_CASH_OUT)
	if err != nil {
		return nil, err
	}
	receipt, err := p.send(ctx, &types.Instruction{Kind: &types.Instruction_CashOut{CashOut: step}})
	if errors.Is(err, types.Reason_NO_TICKET) || errors.Is(err, types.Reason_ROUND_MISMATCH) {
		err = types.Reason_CANNOT_CASH_OUT.Withf("the ticket of round %d was gone before the cash-out arrived", step.RoundId)
	}
	return receipt, err
}

// ticketRound names the round of the player's ticket, or refuses with tooLate if that is decided.
func (p Player) ticketRound(ctx context.Context, tooLate types.Reason) (*types.RoundStep, error) {
	table, _, err := ReadTableAt(ctx, p.Client, p.ID())
	if err != nil {
		return nil, err
	}
	switch ticket, err := TicketOf(ctx, p.Client, p.ID(), p.Sender.Address()); {
	case err != nil:
		return nil, err
	case ticket == nil:
		return nil, types.Reason_NO_TICKET.Withf("this player has nothing on the %s table", p.ID())
	case ticket.RoundId <= table.Round.LastRevealed():
		return nil, tooLate.Withf("round %d is decided, and the ticket only waits to be settled", ticket.RoundId)
	default:
		return p.ID().Step(ticket.RoundId), nil
	}
}

// TicketOf returns a player's unpaid ticket at a table, or nil.
func TicketOf(ctx context.Context, c *client.Client, id types.TableID, player types.Address) (*types.Ticket, error) {
	account, err := c.Account(ctx, player)
	if errors.Is(err, client.ErrNotFound) {
		return nil, nil
	}
	return account.Wallet(id.Currency).Ticket(id.Game), err
}

// TicketIn returns the ticket as a join, a leave or a cash-out left it, and nil for any other receipt.
func TicketIn(receipt *client.Receipt) *types.Ticket {
	for _, event := range receipt.Events {
		if changed := event.GetTicketChanged(); changed != nil {
			return changed.Ticket
		}
	}
	return nil
}
