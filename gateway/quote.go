package gateway

import (
	"encoding/json"
	"errors"
	"math/big"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// A quoteAnswer has either a price, or the reason why the bet is not on offer.
type quoteAnswer struct {
	Multiplier json.Number `json:"multiplier,omitempty"`
	// Chance and Edge are in percent.
	Chance  json.Number `json:"chance,omitempty"`
	Edge    json.Number `json:"edge,omitempty"`
	Refusal string      `json:"refusal,omitempty"`
}

func (g *Gateway) quote(r *http.Request) (quoteAnswer, error) {
	name, err := api.Choice("the game", r.PathValue("game"), "dice", "limbo")
	if err != nil {
		return quoteAnswer{}, api.NotFound("%v", err)
	}
	target, err := types.ParseAmount(api.Query(r, "target"), 2)
	if err != nil {
		return quoteAnswer{}, api.BadRequest("target is a number with at most two decimals, not %.40q", api.Query(r, "target"))
	}
	above, err := api.Switch(r, "above")
	if err != nil {
		return quoteAnswer{}, err
	}
	settings, err := g.settingsFor(r)
	if err != nil {
		return quoteAnswer{}, err
	}
	if name == "limbo" {
		return quoteLimbo(settings.Game(types.Game_LIMBO), target), nil
	}
	return quoteDice(settings.Game(types.Game_DICE), target, above), nil
}

// settingsFor returns the settings that the player's tab has pinned, or else those that a new tab would.
func (g *Gateway) settingsFor(r *http.Request) (*types.TabSettings, error) {
	chain, currency, err := g.liveCurrency(r, "currency")
	if err != nil {
		return nil, err
	}
	if text := api.Query(r, "player"); text != "" {
		player, err := types.ParseAddress(text)
		if err != nil {
			return nil, err
		}
		if record, _, err := client.Read(r.Context(), g.client, types.TabKey(player, currency.Code)); !errors.Is(err, client.ErrNotFound) {
			return record.GetTerms().GetSettings(), err
		}
	}
	return chain.TabSettings(currency), nil
}

func quoteDice(settings *types.GameSettings, target uint64, above bool) quoteAnswer {
	threshold, refusal := dice.Threshold(target)
	if refusal != nil {
		return quoteAnswer{Refusal: refusal.Error()}
	}
	terms, refusal := dice.Price(settings, threshold, above)
	if refusal != nil {
		return quoteAnswer{Refusal: refusal.Error()}
	}
	return priced(terms.Multiplier, dice.Return(terms))
}

func quoteLimbo(settings *types.GameSettings, target uint64) quoteAnswer {
	terms, refusal := limbo.Price(settings, target)
	if refusal != nil {
		return quoteAnswer{Refusal: refusal.Error()}
	}
	return priced(terms.Target, limbo.Return(terms))
}

func priced(multiplier uint64, expected *big.Rat) quoteAnswer {
	chance := new(big.Rat).Mul(expected, new(big.Rat).SetFrac(big.NewInt(100), new(big.Int).SetUint64(multiplier)))
	return quoteAnswer{Multiplier: hundredths(multiplier), Chance: percent(chance), Edge: percent(new(big.Rat).Sub(big.NewRat(1, 1), expected))}
}
