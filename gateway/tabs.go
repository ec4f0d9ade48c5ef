package gateway

import (
	"encoding/json"
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

type tabAnswer struct {
	Height uint64 `json:"height"`
	// Tab is the chain's record, and Live this gateway's house's. Each is null if there is none.
	Tab  api.Message[*types.Tab] `json:"tab"`
	Live *houseapi.LiveTab       `json:"live"`
}

func (g *Gateway) tab(r *http.Request) (answer tabAnswer, err error) {
	player, err := addressOf(r)
	if err != nil {
		return answer, err
	}
	chain, currency, err := g.liveCurrency(r, "currency")
	if err != nil {
		return answer, err
	}
	record, height, err := client.Read(r.Context(), g.client, types.TabKey(player, currency.Code))
	if err != nil && !errors.Is(err, client.ErrNotFound) {
		return answer, err
	}
	answer.Height, answer.Tab = height, api.Show(typejson.New(chain.Currencies).In(currency.Code), record)
	if g.tabs != nil && record != nil {
		answer.Live, err = g.tabs.Live(r.Context(), player, currency.Code)
		return answer, err
	}
	return answer, nil
}

type gameConfig struct {
	CurrencyID string `json:"currencyId"`
	MinBet     string `json:"minBet"`
	MaxBet     string `json:"maxBet"`
	MaxProfit  string `json:"maxProfit"`
	// Dice and limbo only.
	RTP           json.Number `json:"rtp,omitempty"`
	MinMultiplier json.Number `json:"minMultiplier,omitempty"`
	MaxMultiplier json.Number `json:"maxMultiplier,omitempty"`
}

func (g *Gateway) gameConfig(r *http.Request) (gameConfig, error) {
	games := map[string]types.Game{"dice": types.Game_DICE, "limbo": types.Game_LIMBO, "blackjack": types.Game_BLACKJACK}
	name, err := api.Choice("the game", r.PathValue("game"), "dice", "limbo", "blackjack")
	if err != nil {
		return gameConfig{}, api.NotFound("%v", err)
	}
	chain, currency, err := g.liveCurrency(r, "currencyId")
	if err != nil {
		return gameConfig{}, err
	}
	limits, err := currency.LimitsOf(games[name])
	if err != nil {
		return gameConfig{}, err
	}
	config := gameConfig{
		CurrencyID: currency.Code, MinBet: amount(currency, limits.MinBet), MaxBet: amount(currency, limits.MaxBet), MaxProfit: amount(currency, limits.MaxProfit),
	}
	if settings := chain.Game(games[name]); settings.Rtp != 0 {
		config.RTP = json.Number(types.FormatAmount(uint64(settings.Rtp), 4))
		config.MinMultiplier, config.MaxMultiplier = hundredths(settings.MinMultiplier), hundredths(settings.MaxMultiplier)
	}
	return config, nil
}

// liveCurrency returns the chain's settings, and the currency that a query parameter names.
func (g *Gateway) liveCurrency(r *http.Request, param string) (*types.Chain, *types.Currency, error) {
	chain, err := g.chain(r.Context())
	if err != nil {
		return nil, nil, err
	}
	currency, err := api.Currency(chain.Currencies, api.Query(r, param))
	return chain, currency, err
}
