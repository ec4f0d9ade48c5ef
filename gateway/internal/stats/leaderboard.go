package stats

import (
	"net/http"
	"sync"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
)

type leader struct {
	Rank   int    `json:"rank"`
	Player string `json:"player"`
	usdTotals
}

// LeaderboardAnswer ranks the players of a period.
type LeaderboardAnswer struct {
	By string `json:"by"`
	// Period is its name, such as 2030-W05.
	Period string   `json:"period"`
	Items  []leader `json:"items"`
}

// leaderCache lets one ranking run at a time, and each at most once a block: it reads every player of its period.
type leaderCache struct {
	mutex  sync.Mutex
	height uint64
	boards map[[2]string][]*index.Tally
}

const maxCachedBoards = 32

// Leaderboard serves the top players of a period.
func (h *Handlers) Leaderboard(r *http.Request) (answer LeaderboardAnswer, err error) {
	if answer.By, err = api.Choice("by", api.Query(r, "by"), "wagered", "profit"); err != nil {
		return answer, err
	}
	period, at, err := params.Period(r, h.Index, index.Day)
	if err != nil {
		return answer, err
	}
	limit, err := api.Limit(r)
	if err != nil {
		return answer, err
	}
	tallies, err := h.rank(r, period, at, answer.By)
	answer.Period, answer.Items = period.Name(at), []leader{}
	for i, t := range tallies[:min(limit, len(tallies))] {
		answer.Items = append(answer.Items, leader{i + 1, t.Player, usdTotalsOf(t)})
	}
	return answer, err
}

func (h *Handlers) rank(r *http.Request, period index.Period, at time.Time, by string) (tallies []*index.Tally, err error) {
	cache, key := &h.leaders, [2]string{period.Name(at), by}
	cache.mutex.Lock()
	defer cache.mutex.Unlock()
	if height := h.Index.Head().Height; cache.boards == nil || cache.height != height || len(cache.boards) > maxCachedBoards {
		cache.height, cache.boards = height, map[[2]string][]*index.Tally{}
	}
	if tallies = cache.boards[key]; tallies == nil {
		tallies, err = h.Index.Leaders(r.Context(), period, at, by == "profit", api.MaxPageSize)
		cache.boards[key] = tallies
	}
	return tallies, err
}
