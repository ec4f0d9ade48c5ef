package verifycmd

import (
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
)

// offlineCommands has one for each game whose draws one set of seeds shows.
func offlineCommands(e *cli.Env) (commands []*cobra.Command) {
	for _, game := range catalog.All() {
		if game.Offline != nil {
			commands = append(commands, offlineCommand(e, game.Name(), game.Offline))
		}
	}
	return commands
}

func offlineCommand(e *cli.Env, game string, offline *family.Offline) *cobra.Command {
	var seeds verify.Seeds
	cmd := &cobra.Command{
		Use: game + " --server-seed S --client-seed C --nonce N", Short: "Compute what " + game + " draws from its seeds, offline",
		Example: "  boxman verify " + game + ` --server-seed "server seed" --client-seed "client seed" --nonce 1`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			typed, err := gameargs.Typed(cmd, offline.Options)
			if err != nil {
				return err
			}
			result, words, err := offline.Result(typed, seeds.Stream(0))
			if err != nil {
				return cli.Usage(err)
			}
			return e.Print(map[string]any{"result": result}, render.Columns([][]string{
				{"result", e.Style().Bold(words)}, {"hashed server seed", rng.Commitment(seeds.ServerSeed)},
			})...)
		},
	}
	gameargs.AddOptions(cmd, offline.Options)
	cmd.Flags().StringVar(&seeds.ServerSeed, "server-seed", "", "the server seed, as exact `TEXT`")
	cmd.Flags().StringVar(&seeds.ClientSeed, "client-seed", "", "the client seed, as exact `TEXT`; on chain it is ADDRESS/TEXT")
	cli.AddNumberFlag(cmd, &seeds.Nonce, "nonce", 0, "the bet's number `N` under these seeds")
	cli.RequireFlags(cmd, "server-seed", "client-seed", "nonce")
	return cmd
}
