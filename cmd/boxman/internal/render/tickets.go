package render

import (
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

// TicketLines tells an event of a table with tickets, and gives nil for any other.
func (n Narrator) TicketLines(event *types.Event) []string {
	switch e := event.Payload().(type) {
	case *types.TableConfigured:
		return []string{fmt.Sprintf("The %s %s table has new settings from its next round on", Safe(e.Currency), e.Config.GetGameType().Name())}
	case *types.RoundChanged:
		return []string{n.round(e.Game, e.Round)}
	case *types.TicketChanged:
		return []string{n.ticketChanged(e)}
	default:
		return nil
	}
}

func (n Narrator) round(game types.Game, round *types.Round) string {
	name := fmt.Sprintf("Round %d of %s", round.GetRoundId(), game.Name())
	switch phase := round.GetPhase(); phase {
	case types.Round_BETTING:
		return name + ": place your bets"
	case types.Round_LOCKED:
		return name + ": no more bets"
	case types.Round_ROLLING:
		return name + ": " + Describe(round.Drawn)
	case types.Round_PAYOUT:
		return n.Style.Bold(name + ": " + Describe(round.Drawn))
	case types.Round_COOLDOWN:
		return name + " is over"
	default:
		return name + " is in the unknown phase " + Word(phase)
	}
}

func (n Narrator) ticketChanged(e *types.TicketChanged) string {
	verb, known := map[types.TicketChanged_Change]string{
		types.TicketChanged_JOINED: "has", types.TicketChanged_LEFT: "takes back", types.TicketChanged_CASHED_OUT: "asks to cash out",
	}[e.Change]
	if !known {
		verb = "makes the unknown change " + Word(e.Change) + " to"
	}
	return fmt.Sprintf("%s %s %s in round %d of %s (bet %d); balance %s", n.Names.Short(e.Player), verb,
		n.Ticket(e.Currency, e.Ticket), e.Ticket.GetRoundId(), e.Game.Name(), e.Ticket.GetBetId(), n.Amount(e.Currency, e.Balance))
}

// Ticket tells what a ticket stakes, as "1 on red, 0.5 on straight:17".
func (n Narrator) Ticket(currency string, ticket *types.Ticket) string {
	game, err := catalog.Table(ticket.GetTerms().Game())
	if err != nil || game.Shared.Tickets == nil {
		return n.number(currency, ticket.GetStake()) + " on " + unknown(ticket.GetTerms().Game())
	}
	if game.Layout == nil {
		return n.number(currency, ticket.Stake) + " with " + fields(ticket.Terms.Own())
	}
	return n.Chips(currency, game.Shared.Tickets.Chips(ticket.Terms.Own(), ticket.Stake))
}

// Chips lists stakes on a layout.
func (n Narrator) Chips(currency string, chips []*types.Chip) string {
	texts := make([]string, len(chips))
	for i, chip := range chips {
		texts[i] = n.number(currency, chip.GetAmount()) + " on " + Safe(chip.GetSpot())
	}
	return strings.Join(texts, ", ")
}
