// Package benchcmd holds "boxman bench", which measures speed.
package benchcmd

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/pprof"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/testnet/bench"
	"github.com/boxman-chain/boxman/types"
)

// steadyBlocks go beyond the kept states, so that pruning has settled when the clock starts.
const steadyBlocks = 100

// Command returns "boxman bench".
func Command(e *cli.Env) *cobra.Command {
	return cli.GroupOf("bench", "Measure this machine, on a chain made for the purpose",
		execCommand(e), tableCommand(e), latencyCommand(e), tabCommand(e))
}

func execCommand(e *cli.Env) *cobra.Command {
	var options bench.ExecOptions
	cmd := &cobra.Command{
		Use:     "exec",
		Short:   "Time signed bets through FinalizeBlock and a synced Commit",
		Example: "  boxman bench exec --json\n  boxman bench exec --game dice --accounts 1e6\n  boxman bench exec --game dice,plinko --warm-up 100 --blocks 20",
	}
	cli.AddCountFlag(cmd, &options.Accounts, "accounts", 100_000, 10_000_000, "`N` accounts")
	cli.AddCountFlag(cmd, &options.Signers, "signers", 5000, 50_000, "`N` of them, drawn at random, bet in each block")
	cli.AddCountFlag(cmd, &options.Blocks, "blocks", 200, 100_000, "time `N` blocks")
	cli.AddNumberFlag(cmd, &options.KeepStates, "keep-states", app.DefaultStorage().KeepStates, "prune all but the last `N` states, as a node does; 0 keeps all")
	cli.AddCountFlag(cmd, &options.WarmUp, "warm-up", int(app.DefaultStorage().KeepStates)+steadyBlocks, 100_000, "run `N` blocks first; it grows with a larger --keep-states")
	named := cmd.Flags().String("game", "table", "a `LIST` of table and instant games, or all, to time in turn; --json has a line for each")
	return benchmark(e, cmd, func(ctx context.Context, setting bench.Setting) ([]report, error) {
		games, err := parseBenchGames(*named)
		if err != nil {
			return nil, err
		}
		if len(games) > 1 && setting.Timed != nil {
			return nil, cli.Usagef("--cpu-profile takes one game, not %d", len(games))
		}
		if err := (app.Storage{KeepStates: options.KeepStates}).Check(); err != nil {
			return nil, cli.Usagef("--keep-states: %v", err)
		}
		if options.Signers > options.Accounts {
			return nil, cli.Usagef("--signers is %d, and there are only %d accounts", options.Signers, options.Accounts)
		}
		if !cmd.Flags().Changed("warm-up") {
			options.WarmUp = max(options.WarmUp, int(min(options.KeepStates, 100_000))+steadyBlocks)
		}
		results, err := bench.ExecEach(ctx, setting, options, games)
		reports := make([]report, len(results))
		for i, result := range results {
			reports[i] = execReport(result)
		}
		return reports, err
	})
}

func execReport(result *bench.ExecResult) report {
	speed := fmt.Sprintf("%.0f", result.TxPerSec)
	if result.OfDice != 0 {
		speed += fmt.Sprintf(", %.2f of dice", result.OfDice)
	}
	rows := [][]string{
		{"bets a second", speed},
		{"a block", fmt.Sprintf("%d bets, finalized in %.0f ms and committed in %.0f ms", result.Signers, result.FinalizeMs, result.CommitMs)},
		{"a commit", fmt.Sprintf("%.1f ms at the median, and %.1f ms at most", result.MedianCommitMs, result.SlowestCommitMs)},
		{"disk", fmt.Sprintf("%d MB, %+d over the timed blocks", result.DiskMB, result.DiskGrowthMB)},
		{"a restart", fmt.Sprintf("%.0f ms, and then %.0f bets a second", result.RestartMs, result.RestartTxPerSec)},
		{"peak memory", fmt.Sprintf("%d MB with %d accounts", result.PeakMemoryMB, result.Accounts)},
	}
	if result.Game != "" {
		rows = slices.Insert(rows, 0, []string{"game", result.Game})
	}
	return report{result, rows}
}

func parseBenchGames(text string) (games []types.Game, _ error) {
	instant := slices.DeleteFunc(catalog.All(), func(game *family.Game) bool { return game.Instant == nil })
	var all []types.Game
	var names []string
	for _, game := range instant {
		all, names = append(all, game.ID), append(names, game.Name())
	}
	wrong := func(name string) error {
		return cli.Usagef("--game takes table, %s or all, not %.40q", strings.Join(names, ", "), name)
	}
	for _, name := range lists.Words(strings.ToLower(text)) {
		switch game, err := catalog.Named(name, instant); {
		case name == "table":
			games = append(games, types.Game_GLOBAL_TABLE)
		case name == "all":
			games = append(games, all...)
		case err != nil:
			return nil, wrong(name)
		default:
			games = append(games, game.ID)
		}
	}
	if len(games) == 0 {
		return nil, wrong(text)
	}
	slices.Sort(games)
	return slices.Compact(games), nil
}

// A report is one measurement, for --json and for people.
type report struct {
	value any
	rows  [][]string
}

// benchmark makes a command of a measurement, which gets a folder that is removed afterwards.
func benchmark(e *cli.Env, cmd *cobra.Command, run func(context.Context, bench.Setting) ([]report, error)) *cobra.Command {
	parent := cmd.Flags().String("dir", "", "a `FOLDER` on the disk to measure (default: the temporary one)")
	profilePath := cmd.Flags().String("cpu-profile", "", "write a profile, without the chain's set-up, to `FILE`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		setting := bench.Setting{Note: e.Notef}
		if setting.Dir, err = os.MkdirTemp(*parent, "boxman-bench-"); err != nil {
			return err
		}
		defer func() { err = errors.Join(err, os.RemoveAll(setting.Dir)) }()
		if *profilePath != "" {
			profile, err := os.Create(*profilePath)
			if err != nil {
				return err
			}
			defer profile.Close()
			setting.Timed = func() func() {
				_ = pprof.StartCPUProfile(profile) // it fails only while another profile runs
				return pprof.StopCPUProfile
			}
		}
		reports, err := run(cmd.Context(), setting)
		for i := 0; i < len(reports) && err == nil; i++ {
			err = e.Print(reports[i].value, render.Columns(reports[i].rows)...)
		}
		return err
	}
	return cli.Untimed(cmd)
}
