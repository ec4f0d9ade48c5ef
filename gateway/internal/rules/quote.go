package rules

import (
	"context"
	"encoding/json"
	"errors"
	"math/big"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// A QuoteAnswer has either a price, or the reason why the bet is not on offer.
type QuoteAnswer struct {
	Multiplier json.Number `json:"multiplier,omitempty"`
	// Chance and Edge are in percent.
	Chance  json.Number `json:"chance,omitempty"`
	Edge    json.Number `json:"edge,omitempty"`
	Refusal string      `json:"refusal,omitempty"`
}

// Quote serves the price of a bet on dice or limbo.
func (h *Handlers) Quote(r *http.Request) (QuoteAnswer, error) {
	game, err := params.Game(r.PathValue("game"), catalog.All())
	if err != nil {
		return QuoteAnswer{}, api.NotFound("%v", err)
	}
	if game.ID != types.Game_DICE && game.ID != types.Game_LIMBO {
		return QuoteAnswer{}, api.NotFound("the game must be one of dice, limbo, not %q; POST /v1/quotes prices the terms of any game", game.Name())
	}
	target, err := types.ParseAmount(api.Query(r, "target"), 2)
	if err != nil {
		return QuoteAnswer{}, api.BadRequest("target is a number with at most two decimals, not %.40q", api.Query(r, "target"))
	}
	above, err := api.Switch(r, "above")
	if err != nil {
		return QuoteAnswer{}, err
	}
	chain, currency, err := h.State.Currency(r, "currency")
	if err != nil {
		return QuoteAnswer{}, err
	}
	settings, err := h.settingsFor(r.Context(), chain, currency, api.Query(r, "player"))
	if err != nil {
		return QuoteAnswer{}, err
	}
	if game.ID == types.Game_LIMBO {
		return quoteLimbo(settings.Game(types.Game_LIMBO), target), nil
	}
	return quoteDice(settings.Game(types.Game_DICE), target, above), nil
}

// settingsFor returns the settings that the player's tab has pinned, or else those that a new tab would.
func (h *Handlers) settingsFor(ctx context.Context, chain *types.Chain, currency *types.Currency, address string) (*types.TabSettings, error) {
	if address != "" {
		player, err := types.ParseAddress(address)
		if err != nil {
			return nil, err
		}
		if record, _, err := client.Read(ctx, h.Client, types.TabKey(player, currency.Code)); !errors.Is(err, client.ErrNotFound) {
			return record.GetTerms().GetSettings(), err
		}
	}
	return chain.TabSettings(currency), nil
}

func quoteDice(settings *types.GameSettings, target uint64, above bool) QuoteAnswer {
	threshold, refusal := dice.Threshold(target)
	if refusal != nil {
		return QuoteAnswer{Refusal: refusal.Error()}
	}
	terms, refusal := dice.Price(settings, threshold, above)
	if refusal != nil {
		return QuoteAnswer{Refusal: refusal.Error()}
	}
	return priced(terms.Multiplier, dice.Return(terms))
}

func quoteLimbo(settings *types.GameSettings, target uint64) QuoteAnswer {
	terms, refusal := limbo.Price(settings, target)
	if refusal != nil {
		return QuoteAnswer{Refusal: refusal.Error()}
	}
	return priced(terms.Target, limbo.Return(terms))
}

func priced(multiplier uint64, expected *big.Rat) QuoteAnswer {
	chance := new(big.Rat).Mul(expected, new(big.Rat).SetFrac(big.NewInt(100), new(big.Int).SetUint64(multiplier)))
	return QuoteAnswer{Multiplier: show.Hundredths(multiplier), Chance: show.Percent(chance), Edge: show.Percent(new(big.Rat).Sub(big.NewRat(1, 1), expected))}
}
