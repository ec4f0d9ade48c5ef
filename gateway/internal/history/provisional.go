package history

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/types"
)

// A tab's bets reach the index when their leg is settled. Until then this gateway's own house
// supplies them, as provisional rows. Those of a ledger come at its head.

const (
	// maxLegEvents allows each move the six of a deal with a side bet that ends the hand.
	maxLegEvents = 6 * (tab.MaxMoves + 1)
	// handoverPatience is how long a request waits for the index to get a leg that the house has let go.
	handoverPatience = 10 * time.Second
	// handoverBlocks is how far behind the index may be for that wait to be worth it.
	handoverBlocks = 20
)

// A legPlace orders the events of legs: by tab, by leg, and by their number in it, from 1.
type legPlace [3]uint64

func placeIn(terms *types.TabTerms, number uint64) legPlace {
	return legPlace{terms.Id, terms.Leg, number}
}

func (p legPlace) compare(other legPlace) int { return slices.Compare(p[:], other[:]) }

// A ledgerCursor is a place in a ledger. That starts with the legs that were not settled at the
// height of its first page, and goes on with the index as it was then. So a leg that is settled
// between two pages is listed whole, and once.
type ledgerCursor struct {
	before index.Position
	// among is zero once those legs are behind.
	among legPlace
}

const cursorAmongLegs = "p%d-%d-%d-%d"

func (c ledgerCursor) at(place legPlace) string {
	return fmt.Sprintf(cursorAmongLegs, c.before.Height()-1, place[0], place[1], place[2])
}

func (h *Handlers) ledgerCursorOf(text string) (cursor ledgerCursor, err error) {
	if text == "" {
		return ledgerCursor{index.Before(h.Index.Head().Height + 1), legPlace{math.MaxUint64}}, nil
	}
	var height uint64
	_, err = fmt.Sscanf(text, cursorAmongLegs, &height, &cursor.among[0], &cursor.among[1], &cursor.among[2])
	if cursor.before = index.Before(height + 1); err == nil && height < index.MaxHeight && text == cursor.at(cursor.among) {
		return cursor, nil
	}
	before, err := params.Cursor(text)
	return ledgerCursor{before: before}, err
}

// A ledgerEntry is a BalanceUpdated event with the cursor that follows it.
type ledgerEntry struct {
	index.Event
	cursor string
}

// legsInHouse is asked before the index, so that no leg is missed as it passes from one to the other.
func (h *Handlers) legsInHouse(ctx context.Context, player types.Address) []house.Unsettled {
	if h.House == nil {
		return nil
	}
	legs, settledBy := h.House.Unsettled(player)
	h.awaitHandover(ctx, settledBy)
	return legs
}

// stillOpen leaves out the legs whose end the index has seen before the house.
func (h *Handlers) stillOpen(ctx context.Context, inHouse []house.Unsettled) (legs []house.Unsettled, _ error) {
	for _, leg := range inHouse {
		if ended, err := h.Index.LegEnded(ctx, leg.Terms); err != nil {
			return nil, err
		} else if !ended {
			legs = append(legs, leg)
		}
	}
	return legs, nil
}

func (h *Handlers) entriesOfLegs(ctx context.Context, player types.Address, inHouse []house.Unsettled, cursor ledgerCursor, limit int) (entries []ledgerEntry, _ error) {
	legs, err := h.legsAfter(ctx, player, cursor, inHouse)
	for i := 0; i < len(legs) && len(entries) < limit && err == nil; i++ {
		var events []index.Event
		events, err = legs[i].Replay(ctx)
		for n := len(events); n > 0 && len(entries) < limit; n-- {
			if place := placeIn(legs[i].Terms, uint64(n)); place.compare(cursor.among) < 0 && events[n-1].GetBalanceUpdated() != nil {
				entries = append(entries, ledgerEntry{events[n-1], cursor.at(place)})
			}
		}
	}
	return entries, err
}

// awaitHandover does not wait for an index that is far behind, such as one that is being rebuilt.
func (h *Handlers) awaitHandover(ctx context.Context, settledBy uint64) {
	if settledBy <= h.Index.Head().Height+handoverBlocks {
		ctx, cancel := context.WithTimeout(ctx, handoverPatience)
		defer cancel()
		_ = h.WaitIndexed(ctx, settledBy) // history is then as far as the index is
	}
}

// legsAfter returns the legs that a cursor has yet to list, newest first: the house's, and those settled since its first page.
func (h *Handlers) legsAfter(ctx context.Context, player types.Address, cursor ledgerCursor, inHouse []house.Unsettled) ([]house.Unsettled, error) {
	if cursor.among == (legPlace{}) {
		return nil, nil
	}
	legs, err := h.stillOpen(ctx, inHouse)
	if err != nil {
		return nil, err
	}
	settled, err := h.Index.Events(ctx, cursor.before, index.End, index.Filter{Names: []string{"TabSettled"}, Player: &player}, api.MaxPageSize)
	for _, event := range settled {
		legs = append(legs, h.indexedLeg(player, event))
	}
	slices.SortFunc(legs, func(a, b house.Unsettled) int { return placeIn(b.Terms, 0).compare(placeIn(a.Terms, 0)) })
	legs = slices.CompactFunc(legs, func(a, b house.Unsettled) bool { return placeIn(a.Terms, 0) == placeIn(b.Terms, 0) })
	return slices.DeleteFunc(legs, func(leg house.Unsettled) bool { return placeIn(leg.Terms, 1).compare(cursor.among) >= 0 }), err
}

// indexedLeg reads a leg's events from where they follow its TabSettled.
func (h *Handlers) indexedLeg(player types.Address, settled index.Event) house.Unsettled {
	return house.Unsettled{Terms: settled.GetTabSettled().Terms, Replay: func(ctx context.Context) ([]index.Event, error) {
		events, err := h.Backlog.Events(ctx, settled.Position, index.Before(settled.Position.Height()+1), index.Filter{Player: &player}, maxLegEvents)
		end := slices.IndexFunc(events, func(event index.Event) bool {
			return event.GetBetSettled() == nil && event.GetBalanceUpdated().GetTabMove() == 0
		})
		if end >= 0 {
			events = events[:end]
		}
		return events, err
	}}
}

// statusOf gives a row's status by whether it has a place in the index.
func statusOf(position index.Position, final string) string {
	if position == 0 {
		return "PROVISIONAL"
	}
	return final
}
