package main

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

const (
	maxHistory = 500
	// indexPatience is how long a gateway gets to reach the height at which the account was read.
	indexPatience = 5 * time.Second
	// forfeitStatus marks a forfeit itself, whose payout is the house's stake.
	forfeitStatus = "FORFEIT"
)

// A historyLine is a bet or a forfeit. The chain's own record has only the first five fields.
type historyLine struct {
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

func historyCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "history [NAME|ADDRESS]",
		Short: "List an account's last decided bets, oldest first",
		Long: `List an account's last decided bets and forfeited tabs, oldest first, as a gateway has them. Only the
gateway of a tab's house has the bets that are not settled yet. Without a gateway, list the last 10 bets
outside tabs, which the chain keeps.`,
		Example: "  boxman account history alice\n  boxman account history alice --limit 100 --gateway https://casino.example",
		Args:    cobra.MaximumNArgs(1),
	}
	limit, openGateway := cmd.Flags().Uint("limit", 10, fmt.Sprintf("list the last `N`, up to %d", maxHistory)), e.gatewayFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *limit == 0 || *limit > maxHistory {
			return usagef("--limit is 1 to %d", maxHistory)
		}
		s, err := e.statement(cmd.Context(), args)
		if err != nil {
			return err
		}
		// The home's dev may be another chain than that of --node, and proves nothing to --trust.
		_, devRuns := e.devHome().Endpoints()
		named := strings.TrimSpace(cmd.Flag("gateway").Value.String()) != ""
		var lines []historyLine
		if gateway, err := openGateway(); named && err != nil {
			return err
		} else if !named && (!devRuns || len(e.nodes) > 0 || e.trust != nil) {
			e.notef("The chain keeps only the last 10 bets outside tabs; name a --gateway for the rest")
			lines = chainHistory(s)
		} else if lines, err = e.gatewayHistory(cmd.Context(), gateway, s, *limit); err != nil {
			return err
		}
		if only := e.askedCurrency(); only != "" {
			lines = slices.DeleteFunc(lines, func(line historyLine) bool { return line.Currency != only })
		}
		return e.printHistory(s, lines[max(0, len(lines)-int(*limit)):])
	}
	return cmd
}

func chainHistory(s statement) (lines []historyLine) {
	for _, bet := range s.account.GetHistory() {
		currency, _ := s.chain.Currency(bet.Currency)
		lines = append(lines, historyLine{
			Game: bet.Game.String(), ID: bet.Id, Currency: bet.Currency,
			Stake: types.FormatAmount(bet.Stake, currency.GetDecimals()), Payout: types.FormatAmount(bet.Payout, currency.GetDecimals()),
		})
	}
	return lines
}

// gatewayHistory returns at least the last limit lines, if there are so many.
func (e *env) gatewayHistory(ctx context.Context, gateway *gatewayapi.Client, s statement, limit uint) (lines []historyLine, _ error) {
	if s.account == nil {
		return nil, nil
	}
	if err := e.awaitIndex(ctx, gateway, s); err != nil {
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
	if only := e.askedCurrency(); only != "" {
		query += "&currency=" + only
	}
	if err := gateway.Get(ctx, fmt.Sprintf("/v1/accounts/%s/bets?%s", s.address, query), &bets); err != nil {
		return nil, err
	}
	if err := gateway.Get(ctx, fmt.Sprintf("/v1/forfeits?player=%s&limit=%d", s.address, limit), &forfeits); err != nil {
		e.notef("Forfeited tabs are left out: %v", err)
	}
	for _, bet := range slices.Backward(bets.Items) {
		// A private roll that decided nothing is no bet.
		if bet.Amount != "0" {
			lines = append(lines, historyLine{strings.ToUpper(bet.GameID), bet.Record.ID + bet.Roll.RoundID, bet.CurrencyID, bet.Amount, bet.Payout, bet.ID, bet.Status, bet.Time})
		}
	}
	for _, forfeit := range forfeits.Items {
		lines = append(lines, historyLine{types.Game_TAB.String(), forfeit.TabID, forfeit.CurrencyID, "0", forfeit.Amount, "", forfeitStatus, forfeit.Time})
	}
	slices.SortStableFunc(lines, func(a, b historyLine) int { return a.Time.Compare(b.Time) })
	return lines, nil
}

func (e *env) awaitIndex(ctx context.Context, gateway *gatewayapi.Client, s statement) error {
	for started := time.Now(); ; time.Sleep(50 * time.Millisecond) {
		var status struct {
			ChainID       string
			IndexedHeight uint64
		}
		switch err := gateway.Get(ctx, "/v1/status", &status); {
		case err != nil:
			return err
		case status.ChainID != s.chain.ChainId:
			return fmt.Errorf("the gateway is on chain %q, and the node on %q", status.ChainID, s.chain.ChainId)
		case status.IndexedHeight >= s.height:
			return nil
		case time.Since(started) > indexPatience:
			e.notef("The gateway's history ends at block %d, and the chain is at %d", status.IndexedHeight, s.height)
			return nil
		}
	}
}

func (e *env) printHistory(s statement, lines []historyLine) error {
	words := e.narrator(s.chain)
	if len(lines) == 0 {
		e.notef("%s has no decided bets", words.Names.Of(s.address.Bytes()))
	}
	rows := make([][]string, len(lines))
	for i, line := range lines {
		var err error
		if rows[i], err = line.cells(words); err != nil {
			return fmt.Errorf("the history cannot be read: %w", err)
		}
	}
	for i, text := range view.Columns(rows) {
		if err := e.print(lines[i], text); err != nil {
			return err
		}
	}
	return nil
}

func (l historyLine) cells(words view.Narrator) ([]string, error) {
	currency, err := words.Chain.Currency(l.Currency)
	if err != nil {
		return nil, err
	}
	stake, err := currency.Parse(l.Stake)
	if err != nil {
		return nil, err
	}
	payout, err := currency.Parse(l.Payout)
	name, game, verdict := "bet "+strconv.FormatUint(l.ID, 10), view.Safe(strings.ReplaceAll(strings.ToLower(l.Game), "_", " ")), words.Verdict(l.Currency, stake, payout)
	switch {
	case l.Game == types.Game_GLOBAL_TABLE.String():
		name = fmt.Sprint("round ", l.ID)
	case l.Status == forfeitStatus:
		name, game, verdict = fmt.Sprint("tab ", l.ID), "forfeit", words.Style.Green("won "+words.Amount(l.Currency, payout))+", the house's stake"
	case l.BetID != "":
		name = "bet " + view.Safe(l.BetID)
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
