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

// A Display shows a table block by block: as a line for each event or, for craps on a terminal, as a live panel.
type Display struct {
	e        *cli.Env
	conn     cli.Connection
	id       types.TableID
	narrator render.Narrator
	// live is nil unless there is a panel.
	live *render.Live
}

// OpenDisplay starts from a table as it was at a height. The header stays above a live panel.
func OpenDisplay(ctx context.Context, e *cli.Env, conn cli.Connection, table *types.Table, height uint64, header []string) (*Display, error) {
	d := &Display{e: e, conn: conn, id: table.ID(), narrator: e.Narrator(conn.Chain)}
	if e.JSON {
		return d, nil
	}
	if d.id.Game != types.Game_CRAPS || !e.CanDraw(e.Stdout) {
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
		if id, ok := tableOf(event); ok && id == d.id {
			events = append(events, event)
			if changed := event.GetRoundChanged(); event.GetGlobalTableRoundOpened() != nil || changed != nil && changed.Round.GetPhase() == types.Round_BETTING {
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
		table, _, _ = tables.ReadTableAt(ctx, d.conn.Client, d.id)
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

// tableOf returns the shared table that an event is of.
func tableOf(event *types.Event) (types.TableID, bool) {
	switch e := event.Payload().(type) {
	case *types.RoundChanged:
		return types.TableOf(e), true
	case *types.TicketChanged:
		return types.TableOf(e), true
	case *types.TableConfigured:
		return types.TableID{Game: e.Config.GetGameType(), Currency: e.Currency}, true
	case *types.BetSettled:
		return types.TableOf(e), e.RoundId != 0
	case interface{ GetCurrency() string }:
		if strings.HasPrefix(event.Name(), "GlobalTable") {
			return types.TableID{Game: types.Game_CRAPS, Currency: e.GetCurrency()}, true
		}
	}
	return types.TableID{}, false
}

// tableLines tells a table's event, and the round's totals once its betting has closed.
func tableLines(narrator render.Narrator, height uint64, event *types.Event) []string {
	changed := event.GetRoundChanged()
	round := changed.GetRound()
	closes := round.GetPhase() == types.Round_LOCKED || round.GetPhase() == types.Round_ROLLING && height == round.BeaconHeight
	if closes && len(round.Chips) > 0 {
		return append(narrator.Lines(event), "On the table: "+narrator.Chips(changed.Currency, round.Chips))
	}
	if strings.HasPrefix(event.Name(), "GlobalTable") {
		return narrator.TableLines(event)
	}
	return narrator.Lines(event)
}

func printTableEvent(e *cli.Env, conn cli.Connection, narrator render.Narrator, height uint64, event *types.Event) error {
	if !e.JSON {
		return e.PrintLines(tableLines(narrator, height, event)...)
	}
	value, err := cli.NewEventJSON(conn.Codec, height, event)
	if err != nil {
		return err
	}
	return e.Print(value)
}
