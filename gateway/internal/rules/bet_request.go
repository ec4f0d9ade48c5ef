package rules

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// BetRequest is a bet to price.
type BetRequest struct {
	Currency string `json:"currency,omitempty"`
	// Stake is the sum of the chips by default, on a layout.
	Stake houseapi.Decimal `json:"stake,omitempty"`
	// Terms are as in an instruction. Game and Options may stand in for them.
	Terms   *api.Message[*types.Terms] `json:"terms,omitempty"`
	Game    string                     `json:"game,omitempty"`
	Options map[string]string          `json:"options,omitempty"`
	// Table prices a first bet in a round. A game that is played nowhere else needs none.
	Table bool `json:"table,omitempty"`
	// Player prices it as in this address's tab, if it has one.
	Player string `json:"player,omitempty"`
}

// game returns the game that is bet on, with the request's terms if it has any.
func (b BetRequest) game(codec typejson.Codec) (*family.Game, *types.Terms, error) {
	among := slices.DeleteFunc(catalog.All(), func(game *family.Game) bool { return game.Text == nil })
	if b.Terms == nil {
		game, err := params.Game(b.Game, among)
		if err == nil && game.Text.Read == nil {
			err = api.BadRequest("%s has no options; give its terms", game.Name())
		}
		return game, nil, err
	}
	if b.Game != "" || b.Options != nil {
		return nil, nil, api.BadRequest("give terms, or a game with its options, but not both")
	}
	terms := new(types.Terms)
	if err := b.Terms.Read(codec, "terms", terms); err != nil {
		return nil, nil, err
	}
	if terms.Own() == nil {
		return nil, nil, api.BadRequest("terms must have one of %s", params.Names(among))
	}
	game, err := catalog.Find(terms.Game())
	return game, terms, err
}

// typed gives each of a game's options as it was asked for, or its default.
func (b BetRequest) typed(game *family.Game) (family.Typed, error) {
	var names []string
	values := map[string]string{}
	for _, option := range game.Text.Options {
		names, values[option.Name] = append(names, option.Name), cmp.Or(strings.TrimSpace(b.Options[option.Name]), option.Default)
	}
	for _, name := range slices.Sorted(maps.Keys(b.Options)) {
		if !slices.Contains(names, name) {
			return nil, api.BadRequest("%s has no option %.40q; it takes %s", game.Name(), name, cmp.Or(strings.Join(names, ", "), "none"))
		}
	}
	for _, name := range names {
		if values[name] == "" {
			return nil, api.BadRequest("%s needs the option %s", game.Name(), name)
		}
	}
	return func(name string) string { return values[name] }, nil
}

func (b BetRequest) stake(currency *types.Currency, terms *types.Terms) (stake uint64, _ error) {
	chips, onLayout := terms.Own().(*types.Chips)
	switch {
	case b.Stake != "":
		return currency.Parse(string(b.Stake))
	case !onLayout:
		return 0, api.BadRequest("stake is missing")
	}
	for _, chip := range chips.Chips {
		stake = types.AddOrMax(stake, chip.Amount)
	}
	return stake, nil
}
