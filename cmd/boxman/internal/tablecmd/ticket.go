package tablecmd

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// hasTickets is false for craps, whose bets stand over many rounds.
func hasTickets(game *family.Game) bool { return game.Shared.Tickets != nil }

func optionsOf(game *family.Game) []family.Option {
	if !hasTickets(game) {
		return nil
	}
	return game.Text.Options
}

// checkBetFlags refuses a flag of another table's game.
func checkBetFlags(cmd *cobra.Command, game *family.Game) error {
	if hasTickets(game) && cmd.Flags().Changed("arm") {
		return cli.Usagef("--arm is for craps, not for %s", game.Name())
	}
	for _, other := range gameargs.TableGames() {
		for _, option := range optionsOf(other) {
			if cmd.Flags().Changed(option.Name) && !slices.ContainsFunc(optionsOf(game), func(own family.Option) bool { return own.Name == option.Name }) {
				return cli.Usagef("--%s is for --game %s, not for %s", option.Name, other.Name(), game.Name())
			}
		}
	}
	return nil
}

// readTicket finds what it can without a node. The function that it returns reads the amounts.
func readTicket(cmd *cobra.Command, game *family.Game, args []string) (func(*types.Currency) (*types.Terms, uint64, error), error) {
	if game.Layout != nil {
		return func(currency *types.Currency) (*types.Terms, uint64, error) {
			return gameargs.ParseChips(args, game, currency)
		}, gameargs.CheckChips(args, game)
	}
	if _, err := types.ParseSum(args[0], types.MaxDecimals); err != nil || len(args) > 1 {
		return nil, cli.Usagef(`a bet at %s is one amount, as in "boxman table bet %s --game %[1]s"`, game.Name(), game.Text.Example)
	}
	terms, err := gameargs.ReadTerms(cmd, game)
	return func(currency *types.Currency) (*types.Terms, uint64, error) {
		stake, err := currency.Parse(args[0])
		return terms, stake, cli.Usage(err)
	}, err
}

func joinRound(cmd *cobra.Command, e *cli.Env, game *family.Game, args []string, wait bool) error {
	ctx := cmd.Context()
	price, err := readTicket(cmd, game, args)
	if err != nil {
		return err
	}
	player, conn, err := takeSeat(ctx, e, game)
	if err != nil {
		return err
	}
	terms, stake, err := price(conn.Currency)
	if err != nil {
		return err
	}
	receipt, err := player.Join(ctx, terms.Own(), stake)
	if err != nil {
		return err
	}
	if err := e.PrintReceipt(ctx, receipt); err != nil || !wait {
		return err
	}
	return followTicket(ctx, e, conn, player, receipt)
}

func followTicket(ctx context.Context, e *cli.Env, conn cli.Connection, player tables.Player, from *client.Receipt) error {
	narrator := e.Narrator(conn.Chain)
	bet, err := player.FollowTicket(ctx, from, func(height uint64, event *types.Event) error {
		return printTableEvent(e, conn, narrator, height, event)
	})
	if err != nil {
		return fmt.Errorf("bet %d is placed, and may still be unpaid: %w", tables.TicketIn(from).GetBetId(), err)
	}
	if bet == nil {
		return nil
	}
	value, err := houseapi.NewGameBet(conn.Currency, &play.State{Decided: bet})
	if err != nil {
		return err
	}
	return e.Print(value, narrator.Bet(bet))
}

func leaveRound(ctx context.Context, e *cli.Env, game *family.Game, args []string) error {
	if len(args) > 0 {
		return cli.Usagef("a ticket at %s comes down whole, so name no spot", game.Name())
	}
	player, _, err := takeSeat(ctx, e, game)
	if err != nil {
		return err
	}
	receipt, err := player.Leave(ctx)
	if err != nil {
		return err
	}
	return e.PrintReceipt(ctx, receipt)
}

// CashOutJSON is a cash-out that the chain has taken, and that one more tick decides.
type CashOutJSON struct {
	Hash    string `json:"hash"`
	Height  uint64 `json:"height"`
	RoundID uint64 `json:"roundId"`
	// Terms are the ticket's, now with the cash-out.
	Terms json.RawMessage `json:"terms"`
	// PayoutIfReached includes the stake. The block at DecidedAtHeight shows whether the round got there.
	PayoutIfReached string `json:"payoutIfReached"`
	DecidedAtHeight uint64 `json:"decidedAtHeight"`
}

func canCashOut(game *family.Game) bool {
	return hasTickets(game) && game.Shared.Tickets.CashOut != nil
}

func cashOutCommand(e *cli.Env) *cobra.Command {
	var wait bool
	cmd := &cobra.Command{
		Use:   "cash-out",
		Short: "Stop a running bet at the next tick",
		Long: `Stop a running bet at the next tick. It takes effect once it is in a block, and the round must
still survive the tick after that block: if it ends there, the bet loses. It is never paid at the
multiplier that is on show.`,
		Example: "  boxman table cash-out --wait --from alice",
	}
	games := gameargs.TableGames()
	chosen := gameargs.AddTableFlag(cmd, games[slices.IndexFunc(games, canCashOut)].ID)
	cmd.Flags().BoolVar(&wait, "wait", false, "wait until the bet is paid, which is when its round ends")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if !canCashOut(chosen.Game) {
			return cli.Usagef("%s has no cash-out", chosen.Name())
		}
		return cashOut(cmd.Context(), e, chosen.Game, wait)
	}
	return cli.Untimed(cmd)
}

func cashOut(ctx context.Context, e *cli.Env, game *family.Game, wait bool) error {
	player, conn, err := takeSeat(ctx, e, game)
	if err != nil {
		return err
	}
	receipt, err := player.CashOut(ctx)
	if err != nil {
		return err
	}
	ticket, narrator := tables.TicketIn(receipt), e.Narrator(conn.Chain)
	payout := ticket.GetStake() + ticket.GetReserve()
	value := CashOutJSON{
		Hash: receipt.Hash.String(), Height: receipt.Height, RoundID: ticket.GetRoundId(),
		PayoutIfReached: types.FormatAmount(payout, conn.Currency.Decimals), DecidedAtHeight: receipt.Height + 1,
	}
	if value.Terms, err = houseapi.Codec(conn.Currency).Marshal(ticket.GetTerms().Own()); err != nil {
		return err
	}
	err = e.Print(value,
		fmt.Sprintf("Bet %d is now %s", ticket.GetBetId(), narrator.Ticket(conn.Currency.Code, ticket)),
		fmt.Sprintf("It pays %s when the round ends if it survives the tick of block %d, and nothing if it does not",
			narrator.Amount(conn.Currency.Code, payout), value.DecidedAtHeight),
		e.Style().Dim(fmt.Sprintf("block %d, tx %s", receipt.Height, receipt.Hash)))
	if err != nil || !wait {
		return err
	}
	return followTicket(ctx, e, conn, player, receipt)
}
