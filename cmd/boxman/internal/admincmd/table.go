package admincmd

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/types"
)

func tableConfigCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "config",
		Aliases: []string{"init"},
		Short:   "Create a table, or change it from its next round on",
		Long: `Create a currency's table, or change it from its next round on. A flag that is left out keeps its
value. A new table needs the four amounts. Unless told otherwise it has 20s of betting, a lock of 3s,
a payout of 6s, a cooldown of 3s, a grace of 30s and 64 bets a round. A table whose rounds tick
has no lock, and a growth that suits the chain's pace.`,
		Example: `  boxman admin table config --betting 20s --max-bet 500
  boxman admin table config --game crash --growth 0.02`,
	}
	chosen := gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	cmd.RunE = e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
		config, err := readTableConfig(o, chosen.Game)
		return &types.Instruction{Kind: &types.Instruction_InitTable{InitTable: &types.InitTable{Currency: o.Currency.Code, Config: config}}}, err
	})
	flags := cmd.Flags()
	flags.String("betting", "", "`DURATION` of the betting window, such as 20s")
	flags.String("lock", "", "`DURATION` from the lock to the reveal")
	flags.String("payout", "", "`DURATION` from the reveal to the end of the round")
	flags.String("cooldown", "", "`DURATION` between rounds")
	flags.String("grace", "", "`DURATION` after which anyone may take an overdue step")
	flags.String("growth", "", "for rounds that tick: the `SHARE` by which the multiplier rises with each block, 0.001 to 1")
	flags.String("min-bet", "", "smallest `AMOUNT` of a bet")
	flags.String("max-bet", "", "largest `AMOUNT` on one position")
	flags.String("max-bets-per-round", "", "`N` bets for each player in a round")
	flags.String("max-exposure", "", "largest `AMOUNT` that one player's bets may reserve")
	flags.String("max-table-exposure", "", "largest `AMOUNT` that the whole table may reserve")
	return cmd
}

// tableIfAny gives nil for a table that no admin has made.
func tableIfAny(o *cli.Order, game *family.Game) (*types.Table, error) {
	table, err := o.Client.TableAt(o.Ctx, types.TableID{Game: game.ID, Currency: o.Currency.Code})
	if errors.Is(err, client.ErrNotFound) {
		return nil, nil
	}
	return table, err
}

func readTableConfig(o *cli.Order, game *family.Game) (*types.TableConfig, error) {
	switch given, ticks := o.Flags.Cmd.Flags().Changed, game.Shared.Ticks(); {
	case ticks && given("lock"):
		return nil, cli.Usagef("%s has no --lock: its round starts as betting ends", game.Name())
	case !ticks && given("growth"):
		return nil, cli.Usagef("%s has no --growth", game.Name())
	}
	table, err := tableIfAny(o, game)
	if err != nil {
		return nil, err
	}
	usual := &types.TableConfig{BettingMs: 20_000, LockMs: 3000, PayoutMs: 6000, CooldownMs: 3000, GraceMs: 30_000, MaxBetsPerRound: 64}
	config := cmp.Or(table.GetNextConfig(), table.GetConfig(), lineup.TableLike(game, usual, o.Chain.MsPerView))
	flags, decimals := &o.Flags, o.Currency.Decimals
	flags.Decimal("min-bet", decimals, &config.MinBet)
	flags.Decimal("max-bet", decimals, &config.MaxBet)
	flags.Decimal("max-exposure", decimals, &config.MaxExposure)
	flags.Decimal("max-table-exposure", decimals, &config.MaxTableExposure)
	if table == nil && flags.Given < 4 {
		return nil, fmt.Errorf("%s has no table yet for %s, and a new one needs --min-bet, --max-bet, --max-exposure and --max-table-exposure", o.Currency.Code, game.Name())
	}
	flags.SmallDecimal("max-bets-per-round", 0, &config.MaxBetsPerRound)
	flags.SmallDecimal("growth", 4, &config.Growth)
	flags.Duration("betting", &config.BettingMs)
	flags.Duration("lock", &config.LockMs)
	flags.Duration("payout", &config.PayoutMs)
	flags.Duration("cooldown", &config.CooldownMs)
	flags.Duration("grace", &config.GraceMs)
	return config, needChange(o)
}

func roundStepCommands(e *cli.Env) []*cobra.Command {
	return []*cobra.Command{
		roundStepCommand(e, "open", "Open the table's next round", func(step *types.RoundStep) *types.Instruction {
			return &types.Instruction{Kind: &types.Instruction_OpenRound{OpenRound: step}}
		}),
		roundStepCommand(e, "lock", "Lock the round once betting is over", func(step *types.RoundStep) *types.Instruction {
			return &types.Instruction{Kind: &types.Instruction_LockRound{LockRound: step}}
		}),
		roundStepCommand(e, "reveal", "Show the result of the locked round", func(step *types.RoundStep) *types.Instruction {
			return &types.Instruction{Kind: &types.Instruction_RevealRound{RevealRound: step}}
		}),
		roundStepCommand(e, "finalize", "End the round once its payout phase is over", func(step *types.RoundStep) *types.Instruction {
			return &types.Instruction{Kind: &types.Instruction_FinalizeRound{FinalizeRound: step}}
		}),
	}
}

func roundStepCommand(e *cli.Env, name, short string, wrap func(*types.RoundStep) *types.Instruction) *cobra.Command {
	var wait bool
	cmd := &cobra.Command{
		Use: name, Short: short, Example: "  boxman admin " + name + " --wait",
		Long: short + ". It is a dealer's step, and anyone's once it is overdue by the grace.",
	}
	chosen := gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	cmd.RunE = e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
		step := chosen.In(o.Currency).Step(0)
		instruction := wrap(step)
		if chosen.Shared.Ticks() && (instruction.GetLockRound() != nil || instruction.GetRevealRound() != nil) {
			return nil, cli.Usagef("%s has no %s: its round goes on by itself from its opening to its payout", chosen.Name(), name)
		}
		table, err := tableIfAny(o, chosen.Game)
		if table == nil {
			return nil, cmp.Or[error](err, types.Reason_TABLE_MISSING)
		}
		if step.RoundId = table.Round.GetRoundId(); instruction.GetOpenRound() != nil {
			step.RoundId++
		}
		if o.Flags.Decimal("round", 0, &step.RoundId); wait && o.Flags.Err == nil {
			err = awaitTurn(o, table, o.Chain.May(e.OpenSender.Address(), types.Grant_DEALER))
		}
		return instruction, err
	})
	cmd.Flags().String("round", "", "the round's number `N`, so that a late step cannot land on another")
	cmd.Flags().BoolVar(&wait, "wait", false, "first wait until this key may take a step")
	return cmd
}

// awaitTurn waits until a key may take the table's next step, which a round that ticks has only once it has ended.
func awaitTurn(o *cli.Order, table *types.Table, isDealer bool) (err error) {
	for height := table.Round.GetBeaconHeight(); table.NextStep() == nil; {
		if height, err = o.Client.WaitHeight(o.Ctx, height+1); err != nil {
			return err
		}
		if table, err = o.Client.TableAt(o.Ctx, table.ID()); err != nil {
			return err
		}
	}
	dueAtMs := table.OverdueAtMs()
	if isDealer {
		dueAtMs = table.DueAtMs()
	}
	_, err = o.Client.WaitHeight(o.Ctx, o.Chain.Views(dueAtMs))
	return err
}

func driveCommand(e *cli.Env) *cobra.Command {
	return cli.Untimed(&cobra.Command{
		Use:   "drive",
		Short: "Keep the tables going until Ctrl-C",
		Long: `Take every round step when it falls due, and settle every player, at every table of every currency. The
driver keeps no state: restart it at any time, or run two. It logs to stderr.`,
		Example: "  boxman admin drive --from dealer",
		RunE: func(cmd *cobra.Command, _ []string) error {
			sender, err := e.Sender(cmd.Context())
			if err != nil {
				return err
			}
			conn, err := cli.Patiently(cmd.Context(), e, e.Connect)
			if err != nil {
				return err
			}
			e.WarnIfForAllCurrencies(cmd)
			log := e.Logger()
			log.Info("driving", "chain", conn.Chain.ChainId, "key", sender.Address())
			if !conn.Chain.May(sender.Address(), types.Grant_DEALER) {
				log.Warn("the key is no dealer's, so each step waits out the grace")
			}
			return driver.Run(cmd.Context(), conn.Client, sender, log)
		},
	})
}
