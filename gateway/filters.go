package gateway

import (
	"net/http"
	"strings"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

var (
	gameFilter     = api.Param{Name: "game", Description: "Only this game, named as in gameId."}
	currencyFilter = api.Param{Name: "currency", Description: "Only this currency."}
	dateParam      = api.Param{Name: "date", Description: "A UTC date in the period, as 2030-01-31; the latest block's by default."}
	statsParams    = []api.Param{gameFilter, currencyFilter, dateParam, {Name: "period", Description: "day, week, month or all; day with a date, else all."}}
	heightParam    = api.Param{Name: "height", Description: "The state after this block, while a node keeps it; the latest by default."}
)

func (g *Gateway) betFilterOf(r *http.Request) (filter index.BetFilter, err error) {
	if text := api.Query(r, "game"); text != "" {
		var names []string
		for game := types.Game(1); types.Game_name[int32(game)] != ""; game++ {
			names = append(names, gameID(game))
		}
		if text, err = api.Choice("game", strings.ReplaceAll(text, "-", "_"), names...); err != nil {
			return filter, err
		}
		filter.Game = types.Game(types.Game_value[strings.ToUpper(text)])
	}
	if text := api.Query(r, "currency"); text != "" {
		currency, err := api.Currency(g.index.Head().Currencies, text)
		if err != nil {
			return filter, err
		}
		filter.Currency = currency.Code
	}
	return filter, nil
}

// periodOf returns the period that is asked for and a time in it. The fallback is for a request with neither period nor date.
func (g *Gateway) periodOf(r *http.Request, fallback index.Period) (period index.Period, at time.Time, err error) {
	name, date := api.Query(r, "period"), api.Query(r, "date")
	if at = g.index.Head().Time; name == "" && date == "" {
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
