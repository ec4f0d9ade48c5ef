package render

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// TicketTable describes a table with tickets at a height. Last is its latest result, if it has one.
// Tickets are a player's there, none or one, and nil for no player.
func (n Narrator) TicketTable(table *types.Table, height uint64, last *types.Roll, tickets []*types.Ticket) []string {
	var rows labelled
	if last != nil {
		rows.add(n.Style, "Last result", fmt.Sprintf("round %d: %s", last.RoundId, Describe(last.Drawn)))
	}
	rows.add(n.Style, "This round", n.chipLines(table.Currency, table.Round.GetChips())...)
	if tickets != nil && len(tickets) == 0 {
		rows.add(n.Style, "Your ticket", n.Style.Dim("none"))
	}
	for _, ticket := range tickets {
		rows.add(n.Style, "Your ticket", fmt.Sprintf("%s (bet %d)", n.Ticket(table.Currency, ticket), ticket.BetId))
		if ticket.RoundId <= table.Round.LastRevealed() {
			rows.add(n.Style, "", n.Style.Yellow(fmt.Sprintf("not settled since round %d", ticket.RoundId)))
		}
	}
	return n.frame(table, height, rows)
}

// chipLines lists stakes, the largest first.
func (n Narrator) chipLines(currency string, chips []*types.Chip) []string {
	if len(chips) == 0 {
		return []string{n.Style.Dim("nothing")}
	}
	var rows [][]string
	for _, chip := range slices.SortedStableFunc(slices.Values(chips), func(a, b *types.Chip) int { return cmp.Compare(b.Amount, a.Amount) }) {
		rows = append(rows, []string{Safe(chip.Spot), n.number(currency, chip.Amount)})
	}
	return Columns(rows)
}

// Draws lists what the rounds of a table with tickets drew.
func (s Style) Draws(rolls []*types.Roll) []string {
	if len(rolls) == 0 {
		return []string{"No round has ended yet"}
	}
	rows := [][]string{s.headings("round", "result")}
	for _, roll := range rolls {
		rows = append(rows, []string{fmt.Sprint(roll.RoundId), Describe(roll.Drawn)})
	}
	return Columns(rows)
}

// growth is empty for a table whose rounds do not tick.
func growth(config *types.TableConfig) string {
	if config.GetGrowth() == 0 {
		return ""
	}
	return fmt.Sprintf("; growth %s a block", types.FormatAmount(uint64(config.Growth), 4))
}
