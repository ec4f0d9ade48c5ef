package tables

import (
	"context"
	"errors"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// FollowTicket shows each change of a ticket and of its round after the receipt of a join or a cash-out, and
// returns the paid bet, or nil if the ticket was taken back. It needs no dealer: it takes the round's
// steps once they are overdue, and settles the ticket if the payout phase ends without that.
func (p Player) FollowTicket(ctx context.Context, from *client.Receipt, show func(height uint64, event *types.Event) error) (*types.BetSettled, error) {
	f := ticketFollower{Player: p, ticket: TicketIn(from)}
	if f.ticket == nil {
		return nil, types.Reason_NO_TICKET.Withf("transaction %s has none", from.Hash)
	}
	var err error
	if f.chain, err = p.Client.Chain(ctx); err != nil {
		return nil, err
	}
	passed := false
	err = p.Client.Follow(ctx, from.Height, func(block *client.Block) error {
		for _, receipt := range block.Receipts {
			for _, event := range receipt.Events {
				if passed && !f.gone && f.apply(event) {
					if err := show(block.Height, event); err != nil {
						return err
					}
				}
			}
			passed = passed || receipt.Hash == from.Hash
		}
		if f.gone {
			return errDecided
		}
		return f.standIn(ctx, block.Height)
	})
	if errors.Is(err, errDecided) {
		return f.paid, nil
	}
	return nil, err
}

type ticketFollower struct {
	Player
	chain  *types.Chain
	ticket *types.Ticket
	// dueAtMs is the chain time before which the table needs no looking at.
	dueAtMs uint64
	gone    bool
	paid    *types.BetSettled
}

// apply reports whether the event is one to show.
func (f *ticketFollower) apply(event *types.Event) bool {
	switch e := event.Payload().(type) {
	case *types.RoundChanged:
		return types.TableOf(e) == f.ID() && e.Round.GetRoundId() == f.ticket.RoundId
	case *types.TicketChanged:
		own := e.Ticket.GetBetId() == f.ticket.BetId
		f.gone = own && e.Change == types.TicketChanged_LEFT
		return own
	case *types.BetSettled:
		// A tab numbers its own bets.
		if e.Id == f.ticket.BetId && e.Tab == nil {
			f.gone, f.paid = true, e
		}
	}
	return false
}

// standIn does for the ticket what the dealer has left undone.
func (f *ticketFollower) standIn(ctx context.Context, height uint64) error {
	if f.chain.TimeAt(height) < f.dueAtMs {
		return nil
	}
	table, height, err := ReadTableAt(ctx, f.Client, f.ID())
	if err != nil {
		return err
	}
	f.dueAtMs = table.DueAtMs()
	round, now, step := table.Round, f.chain.TimeAt(height), table.NextStep()
	switch {
	case round.LastRevealed() < f.ticket.RoundId:
		if step != nil && now >= table.OverdueAtMs() {
			f.Notef("The dealer is late, so this key moves round %d on", round.RoundId)
			_, err = f.send(ctx, step)
		}
		// Someone else was quicker, or the next block tries again.
		if _, refused := types.ReasonOf(err); refused {
			return nil
		}
	case round.RoundId > f.ticket.RoundId || round.Phase != types.Round_PAYOUT || now >= round.PhaseEndsAtMs:
		_, err = f.Settle(ctx, []types.Address{f.Sender.Address()}, nil)
	}
	return err
}
