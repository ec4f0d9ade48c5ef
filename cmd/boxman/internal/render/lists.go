package render

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// lists has the stakes and the last roll's winners and losers, side by side if there is room.
func (p *Panel) lists(columns, rows int) []string {
	var sum uint64
	for _, total := range p.Table.Round.GetTotals() {
		sum += total.Amount
	}
	stakes := append([]string{p.Style.Dim("On the table ") + p.Amount(p.Table.Currency, sum)}, p.stakeLines(p.Table.Currency, p.Table.Round.GetTotals())...)
	if sum == 0 {
		stakes = stakes[:1]
	}
	if columns >= listsWidth {
		return beside(p.atMost(rows, stakes), p.atMost(rows, p.fateLines(rows)), max(stakesWidth, width(stakes[0]))+2)
	}
	fates := p.atMost(max(rows/2, rows-len(stakes)), p.fateLines(rows))
	return append(p.atMost(rows-len(fates), stakes), fates...)
}

// fateLines puts the largest wins and losses first. Only so many rows are worth writing out.
func (p *Panel) fateLines(rows int) []string {
	if p.fates == nil {
		return nil
	}
	slices.SortStableFunc(p.fates, func(a, b fate) int { return cmp.Compare(swing(b.roll), swing(a.roll)) })
	cells := make([][]string, len(p.fates))
	for i, fate := range p.fates[:max(0, min(rows, len(p.fates)))] {
		stake, payout := craps.Decided(fate.roll.Results)
		cells[i] = []string{
			p.Names.Short(fate.player), p.Change(p.Table.Currency, stake, payout+fate.roll.Bonus), p.Style.Dim(p.Results(p.Table.Currency, fate.roll)),
		}
	}
	return append([]string{p.Style.Dim(fmt.Sprintf("Won and lost in round %d", p.lastRoll().GetRoundId()))}, Columns(cells)...)
}

func swing(roll *types.RollResult) uint64 {
	stake, payout := craps.Decided(roll.Results)
	payout += roll.Bonus
	return max(stake, payout) - min(stake, payout)
}

// atMost shortens a list with a heading, and says how much it has left out.
func (p *Panel) atMost(rows int, lines []string) []string {
	switch {
	case len(lines) <= rows:
		return lines
	case rows < 3:
		return lines[:max(0, rows)]
	default:
		return append(lines[:rows-1], p.Style.Dim(fmt.Sprintf("and %d more", len(lines)-rows+1)))
	}
}
