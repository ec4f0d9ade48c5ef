package nodecmd

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
)

// RejoinCommand returns "boxman rejoin".
func RejoinCommand(e *cli.Env) *cobra.Command {
	var height uint64
	cmd := &cobra.Command{
		Use:   "rejoin --node URL",
		Short: "Let a validator that was restored from a backup vote again, but never twice",
		Long: `A validator that has lost the record of its last vote could contradict that vote. This
watches the chain at --node go on without it, and has the stopped node in --home sign
only at later heights. It refuses if another node still votes with the same key.

A chain that has halted shows no such height. Then give --sign-from the height after
its last block, and accept that the validator may sign twice at that one height.`,
		Example: "  boxman rejoin --home /var/lib/boxman --node https://a-node-you-trust.example",
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			if !cmd.Flags().Changed("sign-from") {
				if height, err = unsignedHeight(cmd.Context(), e); err != nil {
					return err
				}
			}
			if height, err = node.Home(e.Home).SignFrom(height); err != nil {
				return err
			}
			return e.Print(map[string]uint64{"signsFrom": height}, fmt.Sprintf("This validator signs from height %d on. Next: boxman start", height))
		},
	}
	cli.AddNumberFlag(cmd, &height, "sign-from", 0, "ask no node, and sign from this `HEIGHT` on")
	return cmd
}

func unsignedHeight(ctx context.Context, e *cli.Env) (uint64, error) {
	nodes := e.NodeURLs()
	if len(nodes) == 0 {
		return 0, cli.Usagef("name another node of the chain with --node URL")
	}
	// One node that has seen the key vote must not be overruled by another that has not.
	var highest uint64
	for _, url := range nodes {
		height, err := node.Home(e.Home).UnsignedHeight(ctx, url)
		if errors.Is(err, context.DeadlineExceeded) {
			err = fmt.Errorf("%w; if it has halted, see --sign-from", err)
		}
		if err != nil {
			return 0, err
		}
		highest = max(highest, height)
	}
	return highest, nil
}
