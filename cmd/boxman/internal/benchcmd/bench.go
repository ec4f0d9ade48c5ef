// Package benchcmd holds "boxman bench", which measures speed.
package benchcmd

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/pprof"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/testnet/bench"
	"github.com/boxman-chain/boxman/types"
)

const maxBenchBets = 5_000_000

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
		Example: "  boxman bench exec --json\n  boxman bench exec --game dice --accounts 1e6",
	}
	cli.AddCountFlag(cmd, &options.Accounts, "accounts", 100_000, 10_000_000, "`N` accounts")
	cli.AddCountFlag(cmd, &options.Signers, "signers", 5000, 50_000, "`N` of them, drawn at random, bet in each block")
	cli.AddCountFlag(cmd, &options.Blocks, "blocks", 20, 1000, "time `N` blocks")
	cli.AddNumberFlag(cmd, &options.KeepStates, "keep-states", 0, "prune all but the last `N` states (default: none)")
	game := cmd.Flags().String("game", "table", "table or dice")
	return benchmark(e, cmd, func(ctx context.Context, setting bench.Setting) (_ any, _ [][]string, err error) {
		if options.Game, err = parseBenchGame(*game); err != nil {
			return nil, nil, err
		}
		if options.Signers > options.Accounts {
			return nil, nil, cli.Usagef("--signers is %d, and there are only %d accounts", options.Signers, options.Accounts)
		}
		if options.Signers*options.Blocks > maxBenchBets {
			return nil, nil, cli.Usagef("--signers times --blocks is at most %d, since the bets are signed beforehand", maxBenchBets)
		}
		result, err := bench.Exec(ctx, setting, options)
		if err != nil {
			return nil, nil, err
		}
		return result, [][]string{
			{"bets a second", fmt.Sprintf("%.0f", result.TxPerSec)},
			{"a block", fmt.Sprintf("%d bets, finalized in %.0f ms and committed in %.0f ms", result.Signers, result.FinalizeMs, result.CommitMs)},
			{"peak memory", fmt.Sprintf("%d MB with %d accounts", result.PeakMemoryMB, result.Accounts)},
		}, nil
	})
}

func parseBenchGame(text string) (types.Game, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "table":
		return types.Game_GLOBAL_TABLE, nil
	case "dice":
		return types.Game_DICE, nil
	default:
		return 0, cli.Usagef("--game is table or dice, not %.40q", text)
	}
}

// benchmark makes a command of a measurement, which gets a folder that is removed afterwards.
func benchmark(e *cli.Env, cmd *cobra.Command, run func(context.Context, bench.Setting) (value any, rows [][]string, err error)) *cobra.Command {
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
		value, rows, err := run(cmd.Context(), setting)
		if err != nil {
			return err
		}
		return e.Print(value, render.Columns(rows)...)
	}
	return cli.Untimed(cmd)
}
