package playcmd

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/types"
)

// The games that one draw decides.

func diceCommand(e *cli.Env) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:   "dice STAKE (--above N | --below N)",
		Short: "Bet that a roll of 0.00 to 100.00 lands above or below a threshold",
		Example: `  boxman play dice 0.1 --above 50 --from alice
  boxman play dice 1 --below 25.5 --count 20 --stop-loss 5 --from alice`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if !cmd.Flags().Changed("above") && !cmd.Flags().Changed("below") {
				return cli.Usagef("give --above N or --below N")
			}
			threshold, above, err := gameargs.ReadThreshold(cmd)
			if err != nil {
				return err
			}
			return playInstant(e, cmd, args[0], &series, func(ctx context.Context, v *visit, stake uint64) (*types.BetSettled, error) {
				return v.games.Dice(ctx, &types.PlayDice{
					Currency: v.Currency.Code, Stake: stake, Threshold: threshold, Above: above, ClientSeed: v.clientSeed(),
				})
			})
		},
	}
	gameargs.AddThresholdFlags(cmd)
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

func limboCommand(e *cli.Env) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:   "limbo STAKE --target N",
		Short: "Bet that a random multiplier reaches a target",
		Example: `  boxman play limbo 0.1 --target 2 --from alice
  boxman play limbo 0.1 --target 10 --count 50 --stop-profit 1 --from alice`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			var target uint64
			flags := cli.FlagReader{Cmd: cmd}
			if flags.Multiplier("target", &target); flags.Err != nil {
				return flags.Err
			}
			return playInstant(e, cmd, args[0], &series, func(ctx context.Context, v *visit, stake uint64) (*types.BetSettled, error) {
				return v.games.Limbo(ctx, &types.PlayLimbo{Currency: v.Currency.Code, Stake: stake, Target: target, ClientSeed: v.clientSeed()})
			})
		},
	}
	cmd.Flags().String("target", "", "the multiplier `N` to reach, which is also what a win pays")
	cli.RequireFlags(cmd, "target")
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

func playInstant(
	e *cli.Env, cmd *cobra.Command, stakeText string, series *play.Series, place func(context.Context, *visit, uint64) (*types.BetSettled, error),
) error {
	v, err := newVisit(e, cmd)
	if err != nil {
		return err
	}
	stake, err := v.Amount(stakeText)
	if err != nil {
		return err
	}
	return v.repeat(series, func() (_, payout uint64, err error) {
		bet, err := cli.Patiently(cmd.Context(), e, func(ctx context.Context) (*types.BetSettled, error) { return place(ctx, v, stake) })
		if err != nil {
			return 0, 0, err
		}
		var answer any = houseapi.NewDiceBet(v.Currency, bet)
		if bet.Game == types.Game_LIMBO {
			answer = houseapi.NewLimboBet(v.Currency, bet)
		}
		lines := []string{v.words.Bet(bet)}
		if series.Bets()+1 == series.Count {
			lines = append(lines, v.verifyHint(bet.Tab, bet.Id))
		}
		return bet.Stake, bet.Payout, e.Print(answer, lines...)
	})
}
