package rules

import (
	"context"
	"encoding/json"
	"net/http"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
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
	game, err := params.Game(r.PathValue("game"), catalog.All())
	if err != nil {
		return ConfigAnswer{}, api.NotFound("%v", err)
	}
	chain, currency, err := h.State.Currency(r, "currencyId")
	if err != nil {
		return ConfigAnswer{}, err
	}
	limits, err := h.limitsOf(r.Context(), game, currency)
	if err != nil {
		return ConfigAnswer{}, err
	}
	config := ConfigAnswer{
		CurrencyID: currency.Code, MinBet: show.Amount(currency, limits.MinBet), MaxBet: show.Amount(currency, limits.MaxBet), MaxProfit: show.Amount(currency, limits.MaxProfit),
	}
	if settings := chain.Game(game.ID); settings.GetRtp() != 0 {
		config.RTP = json.Number(types.FormatAmount(uint64(settings.Rtp), 4))
		config.MinMultiplier, config.MaxMultiplier = show.Hundredths(settings.MinMultiplier), show.Hundredths(settings.MaxMultiplier)
	}
	return config, nil
}

// limitsOf gives those of its table for a game that is played nowhere else.
func (h *Handlers) limitsOf(ctx context.Context, game *family.Game, currency *types.Currency) (*types.Limits, error) {
	if game.HasLimits() {
		return currency.LimitsOf(game.ID)
	}
	table, err := h.tableFor(ctx, game, currency)
	return &types.Limits{MinBet: table.GetMinBet(), MaxBet: table.GetMaxBet(), MaxProfit: table.GetMaxExposure()}, err
}
