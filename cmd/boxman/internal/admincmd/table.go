package admincmd

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/types"
)

func tableConfigCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "config",
		Aliases: []string{"init"},
		Short:   "Create the table, or change it from its next round on",
		Long: `Create a currency's table, or change it from its next round on. A flag that is left out keeps its
value. A new table needs the four amounts. Unless told otherwise it has 20s of betting, a lock of 3s,
a payout of 6s, a cooldown of 3s, a grace of 30s and 64 bets a round.`,
		Example: "  boxman admin table config --betting 20s --max-bet 500",
		RunE: e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
			config, err := readTableConfig(o)
			return &types.Instruction{Kind: &types.Instruction_InitTable{InitTable: &types.InitTable{Currency: o.Currency.Code, Config: config}}}, err
		}),
	}
	flags := cmd.Flags()
	flags.String("betting", "", "`DURATION` of the betting window, such as 20s")
	flags.String("lock", "", "`DURATION` from the lock to the reveal")
	flags.String("payout", "", "`DURATION` from the reveal to the end of the round")
	flags.String("cooldown", "", "`DURATION` between rounds")
	flags.String("grace", "", "`DURATION` after which anyone may take an overdue step")
	flags.String("min-bet", "", "smallest `AMOUNT` of a bet")
	flags.String("max-bet", "", "largest `AMOUNT` on one position")
	flags.String("max-bets-per-round", "", "`N` bets for each player in a round")
	flags.String("max-exposure", "", "largest `AMOUNT` that one player's bets may reserve")
	flags.String("max-table-exposure", "", "largest `AMOUNT` that the whole table may reserve")
	return cmd
}

func readTableConfig(o *cli.Order) (*types.TableConfig, error) {
	table, err := tableIfAny(o.Ctx, o.Client, o.Currency.Code)
	if err != nil {
		return nil, err
	}
	config := cmp.Or(table.GetNextConfig(), table.GetConfig(), &types.TableConfig{
		GameType: types.Game_CRAPS, BettingMs: 20_000, LockMs: 3000, PayoutMs: 6000, CooldownMs: 3000, GraceMs: 30_000, MaxBetsPerRound: 64,
	})
	flags, decimals := &o.Flags, o.Currency.Decimals
	flags.Decimal("min-bet", decimals, &config.MinBet)
	flags.Decimal("max-bet", decimals, &config.MaxBet)
	flags.Decimal("max-exposure", decimals, &config.MaxExposure)
	flags.Decimal("max-table-exposure", decimals, &config.MaxTableExposure)
	if table == nil && flags.Given < 4 {
		return nil, fmt.Errorf("%s has no table yet, and a new one needs --min-bet, --max-bet, --max-exposure and --max-table-exposure", o.Currency.Code)
	}
	flags.SmallDecimal("max-bets-per-round", 0, &config.MaxBetsPerRound)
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
		roundStepCommand(e, "reveal", "Show the dice of the locked round", func(step *types.RoundStep) *types.Instruction {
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
		RunE: e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
			table, err := tableIfAny(o.Ctx, o.Client, o.Currency.Code)
			if table == nil {
				return nil, cmp.Or[error](err, types.Reason_TABLE_MISSING)
			}
			step := &types.RoundStep{Currency: table.Currency, RoundId: table.Round.GetRoundId()}
			instruction := wrap(step)
			if instruction.GetOpenRound() != nil {
				step.RoundId++
			}
			if o.Flags.Decimal("round", 0, &step.RoundId); wait && o.Flags.Err == nil {
				dueAtMs := table.OverdueAtMs()
				if o.Chain.May(e.OpenSender.Address(), types.Grant_DEALER) {
					dueAtMs = table.DueAtMs()
				}
				_, err = o.Client.WaitHeight(o.Ctx, o.Chain.Views(dueAtMs))
			}
			return instruction, err
		}),
	}
	cmd.Flags().String("round", "", "the round's number `N`, so that a late step cannot land on another")
	cmd.Flags().BoolVar(&wait, "wait", false, "first wait until this key may take a step")
	return cmd
}

func driveCommand(e *cli.Env) *cobra.Command {
	return cli.Untimed(&cobra.Command{
		Use:   "drive",
		Short: "Keep the tables going until Ctrl-C",
		Long: `Take every round step when it falls due, and settle every player, at each currency's table. The driver
keeps no state: restart it at any time, or run two. It logs to stderr.`,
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
