package main

import (
	"context"
	"strings"

	"golang.org/x/term"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

// A display shows a table block by block: as a live panel on a terminal, else as a line for each event.
type display struct {
	e        *env
	conn     connection
	narrator view.Narrator
	// live is nil unless stdout is a terminal.
	live *view.Live
}

// openDisplay starts from a table as it was at a height. The header stays above a live panel.
func (e *env) openDisplay(ctx context.Context, conn connection, table *types.Table, height uint64, header []string) (*display, error) {
	d := &display{e: e, conn: conn, narrator: e.narrator(conn.chain)}
	if e.json {
		return d, nil
	}
	if !e.canDraw(e.stdout) {
		return d, e.printLines(d.narrator.Headline(table, height))
	}
	rolls, err := latestRolls(ctx, conn.client, table, view.RollsOnPanel)
	if err != nil {
		return nil, err
	}
	panel := &view.Panel{Narrator: d.narrator, Header: header, Table: table, Height: height, Rolls: rolls}
	d.live = view.StartLive(e.stdout, e.terminalSize, panel)
	return d, nil
}

func (d *display) show(ctx context.Context, block *client.Block) error {
	var events []*types.Event
	for event := range block.Events() {
		if currency, ok := tableOf(event); ok && currency == d.conn.currency.Code {
			events = append(events, event)
			if event.GetGlobalTableRoundOpened() != nil {
				d.narrator.Names = d.e.names() // keys come while it runs
			}
		}
	}
	if d.live != nil {
		d.updatePanel(ctx, block.Height, events)
		return nil
	}
	for _, event := range events {
		if err := d.e.printTableEvent(d.conn, d.narrator, block.Height, event); err != nil {
			return err
		}
	}
	return nil
}

func (d *display) updatePanel(ctx context.Context, height uint64, events []*types.Event) {
	var table *types.Table
	if len(events) > 0 {
		// For its totals. If this fails, the next event brings another chance.
		table, _, _ = tables.ReadTable(ctx, d.conn.client, d.conn.currency.Code)
	}
	d.live.Update(func(panel *view.Panel) {
		panel.Names, panel.Height = d.narrator.Names, height
		if table != nil {
			panel.Table = table
		}
		for _, event := range events {
			panel.Apply(event)
		}
	})
}

// close gives the terminal back. A nil display has nothing to give.
func (d *display) close() {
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

func (e *env) printTableEvent(conn connection, narrator view.Narrator, height uint64, event *types.Event) error {
	if !e.json {
		return e.printLines(narrator.TableLines(event)...)
	}
	value, err := newEventJSON(conn.codec, height, event)
	if err != nil {
		return err
	}
	return e.print(value)
}

func (e *env) terminalSize() (columns, rows int) {
	fd, _ := terminalOf(e.stdout)
	if columns, rows, err := term.GetSize(fd); err == nil && columns > 0 && rows > 0 {
		return columns, rows
	}
	return 80, 24
}
