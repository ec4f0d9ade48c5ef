package gateway

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// A tab's bets reach the index when their leg is settled. Until then this gateway's own house
// supplies them, as provisional rows at the head of their player's history.

// maxEventsPerMove is reached by a deal with a side bet that ends the hand.
const maxEventsPerMove = 8

// A historyCursor is a place in a history. Among provisional rows it reads p<height>-<order>, and
// keeps the index's part to that height, so that a leg which settles meanwhile is not listed twice.
type historyCursor struct {
	before index.Position
	// order is 0 once the provisional rows are behind.
	order int64
}

func (g *Gateway) historyCursorOf(r *http.Request) (cursor historyCursor, err error) {
	text := api.Query(r, "cursor")
	if text == "" {
		return historyCursor{index.Before(g.index.Head().Height + 1), math.MaxInt64}, nil
	}
	var height uint64
	if _, err := fmt.Sscanf(text, "p%d-%d", &height, &cursor.order); err == nil && text == provisionalCursor(height, cursor.order) {
		cursor.before = index.Before(height + 1)
		return cursor, nil
	}
	cursor.before, err = parseCursor(text)
	return cursor, err
}

func provisionalCursor(height uint64, order int64) string {
	return fmt.Sprintf("p%d-%d", height, order)
}

// A historyRow is a row with the cursor that follows it.
type historyRow[T any] struct {
	row    T
	cursor string
}

// history is one of a player's lists: provisional rows, and then those of the index.
type history[Row, Item any] struct {
	// provisional makes a row of an event, if the event belongs in this list.
	provisional func(index.Event) (Row, bool)
	indexed     func(player types.Address, before index.Position, limit int) ([]Row, error)
	position    func(Row) index.Position
	show        func(Row) (Item, error)
}

func (h history[Row, Item]) page(g *Gateway, r *http.Request) (page[Item], error) {
	player, err := g.playerOf(r)
	if err != nil {
		return page[Item]{}, err
	}
	cursor, err := g.historyCursorOf(r)
	if err != nil {
		return page[Item]{}, err
	}
	read := func(limit int) (rows []historyRow[Row], err error) {
		events, err := g.provisionalEvents(r, player, cursor)
		if err != nil {
			return nil, err
		}
		for i := 0; i < len(events) && len(rows) < limit; i++ {
			if row, belongs := h.provisional(events[i].Event); belongs {
				rows = append(rows, historyRow[Row]{row, provisionalCursor(cursor.before.Height()-1, events[i].order)})
			}
		}
		indexed, err := h.indexed(player, cursor.before, limit-len(rows))
		for _, row := range indexed {
			rows = append(rows, historyRow[Row]{row, h.position(row).String()})
		}
		return rows, err
	}
	return pageOf(r, read, func(row historyRow[Row]) string { return row.cursor }, func(row historyRow[Row]) (Item, error) { return h.show(row.row) })
}

type orderedEvent struct {
	index.Event
	order int64
}

// provisionalEvents returns those after the cursor, newest first. They have no position.
func (g *Gateway) provisionalEvents(r *http.Request, player types.Address, cursor historyCursor) (events []orderedEvent, err error) {
	if g.tabs == nil || cursor.order == 0 {
		return nil, nil
	}
	for _, leg := range g.tabs.Provisional(player) {
		_, height, err := g.index.SettledLeg(r.Context(), leg.Commitment)
		if err == nil && index.Before(height) < cursor.before {
			continue
		} else if err != nil && !errors.Is(err, index.ErrNotFound) {
			return nil, err
		}
		var order int64
		for _, event := range leg.Events {
			if order = max(order+1, event.Time.UnixMicro()*maxEventsPerMove); order < cursor.order {
				events = append(events, orderedEvent{unplaced(event), order})
			}
		}
	}
	slices.SortFunc(events, func(a, b orderedEvent) int { return cmp.Compare(b.order, a.order) })
	return events, nil
}

func unplaced(event house.ProvisionalEvent) index.Event {
	return index.Event{Event: event.Event, Time: event.Time}
}

func (g *Gateway) provisionalBet(event index.Event) (index.Bet, bool) {
	if event.GetBetSettled() == nil {
		return index.Bet{}, false
	}
	bet, err := g.index.Head().BetOf(event, 0)
	return bet, err == nil
}

// findBet looks in the house before the index, so that a bet is not missed as it passes from one to the other.
func (g *Gateway) findBet(r *http.Request, text string) (index.Bet, error) {
	// Only the currency at the start of a table bet's id is in capitals.
	id := strings.ToLower(strings.TrimSpace(text))
	if first, rest, _ := strings.Cut(id, "-"); strings.Contains(rest, "box1") {
		id = strings.ToUpper(first) + "-" + rest
	}
	var unsettled []house.ProvisionalEvent
	var tabID, leg, number uint64
	if _, err := fmt.Sscanf(id, "t%d-%d-%d", &tabID, &leg, &number); err == nil && g.tabs != nil {
		unsettled = g.tabs.ProvisionalLeg(tabID, leg).Events
	}
	bet, err := g.index.Bet(r.Context(), id)
	for i := 0; i < len(unsettled) && errors.Is(err, index.ErrNotFound); i++ {
		if unsettled[i].GetBetSettled().GetId() != number {
			continue
		}
		if provisional, ok := g.provisionalBet(unplaced(unsettled[i])); ok && provisional.ID == id {
			return provisional, nil
		}
	}
	return bet, missing(err, "no bet %.100q has been decided", id)
}

// statusOf gives a row's status by whether it has a place in the index.
func statusOf(position index.Position, final string) string {
	if position == 0 {
		return "PROVISIONAL"
	}
	return final
}
