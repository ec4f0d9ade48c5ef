package accountcmd

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

const (
	maxHistory = 500
	// forfeitStatus marks a forfeit itself, whose payout is the house's stake.
	forfeitStatus = "FORFEIT"
)

// A HistoryLine is a bet or a forfeit. The chain's own record has only the first five fields.
type HistoryLine struct {
	Game string `json:"game"`
	// ID is the bet's number, the table's round, or the forfeited tab.
	ID       uint64    `json:"id"`
	Currency string    `json:"currency"`
	Stake    string    `json:"stake"`
	Payout   string    `json:"payout"`
	BetID    string    `json:"betId,omitempty"`
	Status   string    `json:"status,omitempty"`
	Time     time.Time `json:"time,omitzero"`
}

func historyCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "history [NAME|ADDRESS]",
		Short: "List an account's last decided bets, oldest first",
		Long: `List an account's last decided bets and forfeited tabs, oldest first, as a gateway has them. Only the
gateway of a tab's house has the bets that are not settled yet. Without a gateway, list the last 10 bets
outside tabs, which the chain keeps.`,
		Example: "  boxman account history alice\n  boxman account history alice --limit 100 --gateway https://casino.example",
		Args:    cobra.MaximumNArgs(1),
	}
	limit, openGateway := cmd.Flags().Uint("limit", 10, fmt.Sprintf("list the last `N`, up to %d", maxHistory)), e.GatewayFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *limit == 0 || *limit > maxHistory {
			return cli.Usagef("--limit is 1 to %d", maxHistory)
		}
		s, err := e.Statement(cmd.Context(), args)
		if err != nil {
			return err
		}
		// The home's dev may be another chain than that of --node, and proves nothing to --trust.
		_, devRuns := e.DevHome().Endpoints()
		named := strings.TrimSpace(cmd.Flag("gateway").Value.String()) != ""
		var lines []HistoryLine
		if gateway, err := openGateway(); named && err != nil {
			return err
		} else if !named && (!devRuns || len(e.Nodes) > 0 || e.Trust != nil) {
			e.Notef("The chain keeps only the last 10 bets outside tabs; name a --gateway for the rest")
			lines = chainHistory(s)
		} else if lines, err = gatewayHistory(cmd.Context(), e, gateway, s, *limit); err != nil {
			return err
		}
		if only := e.AskedCurrency(); only != "" {
			lines = slices.DeleteFunc(lines, func(line HistoryLine) bool { return line.Currency != only })
		}
		return printHistory(e, s, lines[max(0, len(lines)-int(*limit)):])
	}
	return cmd
}

func chainHistory(s cli.Statement) (lines []HistoryLine) {
	for _, bet := range s.Account.GetHistory() {
		currency, _ := s.Chain.Currency(bet.Currency)
		lines = append(lines, HistoryLine{
			Game: bet.Game.String(), ID: bet.Id, Currency: bet.Currency,
			Stake: types.FormatAmount(bet.Stake, currency.GetDecimals()), Payout: types.FormatAmount(bet.Payout, currency.GetDecimals()),
		})
	}
	return lines
}

// gatewayHistory returns at least the last limit lines, if there are so many.
func gatewayHistory(ctx context.Context, e *cli.Env, gateway *gatewayapi.Client, s cli.Statement, limit uint) (lines []HistoryLine, _ error) {
	if s.Account == nil {
		return nil, nil
	}
	if err := e.AwaitIndex(ctx, gateway, s.Chain.ChainId, s.Height); err != nil {
		return nil, err
	}
	var bets, forfeits struct {
		Items []struct {
			ID, Status, GameID, CurrencyID, Amount, Payout string
			TabID                                          uint64
			Time                                           time.Time
			Record                                         struct{ ID uint64 }
			Roll                                           struct{ RoundID uint64 }
		}
	}
	query := fmt.Sprint("limit=", limit)
	if only := e.AskedCurrency(); only != "" {
		query += "&currency=" + only
	}
	if err := gateway.Get(ctx, fmt.Sprintf("/v1/accounts/%s/bets?%s", s.Address, query), &bets); err != nil {
		return nil, err
	}
	if err := gateway.Get(ctx, fmt.Sprintf("/v1/forfeits?player=%s&limit=%d", s.Address, limit), &forfeits); err != nil {
		e.Notef("Forfeited tabs are left out: %v", err)
	}
	for _, bet := range slices.Backward(bets.Items) {
		// A private roll that decided nothing is no bet.
		if bet.Amount != "0" {
			lines = append(lines, HistoryLine{strings.ToUpper(bet.GameID), bet.Record.ID + bet.Roll.RoundID, bet.CurrencyID, bet.Amount, bet.Payout, bet.ID, bet.Status, bet.Time})
		}
	}
	for _, forfeit := range forfeits.Items {
		lines = append(lines, HistoryLine{types.Game_TAB.String(), forfeit.TabID, forfeit.CurrencyID, "0", forfeit.Amount, "", forfeitStatus, forfeit.Time})
	}
	slices.SortStableFunc(lines, func(a, b HistoryLine) int { return a.Time.Compare(b.Time) })
	return lines, nil
}

func printHistory(e *cli.Env, s cli.Statement, lines []HistoryLine) error {
	words := e.Narrator(s.Chain)
	if len(lines) == 0 {
		e.Notef("%s has no decided bets", words.Names.Of(s.Address.Bytes()))
	}
	rows := make([][]string, len(lines))
	for i, line := range lines {
		var err error
		if rows[i], err = line.cells(words); err != nil {
			return fmt.Errorf("the history cannot be read: %w", err)
		}
	}
	for i, text := range render.Columns(rows) {
		if err := e.Print(lines[i], text); err != nil {
			return err
		}
	}
	return nil
}

func (l HistoryLine) cells(words render.Narrator) ([]string, error) {
	currency, err := words.Chain.Currency(l.Currency)
	if err != nil {
		return nil, err
	}
	stake, err := currency.Parse(l.Stake)
	if err != nil {
		return nil, err
	}
	payout, err := currency.Parse(l.Payout)
	name, game, verdict := "bet "+strconv.FormatUint(l.ID, 10), render.Safe(strings.ReplaceAll(strings.ToLower(l.Game), "_", " ")), words.Verdict(l.Currency, stake, payout)
	switch {
	case l.Game == types.Game_GLOBAL_TABLE.String():
		name = fmt.Sprint("round ", l.ID)
	case l.Status == forfeitStatus:
		name, game, verdict = fmt.Sprint("tab ", l.ID), "forfeit", words.Style.Green("won "+words.Amount(l.Currency, payout))+", the house's stake"
	case l.BetID != "":
		name = "bet " + render.Safe(l.BetID)
	}
	cells := []string{name, game, verdict}
	if !l.Time.IsZero() {
		cells = append(cells, l.Time.UTC().Format("2006-01-02 15:04:05 UTC"))
	}
	if note := map[string]string{"PROVISIONAL": "not settled yet", "FORFEITED": "did not count: the tab was forfeited"}[l.Status]; note != "" {
		cells = append(cells, words.Style.Yellow(note))
	}
	return cells, err
}
