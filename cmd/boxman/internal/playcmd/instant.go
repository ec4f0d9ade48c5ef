package playcmd

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// The games that one draw decides.

func diceCommand(e *cli.Env) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:   "dice STAKE (--above N | --below N)",
		Short: "Bet that a roll of 0.00 to 100.00 lands above or below a threshold",
		Example: `  boxman play dice 0.1 --above 50 --from alice
  boxman play dice 1 --below 25.5 --count 20 --stop-loss 5 --from alice`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if !cmd.Flags().Changed("above") && !cmd.Flags().Changed("below") {
				return cli.Usagef("give --above N or --below N")
			}
			threshold, above, err := gameargs.ReadThreshold(cmd)
			if err != nil {
				return err
			}
			return playInstant(e, cmd, &series, staking(args[0], types.NewTerms(types.Game_DICE, &types.DiceTerms{Threshold: threshold, Above: above})))
		},
	}
	gameargs.AddThresholdFlags(cmd)
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

func limboCommand(e *cli.Env) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:   "limbo STAKE --target N",
		Short: "Bet that a random multiplier reaches a target",
		Example: `  boxman play limbo 0.1 --target 2 --from alice
  boxman play limbo 0.1 --target 10 --count 50 --stop-profit 1 --from alice`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			var target uint64
			flags := cli.FlagReader{Cmd: cmd}
			if flags.Multiplier("target", &target); flags.Err != nil {
				return flags.Err
			}
			return playInstant(e, cmd, &series, staking(args[0], types.NewTerms(types.Game_LIMBO, &types.LimboTerms{Target: target})))
		},
	}
	cmd.Flags().String("target", "", "the multiplier `N` to reach, which is also what a win pays")
	cli.RequireFlags(cmd, "target")
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

// instantCommand plays a game of the catalog whose bet is a stake and some options.
func instantCommand(e *cli.Env, game *family.Game) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:     game.Name() + " STAKE",
		Short:   game.Summary,
		Example: fmt.Sprintf("%s\n%[1]s --count 20 --stop-loss 5", example(game)),
		Args:    cobra.MatchAll(nothingAfterStake, cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			terms, err := gameargs.ReadTerms(cmd, game)
			if err != nil {
				return err
			}
			return playInstant(e, cmd, &series, staking(args[0], terms))
		},
	}
	gameargs.AddOptions(cmd, game.Text.Options)
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

// nothingAfterStake explains what the shell makes of "--picks 1, 5, 9".
func nothingAfterStake(_ *cobra.Command, args []string) error {
	if len(args) > 1 {
		return cli.Usagef("give one STAKE, not %.60q; if a flag's list has spaces, put it in quotes", strings.Join(args, " "))
	}
	return nil
}

// layoutCommand plays a game of the catalog whose bet is chips on spots.
func layoutCommand(e *cli.Env, game *family.Game) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:     game.Name() + " SPOT:AMOUNT...",
		Short:   game.Summary,
		Long:    game.Summary + ".\n\n" + gameargs.SpotHelp(game.Layout),
		Example: fmt.Sprintf("%s\n%[1]s --count 20 --stop-loss 5", example(game)),
		Args:    func(_ *cobra.Command, args []string) error { return gameargs.CheckChips(args, game) },
		RunE: func(cmd *cobra.Command, args []string) error {
			return playInstant(e, cmd, &series, func(v *visit) (*types.Terms, uint64, error) {
				return gameargs.ParseChips(args, game, v.Currency)
			})
		},
	}
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

// A betReader finishes reading a bet once its currency is known.
type betReader func(*visit) (terms *types.Terms, stake uint64, err error)

func staking(text string, terms *types.Terms) betReader {
	return func(v *visit) (*types.Terms, uint64, error) {
		stake, err := v.Amount(text)
		return terms, stake, err
	}
}

func playInstant(e *cli.Env, cmd *cobra.Command, series *play.Series, read betReader) error {
	v, err := newVisit(e, cmd)
	if err != nil {
		return err
	}
	terms, stake, err := read(v)
	if err != nil {
		return err
	}
	return v.repeat(series, func() (_, payout uint64, err error) {
		state, err := cli.Patiently(cmd.Context(), e, func(ctx context.Context) (*play.State, error) {
			return v.games.Play(ctx, &types.Play{Currency: v.Currency.Code, Stake: stake, Terms: terms, ClientSeed: v.clientSeed()})
		})
		if err != nil {
			return 0, 0, err
		}
		answer, err := instantAnswer(v.Currency, state)
		if err != nil {
			return 0, 0, err
		}
		bet := state.Decided
		lines := []string{v.words.Bet(bet)}
		if series.Bets()+1 == series.Count {
			lines = append(lines, v.verifyHint(bet.Tab, bet.Id))
		}
		return bet.Stake, bet.Payout, e.Print(answer, lines...)
	})
}

// instantAnswer keeps the released JSON of dice and limbo.
func instantAnswer(currency *types.Currency, state *play.State) (any, error) {
	switch state.Decided.Game {
	case types.Game_DICE:
		return houseapi.NewDiceBet(currency, state.Decided), nil
	case types.Game_LIMBO:
		return houseapi.NewLimboBet(currency, state.Decided), nil
	default:
		return houseapi.NewGameBet(currency, state)
	}
}
