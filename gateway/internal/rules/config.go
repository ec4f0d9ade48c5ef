package rules

import (
	"encoding/json"
	"net/http"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// ConfigAnswer has a game's limits in one currency.
type ConfigAnswer struct {
	CurrencyID string `json:"currencyId"`
	MinBet     string `json:"minBet"`
	MaxBet     string `json:"maxBet"`
	MaxProfit  string `json:"maxProfit"`
	// Dice and limbo only.
	RTP           json.Number `json:"rtp,omitempty"`
	MinMultiplier json.Number `json:"minMultiplier,omitempty"`
	MaxMultiplier json.Number `json:"maxMultiplier,omitempty"`
}

// Config serves a game's limits.
func (h *Handlers) Config(r *http.Request) (ConfigAnswer, error) {
	games := map[string]types.Game{"dice": types.Game_DICE, "limbo": types.Game_LIMBO, "blackjack": types.Game_BLACKJACK}
	name, err := api.Choice("the game", r.PathValue("game"), "dice", "limbo", "blackjack")
	if err != nil {
		return ConfigAnswer{}, api.NotFound("%v", err)
	}
	chain, currency, err := h.State.Currency(r, "currencyId")
	if err != nil {
		return ConfigAnswer{}, err
	}
	limits, err := currency.LimitsOf(games[name])
	if err != nil {
		return ConfigAnswer{}, err
	}
	config := ConfigAnswer{
		CurrencyID: currency.Code, MinBet: show.Amount(currency, limits.MinBet), MaxBet: show.Amount(currency, limits.MaxBet), MaxProfit: show.Amount(currency, limits.MaxProfit),
	}
	if settings := chain.Game(games[name]); settings.Rtp != 0 {
		config.RTP = json.Number(types.FormatAmount(uint64(settings.Rtp), 4))
		config.MinMultiplier, config.MaxMultiplier = show.Hundredths(settings.MinMultiplier), show.Hundredths(settings.MaxMultiplier)
	}
	return config, nil
}
