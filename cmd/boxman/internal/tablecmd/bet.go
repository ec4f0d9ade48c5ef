package tablecmd

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/types"
)

func betCommand(e *cli.Env) *cobra.Command {
	var (
		arm    []string
		wait   bool
		chosen *gameargs.TableFlag
	)
	cmd := &cobra.Command{
		Use:   "bet BET...",
		Short: "Place bets in the next open window",
		Long: `Place all of the bets, or none, in the next open window.

At craps a bet is NAME:AMOUNT, or NAME:TARGET:AMOUNT if it needs a number. On another
layout it is SPOT:AMOUNT, and in a game without one it is the amount alone.
"boxman table bets" lists them.`,
		Example: `  boxman table bet pass:10 place:6:12 --from alice
  boxman table bet hop:3-4:1 field:5 --wait --from alice
  boxman table bet red:1 straight:17:0.5 --game roulette --wait --from alice
  boxman table bet 1 --target 2 --game crash --from alice`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := checkBetFlags(cmd, chosen.Game); err != nil {
				return err
			}
			if hasTickets(chosen.Game) {
				return joinRound(cmd, e, chosen.Game, args, wait)
			}
			modifiers, err := parseModifiers(arm)
			if err != nil {
				return err
			}
			return betAtTable(cmd.Context(), e, chosen.Game, args, modifiers, wait)
		},
	}
	chosen = gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	for _, game := range gameargs.TableGames() {
		gameargs.AddOptions(cmd, optionsOf(game))
	}
	cli.AddListFlag(cmd.Flags(), &arm, "arm", lists.Words, "craps: arm a `MODIFIER` for this roll, double or shield")
	cmd.Flags().BoolVar(&wait, "wait", false, "wait until the bets are decided, and at craps first until the point allows them")
	return cli.Untimed(cmd)
}

func betAtTable(ctx context.Context, e *cli.Env, game *family.Game, args []string, arm []*types.Modifier, wait bool) error {
	if err := gameargs.CheckBets(args); err != nil {
		return err
	}
	player, conn, err := takeSeat(ctx, e, game)
	if err != nil {
		return err
	}
	bets, err := gameargs.ParseBets(args, conn.Currency)
	if errors.Is(err, types.Reason_UNKNOWN_BET) {
		return fmt.Errorf("%w; this is the craps table, and --game names another", err)
	}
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
	cmd := &cobra.Command{
		Use:     "remove [SPOT...]",
		Aliases: []string{"take-down"},
		Short:   "Take bets down while betting is open",
		Long: `At craps, take all of the named bets down, or none, in the next open window.
A spot is NAME or NAME:TARGET. Odds come down with their base bet.

At another table, take the whole ticket back before its round's betting closes.`,
		Example: `  boxman table remove place:6 hardway_8 --from alice
  boxman table remove --game roulette --from alice`,
		Args: cobra.ArbitraryArgs,
	}
	chosen := gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if hasTickets(chosen.Game) {
			return leaveRound(cmd.Context(), e, chosen.Game, args)
		}
		return takeDown(cmd.Context(), e, chosen.Game, args)
	}
	return cli.Untimed(cmd)
}

func takeDown(ctx context.Context, e *cli.Env, game *family.Game, args []string) error {
	if len(args) == 0 {
		return cli.Usagef("name at least one SPOT, such as place:6")
	}
	spots, err := gameargs.ParseSpots(args)
	if err != nil {
		return err
	}
	player, _, err := takeSeat(ctx, e, game)
	if err != nil {
		return err
	}
	receipt, err := player.TakeDown(ctx, spots)
	if err != nil {
		return err
	}
	return e.PrintReceipt(ctx, receipt)
}

func settleCommand(e *cli.Env) *cobra.Command {
	var all bool
	var chosen *gameargs.TableFlag
	cmd := &cobra.Command{
		Use:   "settle [PLAYER...]",
		Short: "Pay players' bets by the rounds that they have missed",
		Long: `Apply every missed round to the bets of the named players, or of --from.
Anyone may settle anyone. A running dealer does so after each round.`,
		Example: `  boxman table settle --from alice
  boxman table settle --all --game roulette --from admin`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			if all && len(args) > 0 {
				return cli.Usagef("name players or give --all, not both")
			}
			return settleAtTable(cmd.Context(), e, chosen.Game, args, all)
		},
	}
	chosen = gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	cmd.Flags().BoolVar(&all, "all", false, "settle everyone who has missed a round")
	return cli.Untimed(cmd)
}

func settleAtTable(ctx context.Context, e *cli.Env, game *family.Game, names []string, all bool) (err error) {
	players := make([]types.Address, len(names))
	for i, name := range names {
		if players[i], err = e.Address(name); err != nil {
			return err
		}
	}
	player, _, err := takeSeat(ctx, e, game)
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

// takeSeat puts --from at a game's table in --currency.
func takeSeat(ctx context.Context, e *cli.Env, game *family.Game) (tables.Player, cli.Connection, error) {
	sender, err := e.Sender(ctx)
	if err != nil {
		return tables.Player{}, cli.Connection{}, err
	}
	ctx, cancel := e.Patience(ctx)
	defer cancel()
	conn, err := e.Connect(ctx)
	return tables.Player{Client: conn.Client, Sender: sender, Currency: conn.Currency.GetCode(), Game: game.ID, Patience: e.Timeout, Notef: e.Notef}, conn, err
}
