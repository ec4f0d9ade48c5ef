package nodecmd

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
)

// RollbackCommand returns "boxman rollback".
func RollbackCommand(e *cli.Env) *cobra.Command {
	return cli.Untimed(&cobra.Command{
		Use:   "rollback",
		Short: "Undo a stopped node's last block, so that it executes it again",
		Long: `Take the stopped node in --home back to the state before its last block. The
block is kept, and the node executes it again when it starts. Use it when a node
has reached a wrong app hash, such as with the wrong release.

Running it again goes no further back, and finishes one that was interrupted.`,
		Example: "  boxman rollback --home /var/lib/boxman",
		RunE: func(*cobra.Command, []string) error {
			result, err := node.Home(e.Home).Rollback()
			if errors.Is(err, fs.ErrNotExist) {
				return fmt.Errorf("%s holds no blocks; give the --home of a node", e.Home)
			}
			if err != nil {
				return err
			}
			done := "Rolled back to"
			if result.Already {
				done = "Already at"
			}
			value := ReplayJSON{result.Height, hex.EncodeToString(result.AppHash)}
			return e.Print(value, fmt.Sprintf("%s height %d; the node executes block %d when it starts", done, value.Height, value.Height+1), "App hash "+value.AppHash)
		},
	})
}
