package admincmd

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/types"
)

func offerCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "offer CODE",
		Short: "Offer every game and table that a currency lacks, as after an upgrade",
		Long: `Offer every game that a currency lacks, with the limits of one that it has. If it has a shared
table, it also gets the others, with that table's timings and limits. Nothing that it has is changed.`,
		Example: "  boxman admin currency offer DBC\n  boxman admin currency offer DBC --like limbo --without crash",
		Args:    cobra.ExactArgs(1),
	}
	like := cmd.Flags().String("like", "dice", "copy the limits of this `GAME`")
	cmd.Flags().String("without", "", "`LIST` of games to leave as they are")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		flags := &cli.FlagReader{Cmd: cmd}
		without := readGames(flags, "without", anyGame)
		if flags.Err != nil {
			return flags.Err
		}
		model, err := chooseGame(*like, hasLimits)
		if err != nil {
			return err
		}
		return offerGames(cmd.Context(), e, strings.ToUpper(strings.TrimSpace(args[0])), model, without)
	}
	return cmd
}

func offerGames(ctx context.Context, e *cli.Env, code string, like types.Game, without []types.Game) error {
	if _, err := e.Sender(ctx); err != nil {
		return err
	}
	conn, err := e.Connect(ctx)
	if err != nil {
		return err
	}
	currency, err := conn.Chain.Currency(code)
	if err != nil {
		return err
	}
	model, _ := currency.LimitsOf(like)
	if model == nil {
		return fmt.Errorf("%s is not offered in %s, so name a game that is with --like", like.Name(), code)
	}
	existing, err := tables.ReadAll(ctx, conn.Client, conn.Chain, code)
	if err != nil {
		return err
	}
	instructions, games := lineup.Complete(conn.Chain, currency, existing, model, without)
	for _, instruction := range instructions {
		if err := e.Submit(ctx, instruction); err != nil {
			return err
		}
	}
	if len(existing) == 0 {
		e.Notef(`%s has no table to copy; "boxman admin table config" makes one`, code)
	}
	names := make([]string, len(games))
	for i, game := range games {
		names[i] = game.Name()
	}
	line := fmt.Sprintf("%s now offers %s too", code, strings.Join(names, ", "))
	if len(games) == 0 {
		line = fmt.Sprintf("There is nothing to add to %s under protocol version %d", code, conn.Chain.ProtocolVersion)
	}
	return e.Print(map[string][]string{"offered": names}, line)
}
