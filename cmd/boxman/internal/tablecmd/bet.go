package tablecmd

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/types"
)

func betCommand(e *cli.Env) *cobra.Command {
	var (
		arm  []string
		wait bool
	)
	cmd := &cobra.Command{
		Use:   "bet BET...",
		Short: "Place bets in the next open window",
		Long: `Place all of the bets, or none, in the next open window.

A bet is NAME:AMOUNT, or NAME:TARGET:AMOUNT if it needs a number.
"boxman table bets" lists them.`,
		Example: `  boxman table bet pass:10 place:6:12 --from alice
  boxman table bet hop:3-4:1 field:5 --wait --from alice`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			modifiers, err := parseModifiers(arm)
			if err != nil {
				return err
			}
			return betAtTable(cmd.Context(), e, args, modifiers, wait)
		},
	}
	cli.AddListFlag(cmd.Flags(), &arm, "arm", lists.Words, "arm a `MODIFIER` for this roll, double or shield")
	cmd.Flags().BoolVar(&wait, "wait", false, "wait until the point allows the bets, then until they are decided")
	return cli.Untimed(cmd)
}

func betAtTable(ctx context.Context, e *cli.Env, args []string, arm []*types.Modifier, wait bool) error {
	if err := gameargs.CheckBets(args); err != nil {
		return err
	}
	player, conn, err := takeSeat(ctx, e)
	if err != nil {
		return err
	}
	bets, err := gameargs.ParseBets(args, conn.Currency)
	if err != nil {
		return err
	}
	receipt, err := player.Bet(ctx, bets, arm, wait)
	if tables.WrongPoint(err) {
		return fmt.Errorf("%w; add --wait to bet once the point allows it", err)
	}
	if err != nil {
		return err
	}
	if err := e.PrintReceipt(ctx, receipt); err != nil || !wait {
		return err
	}
	narrator := e.Narrator(conn.Chain)
	err = player.Follow(ctx, receipt, func(height uint64, event *types.Event) error {
		return printTableEvent(e, conn, narrator, height, event)
	})
	if err != nil {
		return fmt.Errorf("the bets are placed, and may still stand: %w", err)
	}
	return nil
}

func parseModifiers(names []string) (modifiers []*types.Modifier, err error) {
	for _, name := range names {
		kind := types.Modifier_Kind(types.Modifier_Kind_value[strings.ToUpper(strings.TrimSpace(name))])
		if kind == types.Modifier_NO_MODIFIER {
			return nil, cli.Usagef("--arm takes double or shield, not %q", name)
		}
		if !slices.ContainsFunc(modifiers, func(m *types.Modifier) bool { return m.Kind == kind }) {
			modifiers = append(modifiers, &types.Modifier{Kind: kind})
		}
	}
	return modifiers, nil
}

func removeCommand(e *cli.Env) *cobra.Command {
	return cli.Untimed(&cobra.Command{
		Use:   "remove SPOT...",
		Short: "Take bets down in the next open window",
		Long: `Take all of the named bets down, or none, in the next open window.

A spot is NAME or NAME:TARGET. Odds come down with their base bet.`,
		Example: "  boxman table remove place:6 hardway_8 --from alice",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			spots, err := gameargs.ParseSpots(args)
			if err != nil {
				return err
			}
			player, _, err := takeSeat(cmd.Context(), e)
			if err != nil {
				return err
			}
			receipt, err := player.TakeDown(cmd.Context(), spots)
			if err != nil {
				return err
			}
			return e.PrintReceipt(cmd.Context(), receipt)
		},
	})
}

func settleCommand(e *cli.Env) *cobra.Command {
	var all bool
	cmd := &cobra.Command{
		Use:   "settle [PLAYER...]",
		Short: "Apply missed rolls to players' bets",
		Long: `Apply every missed roll to the bets of the named players, or of --from.
Anyone may settle anyone. A running dealer does so after each roll.`,
		Example: `  boxman table settle --from alice
  boxman table settle --all --from admin`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			if all && len(args) > 0 {
				return cli.Usagef("name players or give --all, not both")
			}
			return settleAtTable(cmd.Context(), e, args, all)
		},
	}
	cmd.Flags().BoolVar(&all, "all", false, "settle everyone who has missed a roll")
	return cli.Untimed(cmd)
}

func settleAtTable(ctx context.Context, e *cli.Env, names []string, all bool) (err error) {
	players := make([]types.Address, len(names))
	for i, name := range names {
		if players[i], err = e.Address(name); err != nil {
			return err
		}
	}
	player, _, err := takeSeat(ctx, e)
	if err != nil {
		return err
	}
	if len(players) == 0 && !all {
		players = []types.Address{player.Sender.Address()}
	}
	round, err := player.Settle(ctx, players, func(receipt *client.Receipt) error { return e.PrintReceipt(ctx, receipt) })
	if err != nil {
		return err
	}
	return e.Print(map[string]uint64{"settledThrough": round}, fmt.Sprintf("Settled through round %d", round))
}

// takeSeat puts --from at the table of --currency.
func takeSeat(ctx context.Context, e *cli.Env) (tables.Player, cli.Connection, error) {
	sender, err := e.Sender(ctx)
	if err != nil {
		return tables.Player{}, cli.Connection{}, err
	}
	ctx, cancel := e.Patience(ctx)
	defer cancel()
	conn, err := e.Connect(ctx)
	return tables.Player{Client: conn.Client, Sender: sender, Currency: conn.Currency.GetCode(), Patience: e.Timeout, Notef: e.Notef}, conn, err
}
