package gateway

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// A tab's bets reach the index when their leg is settled. Until then this gateway's own house
// supplies them, as provisional rows at the head of their player's history.

const (
	// maxLegEvents allows each move the six of a deal with a side bet that ends the hand.
	maxLegEvents = 6 * (tab.MaxMoves + 1)
	// handoverPatience is how long a request waits for the index to get a leg that the house has let go.
	handoverPatience = 10 * time.Second
)

// A legPlace orders the events of legs: by tab, by leg, and by their number in it, from 1.
type legPlace [3]uint64

func placeIn(terms *types.TabTerms, number uint64) legPlace {
	return legPlace{terms.Id, terms.Leg, number}
}

func (p legPlace) compare(other legPlace) int { return slices.Compare(p[:], other[:]) }

// A historyCursor is a place in a history. That starts with the legs that were not settled at the
// height of its first page, and goes on with the index as it was then. So a leg that is settled
// between two pages is listed whole, and once.
type historyCursor struct {
	before index.Position
	// among is zero once those legs are behind.
	among legPlace
}

const cursorAmongLegs = "p%d-%d-%d-%d"

func (c historyCursor) at(place legPlace) string {
	return fmt.Sprintf(cursorAmongLegs, c.before.Height()-1, place[0], place[1], place[2])
}

func (g *Gateway) historyCursorOf(r *http.Request) (cursor historyCursor, err error) {
	text := api.Query(r, "cursor")
	if text == "" {
		return historyCursor{index.Before(g.index.Head().Height + 1), legPlace{math.MaxUint64}}, nil
	}
	var height uint64
	_, err = fmt.Sscanf(text, cursorAmongLegs, &height, &cursor.among[0], &cursor.among[1], &cursor.among[2])
	if cursor.before = index.Before(height + 1); err == nil && height < index.MaxHeight && text == cursor.at(cursor.among) {
		return cursor, nil
	}
	before, err := parseCursor(text)
	return historyCursor{before: before}, err
}

// A historyRow is a row with the cursor that follows it.
type historyRow[T any] struct {
	row    T
	cursor string
}

// history is one of a player's lists: provisional rows, and then those of the index.
type history[Row, Item any] struct {
	// provisional makes a row of a leg's event, if the event belongs in this list.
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
	// The house is asked before the index, so that no leg is missed as it passes from one to the other.
	var legs []house.Unsettled
	if g.tabs != nil {
		var settledBy uint64
		legs, settledBy = g.tabs.Unsettled(player)
		g.awaitHandover(r.Context(), settledBy)
	}
	cursor, err := g.historyCursorOf(r)
	if err == nil {
		legs, err = g.legsAfter(r.Context(), player, cursor, legs)
	}
	if err != nil {
		return page[Item]{}, err
	}
	read := func(limit int) ([]historyRow[Row], error) {
		rows, err := h.rowsOfLegs(r.Context(), legs, cursor, limit)
		if err != nil {
			return nil, err
		}
		indexed, err := h.indexed(player, cursor.before, limit-len(rows))
		for _, row := range indexed {
			rows = append(rows, historyRow[Row]{row, h.position(row).String()})
		}
		return rows, err
	}
	return pageOf(r, read, func(row historyRow[Row]) string { return row.cursor }, func(row historyRow[Row]) (Item, error) { return h.show(row.row) })
}

func (h history[Row, Item]) rowsOfLegs(ctx context.Context, legs []house.Unsettled, cursor historyCursor, limit int) (rows []historyRow[Row], _ error) {
	for i := 0; i < len(legs) && len(rows) < limit; i++ {
		events, err := legs[i].Replay(ctx)
		if err != nil {
			return nil, err
		}
		for n := len(events); n > 0 && len(rows) < limit; n-- {
			if place := placeIn(legs[i].Terms, uint64(n)); place.compare(cursor.among) < 0 {
				if row, belongs := h.provisional(events[n-1]); belongs {
					rows = append(rows, historyRow[Row]{row, cursor.at(place)})
				}
			}
		}
	}
	return rows, nil
}

// awaitHandover does not wait for an index that is far behind, such as one that is being rebuilt.
func (g *Gateway) awaitHandover(ctx context.Context, settledBy uint64) {
	if settledBy <= g.index.Head().Height+healthyBlocks {
		ctx, cancel := context.WithTimeout(ctx, handoverPatience)
		defer cancel()
		_ = g.WaitIndexed(ctx, settledBy) // history is then as far as the index is
	}
}

// legsAfter returns the legs that a cursor has yet to list, newest first: the house's, and those settled since its first page.
func (g *Gateway) legsAfter(ctx context.Context, player types.Address, cursor historyCursor, inHouse []house.Unsettled) (legs []house.Unsettled, _ error) {
	if cursor.among == (legPlace{}) {
		return nil, nil
	}
	for _, leg := range inHouse {
		if _, _, err := g.index.SettledLeg(ctx, leg.Terms.Commitment); errors.Is(err, index.ErrNotFound) {
			legs = append(legs, leg)
		} else if err != nil {
			return nil, err
		}
	}
	settled, err := g.index.Events(ctx, cursor.before, index.End, index.Filter{Names: []string{"TabSettled"}, Player: &player}, maxPageSize)
	for _, event := range settled {
		legs = append(legs, g.indexedLeg(player, event))
	}
	slices.SortFunc(legs, func(a, b house.Unsettled) int { return placeIn(b.Terms, 0).compare(placeIn(a.Terms, 0)) })
	legs = slices.CompactFunc(legs, func(a, b house.Unsettled) bool { return placeIn(a.Terms, 0) == placeIn(b.Terms, 0) })
	return slices.DeleteFunc(legs, func(leg house.Unsettled) bool { return placeIn(leg.Terms, 1).compare(cursor.among) >= 0 }), err
}

// indexedLeg reads a leg's events from where they follow its TabSettled.
func (g *Gateway) indexedLeg(player types.Address, settled index.Event) house.Unsettled {
	return house.Unsettled{Terms: settled.GetTabSettled().Terms, Replay: func(ctx context.Context) ([]index.Event, error) {
		events, err := g.readBacklog(ctx, settled.Position, index.Before(settled.Position.Height()+1), index.Filter{Player: &player}, maxLegEvents)
		end := slices.IndexFunc(events, func(event index.Event) bool {
			return event.GetBetSettled() == nil && event.GetBalanceUpdated().GetTabMove() == 0
		})
		if end >= 0 {
			events = events[:end]
		}
		return events, err
	}}
}

func (g *Gateway) provisionalBet(event index.Event) (index.Bet, bool) {
	if event.GetBetSettled() == nil {
		return index.Bet{}, false
	}
	bet, err := g.index.Head().BetOf(event, 0)
	bet.Position = event.Position // which only a settled leg's has
	return bet, err == nil
}

// findBet looks in the house before the index, so that a bet is not missed as it passes from one to the other.
func (g *Gateway) findBet(r *http.Request, text string) (index.Bet, error) {
	// Only the currency at the start of a table bet's id is in capitals.
	id := strings.ToLower(strings.TrimSpace(text))
	if first, rest, _ := strings.Cut(id, "-"); strings.Contains(rest, "box1") {
		id = strings.ToUpper(first) + "-" + rest
	}
	var legs []house.Unsettled
	var tabID, leg, number, settledBy uint64
	if _, err := fmt.Sscanf(id, "t%d-%d-%d", &tabID, &leg, &number); err == nil && g.tabs != nil {
		legs, settledBy = g.tabs.UnsettledOfTab(tabID)
		g.awaitHandover(r.Context(), settledBy)
	}
	indexed := g.index.Head().Height
	bet, err := g.index.Bet(r.Context(), id)
	if errors.Is(err, index.ErrNotFound) && len(legs) > 0 && legs[0].Terms.Leg == leg {
		events, replayErr := legs[0].Replay(r.Context())
		if i := slices.IndexFunc(events, func(event index.Event) bool { return event.GetBetSettled().GetId() == number }); i >= 0 {
			if provisional, ok := g.provisionalBet(events[i]); ok && provisional.ID == id {
				return provisional, nil
			}
		}
		err = cmp.Or(replayErr, err)
	}
	if errors.Is(err, index.ErrNotFound) && indexed < settledBy {
		return bet, api.Unavailable("the index is at height %d, and tabs were settled through %d", indexed, settledBy)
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
