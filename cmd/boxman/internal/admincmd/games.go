package admincmd

import (
	"errors"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/types"
)

// A gameFilter says which games an argument may name.
type gameFilter func(*family.Game) bool

func anyGame(*family.Game) bool              { return true }
func hasLimits(game *family.Game) bool       { return game.HasLimits() }
func hasSettings(game *family.Game) bool     { return game.Settings != nil }
func hasPrices(game *family.Game) bool       { return game.DefaultSettings().GetRtp() != 0 }
func waitsForPlayers(game *family.Game) bool { return game.DefaultSettings().GetIdleTimeoutMs() != 0 }

func (fits gameFilter) games() []*family.Game {
	return slices.DeleteFunc(catalog.All(), func(game *family.Game) bool { return !fits(game) })
}

func gameNames(fits gameFilter) string {
	var names []string
	for _, game := range fits.games() {
		names = append(names, strings.ReplaceAll(game.Name(), "_", "-"))
	}
	return strings.Join(names, ", ")
}

func chooseGame(text string, fits gameFilter) (types.Game, error) {
	game, err := catalog.Named(text, fits.games())
	if err != nil {
		return 0, cli.Usagef("the game is one of %s, not %.40q", gameNames(fits), text)
	}
	return game.ID, nil
}

func readGames(flags *cli.FlagReader, flag string, fits gameFilter) (games []types.Game) {
	flags.Read(flag, func(text string) error {
		names := lists.Phrases(text)
		if len(names) == 0 {
			return errors.New("it names no game")
		}
		for _, name := range names {
			game, err := chooseGame(name, fits)
			if err != nil {
				return err
			}
			games = append(games, game)
		}
		return nil
	})
	return games
}
