package tablecmd

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
)

var errSeenEnough = errors.New("the rounds are over")

func watchCommand(e *cli.Env) *cobra.Command {
	var rounds uint
	cmd := &cobra.Command{
		Use:   "watch",
		Short: "Watch the table live",
		Long: `Watch the table until Ctrl-C: as a live panel on a terminal, as plain lines on
a pipe, or with --json as one event a line.`,
		Example: `  boxman table watch
  boxman table watch --rounds 3 --json`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			err := watchTable(cmd.Context(), e, rounds)
			if errors.Is(err, errSeenEnough) || cmd.Context().Err() != nil {
				return nil //nolint:nilerr // being stopped is how watching ends
			}
			return err
		},
	}
	cmd.Flags().UintVar(&rounds, "rounds", 0, "stop once `N` more rounds are over")
	return cli.Untimed(cmd)
}

func watchTable(ctx context.Context, e *cli.Env, rounds uint) error {
	conn, err := e.Connect(ctx)
	if err != nil {
		return err
	}
	table, height, err := tables.ReadTable(ctx, conn.Client, conn.Currency.Code)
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
			if event.GetGlobalTableFinalized().GetCurrency() == table.Currency {
				over++
			}
		}
		if rounds > 0 && over >= rounds {
			return errSeenEnough
		}
		return nil
	})
}
