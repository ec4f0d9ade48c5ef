package main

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
)

type replayJSON struct {
	Height  uint64 `json:"height"`
	AppHash string `json:"appHash"`
}

func replayCommand(e *env) *cobra.Command {
	return untimed(&cobra.Command{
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
			nodes := e.nodeURLs()
			if dev, running := e.devHome().Endpoints(); running && len(nodes) == 0 {
				nodes = []string{dev.RPC}
			}
			if len(nodes) == 0 {
				return e.replayHome(cmd.Context())
			}
			return e.replayNode(cmd.Context(), nodes)
		},
	})
}

func (e *env) replayHome(ctx context.Context) error {
	archive, err := node.Home(e.home).OpenArchive()
	if errors.Is(err, fs.ErrNotExist) {
		archive, err = e.devHome().FirstNode().OpenArchive()
	}
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s holds no blocks; give the --home of a node or of dev, or a --node", e.home)
	}
	if err != nil {
		return err
	}
	defer archive.Close()
	return e.replay(ctx, archive)
}

// replayNode reads from the first of the nodes that answers.
func (e *env) replayNode(ctx context.Context, nodes []string) error {
	var failures error
	for _, text := range nodes {
		source, err := remoteBlocks(ctx, text)
		if err == nil {
			return e.replay(ctx, source)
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

func (e *env) replay(ctx context.Context, source replay.Source) error {
	bar := e.progress("blocks")
	result, err := replay.Run(ctx, source, bar.update)
	if bar.close(); err != nil {
		return err
	}
	value := replayJSON{result.Height, hex.EncodeToString(result.AppHash)}
	return e.print(value, fmt.Sprintf("Replayed to block %d, and every block matches", value.Height), "App hash "+value.AppHash)
}
