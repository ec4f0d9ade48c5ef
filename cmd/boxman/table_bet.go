package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/types"
)

func tableBetCommand(e *env) *cobra.Command {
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
			return e.betAtTable(cmd.Context(), args, modifiers, wait)
		},
	}
	addListFlag(cmd.Flags(), &arm, "arm", lists.Words, "arm a `MODIFIER` for this roll, double or shield")
	cmd.Flags().BoolVar(&wait, "wait", false, "wait until the point allows the bets, then until they are decided")
	return untimed(cmd)
}

func (e *env) betAtTable(ctx context.Context, args []string, arm []*types.Modifier, wait bool) error {
	if err := checkBets(args); err != nil {
		return err
	}
	player, conn, err := e.takeSeat(ctx)
	if err != nil {
		return err
	}
	bets, err := parseBets(args, conn.currency)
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
	if err := e.printReceipt(ctx, receipt); err != nil || !wait {
		return err
	}
	narrator := e.narrator(conn.chain)
	err = player.Follow(ctx, receipt, func(height uint64, event *types.Event) error {
		return e.printTableEvent(conn, narrator, height, event)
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
			return nil, usagef("--arm takes double or shield, not %q", name)
		}
		if !slices.ContainsFunc(modifiers, func(m *types.Modifier) bool { return m.Kind == kind }) {
			modifiers = append(modifiers, &types.Modifier{Kind: kind})
		}
	}
	return modifiers, nil
}

func tableRemoveCommand(e *env) *cobra.Command {
	return untimed(&cobra.Command{
		Use:   "remove SPOT...",
		Short: "Take bets down in the next open window",
		Long: `Take all of the named bets down, or none, in the next open window.

A spot is NAME or NAME:TARGET. Odds come down with their base bet.`,
		Example: "  boxman table remove place:6 hardway_8 --from alice",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			spots, err := parseSpots(args)
			if err != nil {
				return err
			}
			player, _, err := e.takeSeat(cmd.Context())
			if err != nil {
				return err
			}
			receipt, err := player.TakeDown(cmd.Context(), spots)
			if err != nil {
				return err
			}
			return e.printReceipt(cmd.Context(), receipt)
		},
	})
}

func tableSettleCommand(e *env) *cobra.Command {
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
				return usagef("name players or give --all, not both")
			}
			return e.settleAtTable(cmd.Context(), args, all)
		},
	}
	cmd.Flags().BoolVar(&all, "all", false, "settle everyone who has missed a roll")
	return untimed(cmd)
}

func (e *env) settleAtTable(ctx context.Context, names []string, all bool) (err error) {
	players := make([]types.Address, len(names))
	for i, name := range names {
		if players[i], err = e.address(name); err != nil {
			return err
		}
	}
	player, _, err := e.takeSeat(ctx)
	if err != nil {
		return err
	}
	if len(players) == 0 && !all {
		players = []types.Address{player.Sender.Address()}
	}
	round, err := player.Settle(ctx, players, func(receipt *client.Receipt) error { return e.printReceipt(ctx, receipt) })
	if err != nil {
		return err
	}
	return e.print(map[string]uint64{"settledThrough": round}, fmt.Sprintf("Settled through round %d", round))
}

// takeSeat puts --from at the table of --currency.
func (e *env) takeSeat(ctx context.Context) (tables.Player, connection, error) {
	sender, err := e.sender(ctx)
	if err != nil {
		return tables.Player{}, connection{}, err
	}
	ctx, cancel := e.patience(ctx)
	defer cancel()
	conn, err := e.connect(ctx)
	return tables.Player{Client: conn.client, Sender: sender, Currency: conn.currency.GetCode(), Patience: e.timeout, Notef: e.notef}, conn, err
}
