package gateway

import (
	"fmt"
	"net/http"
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
	// PlayedAt is set for a move that this gateway's house took.
	PlayedAt time.Time `json:"playedAt,omitzero"`
	// Forfeit marks the row in which a tab's player got the house's stake.
	Forfeit bool `json:"forfeit,omitempty"`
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
		GameID: gameID(update.Game), Height: event.Position.Height(), Time: event.Time, PlayedAt: event.PlayedAt,
		// Money that enters or leaves a tab names the house, and a forfeit moves it within.
		Forfeit: update.Tag == types.BalanceUpdated_TAB && len(update.Counterparty) == 0,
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

// ledger lists the rows of legs that are not settled, and then the index's, in the order in which they were booked.
func (g *Gateway) ledger(r *http.Request) (none page[ledgerRow], _ error) {
	player, err := g.playerOf(r)
	if err != nil {
		return none, err
	}
	bets, err := api.Choice("bets", api.Query(r, "bets"), "true", "false")
	if err != nil {
		return none, err
	}
	inHouse := g.legsInHouse(r.Context(), player)
	cursor, err := g.ledgerCursorOf(api.Query(r, "cursor"))
	if err != nil {
		return none, err
	}
	indexed := g.index.Ledger
	if bets == "false" {
		indexed, cursor.among = g.index.Movements, legPlace{}
	}
	read := func(limit int) ([]ledgerEntry, error) {
		entries, err := g.entriesOfLegs(r.Context(), player, inHouse, cursor, limit)
		if err != nil {
			return nil, err
		}
		events, err := indexed(r.Context(), player, cursor.before, limit-len(entries))
		for _, event := range events {
			entries = append(entries, ledgerEntry{event, event.Position.String()})
		}
		return entries, err
	}
	return pageOf(r, read, func(entry ledgerEntry) string { return entry.cursor }, func(entry ledgerEntry) (ledgerRow, error) { return g.showLedgerRow(entry.Event) })
}
