package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/types"
)

// The games that one draw decides.

func playDiceCommand(e *env) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:   "dice STAKE (--above N | --below N)",
		Short: "Bet that a roll of 0.00 to 100.00 lands above or below a threshold",
		Example: `  boxman play dice 0.1 --above 50 --from alice
  boxman play dice 1 --below 25.5 --count 20 --stop-loss 5 --from alice`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if !cmd.Flags().Changed("above") && !cmd.Flags().Changed("below") {
				return usagef("give --above N or --below N")
			}
			threshold, above, err := readThreshold(cmd)
			if err != nil {
				return err
			}
			return e.playInstant(cmd, args[0], &series, func(ctx context.Context, v *visit, stake uint64) (*types.BetSettled, error) {
				return v.games.Dice(ctx, &types.PlayDice{
					Currency: v.currency.Code, Stake: stake, Threshold: threshold, Above: above, ClientSeed: v.clientSeed(),
				})
			})
		},
	}
	addThresholdFlags(cmd)
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

func addThresholdFlags(cmd *cobra.Command) {
	cmd.Flags().String("above", "", "win on a roll above `N`, from 0.01 to 99.99")
	cmd.Flags().String("below", "", "win on a roll below `N`")
	cmd.MarkFlagsMutuallyExclusive("above", "below")
}

// readThreshold gives "above 50" if neither flag is set.
func readThreshold(cmd *cobra.Command) (threshold uint32, above bool, err error) {
	flags, threshold := flagReader{cmd: cmd}, 50_00
	flags.smallDecimal("above", 2, &threshold)
	flags.smallDecimal("below", 2, &threshold)
	return threshold, !cmd.Flags().Changed("below"), flags.err
}

func playLimboCommand(e *env) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:   "limbo STAKE --target N",
		Short: "Bet that a random multiplier reaches a target",
		Example: `  boxman play limbo 0.1 --target 2 --from alice
  boxman play limbo 0.1 --target 10 --count 50 --stop-profit 1 --from alice`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			var target uint64
			flags := flagReader{cmd: cmd}
			if flags.multiplier("target", &target); flags.err != nil {
				return flags.err
			}
			return e.playInstant(cmd, args[0], &series, func(ctx context.Context, v *visit, stake uint64) (*types.BetSettled, error) {
				return v.games.Limbo(ctx, &types.PlayLimbo{Currency: v.currency.Code, Stake: stake, Target: target, ClientSeed: v.clientSeed()})
			})
		},
	}
	cmd.Flags().String("target", "", "the multiplier `N` to reach, which is also what a win pays")
	requireFlags(cmd, "target")
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

func (e *env) playInstant(
	cmd *cobra.Command, stakeText string, series *play.Series, place func(context.Context, *visit, uint64) (*types.BetSettled, error),
) error {
	v, err := e.visit(cmd)
	if err != nil {
		return err
	}
	stake, err := v.amount(stakeText)
	if err != nil {
		return err
	}
	return v.repeat(series, func() (_, payout uint64, err error) {
		bet, err := patiently(cmd.Context(), e, func(ctx context.Context) (*types.BetSettled, error) { return place(ctx, v, stake) })
		if err != nil {
			return 0, 0, err
		}
		var answer any = houseapi.NewDiceBet(v.currency, bet)
		if bet.Game == types.Game_LIMBO {
			answer = houseapi.NewLimboBet(v.currency, bet)
		}
		lines := []string{v.words.Bet(bet)}
		if series.Bets()+1 == series.Count {
			lines = append(lines, v.verifyHint(bet.Tab, bet.Id))
		}
		return bet.Stake, bet.Payout, e.print(answer, lines...)
	})
}
