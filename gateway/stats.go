package gateway

import (
	"context"
	"math/big"
	"net/http"
	"sync"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// usdTotals are the players' side: a profit is the house's loss.
type usdTotals struct {
	Bets       uint64 `json:"bets"`
	Wins       uint64 `json:"wins"`
	USDWagered string `json:"usdWagered"`
	USDProfit  string `json:"usdProfit"`
}

func usdTotalsOf(t *index.Tally) usdTotals {
	return usdTotals{t.Bets, t.Wins, dollars(&t.USDWagered), dollars(difference(&t.USDPaid, &t.USDWagered))}
}

type gameTotals struct {
	GameID     string `json:"gameId"`
	CurrencyID string `json:"currencyId"`
	usdTotals
	Wagered string `json:"wagered"`
	Paid    string `json:"paid"`
	Profit  string `json:"profit"`
}

type statsAnswer struct {
	usdTotals
	Games []gameTotals `json:"games"`
	// Period is its name, such as 2030-W05 or all.
	Period string `json:"period"`
}

func (g *Gateway) statsOf(r *http.Request, player *types.Address) (statsAnswer, error) {
	period, at, err := g.periodOf(r, index.Ever)
	if err != nil {
		return statsAnswer{}, err
	}
	filter, err := g.betFilterOf(r)
	if err != nil {
		return statsAnswer{}, err
	}
	tallies, err := g.index.StatsIn(r.Context(), player, period, at, filter)
	if err != nil {
		return statsAnswer{}, err
	}
	games, all := []gameTotals{}, new(index.Tally)
	for _, t := range tallies {
		c, err := g.index.Head().Currency(t.Currency)
		if err != nil {
			return statsAnswer{}, err
		}
		games = append(games, gameTotals{gameID(t.Game), c.Code, usdTotalsOf(t), total(c, &t.Wagered), total(c, &t.Paid), total(c, difference(&t.Paid, &t.Wagered))})
		all.Bets, all.Wins = all.Bets+t.Bets, all.Wins+t.Wins
		all.USDWagered.Add(&all.USDWagered, &t.USDWagered)
		all.USDPaid.Add(&all.USDPaid, &t.USDPaid)
	}
	return statsAnswer{usdTotalsOf(all), games, period.Name(at)}, nil
}

func (g *Gateway) gameStats(r *http.Request) (statsAnswer, error) { return g.statsOf(r, nil) }

type playerStatsAnswer struct {
	statsAnswer
	Rewards []Reward `json:"rewards"`
}

func (g *Gateway) playerStats(r *http.Request) (answer playerStatsAnswer, err error) {
	player, err := g.playerOf(r)
	if err != nil {
		return answer, err
	}
	if answer.statsAnswer, err = g.statsOf(r, &player); err != nil {
		return answer, err
	}
	rewards, err := g.index.RewardsOf(r.Context(), player)
	answer.Rewards = make([]Reward, len(rewards))
	for i := 0; i < len(rewards) && err == nil; i++ {
		answer.Rewards[i], err = g.showReward(rewards[i])
	}
	return answer, err
}

type hourAnswer struct {
	Hour        time.Time `json:"hour"`
	Bets        uint64    `json:"bets"`
	Wagered     string    `json:"wagered"`
	HouseProfit string    `json:"houseProfit"`
}

type hoursAnswer struct {
	Currency string       `json:"currency"`
	Hours    []hourAnswer `json:"hours"`
	// Total is of all hours, listed or not.
	Total takingsAnswer `json:"total"`
}

// takingsAnswer is the house's side of all play: HouseProfit is Bankroll and Tabs less Forfeited.
type takingsAnswer struct {
	Bankroll    string `json:"bankroll"`
	Tabs        string `json:"tabs"`
	Forfeited   string `json:"forfeited"`
	HouseProfit string `json:"houseProfit"`
}

func (g *Gateway) takings(ctx context.Context, c *types.Currency) (takingsAnswer, error) {
	t, err := g.index.Takings(ctx, c.Code)
	profit := difference(new(big.Int).Add(&t.Bankroll, &t.Tabs), &t.Forfeited)
	return takingsAnswer{total(c, &t.Bankroll), total(c, &t.Tabs), total(c, &t.Forfeited), total(c, profit)}, err
}

func (g *Gateway) profitByHour(r *http.Request) (hoursAnswer, error) {
	c, err := api.Currency(g.index.Head().Currencies, api.Query(r, "currency"))
	if err != nil {
		return hoursAnswer{}, err
	}
	limit, err := limitOf(r)
	if err != nil {
		return hoursAnswer{}, err
	}
	tallies, err := g.index.Hours(r.Context(), c.Code, limit)
	if err != nil {
		return hoursAnswer{}, err
	}
	answer := hoursAnswer{Currency: c.Code, Hours: []hourAnswer{}}
	answer.Total, err = g.takings(r.Context(), c)
	for _, t := range tallies {
		answer.Hours = append(answer.Hours, hourAnswer{t.Hour(), t.Bets, total(c, &t.Wagered), total(c, difference(&t.Wagered, &t.Paid))})
	}
	return answer, err
}

type leader struct {
	Rank   int    `json:"rank"`
	Player string `json:"player"`
	usdTotals
}

type leaderboardAnswer struct {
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

func (g *Gateway) leaderboard(r *http.Request) (answer leaderboardAnswer, err error) {
	if answer.By, err = api.Choice("by", api.Query(r, "by"), "wagered", "profit"); err != nil {
		return answer, err
	}
	period, at, err := g.periodOf(r, index.Day)
	if err != nil {
		return answer, err
	}
	limit, err := limitOf(r)
	if err != nil {
		return answer, err
	}
	tallies, err := g.rank(r, period, at, answer.By)
	answer.Period, answer.Items = period.Name(at), []leader{}
	for i, t := range tallies[:min(limit, len(tallies))] {
		answer.Items = append(answer.Items, leader{i + 1, t.Player, usdTotalsOf(t)})
	}
	return answer, err
}

func (g *Gateway) rank(r *http.Request, period index.Period, at time.Time, by string) (tallies []*index.Tally, err error) {
	cache, key := &g.leaders, [2]string{period.Name(at), by}
	cache.mutex.Lock()
	defer cache.mutex.Unlock()
	if height := g.index.Head().Height; cache.boards == nil || cache.height != height || len(cache.boards) > maxCachedBoards {
		cache.height, cache.boards = height, map[[2]string][]*index.Tally{}
	}
	if tallies = cache.boards[key]; tallies == nil {
		tallies, err = g.index.Leaders(r.Context(), period, at, by == "profit", maxPageSize)
		cache.boards[key] = tallies
	}
	return tallies, err
}
