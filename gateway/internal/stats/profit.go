package stats

import (
	"context"
	"math/big"
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

type hourAnswer struct {
	Hour    time.Time `json:"hour"`
	Bets    uint64    `json:"bets"`
	Wagered string    `json:"wagered"`
	Profit  string    `json:"houseProfit"`
}

// HoursAnswer has the latest hours of play in a currency.
type HoursAnswer struct {
	Currency string       `json:"currency"`
	Hours    []hourAnswer `json:"hours"`
	// Total is of all hours, listed or not.
	Total TakingsAnswer `json:"total"`
}

// TakingsAnswer is what all play has cost the players: Profit is Bankroll and Tabs less Forfeited.
type TakingsAnswer struct {
	Bankroll  string `json:"bankroll"`
	Tabs      string `json:"tabs"`
	Forfeited string `json:"forfeited"`
	Profit    string `json:"houseProfit"`
}

// Takings sums what has been won from players in a currency.
func Takings(ctx context.Context, x *index.Index, c *types.Currency) (TakingsAnswer, error) {
	t, err := x.Takings(ctx, c.Code)
	profit := show.Difference(new(big.Int).Add(&t.Bankroll, &t.Tabs), &t.Forfeited)
	return TakingsAnswer{show.Total(c, &t.Bankroll), show.Total(c, &t.Tabs), show.Total(c, &t.Forfeited), show.Total(c, profit)}, err
}

// ProfitByHour serves what was won from players in each hour.
func (h *Handlers) ProfitByHour(r *http.Request) (HoursAnswer, error) {
	c, err := api.Currency(h.Index.Head().Currencies, api.Query(r, "currency"))
	if err != nil {
		return HoursAnswer{}, err
	}
	limit, err := api.Limit(r)
	if err != nil {
		return HoursAnswer{}, err
	}
	tallies, err := h.Index.Hours(r.Context(), c.Code, limit)
	if err != nil {
		return HoursAnswer{}, err
	}
	answer := HoursAnswer{Currency: c.Code, Hours: []hourAnswer{}}
	answer.Total, err = Takings(r.Context(), h.Index, c)
	for _, t := range tallies {
		answer.Hours = append(answer.Hours, hourAnswer{t.Hour(), t.Bets, show.Total(c, &t.Wagered), show.Total(c, show.Difference(&t.Wagered, &t.Paid))})
	}
	return answer, err
}
