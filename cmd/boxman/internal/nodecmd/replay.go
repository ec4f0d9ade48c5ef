package nodecmd

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/app/replay"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
)

// ReplayJSON is the block that a replay or a rollback has reached.
type ReplayJSON struct {
	Height  uint64 `json:"height"`
	AppHash string `json:"appHash"`
}

// ReplayCommand returns "boxman replay".
func ReplayCommand(e *cli.Env) *cobra.Command {
	return cli.Untimed(&cobra.Command{
		Use:   "replay",
		Short: "Execute every block again from genesis and compare the results",
		Long: `Execute every block again on a scratch state, checking the validators'
signatures, the beacon, the events and the app hash of each. A failure names the
first block that differs.

The blocks come from --node, or else from --home: that of dev, running or not,
or that of a stopped node.`,
		Example: `  boxman replay
  boxman replay --node http://127.0.0.1:26657 --json`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			nodes := e.NodeURLs()
			if dev, running := e.DevHome().Endpoints(); running && len(nodes) == 0 {
				nodes = []string{dev.RPC}
			}
			if len(nodes) == 0 {
				return replayHome(cmd.Context(), e)
			}
			return replayNode(cmd.Context(), e, nodes)
		},
	})
}

func replayHome(ctx context.Context, e *cli.Env) error {
	archive, err := node.Home(e.Home).OpenArchive()
	if errors.Is(err, fs.ErrNotExist) {
		archive, err = e.DevHome().FirstNode().OpenArchive()
	}
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s holds no blocks; give the --home of a node or of dev, or a --node", e.Home)
	}
	if err != nil {
		return err
	}
	defer archive.Close()
	return runReplay(ctx, e, archive)
}

// replayNode reads from the first of the nodes that answers.
func replayNode(ctx context.Context, e *cli.Env, nodes []string) error {
	var failures error
	for _, text := range nodes {
		source, err := remoteBlocks(ctx, text)
		if err == nil {
			return runReplay(ctx, e, source)
		}
		failures = errors.Join(failures, err)
	}
	return failures
}

func remoteBlocks(ctx context.Context, text string) (replay.Source, error) {
	c, err := client.New(text)
	if err != nil {
		return nil, err
	}
	if _, err := c.Status(ctx); err != nil {
		return nil, err
	}
	return replay.Remote(text)
}

func runReplay(ctx context.Context, e *cli.Env, source replay.Source) error {
	bar := e.Progress("blocks")
	result, err := replay.Run(ctx, source, bar.Update)
	if bar.Close(); err != nil {
		return err
	}
	value := ReplayJSON{result.Height, hex.EncodeToString(result.AppHash)}
	return e.Print(value, fmt.Sprintf("Replayed to block %d, and every block matches", value.Height), "App hash "+value.AppHash)
}
