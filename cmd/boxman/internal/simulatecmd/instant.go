package simulatecmd

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/simulate"
	"github.com/boxman-chain/boxman/types"
)

// anyChips reads amounts that count only in proportion.
var anyChips = &types.Currency{Code: "chips", Decimals: 8}

// instantCommand takes a bet as "boxman play" does, less the stake.
func instantCommand(e *cli.Env, game *family.Game) *cobra.Command {
	cmd := &cobra.Command{Use: game.Name(), Short: fmt.Sprintf("Measure the return of a %s bet, beside the exact one", game.Name())}
	example := game.Text.Example
	read := func() (*types.Terms, error) { return gameargs.ReadTerms(cmd, game) }
	if game.Layout == nil {
		_, example, _ = strings.Cut(example, " ")
		gameargs.AddOptions(cmd, game.Text.Options)
	} else {
		cmd.Use += " SPOT:AMOUNT..."
		cmd.Long = cmd.Short + ". Only the amounts' proportions matter.\n\n" + gameargs.SpotHelp(game.Layout)
		cmd.Args = func(_ *cobra.Command, args []string) error { return gameargs.CheckChips(args, game) }
		read = func() (*types.Terms, error) {
			terms, _, err := gameargs.ParseChips(cmd.Flags().Args(), game, anyChips)
			return terms, err
		}
	}
	cmd.Example = fmt.Sprintf("  boxman simulate %s %s", game.Name(), example)
	return measuring(e, cmd, func(ctx context.Context, options simulate.Options) (simulate.Report, error) {
		terms, err := read()
		if err != nil {
			return simulate.Report{}, err
		}
		report, err := simulate.Instant(ctx, terms, options)
		if _, refused := types.ReasonOf(err); refused {
			err = cli.Usage(err)
		}
		return report, err
	})
}
