package main

import (
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func verifyDiceCommand(e *env) *cobra.Command {
	return verifySeedsCommand(e, "dice", "Compute a dice roll from its seeds, offline", func(_ *cobra.Command, stream *rng.Stream) (uint64, error) {
		return uint64(dice.Roll(stream)), nil
	})
}

func verifyLimboCommand(e *env) *cobra.Command {
	cmd := verifySeedsCommand(e, "limbo", "Compute a limbo result from its seeds, offline", func(cmd *cobra.Command, stream *rng.Stream) (uint64, error) {
		settings, err := readRTP(cmd, limbo.Defaults(), limbo.CheckSettings)
		if err != nil {
			return 0, err
		}
		return limbo.Result(settings.Rtp, stream), nil
	})
	addRTPFlag(cmd)
	return cmd
}

func verifySeedsCommand(e *env, game, short string, result func(*cobra.Command, *rng.Stream) (hundredths uint64, err error)) *cobra.Command {
	var seeds verify.Seeds
	cmd := &cobra.Command{
		Use: game + " --server-seed S --client-seed C --nonce N", Short: short,
		Example: "  boxman verify " + game + ` --server-seed "server seed" --client-seed "client seed" --nonce 1`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			hundredths, err := result(cmd, seeds.Stream(0))
			if err != nil {
				return err
			}
			text := view.Hundredths(hundredths)
			return e.print(map[string]string{"result": text}, view.Columns([][]string{
				{"result", e.style().Bold(text)}, {"hashed server seed", rng.Commitment(seeds.ServerSeed)},
			})...)
		},
	}
	cmd.Flags().StringVar(&seeds.ServerSeed, "server-seed", "", "the server seed, as exact `TEXT`")
	cmd.Flags().StringVar(&seeds.ClientSeed, "client-seed", "", "the client seed, as exact `TEXT`; on chain it is ADDRESS/TEXT")
	addNumberFlag(cmd, &seeds.Nonce, "nonce", 0, "the bet's number `N` under these seeds")
	requireFlags(cmd, "server-seed", "client-seed", "nonce")
	return cmd
}

func addRTPFlag(cmd *cobra.Command) {
	cmd.Flags().String("rtp", "0.99", "the `SHARE` of stakes that returns to players")
}

// readRTP returns a game's default settings with the rtp of the flag.
func readRTP(cmd *cobra.Command, settings *types.GameSettings, check func(*types.GameSettings) error) (*types.GameSettings, error) {
	flags := flagReader{cmd: cmd}
	if flags.smallDecimal("rtp", 4, &settings.Rtp); flags.err != nil {
		return nil, flags.err
	}
	return settings, usage(check(settings))
}
