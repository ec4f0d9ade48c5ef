package gameargs

import (
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// valueName is the part of an option's usage that help shows after the flag, in capitals as for all others.
var valueName = regexp.MustCompile("`[^`]*`")

// Readable returns the games whose bets ReadTerms or ParseChips can read. The others have flags of their own.
func Readable() []*family.Game {
	return slices.DeleteFunc(catalog.All(), func(game *family.Game) bool {
		return game.Text == nil || game.Text.Read == nil && game.Layout == nil
	})
}

// AddOptions adds a flag for each option. It leaves a flag that is there, since games may share a command.
func AddOptions(cmd *cobra.Command, options []family.Option) {
	for _, option := range options {
		if cmd.Flags().Lookup(option.Name) == nil {
			cmd.Flags().String(option.Name, option.Default, valueName.ReplaceAllStringFunc(option.Usage, strings.ToUpper))
		}
	}
}

// Typed gives each option's flag, or else its default. It is wrong usage to leave out one that has none.
func Typed(cmd *cobra.Command, options []family.Option) (family.Typed, error) {
	texts := make(map[string]string, len(options))
	for _, option := range options {
		switch flag := cmd.Flags().Lookup(option.Name); {
		case flag.Changed:
			texts[option.Name] = flag.Value.String()
		case option.Default == "":
			return nil, cli.Usagef("give --%s: %s", option.Name, plain(option.Usage))
		default:
			texts[option.Name] = option.Default
		}
	}
	return func(name string) string { return texts[name] }, nil
}

// ReadTerms reads the flags that AddOptions made of a game's Text.Options. Its errors are wrong usage.
func ReadTerms(cmd *cobra.Command, game *family.Game) (*types.Terms, error) {
	typed, err := Typed(cmd, game.Text.Options)
	if err != nil {
		return nil, err
	}
	own, err := game.Text.Read(typed)
	if err != nil {
		return nil, cli.Usage(err)
	}
	return types.NewTerms(game.ID, own), nil
}

// plain drops the backquotes around the name of an option's value.
func plain(usage string) string { return strings.ReplaceAll(usage, "`", "") }
