package nodecmd

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
)

// StatusJSON is what "boxman status" prints.
type StatusJSON struct {
	ChainID string    `json:"chainId"`
	Height  uint64    `json:"height"`
	Time    time.Time `json:"time"`
	Trust   string    `json:"trust"`
}

// StatusCommand returns "boxman status".
func StatusCommand(e *cli.Env) *cobra.Command {
	return &cobra.Command{
		Use:   "status",
		Short: "Show a node's latest block, in the form that --trust takes",
		Long: `Show a node's latest block. Asked of a node that you trust, or with an earlier
--trust, it gives a HEIGHT:HASH from which any other node can be checked.`,
		Example: "  boxman status --node https://my-own-node.example",
		RunE: func(cmd *cobra.Command, _ []string) error {
			c, err := e.Client()
			if err != nil {
				return err
			}
			status, err := c.Status(cmd.Context())
			if err != nil {
				return err
			}
			if status.Height == 0 {
				return fmt.Errorf("%w: it has no block yet, and may be syncing", client.ErrNode)
			}
			block, err := c.Block(cmd.Context(), status.Height)
			if err != nil {
				return err
			}
			value := StatusJSON{block.ChainID, block.Height, block.Time, client.TrustPoint{Height: block.Height, Hash: block.Hash}.String()}
			return e.Print(value, render.Columns([][]string{
				{"Chain", render.Safe(value.ChainID)},
				{"Block", fmt.Sprintf("%d, made %s", value.Height, value.Time.Format(time.RFC3339))},
				{"Trust", value.Trust},
			})...)
		},
	}
}
