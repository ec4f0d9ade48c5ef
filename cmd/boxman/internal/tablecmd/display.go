package tablecmd

import (
	"context"
	"strings"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

// A Display shows a table block by block: as a live panel on a terminal, else as a line for each event.
type Display struct {
	e        *cli.Env
	conn     cli.Connection
	narrator render.Narrator
	// live is nil unless stdout is a terminal.
	live *render.Live
}

// OpenDisplay starts from a table as it was at a height. The header stays above a live panel.
func OpenDisplay(ctx context.Context, e *cli.Env, conn cli.Connection, table *types.Table, height uint64, header []string) (*Display, error) {
	d := &Display{e: e, conn: conn, narrator: e.Narrator(conn.Chain)}
	if e.JSON {
		return d, nil
	}
	if !e.CanDraw(e.Stdout) {
		return d, e.PrintLines(d.narrator.Headline(table, height))
	}
	rolls, err := latestRolls(ctx, conn.Client, table, render.RollsOnPanel)
	if err != nil {
		return nil, err
	}
	panel := &render.Panel{Narrator: d.narrator, Header: header, Table: table, Height: height, Rolls: rolls}
	d.live = render.StartLive(e.Stdout, e.TerminalSize, panel)
	return d, nil
}

// Show prints or draws what a block did at the table.
func (d *Display) Show(ctx context.Context, block *client.Block) error {
	var events []*types.Event
	for event := range block.Events() {
		if currency, ok := tableOf(event); ok && currency == d.conn.Currency.Code {
			events = append(events, event)
			if event.GetGlobalTableRoundOpened() != nil {
				d.narrator.Names = d.e.Names() // keys come while it runs
			}
		}
	}
	if d.live != nil {
		d.updatePanel(ctx, block.Height, events)
		return nil
	}
	for _, event := range events {
		if err := printTableEvent(d.e, d.conn, d.narrator, block.Height, event); err != nil {
			return err
		}
	}
	return nil
}

func (d *Display) updatePanel(ctx context.Context, height uint64, events []*types.Event) {
	var table *types.Table
	if len(events) > 0 {
		// For its totals. If this fails, the next event brings another chance.
		table, _, _ = tables.ReadTable(ctx, d.conn.Client, d.conn.Currency.Code)
	}
	d.live.Update(func(panel *render.Panel) {
		panel.Names, panel.Height = d.narrator.Names, height
		if table != nil {
			panel.Table = table
		}
		for _, event := range events {
			panel.Apply(event)
		}
	})
}

// Close gives the terminal back. A nil display has nothing to give.
func (d *Display) Close() {
	if d != nil && d.live != nil {
		d.live.Close()
	}
}

// tableOf returns the currency of a global table's event.
func tableOf(event *types.Event) (string, bool) {
	payload, ok := event.Payload().(interface{ GetCurrency() string })
	if !ok || !strings.HasPrefix(event.Name(), "GlobalTable") {
		return "", false
	}
	return payload.GetCurrency(), true
}

func printTableEvent(e *cli.Env, conn cli.Connection, narrator render.Narrator, height uint64, event *types.Event) error {
	if !e.JSON {
		return e.PrintLines(narrator.TableLines(event)...)
	}
	value, err := cli.NewEventJSON(conn.Codec, height, event)
	if err != nil {
		return err
	}
	return e.Print(value)
}
