package admincmd

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

type casinoJSON struct {
	Height   uint64               `json:"height"`
	GroupKey types.Hex            `json:"groupKey"`
	Settings json.RawMessage      `json:"settings"`
	Books    map[string]BooksJSON `json:"books"`
	// Tables has the craps table of each currency that has one, and TicketTables the others, by currency and game.
	Tables       map[string]json.RawMessage            `json:"tables"`
	TicketTables map[string]map[string]json.RawMessage `json:"ticketTables"`
}

// BooksJSON is the casino's accounts in one currency.
type BooksJSON struct {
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

func newBooksJSON(currency *types.Currency, bank *types.Bank) BooksJSON {
	text := func(units uint64) string { return types.FormatAmount(units, currency.Decimals) }
	sum := func(value *types.Sum) string { return types.FormatBig(value.Big(), currency.Decimals) }
	return BooksJSON{
		text(bank.Supply), text(bank.Stakes), text(bank.Bankroll), text(bank.Reserved), text(bank.Unreserved()),
		sum(bank.Wagered), sum(bank.Fees), sum(bank.Paid), types.FormatBig(bank.Profit(), currency.Decimals),
	}
}

func showCommand(e *cli.Env) *cobra.Command {
	return &cobra.Command{
		Use:     "show",
		Short:   "Show the settings, roles, bankroll, reserves, and profit and loss",
		Long:    "Show the settings, roles, bankroll, reserves, and profit and loss. All of it is public, so it needs no key.",
		Example: "  boxman admin show --json",
		RunE: func(cmd *cobra.Command, _ []string) error {
			conn, err := e.Connect(cmd.Context())
			if err != nil {
				return err
			}
			value, err := readCasino(cmd.Context(), conn)
			if err != nil {
				return err
			}
			words, state := e.Narrator(conn.Chain), "open"
			if conn.Chain.Paused {
				state = words.Style.Yellow("paused")
			}
			lines := append([]string{
				fmt.Sprintf("%s is %s; block %d, one every %s", render.Safe(conn.Chain.ChainId), state, value.Height, render.Span(conn.Chain.MsPerView)),
				words.Style.Dim("group key " + value.GroupKey.String()), "",
			}, words.Settings()...)
			for _, currency := range e.Narrowed(conn).Currencies {
				bank, all, err := value.addCurrency(cmd.Context(), conn, currency)
				if err != nil {
					return err
				}
				lines = append(append(lines, ""), words.Books(currency, bank, all)...)
			}
			return e.Print(value, lines...)
		},
	}
}

// readCasino reads all that belongs to no currency.
func readCasino(ctx context.Context, conn cli.Connection) (*casinoJSON, error) {
	status, err := conn.Client.Status(ctx)
	if err != nil {
		return nil, err
	}
	key, err := verify.Verifier{Client: conn.Client}.KeyAt(ctx, status.Height)
	if err != nil {
		return nil, err
	}
	settings, err := conn.Codec.Marshal(conn.Chain)
	return &casinoJSON{status.Height, key, settings, map[string]BooksJSON{}, map[string]json.RawMessage{}, map[string]map[string]json.RawMessage{}}, err
}

// addCurrency returns what it has read.
func (c *casinoJSON) addCurrency(ctx context.Context, conn cli.Connection, currency *types.Currency) (*types.Bank, []*types.Table, error) {
	bank, err := conn.Client.Bank(ctx, currency.Code)
	if err != nil {
		return nil, nil, err
	}
	c.Books[currency.Code] = newBooksJSON(currency, bank)
	all, err := tables.ReadAll(ctx, conn.Client, conn.Chain, currency.Code)
	if err != nil {
		return nil, nil, err
	}
	c.TicketTables[currency.Code] = map[string]json.RawMessage{}
	for _, table := range all {
		encoded, err := conn.Codec.Marshal(table)
		if err != nil {
			return nil, nil, err
		}
		if game := table.ID().Game; game == types.Game_CRAPS {
			c.Tables[currency.Code] = encoded
		} else {
			c.TicketTables[currency.Code][game.Name()] = encoded
		}
	}
	return bank, all, nil
}
