package live

import (
	"errors"
	"net/http"
	"slices"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// A TicketAnswer has what one address has riding at a table where each round decides all bets.
type TicketAnswer struct {
	Game     string `json:"game"`
	Currency string `json:"currency"`
	Height   uint64 `json:"height"`
	// Ticket is null before the player joins a round, and once they are paid.
	Ticket api.Message[*types.Ticket] `json:"ticket"`
	// Outcome and Payout are set while a ticket whose round is over waits to be paid.
	Outcome api.Message[*types.Outcome] `json:"outcome"`
	Payout  string                      `json:"payout,omitempty"`
}

// TicketTables returns the games whose players hold tickets.
func TicketTables() []*family.Game {
	return slices.DeleteFunc(params.Tables(), func(game *family.Game) bool { return game.Shared.Tickets == nil })
}

// Ticket serves one address's ticket at a table.
func (h *Handlers) Ticket(r *http.Request) (answer TicketAnswer, err error) {
	player, err := params.Address(r)
	if err != nil {
		return answer, err
	}
	game, err := params.Game(api.Query(r, "game"), TicketTables())
	if err != nil {
		return answer, err
	}
	chain, currency, err := h.State.Currency(r, "currency")
	if err != nil {
		return answer, err
	}
	id := types.TableID{Game: game.ID, Currency: currency.Code}
	account, height, err := client.Read(r.Context(), h.Client, types.AccountKey(player))
	if err != nil && !errors.Is(err, client.ErrNotFound) {
		return answer, err
	}
	table, err := h.Client.TableAt(r.Context(), id)
	if err != nil {
		return answer, api.Missing(err, "there is no %s table", id)
	}
	codec, ticket := typejson.New(chain.Currencies).In(currency.Code), account.Wallet(currency.Code).Ticket(game.ID)
	answer = TicketAnswer{Game: game.Name(), Currency: currency.Code, Height: height, Ticket: api.Show(codec, ticket)}
	if ticket == nil || ticket.RoundId > table.Round.LastRevealed() {
		return answer, nil
	}
	roll, err := h.Client.RollAt(r.Context(), id, ticket.RoundId)
	if err != nil {
		return answer, err
	}
	outcome, payout := game.Shared.Tickets.Pay(roll.Drawn.Own(), ticket.Terms.Own(), ticket.Stake)
	answer.Outcome, answer.Payout = api.Show(codec, types.NewOutcome(game.ID, outcome)), show.Amount(currency, payout)
	return answer, nil
}
