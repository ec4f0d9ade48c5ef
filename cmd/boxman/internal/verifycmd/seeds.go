package verifycmd

import (
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/rng"
)

func diceCommand(e *cli.Env) *cobra.Command {
	return seedsCommand(e, "dice", "Compute a dice roll from its seeds, offline", func(_ *cobra.Command, stream *rng.Stream) (uint64, error) {
		return uint64(dice.Roll(stream)), nil
	})
}

func limboCommand(e *cli.Env) *cobra.Command {
	cmd := seedsCommand(e, "limbo", "Compute a limbo result from its seeds, offline", func(cmd *cobra.Command, stream *rng.Stream) (uint64, error) {
		settings, err := gameargs.ReadRTP(cmd, limbo.Defaults(), limbo.CheckSettings)
		if err != nil {
			return 0, err
		}
		return limbo.Result(settings.Rtp, stream), nil
	})
	gameargs.AddRTPFlag(cmd)
	return cmd
}

func seedsCommand(e *cli.Env, game, short string, result func(*cobra.Command, *rng.Stream) (hundredths uint64, err error)) *cobra.Command {
	var seeds verify.Seeds
	cmd := &cobra.Command{
		Use: game + " --server-seed S --client-seed C --nonce N", Short: short,
		Example: "  boxman verify " + game + ` --server-seed "server seed" --client-seed "client seed" --nonce 1`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			hundredths, err := result(cmd, seeds.Stream(0))
			if err != nil {
				return err
			}
			text := render.Hundredths(hundredths)
			return e.Print(map[string]string{"result": text}, render.Columns([][]string{
				{"result", e.Style().Bold(text)}, {"hashed server seed", rng.Commitment(seeds.ServerSeed)},
			})...)
		},
	}
	cmd.Flags().StringVar(&seeds.ServerSeed, "server-seed", "", "the server seed, as exact `TEXT`")
	cmd.Flags().StringVar(&seeds.ClientSeed, "client-seed", "", "the client seed, as exact `TEXT`; on chain it is ADDRESS/TEXT")
	cli.AddNumberFlag(cmd, &seeds.Nonce, "nonce", 0, "the bet's number `N` under these seeds")
	cli.RequireFlags(cmd, "server-seed", "client-seed", "nonce")
	return cmd
}
