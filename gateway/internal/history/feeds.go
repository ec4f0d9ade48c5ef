package history

import (
	"context"
	"net/http"
	"slices"
	"sync"

	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
)

// maxLiveBets is how many provisional bets a feed keeps at least. Older ones come back when they are settled.
const maxLiveBets = 2000

// liveFeeds are the feeds of the house's open legs. A request brings them up to date, so each move is replayed once.
type liveFeeds struct {
	mutex sync.Mutex
	// tails goes by commitment.
	tails map[string]house.Tail
	bets  map[index.Feed][]Bet
}

// Feed serves a feed of everyone's bets.
func (h *Handlers) Feed(r *http.Request) (api.Page[BetAnswer], error) {
	feed, err := api.Choice("the feed", r.PathValue("feed"), index.Feeds...)
	if err != nil {
		return api.Page[BetAnswer]{}, api.NotFound("%v", err)
	}
	read := func(limit int) ([]Bet, error) {
		live, err := h.liveFeed(r.Context(), feed)
		if err != nil {
			return nil, err
		}
		before, err := h.placeOf(r.Context(), api.Query(r, "cursor"))
		if err != nil {
			return nil, err
		}
		// A leg that is settled by now would put the cursor's own bet after it.
		live = slices.DeleteFunc(live, func(bet Bet) bool { return before.Position != 0 && bet.Moment().Micros == before.Micros })
		indexed, err := h.Index.FeedBefore(r.Context(), feed, before.Moment, limit)
		return merged(indexed, live, before, limit), err
	}
	return api.PageOf(r, read, Bet.cursor, h.ShowBet)
}

func (h *Handlers) liveFeed(ctx context.Context, feed index.Feed) ([]Bet, error) {
	if h.House == nil {
		return nil, nil
	}
	live := &h.liveFeeds
	live.mutex.Lock()
	defer live.mutex.Unlock()
	tails, settledBy := h.House.Tails()
	h.awaitHandover(ctx, settledBy)
	live.follow(tails)
	for _, tail := range live.tails {
		events, err := tail.Next(ctx)
		if err != nil {
			return nil, err
		}
		live.add(h.betsAmong(events, false))
	}
	return slices.Clone(live.bets[feed]), nil
}

// follow keeps the tails that it has of these legs, and forgets all other legs.
func (l *liveFeeds) follow(tails []house.Tail) {
	open := make(map[string]house.Tail, len(tails))
	for _, tail := range tails {
		if known, has := l.tails[string(tail.Terms.Commitment)]; has {
			tail = known
		}
		open[string(tail.Terms.Commitment)] = tail
	}
	if l.tails = open; l.bets == nil {
		l.bets = map[index.Feed][]Bet{}
	}
	for feed, bets := range l.bets {
		l.bets[feed] = slices.DeleteFunc(bets, func(bet Bet) bool { return open[string(bet.Record.TabSeed.Commitment)].Terms == nil })
	}
}

func (l *liveFeeds) add(bets []Bet) {
	for _, feed := range index.Feeds {
		kept := l.bets[feed]
		for _, bet := range bets {
			if feed.Shows(bet.Bet) {
				kept = append(kept, bet)
			}
		}
		if len(kept) > 2*maxLiveBets {
			slices.SortFunc(kept, newestFirst)
			kept = slices.Clone(kept[:maxLiveBets])
		}
		l.bets[feed] = kept
	}
}
