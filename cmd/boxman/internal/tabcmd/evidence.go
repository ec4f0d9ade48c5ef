package tabcmd

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
)

func evidenceCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "evidence",
		Short: "Give the house back moves that it has lost",
		Long: `Show the house your last receipt, and give it any moves up to there that it has lost. It can then settle
the tab as it was played; without them it forfeits its stake to you at a claim. Playing or closing does this by itself.`,
		Example: "  boxman tab evidence --from alice",
		RunE: onTab(e, func(ctx context.Context, tab *tabs.Tab, _ cli.Connection) error {
			given, err := tab.GiveEvidence(ctx)
			if err != nil {
				return err
			}
			line := "The house has lost nothing"
			if given > 0 {
				line = "The house has taken back " + render.Count(int(given), "move")
			}
			return e.Print(map[string]uint32{"moves": given}, line)
		}),
	}
	addTabGatewayFlag(cmd)
	return cmd
}
