// Package catalog lists the games. All other code ranges over it, and takes a game that is not here for an error.
package catalog

import (
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/games/baccarat"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/games/crash"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/hilo"
	"github.com/boxman-chain/boxman/games/keno"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/games/mines"
	"github.com/boxman-chain/boxman/games/plinko"
	"github.com/boxman-chain/boxman/games/roulette"
	"github.com/boxman-chain/boxman/games/sicbo"
	"github.com/boxman-chain/boxman/games/videopoker"
	"github.com/boxman-chain/boxman/games/wheel"
	"github.com/boxman-chain/boxman/types"
)

// games is in the order of their numbers, which is the order in which a chain gets their settings.
var games = []*family.Game{
	craps.Game,
	dice.Game,
	limbo.Game,
	blackjack.Game,
	blackjack.Pairs,
	plinko.Game,
	mines.Game,
	keno.Game,
	roulette.Game,
	hilo.Game,
	baccarat.Game,
	videopoker.Game,
	sicbo.Game,
	crash.Game,
	wheel.Game,
}

// All returns every game that this build knows.
func All() []*family.Game { return slices.Clone(games) }

// Under returns the games that a protocol version has.
func Under(rules types.Rules) []*family.Game {
	return slices.DeleteFunc(All(), func(game *family.Game) bool { return !rules.HasValue(game.ID) })
}

// Tables returns the games with a shared table that a protocol version has.
func Tables(rules types.Rules) []*family.Game {
	return slices.DeleteFunc(Under(rules), func(game *family.Game) bool { return game.Shared == nil })
}

// Find returns a game, or UNKNOWN_GAME.
func Find(id types.Game) (*family.Game, error) {
	for _, game := range games {
		if game.ID == id {
			return game, nil
		}
	}
	return nil, types.Reason_UNKNOWN_GAME.Withf("%s", id.Name())
}

// Must is Find for a game that has been accepted before. It panics on any other.
func Must(id types.Game) *family.Game {
	game, err := Find(id)
	if err != nil {
		panic(err)
	}
	return game
}

// Named returns the game among some that a person means, whatever the letter case, spaces, hyphens and underscores.
func Named(text string, among []*family.Game) (*family.Game, error) {
	fold := strings.NewReplacer(" ", "", "-", "", "_", "").Replace
	var names []string
	for _, game := range among {
		if strings.EqualFold(fold(strings.TrimSpace(text)), fold(game.Name())) {
			return game, nil
		}
		names = append(names, game.Name())
	}
	return nil, types.Reason_UNKNOWN_GAME.Withf("%.40q is none of %s", text, strings.Join(names, ", "))
}

// Table returns a game that has a shared table, or UNKNOWN_GAME.
func Table(id types.Game) (*family.Game, error) {
	game, err := Find(id)
	if err == nil && game.Shared == nil {
		return nil, types.Reason_UNKNOWN_GAME.Withf("%s has no shared table", id.Name())
	}
	return game, err
}

// Solo returns the game of terms that one player can bet on alone, or UNKNOWN_GAME.
func Solo(terms *types.Terms) (*family.Game, error) {
	game, err := Find(terms.Game())
	if err == nil && game.Instant == nil && game.Stepped == nil {
		return nil, types.Reason_UNKNOWN_GAME.Withf("%s is played only at its shared table", game.Name())
	}
	return game, err
}
