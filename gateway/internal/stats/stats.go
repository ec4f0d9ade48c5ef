package stats

import (
	"net/http"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// usdTotals are the players' side: a profit is the loss of the bankroll or of a house.
type usdTotals struct {
	Bets       uint64 `json:"bets"`
	Wins       uint64 `json:"wins"`
	USDWagered string `json:"usdWagered"`
	USDProfit  string `json:"usdProfit"`
}

func usdTotalsOf(t *index.Tally) usdTotals {
	return usdTotals{t.Bets, t.Wins, show.Dollars(&t.USDWagered), show.Dollars(show.Difference(&t.USDPaid, &t.USDWagered))}
}

type gameTotals struct {
	GameID     string `json:"gameId"`
	CurrencyID string `json:"currencyId"`
	usdTotals
	Wagered string `json:"wagered"`
	Paid    string `json:"paid"`
	Profit  string `json:"profit"`
}

// Totals has the totals of a period.
type Totals struct {
	usdTotals
	Games []gameTotals `json:"games"`
	// Period is its name, such as 2030-W05 or all.
	Period string `json:"period"`
}

func (h *Handlers) statsOf(r *http.Request, player *types.Address) (Totals, error) {
	period, at, err := params.Period(r, h.Index, index.Ever)
	if err != nil {
		return Totals{}, err
	}
	filter, err := params.BetFilter(r, h.Index)
	if err != nil {
		return Totals{}, err
	}
	tallies, err := h.Index.StatsIn(r.Context(), player, period, at, filter)
	if err != nil {
		return Totals{}, err
	}
	games, all := []gameTotals{}, new(index.Tally)
	for _, t := range tallies {
		c, err := h.Index.Head().Currency(t.Currency)
		if err != nil {
			return Totals{}, err
		}
		games = append(games, gameTotals{show.GameID(t.Game), c.Code, usdTotalsOf(t), show.Total(c, &t.Wagered), show.Total(c, &t.Paid), show.Total(c, show.Difference(&t.Paid, &t.Wagered))})
		all.Bets, all.Wins = all.Bets+t.Bets, all.Wins+t.Wins
		all.USDWagered.Add(&all.USDWagered, &t.USDWagered)
		all.USDPaid.Add(&all.USDPaid, &t.USDPaid)
	}
	return Totals{usdTotalsOf(all), games, period.Name(at)}, nil
}

// Games serves everyone's totals by game.
func (h *Handlers) Games(r *http.Request) (Totals, error) { return h.statsOf(r, nil) }

// PlayerTotals has one player's totals and rewards.
type PlayerTotals struct {
	Totals
	Rewards []Reward `json:"rewards"`
}

// Player serves one player's totals and rewards.
func (h *Handlers) Player(r *http.Request) (answer PlayerTotals, err error) {
	player, err := params.Player(r, h.Index)
	if err != nil {
		return answer, err
	}
	if answer.Totals, err = h.statsOf(r, &player); err != nil {
		return answer, err
	}
	rewards, err := h.Index.RewardsOf(r.Context(), player)
	answer.Rewards = make([]Reward, len(rewards))
	for i := 0; i < len(rewards) && err == nil; i++ {
		answer.Rewards[i], err = h.showReward(rewards[i])
	}
	return answer, err
}
