package params

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// Game reads the name of one of some games.
func Game(text string, among []*family.Game) (*family.Game, error) {
	game, err := catalog.Named(text, among)
	if err != nil {
		return nil, api.BadRequest("game must be one of %s, not %.40q", Names(among), text)
	}
	return game, nil
}

// Names lists games for a person.
func Names(games []*family.Game) string {
	names := make([]string, len(games))
	for i, game := range games {
		names[i] = game.Name()
	}
	return strings.Join(names, ", ")
}

// Tables returns the games that have a shared table.
func Tables() []*family.Game {
	return slices.DeleteFunc(catalog.All(), func(game *family.Game) bool { return game.Shared == nil })
}

// Table reads which table is asked for: by default that of craps, in the first currency.
func Table(r *http.Request, currencies []*types.Currency) (types.TableID, error) {
	currency, err := api.Currency(currencies, api.Query(r, "currency"))
	if err != nil {
		return types.TableID{}, err
	}
	game, err := Game(cmp.Or(api.Query(r, "game"), types.Game_CRAPS.Name()), Tables())
	if err != nil {
		return types.TableID{}, err
	}
	return types.TableID{Game: game.ID, Currency: currency.Code}, nil
}
