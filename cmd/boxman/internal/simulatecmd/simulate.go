// Package simulatecmd holds "boxman simulate", which runs the games' rules without a chain.
package simulatecmd

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/games/simulate"
)

// Command returns "boxman simulate".
func Command(e *cli.Env) *cobra.Command {
	commands := []*cobra.Command{
		crapsCommand(e), diceCommand(e), limboCommand(e),
		measuring(e, &cobra.Command{
			Use:     "blackjack",
			Short:   "Measure the return of basic strategy, beside the exact one",
			Example: "  boxman simulate blackjack --bets 10e6",
		}, simulate.Blackjack),
	}
	for _, game := range gameargs.Readable() {
		if game.Instant != nil {
			commands = append(commands, instantCommand(e, game))
		}
	}
	return cli.GroupOf("simulate", "Run the game engines offline", commands...)
}

func diceCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "dice",
		Short:   "Measure the return of a dice bet (above 50 by default), beside the exact one",
		Example: "  boxman simulate dice --below 10",
	}
	gameargs.AddThresholdFlags(cmd)
	gameargs.AddRTPFlag(cmd)
	return measuring(e, cmd, func(ctx context.Context, options simulate.Options) (simulate.Report, error) {
		threshold, above, thresholdErr := gameargs.ReadThreshold(cmd)
		settings, err := gameargs.ReadRTP(cmd, dice.Defaults(), dice.CheckSettings)
		if err := cmp.Or(thresholdErr, err); err != nil {
			return simulate.Report{}, err
		}
		terms, err := dice.Price(settings, threshold, above)
		if err != nil {
			return simulate.Report{}, cli.Usage(err)
		}
		return simulate.Dice(ctx, terms, options)
	})
}

func limboCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "limbo",
		Short:   "Measure the return of a limbo bet, beside the exact one",
		Example: "  boxman simulate limbo --target 100",
	}
	cmd.Flags().String("target", "2", "the multiplier `N` to reach")
	gameargs.AddRTPFlag(cmd)
	return measuring(e, cmd, func(ctx context.Context, options simulate.Options) (simulate.Report, error) {
		var target uint64
		flags := cli.FlagReader{Cmd: cmd}
		flags.Multiplier("target", &target)
		settings, err := gameargs.ReadRTP(cmd, limbo.Defaults(), limbo.CheckSettings)
		if err := cmp.Or(flags.Err, err); err != nil {
			return simulate.Report{}, err
		}
		terms, err := limbo.Price(settings, target)
		if err != nil {
			return simulate.Report{}, cli.Usage(err)
		}
		return simulate.Limbo(ctx, terms, options)
	})
}

// MeasuredJSON gives returns as shares of the opening stake. Low and High bound the 95% interval.
type MeasuredJSON struct {
	Game     string  `json:"game"`
	Bets     uint64  `json:"bets"`
	Seed     string  `json:"seed"`
	Measured float64 `json:"measured"`
	Low      float64 `json:"low"`
	High     float64 `json:"high"`
	Exact    float64 `json:"exact"`
}

// measuring makes a command of a simulation.
func measuring(e *cli.Env, cmd *cobra.Command, run func(context.Context, simulate.Options) (simulate.Report, error)) *cobra.Command {
	var options simulate.Options
	cli.AddNumberFlag(cmd, &options.Bets, "bets", 1_000_000, "play `N` bets")
	cmd.Flags().StringVar(&options.Seed, "seed", "", "the server seed, as `TEXT`, to repeat a run (default: random)")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if options.Bets < simulate.MinBets || options.Bets > simulate.MaxBets {
			return cli.Usagef("--bets is from %d to %d, not %d", simulate.MinBets, uint64(simulate.MaxBets), options.Bets)
		}
		if !cmd.Flags().Changed("seed") {
			options.Seed = rand.Text()
		}
		bar := e.Progress("bets")
		options.Progress = func(done uint64) { bar.Update(done, options.Bets) }
		report, err := run(cmd.Context(), options)
		bar.Close()
		if err != nil {
			return err
		}
		exact, _ := report.Exact.Float64()
		return e.Print(MeasuredJSON{cmd.Name(), report.Bets, options.Seed, report.Measured, report.Low, report.High, exact}, render.Columns([][]string{
			{cmd.Name(), fmt.Sprintf("%d bets under the seed %s", report.Bets, render.Exact(options.Seed))},
			{"measured return", fmt.Sprintf("%.4f%%, with a 95%% interval of %.4f%% to %.4f%%", 100*report.Measured, 100*report.Low, 100*report.High)},
			{"exact return", fmt.Sprintf("%.4f%%, a house edge of %.6f%%", 100*exact, 100*(1-exact))},
		})...)
	}
	return cli.Untimed(cmd)
}
