package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

type houseJSON struct {
	Height   uint64               `json:"height"`
	GroupKey types.Hex            `json:"groupKey"`
	Settings json.RawMessage      `json:"settings"`
	Books    map[string]booksJSON `json:"books"`
	// Tables has the currencies that have one.
	Tables map[string]json.RawMessage `json:"tables"`
}

type booksJSON struct {
	Supply     string `json:"supply"`
	Stakes     string `json:"stakes"`
	Bankroll   string `json:"bankroll"`
	Reserved   string `json:"reserved"`
	Unreserved string `json:"unreserved"`
	Wagered    string `json:"wagered"`
	Fees       string `json:"fees"`
	Paid       string `json:"paid"`
	Profit     string `json:"profit"`
}

func newBooksJSON(currency *types.Currency, bank *types.Bank) booksJSON {
	text := func(units uint64) string { return types.FormatAmount(units, currency.Decimals) }
	sum := func(value *types.Sum) string { return types.FormatBig(value.Big(), currency.Decimals) }
	return booksJSON{
		text(bank.Supply), text(bank.Stakes), text(bank.Bankroll), text(bank.Reserved), text(bank.Unreserved()),
		sum(bank.Wagered), sum(bank.Fees), sum(bank.Paid), types.FormatBig(bank.Profit(), currency.Decimals),
	}
}

func adminShowCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:     "show",
		Short:   "Show the settings, roles, bankroll, reserves, and profit and loss",
		Long:    "Show the settings, roles, bankroll, reserves, and profit and loss. All of it is public, so it needs no key.",
		Example: "  boxman admin show --json",
		RunE: func(cmd *cobra.Command, _ []string) error {
			conn, err := e.connect(cmd.Context())
			if err != nil {
				return err
			}
			value, err := readHouse(cmd.Context(), conn)
			if err != nil {
				return err
			}
			words, state := e.narrator(conn.chain), "open"
			if conn.chain.Paused {
				state = words.Style.Yellow("paused")
			}
			lines := append([]string{
				fmt.Sprintf("%s is %s; block %d, one every %s", view.Safe(conn.chain.ChainId), state, value.Height, view.Span(conn.chain.MsPerView)),
				words.Style.Dim("group key " + value.GroupKey.String()), "",
			}, words.Settings()...)
			for _, currency := range e.narrowed(conn).Currencies {
				bank, table, err := value.addCurrency(cmd.Context(), conn, currency)
				if err != nil {
					return err
				}
				lines = append(append(lines, ""), words.Books(currency, bank, table)...)
			}
			return e.print(value, lines...)
		},
	}
}

// readHouse reads all that belongs to no currency.
func readHouse(ctx context.Context, conn connection) (*houseJSON, error) {
	status, err := conn.client.Status(ctx)
	if err != nil {
		return nil, err
	}
	key, err := verify.Verifier{Client: conn.client}.KeyAt(ctx, status.Height)
	if err != nil {
		return nil, err
	}
	settings, err := conn.codec.Marshal(conn.chain)
	return &houseJSON{status.Height, key, settings, map[string]booksJSON{}, map[string]json.RawMessage{}}, err
}

// addCurrency returns what it has read. The table is nil if the currency has none.
func (h *houseJSON) addCurrency(ctx context.Context, conn connection, currency *types.Currency) (*types.Bank, *types.Table, error) {
	bank, err := conn.client.Bank(ctx, currency.Code)
	if err != nil {
		return nil, nil, err
	}
	h.Books[currency.Code] = newBooksJSON(currency, bank)
	table, err := tableIfAny(ctx, conn.client, currency.Code)
	if table != nil {
		h.Tables[currency.Code], err = conn.codec.Marshal(table)
	}
	return bank, table, err
}

func tableIfAny(ctx context.Context, c *client.Client, currency string) (*types.Table, error) {
	table, err := c.Table(ctx, currency)
	if errors.Is(err, client.ErrNotFound) {
		return nil, nil
	}
	return table, err
}
