package params

import (
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// BetFilter reads which game and currency are asked for.
func BetFilter(r *http.Request, x *index.Index) (filter index.BetFilter, err error) {
	if text := api.Query(r, "game"); text != "" {
		// Rows also name the craps table, and the forfeits of tabs.
		game, err := Game(text, append(catalog.All(), &family.Game{ID: types.Game_GLOBAL_TABLE}, &family.Game{ID: types.Game_TAB}))
		if err != nil {
			return filter, err
		}
		filter.Game = game.ID
	}
	if text := api.Query(r, "currency"); text != "" {
		currency, err := api.Currency(x.Head().Currencies, text)
		if err != nil {
			return filter, err
		}
		filter.Currency = currency.Code
	}
	return filter, nil
}

// Period returns the period that is asked for and a time in it. The fallback is for a request with neither period nor date.
func Period(r *http.Request, x *index.Index, fallback index.Period) (period index.Period, at time.Time, err error) {
	name, date := api.Query(r, "period"), api.Query(r, "date")
	if at = x.Head().Time; name == "" && date == "" {
		return fallback, at, nil
	}
	if period, err = api.Choice("period", name, index.Periods...); err != nil || date == "" {
		return period, at, err
	}
	if at, err = time.Parse(time.DateOnly, date); err != nil {
		return period, at, api.BadRequest("date must look like 2030-01-31, not %.40q", date)
	}
	return period, at, nil
}
