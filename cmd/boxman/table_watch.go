package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
)

var errSeenEnough = errors.New("the rounds are over")

func tableWatchCommand(e *env) *cobra.Command {
	var rounds uint
	cmd := &cobra.Command{
		Use:   "watch",
		Short: "Watch the table live",
		Long: `Watch the table until Ctrl-C: as a live panel on a terminal, as plain lines on
a pipe, or with --json as one event a line.`,
		Example: `  boxman table watch
  boxman table watch --rounds 3 --json`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			err := e.watchTable(cmd.Context(), rounds)
			if errors.Is(err, errSeenEnough) || cmd.Context().Err() != nil {
				return nil //nolint:nilerr // being stopped is how watching ends
			}
			return err
		},
	}
	cmd.Flags().UintVar(&rounds, "rounds", 0, "stop once `N` more rounds are over")
	return untimed(cmd)
}

func (e *env) watchTable(ctx context.Context, rounds uint) error {
	conn, err := e.connect(ctx)
	if err != nil {
		return err
	}
	table, height, err := tables.ReadTable(ctx, conn.client, conn.currency.Code)
	if err != nil {
		return err
	}
	d, err := e.openDisplay(ctx, conn, table, height, nil)
	if err != nil {
		return err
	}
	defer d.close()
	var over uint
	return conn.client.Follow(ctx, height+1, func(block *client.Block) error {
		if err := d.show(ctx, block); err != nil {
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
