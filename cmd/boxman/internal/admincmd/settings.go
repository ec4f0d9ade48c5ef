package admincmd

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

// needChange refuses a command whose every setting was left out.
func needChange(o *cli.Order) error {
	if o.Flags.Given == 0 {
		return cli.Usagef("give a flag for each setting to change")
	}
	return nil
}

func gameSetCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "set GAME",
		Long:  "Change a game's settings for new wagers. Flags left out keep their value.\nThe games with settings are " + gameNames(hasSettings) + ".",
		Short: "Change a game's settings for new wagers; flags left out keep their value",
		Example: `  boxman admin game set dice --rtp 0.98 --max-multiplier 1000
  boxman admin game set blackjack --idle-timeout 2m`,
		Args: cobra.ExactArgs(1),
		RunE: e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
			game, err := chooseGame(o.Args[0], hasSettings)
			if err != nil {
				return nil, err
			}
			settings := cmp.Or(o.Chain.Game(game).CloneVT(), &types.GameSettings{Game: game})
			o.Flags.SmallDecimal("rtp", 4, &settings.Rtp)
			o.Flags.Decimal("min-multiplier", 2, &settings.MinMultiplier)
			o.Flags.Decimal("max-multiplier", 2, &settings.MaxMultiplier)
			o.Flags.Duration("idle-timeout", &settings.IdleTimeoutMs)
			return &types.Instruction{Kind: &types.Instruction_SetGame{SetGame: settings}}, needChange(o)
		}),
	}
	cmd.Flags().String("rtp", "", gameNames(hasPrices)+": the `SHARE` of stakes that returns to players, at most 0.99")
	cmd.Flags().String("min-multiplier", "", gameNames(hasPrices)+": the lowest multiplier `N` on offer")
	cmd.Flags().String("max-multiplier", "", gameNames(hasPrices)+": the highest multiplier `N` on offer")
	cmd.Flags().String("idle-timeout", "", gameNames(waitsForPlayers)+": the `DURATION` that a game waits for its player")
	return cmd
}

func tabWindowsCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tab-windows",
		Short: "Change how long each side of a new tab has in a dispute; flags left out keep their value",
		Long: `Change how long each side of a tab has in a dispute, up to a year. Tabs that are open keep theirs.
A window below the chain's floor, which "boxman admin show" gives, is refused.`,
		Example: "  boxman admin tab-windows --answer 1h --close 7d",
		RunE: e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
			windows := cmp.Or(o.Chain.TabWindows.CloneVT(), new(types.TabWindows))
			o.Flags.Duration("answer", &windows.AnswerMs)
			o.Flags.Duration("close", &windows.CloseMs)
			return &types.Instruction{Kind: &types.Instruction_SetTabWindows{SetTabWindows: windows}}, needChange(o)
		}),
	}
	cmd.Flags().String("answer", "", "the `DURATION` in which a house must answer a claim")
	cmd.Flags().String("close", "", "the `DURATION` in which a player can claim after a house announces a close")
	return cmd
}

func currencyCommand(e *cli.Env) *cobra.Command {
	add := &cobra.Command{
		Use:   "add CODE --decimals N --fee AMOUNT",
		Short: "Add a currency",
		Long: `Add a currency. A game is offered in it once it has --min-bet, --max-bet and --max-profit there,
which apply to all games unless --games names some. Its bankroll starts empty.`,
		Example: "  boxman admin currency add EUR --decimals 2 --fee 0.1 --usd-rate 1.08 --min-bet 0.1 --max-bet 100 --max-profit 5000",
		Args:    cobra.ExactArgs(1),
		RunE: e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
			currency := &types.Currency{Code: strings.ToUpper(strings.TrimSpace(o.Args[0]))}
			if err := types.CheckCurrencyCode(currency.Code); err != nil {
				return nil, cli.Usage(err)
			}
			if _, err := o.Chain.Currency(currency.Code); err == nil {
				return nil, fmt.Errorf(`%s exists; change it with "boxman admin currency set"`, currency.Code)
			}
			if o.Flags.SmallDecimal("decimals", 0, &currency.Decimals); currency.Decimals > types.MaxDecimals {
				return nil, cli.Usagef("--decimals is at most %d", types.MaxDecimals)
			}
			return readCurrency(o, currency)
		}),
	}
	add.Flags().String("decimals", "", "`N` decimals, from 0 to 12, for ever")
	addCurrencyFlags(add)
	cli.RequireFlags(add, "decimals", "fee")
	set := &cobra.Command{
		Use:   "set CODE",
		Short: "Change a currency's rate, fee or limits; flags left out keep their value",
		Long: `Change a currency's rate, fee or limits. Flags left out keep their value. The limits apply to the
games that --games names, or else to all that are offered.`,
		Example: "  boxman admin currency set DBC --games dice,limbo --max-bet 100",
		Args:    cobra.ExactArgs(1),
		RunE: e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
			currency, err := o.Chain.Currency(strings.ToUpper(strings.TrimSpace(o.Args[0])))
			if err != nil {
				return nil, err
			}
			return readCurrency(o, currency.CloneVT())
		}),
	}
	addCurrencyFlags(set)
	return cli.GroupOf("currency", "Add a currency or change one", add, set, offerCommand(e))
}

func addCurrencyFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.String("fee", "", "`AMOUNT` that a transfer pays to open an account")
	flags.String("usd-rate", "", "`DOLLARS` for one whole unit")
	flags.String("games", "", "`LIST` of the games whose limits to set: "+gameNames(hasLimits))
	flags.String("min-bet", "", "smallest `AMOUNT` of a bet")
	flags.String("max-bet", "", "largest `AMOUNT` of a bet")
	flags.String("max-profit", "", "largest `AMOUNT` that a bet may be able to win")
	flags.String("without", "", "`LIST` of games not to offer")
}

func readCurrency(o *cli.Order, currency *types.Currency) (*types.Instruction, error) {
	o.Flags.Decimal("fee", currency.Decimals, &currency.AccountFee)
	o.Flags.Decimal("usd-rate", 10, &currency.UsdRate)
	if err := readLimits(o, currency); err != nil {
		return nil, err
	}
	without := readGames(&o.Flags, "without", hasLimits)
	currency.Limits = slices.DeleteFunc(currency.Limits, func(limits *types.Limits) bool { return slices.Contains(without, limits.Game) })
	return &types.Instruction{Kind: &types.Instruction_SetCurrency{SetCurrency: currency}}, needChange(o)
}

func readLimits(o *cli.Order, currency *types.Currency) error {
	games, given := readGames(&o.Flags, "games", hasLimits), 0
	for _, name := range []string{"min-bet", "max-bet", "max-profit"} {
		if o.Flags.Cmd.Flags().Changed(name) {
			given++
		}
	}
	switch {
	case given == 0 && games != nil:
		return cli.Usagef("--games needs --min-bet, --max-bet or --max-profit")
	case given == 0:
		return nil
	case games == nil && len(currency.Limits) == 0:
		for _, game := range catalog.Under(types.RulesOf(o.Chain.ProtocolVersion)) {
			if game.HasLimits() {
				games = append(games, game.ID)
			}
		}
	case games == nil:
		for _, limits := range currency.Limits {
			games = append(games, limits.Game)
		}
	}
	for _, game := range games {
		limits, _ := currency.LimitsOf(game)
		if limits == nil {
			if given < 3 {
				return fmt.Errorf("%s is not offered in %s yet, so it needs --min-bet, --max-bet and --max-profit", render.Word(game), currency.Code)
			}
			limits = &types.Limits{Game: game}
			currency.Limits = append(currency.Limits, limits)
		}
		o.Flags.Decimal("min-bet", currency.Decimals, &limits.MinBet)
		o.Flags.Decimal("max-bet", currency.Decimals, &limits.MaxBet)
		o.Flags.Decimal("max-profit", currency.Decimals, &limits.MaxProfit)
	}
	return nil
}
