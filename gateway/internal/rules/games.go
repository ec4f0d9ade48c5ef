package rules

import (
	"context"
	"encoding/json"
	"errors"
	"math/big"
	"net/http"
	"strings"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// GamesAnswer has the catalog, as one currency offers it.
type GamesAnswer struct {
	Games []GameAnswer `json:"games"`
}

// GameAnswer is one game, as one currency offers it.
type GameAnswer struct {
	Name     string `json:"name"`
	Summary  string `json:"summary"`
	Currency string `json:"currency"`
	// Families are instant, stepped and shared. A side bet has none.
	Families []string     `json:"families"`
	Options  []gameOption `json:"options"`
	Spots    []gameSpot   `json:"spots"`
	// Return is null where it depends on the bet.
	Return *returnAnswer `json:"return"`
	// Offered says that the game has Limits, for play alone, or a Table.
	Offered  bool                             `json:"offered"`
	Limits   api.Message[*types.Limits]       `json:"limits"`
	Settings api.Message[*types.GameSettings] `json:"settings"`
	Table    api.Message[*types.TableConfig]  `json:"table"`
}

type gameOption struct {
	Name  string `json:"name"`
	Usage string `json:"usage"`
	// Default is empty if the choice must be made.
	Default string `json:"default"`
}

type gameSpot struct {
	Name   string       `json:"name"`
	Return returnAnswer `json:"return"`
}

// returnAnswer is the expected payout for each unit staked, under best play and before rounding.
type returnAnswer struct {
	Fraction string      `json:"fraction"`
	Percent  json.Number `json:"percent"`
}

func showReturn(expected *big.Rat) *returnAnswer {
	return &returnAnswer{expected.String(), show.Percent(expected)}
}

// Games serves the whole catalog.
func (h *Handlers) Games(r *http.Request) (answer GamesAnswer, err error) {
	chain, currency, err := h.State.Currency(r, "currency")
	if err != nil {
		return answer, err
	}
	for _, game := range catalog.All() {
		shown, err := h.showGame(r.Context(), chain, currency, game)
		if err != nil {
			return answer, err
		}
		answer.Games = append(answer.Games, shown)
	}
	return answer, nil
}

// Game serves one game.
func (h *Handlers) Game(r *http.Request) (GameAnswer, error) {
	game, err := params.Game(r.PathValue("game"), catalog.All())
	if err != nil {
		return GameAnswer{}, err
	}
	chain, currency, err := h.State.Currency(r, "currency")
	if err != nil {
		return GameAnswer{}, err
	}
	return h.showGame(r.Context(), chain, currency, game)
}

func (h *Handlers) showGame(ctx context.Context, chain *types.Chain, currency *types.Currency, game *family.Game) (GameAnswer, error) {
	table, err := h.tableOf(ctx, game, currency)
	limits, _ := currency.LimitsOf(game.ID) // nil if it is not offered
	codec, spots := typejson.New(chain.Currencies).In(currency.Code), spotsOf(game)
	return GameAnswer{
		Name: game.Name(), Summary: game.Summary, Currency: currency.Code, Families: familiesOf(game), Options: optionsOf(game),
		Spots: spots, Return: fixedReturn(game, spots), Offered: limits != nil || table != nil,
		Limits: api.Show(codec, limits), Settings: api.Show(codec, chain.Game(game.ID)), Table: api.Show(codec, table),
	}, err
}

// tableOf returns the present config of a game's table, or nil if the currency has none.
func (h *Handlers) tableOf(ctx context.Context, game *family.Game, currency *types.Currency) (*types.TableConfig, error) {
	if game.Shared == nil {
		return nil, nil
	}
	table, err := h.Client.TableAt(ctx, types.TableID{Game: game.ID, Currency: currency.Code})
	if errors.Is(err, client.ErrNotFound) {
		return nil, nil
	}
	return table.GetConfig(), err
}

func familiesOf(game *family.Game) []string {
	families := []string{}
	if game.Instant != nil {
		families = append(families, "instant")
	}
	if game.Stepped != nil {
		families = append(families, "stepped")
	}
	if game.Shared != nil {
		families = append(families, "shared")
	}
	return families
}

func optionsOf(game *family.Game) []gameOption {
	options := []gameOption{}
	if game.Text != nil {
		for _, option := range game.Text.Options {
			options = append(options, gameOption{option.Name, strings.ReplaceAll(option.Usage, "`", ""), option.Default})
		}
	}
	return options
}

func spotsOf(game *family.Game) []gameSpot {
	spots := []gameSpot{}
	if game.Layout != nil {
		for _, name := range game.Layout.Spots() {
			spots = append(spots, gameSpot{name, *showReturn(game.Return(&types.Chips{Chips: []*types.Chip{{Spot: name, Amount: 1}}}))})
		}
	}
	return spots
}

// fixedReturn gives the return that every bet on a game has, or nil.
func fixedReturn(game *family.Game, spots []gameSpot) *returnAnswer {
	// Where a player chooses when to stop, the terms that they began with cannot set the return.
	if game.Stepped != nil || game.Shared != nil && game.Shared.Ticks() {
		return showReturn(game.Return(nil))
	}
	var common *returnAnswer
	for _, spot := range spots {
		if common != nil && *common != spot.Return {
			return nil
		}
		common = &spot.Return
	}
	return common
}
