package gateway

import (
	"encoding/csv"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// A ledgerRow is a BalanceUpdated event. Its id is that event's cursor, or for a move
// in a tab one that is the same before and after the leg is settled.
type ledgerRow struct {
	ID string `json:"id"`
	// Type is DEPOSIT into the balance, or WITHDRAW from it.
	Type          string `json:"type"`
	Tag           string `json:"tag"`
	Status        string `json:"status"`
	CurrencyID    string `json:"currencyId"`
	Amount        string `json:"amount"`
	BalanceBefore string `json:"balanceBefore"`
	BalanceAfter  string `json:"balanceAfter"`
	VaultAmount   string `json:"vaultAmount"`
	GameID        string `json:"gameId,omitempty"`
	BetID         string `json:"betId,omitempty"`
	Counterparty  string `json:"counterparty,omitempty"`
	// TabID is set if the balance is the player's in that tab, not the account's.
	TabID  uint64    `json:"tabId,omitempty"`
	Height uint64    `json:"height"`
	Time   time.Time `json:"time"`
}

func (g *Gateway) showLedgerRow(event index.Event) (ledgerRow, error) {
	update := event.GetBalanceUpdated()
	currency, err := g.index.Head().Currency(update.Currency)
	if err != nil {
		return ledgerRow{}, err
	}
	row := ledgerRow{
		ID: event.Position.String(), Type: "DEPOSIT", Tag: update.Tag.String(), Status: statusOf(event.Position, "CONFIRMED"), TabID: update.Tab.GetTabId(), CurrencyID: currency.Code,
		Amount:        amount(currency, max(update.Before, update.After)-min(update.Before, update.After)),
		BalanceBefore: amount(currency, update.Before), BalanceAfter: amount(currency, update.After), VaultAmount: amount(currency, update.Vault),
		GameID: gameID(update.Game), Height: event.Position.Height(), Time: event.Time,
	}
	if update.After < update.Before {
		row.Type = "WITHDRAW"
	}
	if player, _ := event.Player(); update.BetId != 0 {
		row.BetID = index.BetID(update.Game, update.Tab, update.BetId, update.Currency, player)
	}
	if update.TabMove != 0 {
		row.ID = fmt.Sprintf("%s-m%d-%s", row.BetID, update.TabMove, strings.ToLower(row.Type))
	}
	if other, err := types.AddressFromBytes(update.Counterparty); err == nil {
		row.Counterparty = other.String()
	}
	return row, nil
}

func (g *Gateway) ledger(r *http.Request) (page[ledgerRow], error) {
	return history[index.Event, ledgerRow]{
		provisional: func(event index.Event) (index.Event, bool) { return event, event.GetBalanceUpdated() != nil },
		position:    func(event index.Event) index.Position { return event.Position }, show: g.showLedgerRow,
		indexed: func(player types.Address, before index.Position, limit int) ([]index.Event, error) {
			return g.index.Ledger(r.Context(), player, before, limit)
		},
	}.page(g, r)
}

var csvHeader = []string{
	"height", "place", "time", "type", "tag", "currency", "amount", "balance_before", "balance_after", "vault", "game", "bet", "counterparty", "tab",
}

func (g *Gateway) ledgerCSV(w http.ResponseWriter, r *http.Request) error {
	player, err := g.playerOf(r)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "text/csv; charset=utf-8")
	w.Header().Set("Content-Disposition", `attachment; filename="ledger-`+player.String()+`.csv"`)
	// Cutting the connection keeps part of a ledger from passing for the whole.
	if g.writeLedger(w, r, player) != nil {
		panic(http.ErrAbortHandler)
	}
	return nil
}

func (g *Gateway) writeLedger(w http.ResponseWriter, r *http.Request, player types.Address) error {
	out := csv.NewWriter(w)
	out.UseCRLF = true
	_ = out.Write(csvHeader) // Error reports it
	filter, through := index.Filter{Names: []string{"BalanceUpdated"}, Player: &player}, index.Before(g.index.Head().Height+1)
	for after := index.Position(0); ; {
		events, err := g.readBacklog(r.Context(), after, through, filter, maxPageSize)
		if err != nil {
			return err
		}
		api.ExtendWrite(w)
		for _, event := range events {
			row, err := g.showLedgerRow(event)
			if err != nil {
				return err
			}
			// The id goes in two columns, since a spreadsheet would read 12-3 as a date.
			after = event.Position
			var tab string
			if row.TabID != 0 {
				tab = strconv.FormatUint(row.TabID, 10)
			}
			_ = out.Write(asText(
				strconv.FormatUint(after.Height(), 10), strconv.FormatUint(after.Place(), 10), row.Time.Format(time.RFC3339), row.Type, row.Tag,
				row.CurrencyID, row.Amount, row.BalanceBefore, row.BalanceAfter, row.VaultAmount, row.GameID, row.BetID, row.Counterparty, tab))
		}
		if out.Flush(); out.Error() != nil || len(events) < maxPageSize {
			return out.Error()
		}
	}
}

// asText keeps a spreadsheet from running any cell as a formula.
func asText(cells ...string) []string {
	for i, cell := range cells {
		if strings.IndexAny(cell, "=+-@\t\r") == 0 {
			cells[i] = "'" + cell
		}
	}
	return cells
}
