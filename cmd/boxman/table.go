package main

import (
	"context"
	"encoding/json"
	"errors"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/types"
)

const maxRollsShown = 1000

func tableCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table",
		Short: "Watch and bet at the craps table that everyone shares",
		Example: `  boxman table watch
  boxman table bet pass:10 place:6:12 --from alice`,
	}
	cmd.AddCommand(tableShowCommand(e), tableWatchCommand(e), tableBetCommand(e), tableRemoveCommand(e),
		tableSettleCommand(e), tableBetsCommand(e), tableRollsCommand(e))
	return cmd
}

func tableShowCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:   "show",
		Short: "Show the round, the stakes and the limits; with --from, that player's bets too",
		Example: `  boxman table show
  boxman table show --from alice --json`,
		RunE: func(cmd *cobra.Command, _ []string) error { return e.showTable(cmd.Context()) },
	}
}

func (e *env) showTable(ctx context.Context) error {
	conn, err := e.connect(ctx)
	if err != nil {
		return err
	}
	table, height, err := tables.ReadTable(ctx, conn.client, conn.currency.Code)
	if err != nil {
		return err
	}
	place, err := e.seatOfSigner(ctx, conn)
	if err != nil {
		return err
	}
	var fields map[string]json.RawMessage
	encoded, err := conn.codec.Marshal(table)
	if err == nil {
		err = json.Unmarshal(encoded, &fields)
	}
	if err != nil {
		return err
	}
	fields["height"] = strconv.AppendUint(nil, height, 10)
	if place != nil {
		if fields["seat"], err = conn.codec.Marshal(place); err != nil {
			return err
		}
	}
	return e.print(fields, e.narrator(conn.chain).Table(table, height, place)...)
}

// seatOfSigner is nil without --from, and empty for a player who has never bet.
func (e *env) seatOfSigner(ctx context.Context, conn connection) (*types.Seat, error) {
	if e.signerName() == "" {
		return nil, nil
	}
	player, err := e.address(e.from)
	if err != nil {
		return nil, err
	}
	account, err := conn.client.Account(ctx, player)
	if place := account.Wallet(conn.currency.Code).GetSeat(); place != nil {
		return place, nil
	}
	if errors.Is(err, client.ErrNotFound) {
		err = nil
	}
	return new(types.Seat), err
}

func tableRollsCommand(e *env) *cobra.Command {
	var last int
	cmd := &cobra.Command{
		Use:     "rolls",
		Short:   "List the latest rolls, oldest first",
		Example: "  boxman table rolls --last 50",
		RunE: func(cmd *cobra.Command, _ []string) error {
			if last < 1 || last > maxRollsShown {
				return usagef("--last is 1 to %d, not %d", maxRollsShown, last)
			}
			return e.showRolls(cmd.Context(), last)
		},
	}
	cmd.Flags().IntVar(&last, "last", 20, "list `N` rolls")
	return cmd
}

func (e *env) showRolls(ctx context.Context, count int) error {
	conn, err := e.connect(ctx)
	if err != nil {
		return err
	}
	table, _, err := tables.ReadTable(ctx, conn.client, conn.currency.Code)
	if err != nil {
		return err
	}
	rolls, err := latestRolls(ctx, conn.client, table, count)
	if err != nil {
		return err
	}
	if !e.json {
		return e.printLines(e.style().Rolls(rolls)...)
	}
	for _, roll := range rolls {
		encoded, err := conn.codec.Marshal(roll)
		if err == nil {
			err = e.print(encoded)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// latestRolls returns up to count rolls, oldest first.
func latestRolls(ctx context.Context, c *client.Client, table *types.Table, count int) (_ []*types.Roll, err error) {
	last := table.Round.LastRevealed()
	rolls := make([]*types.Roll, min(uint64(count), last))
	for i := range rolls {
		if rolls[i], err = c.Roll(ctx, table.Currency, last-uint64(len(rolls)-1-i)); err != nil {
			return nil, err
		}
	}
	return rolls, nil
}
