// Package tablecmd holds "boxman table", for watching and betting at the shared tables.
package tablecmd

import (
	"context"
	"encoding/json"
	"errors"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/types"
)

const maxRollsShown = 1000

// Command returns "boxman table".
func Command(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table",
		Short: "Watch and bet at the tables that everyone shares",
		Long:  "Watch and bet at the tables that everyone shares. Each command takes --game; the usual one is craps.",
		Example: `  boxman table watch
  boxman table bet pass:10 place:6:12 --from alice
  boxman table bet red:1 --game roulette --wait --from alice`,
	}
	cmd.AddCommand(showCommand(e), watchCommand(e), betCommand(e), removeCommand(e),
		cashOutCommand(e), settleCommand(e), betsCommand(e), rollsCommand(e))
	return cmd
}

func showCommand(e *cli.Env) *cobra.Command {
	var chosen *gameargs.TableFlag
	cmd := &cobra.Command{
		Use:   "show",
		Short: "Show the round, the stakes and the limits; with --from, that player's bets too",
		Example: `  boxman table show
  boxman table show --game roulette --from alice --json`,
		RunE: func(cmd *cobra.Command, _ []string) error { return showTable(cmd.Context(), e, chosen) },
	}
	chosen = gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	return cmd
}

func showTable(ctx context.Context, e *cli.Env, chosen *gameargs.TableFlag) error {
	conn, err := e.Connect(ctx)
	if err != nil {
		return err
	}
	table, height, err := tables.ReadTableAt(ctx, conn.Client, chosen.In(conn.Currency))
	if err != nil {
		return err
	}
	var fields map[string]json.RawMessage
	encoded, err := conn.Codec.Marshal(table)
	if err == nil {
		err = json.Unmarshal(encoded, &fields)
	}
	if err != nil {
		return err
	}
	fields["height"] = strconv.AppendUint(nil, height, 10)
	if hasTickets(chosen.Game) {
		return showTicketTable(ctx, e, conn, table, height, fields)
	}
	seat, err := seatOfSigner(ctx, e, conn)
	if err != nil {
		return err
	}
	if seat != nil {
		if fields["seat"], err = conn.Codec.Marshal(seat); err != nil {
			return err
		}
	}
	return e.Print(fields, e.Narrator(conn.Chain).Table(table, height, seat)...)
}

func showTicketTable(ctx context.Context, e *cli.Env, conn cli.Connection, table *types.Table, height uint64, fields map[string]json.RawMessage) (err error) {
	var last *types.Roll
	if round := table.Round.LastRevealed(); round > 0 {
		if last, err = conn.Client.RollAt(ctx, table.ID(), round); err != nil {
			return err
		}
	}
	tickets, err := ticketsOfSigner(ctx, e, conn, table.ID())
	if err != nil {
		return err
	}
	if len(tickets) > 0 {
		if fields["ticket"], err = conn.Codec.In(table.Currency).Marshal(tickets[0]); err != nil {
			return err
		}
	}
	return e.Print(fields, e.Narrator(conn.Chain).TicketTable(table, height, last, tickets)...)
}

// ticketsOfSigner is nil without --from, and empty for a player who has nothing at the table.
func ticketsOfSigner(ctx context.Context, e *cli.Env, conn cli.Connection, id types.TableID) ([]*types.Ticket, error) {
	if e.SignerName() == "" {
		return nil, nil
	}
	player, err := e.Address(e.From)
	if err != nil {
		return nil, err
	}
	ticket, err := tables.TicketOf(ctx, conn.Client, id, player)
	if ticket == nil {
		return []*types.Ticket{}, err
	}
	return []*types.Ticket{ticket}, nil
}

// seatOfSigner is nil without --from, and empty for a player who has never bet.
func seatOfSigner(ctx context.Context, e *cli.Env, conn cli.Connection) (*types.Seat, error) {
	if e.SignerName() == "" {
		return nil, nil
	}
	player, err := e.Address(e.From)
	if err != nil {
		return nil, err
	}
	account, err := conn.Client.Account(ctx, player)
	if seat := account.Wallet(conn.Currency.Code).GetSeat(); seat != nil {
		return seat, nil
	}
	if errors.Is(err, client.ErrNotFound) {
		err = nil
	}
	return new(types.Seat), err
}

func rollsCommand(e *cli.Env) *cobra.Command {
	var last int
	var chosen *gameargs.TableFlag
	cmd := &cobra.Command{
		Use:     "rolls",
		Short:   "List the latest rounds' results, oldest first",
		Example: "  boxman table rolls --last 50",
		RunE: func(cmd *cobra.Command, _ []string) error {
			if last < 1 || last > maxRollsShown {
				return cli.Usagef("--last is 1 to %d, not %d", maxRollsShown, last)
			}
			return showRolls(cmd.Context(), e, chosen, last)
		},
	}
	chosen = gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	cmd.Flags().IntVar(&last, "last", 20, "list `N` rolls")
	return cmd
}

func showRolls(ctx context.Context, e *cli.Env, chosen *gameargs.TableFlag, count int) error {
	conn, err := e.Connect(ctx)
	if err != nil {
		return err
	}
	table, _, err := tables.ReadTableAt(ctx, conn.Client, chosen.In(conn.Currency))
	if err != nil {
		return err
	}
	rolls, err := latestRolls(ctx, conn.Client, table, count)
	if err != nil {
		return err
	}
	if !e.JSON && hasTickets(chosen.Game) {
		return e.PrintLines(e.Style().Draws(rolls)...)
	}
	if !e.JSON {
		return e.PrintLines(e.Style().Rolls(rolls)...)
	}
	for _, roll := range rolls {
		encoded, err := conn.Codec.Marshal(roll)
		if err == nil {
			err = e.Print(encoded)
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
		if rolls[i], err = c.RollAt(ctx, table.ID(), last-uint64(len(rolls)-1-i)); err != nil {
			return nil, err
		}
	}
	return rolls, nil
}
