package tablecmd

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/types"
)

var errSeenEnough = errors.New("the rounds are over")

func watchCommand(e *cli.Env) *cobra.Command {
	var rounds uint
	var chosen *gameargs.TableFlag
	cmd := &cobra.Command{
		Use:   "watch",
		Short: "Watch a table live",
		Long: `Watch a table until Ctrl-C: in plain lines, or with --json as one event a line.
On a terminal craps is a live panel.`,
		Example: `  boxman table watch
  boxman table watch --game crash --rounds 3 --json`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			err := watchTable(cmd.Context(), e, chosen, rounds)
			if errors.Is(err, errSeenEnough) || cmd.Context().Err() != nil {
				return nil //nolint:nilerr // being stopped is how watching ends
			}
			return err
		},
	}
	chosen = gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	cmd.Flags().UintVar(&rounds, "rounds", 0, "stop once `N` more rounds are over")
	return cli.Untimed(cmd)
}

func watchTable(ctx context.Context, e *cli.Env, chosen *gameargs.TableFlag, rounds uint) error {
	conn, err := e.Connect(ctx)
	if err != nil {
		return err
	}
	table, height, err := tables.ReadTableAt(ctx, conn.Client, chosen.In(conn.Currency))
	if err != nil {
		return err
	}
	d, err := OpenDisplay(ctx, e, conn, table, height, nil)
	if err != nil {
		return err
	}
	defer d.Close()
	var over uint
	return conn.Client.Follow(ctx, height+1, func(block *client.Block) error {
		if err := d.Show(ctx, block); err != nil {
			return err
		}
		for event := range block.Events() {
			if id, _ := tableOf(event); id == table.ID() && endsRound(event) {
				over++
			}
		}
		if rounds > 0 && over >= rounds {
			return errSeenEnough
		}
		return nil
	})
}

func endsRound(event *types.Event) bool {
	return event.GetGlobalTableFinalized() != nil || event.GetRoundChanged().GetRound().GetPhase() == types.Round_COOLDOWN
}
