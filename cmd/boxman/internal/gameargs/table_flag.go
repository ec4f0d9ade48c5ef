package gameargs

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// TableFlag is the game of a shared table, as --game chose it.
type TableFlag struct{ *family.Game }

// TableGames returns every game with a shared table that this build knows.
func TableGames() []*family.Game { return catalog.Tables(types.RulesOf(types.ProtocolVersion)) }

// AddTableFlag gives a command --game.
func AddTableFlag(cmd *cobra.Command, usual types.Game) *TableFlag {
	var names []string
	for _, game := range TableGames() {
		names = append(names, game.Name())
	}
	flag := &TableFlag{catalog.Must(usual)}
	cmd.Flags().Var(flag, "game", "the table's `GAME`: "+strings.Join(names, ", "))
	return flag
}

// In names the game's table in a currency.
func (f *TableFlag) In(currency *types.Currency) types.TableID {
	return types.TableID{Game: f.ID, Currency: currency.Code}
}

// Set is for the flag parser.
func (f *TableFlag) Set(text string) error {
	game, err := catalog.Named(text, TableGames())
	if err == nil {
		f.Game = game
	}
	return err
}

func (f *TableFlag) String() string { return f.Name() }

// Type is for the flag parser.
func (f *TableFlag) Type() string { return "game" }
