package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/types"
)

var limitedGames = []types.Game{types.Game_CRAPS, types.Game_DICE, types.Game_LIMBO, types.Game_BLACKJACK, types.Game_PERFECT_PAIRS}

// needChange refuses a command whose every setting was left out.
func (o *order) needChange() error {
	if o.flags.given == 0 {
		return usagef("give a flag for each setting to change")
	}
	return nil
}

func gameSetCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "set dice|limbo|blackjack|craps",
		Short: "Change a game's settings for new wagers; flags left out keep their value",
		Example: `  boxman admin game set dice --rtp 0.98 --max-multiplier 1000
  boxman admin game set blackjack --idle-timeout 2m`,
		Args: cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			game, err := parseChoice("game", o.args[0], types.Game_DICE, types.Game_LIMBO, types.Game_BLACKJACK, types.Game_CRAPS)
			if err != nil {
				return nil, err
			}
			settings := cmp.Or(o.chain.Game(game).CloneVT(), &types.GameSettings{Game: game})
			o.flags.smallDecimal("rtp", 4, &settings.Rtp)
			o.flags.decimal("min-multiplier", 2, &settings.MinMultiplier)
			o.flags.decimal("max-multiplier", 2, &settings.MaxMultiplier)
			o.flags.duration("idle-timeout", &settings.IdleTimeoutMs)
			return &types.Instruction{Kind: &types.Instruction_SetGame{SetGame: settings}}, o.needChange()
		}),
	}
	cmd.Flags().String("rtp", "", "dice, limbo: the `SHARE` of stakes that returns to players, at most 0.99")
	cmd.Flags().String("min-multiplier", "", "dice, limbo: the lowest multiplier `N` on offer")
	cmd.Flags().String("max-multiplier", "", "dice, limbo: the highest multiplier `N` on offer")
	cmd.Flags().String("idle-timeout", "", "blackjack, craps: the `DURATION` that a game waits for its player")
	return cmd
}

func tabWindowsCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tab-windows",
		Short: "Change how long each side of a new tab has in a dispute; flags left out keep their value",
		Long: `Change how long each side of a tab has in a dispute, up to a year. Tabs that are open keep theirs.
A window below the chain's floor, which "boxman admin show" gives, is refused.`,
		Example: "  boxman admin tab-windows --answer 1h --close 7d",
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			windows := cmp.Or(o.chain.TabWindows.CloneVT(), new(types.TabWindows))
			o.flags.duration("answer", &windows.AnswerMs)
			o.flags.duration("close", &windows.CloseMs)
			return &types.Instruction{Kind: &types.Instruction_SetTabWindows{SetTabWindows: windows}}, o.needChange()
		}),
	}
	cmd.Flags().String("answer", "", "the `DURATION` in which a house must answer a claim")
	cmd.Flags().String("close", "", "the `DURATION` in which a player can claim after a house announces a close")
	return cmd
}

func currencyCommand(e *env) *cobra.Command {
	add := &cobra.Command{
		Use:   "add CODE --decimals N --fee AMOUNT",
		Short: "Add a currency",
		Long: `Add a currency. A game is offered in it once it has --min-bet, --max-bet and --max-profit there,
which apply to all games unless --games names some. Its bankroll starts empty.`,
		Example: "  boxman admin currency add EUR --decimals 2 --fee 0.1 --usd-rate 1.08 --min-bet 0.1 --max-bet 100 --max-profit 5000",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			currency := &types.Currency{Code: strings.ToUpper(strings.TrimSpace(o.args[0]))}
			if err := types.CheckCurrencyCode(currency.Code); err != nil {
				return nil, usage(err)
			}
			if _, err := o.chain.Currency(currency.Code); err == nil {
				return nil, fmt.Errorf(`%s exists; change it with "boxman admin currency set"`, currency.Code)
			}
			if o.flags.smallDecimal("decimals", 0, &currency.Decimals); currency.Decimals > types.MaxDecimals {
				return nil, usagef("--decimals is at most %d", types.MaxDecimals)
			}
			return readCurrency(o, currency)
		}),
	}
	add.Flags().String("decimals", "", "`N` decimals, from 0 to 12, for ever")
	addCurrencyFlags(add)
	requireFlags(add, "decimals", "fee")
	set := &cobra.Command{
		Use:   "set CODE",
		Short: "Change a currency's rate, fee or limits; flags left out keep their value",
		Long: `Change a currency's rate, fee or limits. Flags left out keep their value. The limits apply to the
games that --games names, or else to all that are offered.`,
		Example: "  boxman admin currency set DBC --games dice,limbo --max-bet 100",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			currency, err := o.chain.Currency(strings.ToUpper(strings.TrimSpace(o.args[0])))
			if err != nil {
				return nil, err
			}
			return readCurrency(o, currency.CloneVT())
		}),
	}
	addCurrencyFlags(set)
	return groupOf("currency", "Add a currency or change one", add, set)
}

func addCurrencyFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.String("fee", "", "`AMOUNT` that a transfer pays to open an account")
	flags.String("usd-rate", "", "`DOLLARS` for one whole unit")
	flags.String("games", "", "`LIST` of the games whose limits to set: craps, dice, limbo, blackjack, perfect-pairs")
	flags.String("min-bet", "", "smallest `AMOUNT` of a bet")
	flags.String("max-bet", "", "largest `AMOUNT` of a bet")
	flags.String("max-profit", "", "largest `AMOUNT` that a bet may be able to win")
	flags.String("without", "", "`LIST` of games not to offer")
}

func readCurrency(o *order, currency *types.Currency) (*types.Instruction, error) {
	o.flags.decimal("fee", currency.Decimals, &currency.AccountFee)
	o.flags.decimal("usd-rate", 10, &currency.UsdRate)
	if err := readLimits(o, currency); err != nil {
		return nil, err
	}
	without := readGames(o, "without")
	currency.Limits = slices.DeleteFunc(currency.Limits, func(limits *types.Limits) bool { return slices.Contains(without, limits.Game) })
	return &types.Instruction{Kind: &types.Instruction_SetCurrency{SetCurrency: currency}}, o.needChange()
}

func readLimits(o *order, currency *types.Currency) error {
	games, given := readGames(o, "games"), 0
	for _, name := range []string{"min-bet", "max-bet", "max-profit"} {
		if o.flags.cmd.Flags().Changed(name) {
			given++
		}
	}
	switch {
	case given == 0 && games != nil:
		return usagef("--games needs --min-bet, --max-bet or --max-profit")
	case given == 0:
		return nil
	case games == nil && len(currency.Limits) == 0:
		games = limitedGames
	case games == nil:
		for _, limits := range currency.Limits {
			games = append(games, limits.Game)
		}
	}
	for _, game := range games {
		limits, _ := currency.LimitsOf(game)
		if limits == nil {
			if given < 3 {
				return fmt.Errorf("%s is not offered in %s yet, so it needs --min-bet, --max-bet and --max-profit", view.Word(game), currency.Code)
			}
			limits = &types.Limits{Game: game}
			currency.Limits = append(currency.Limits, limits)
		}
		o.flags.decimal("min-bet", currency.Decimals, &limits.MinBet)
		o.flags.decimal("max-bet", currency.Decimals, &limits.MaxBet)
		o.flags.decimal("max-profit", currency.Decimals, &limits.MaxProfit)
	}
	return nil
}

func readGames(o *order, flag string) (games []types.Game) {
	o.flags.read(flag, func(text string) error {
		names := lists.Phrases(text)
		if len(names) == 0 {
			return errors.New("it names no game")
		}
		for _, name := range names {
			game, err := parseChoice("game", name, limitedGames...)
			if err != nil {
				return err
			}
			games = append(games, game)
		}
		return nil
	})
	return games
}
