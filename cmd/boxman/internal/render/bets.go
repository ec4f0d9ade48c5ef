package render

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

var windowWords = map[craps.Window]string{
	craps.AnyTime: "any time", craps.PointOff: "point off", craps.PointOn: "point on",
	craps.OntoBase: "onto its base", craps.WhileFresh: "before its first roll", craps.Never: "never",
}

var comeOutWords = map[craps.ComeOut]string{
	craps.Works: "counts like any other", craps.Sleeps: "is ignored",
	craps.Refunded: "returns the stake if it decides the base", craps.Absent: "never finds it standing",
}

// Bets lists bets, a line for each.
func (s Style) Bets(bets []craps.Description) []string {
	rows := [][]string{s.headings("bet", "pays", "house edge", "placed")}
	for _, bet := range bets {
		byOdds := func(a, b craps.Pay) int { return oddsOf(a).Cmp(oddsOf(b)) }
		rows = append(rows, []string{
			typed(bet),
			span(payText(slices.MinFunc(bet.Pays, byOdds)), payText(slices.MaxFunc(bet.Pays, byOdds))),
			edgeSpan(bet.Type, bet.Targets), windowWords[bet.Place],
		})
	}
	return append(Columns(rows), "", s.Dim(`Add :AMOUNT to bet, as in place:6:12. "boxman table bets NAME" explains one.`))
}

// Bet explains one bet in full.
func (s Style) Bet(bet craps.Description) []string {
	placed := windowWords[bet.Place]
	if bet.Base != "" {
		placed = "onto a " + bet.Base + " bet"
	}
	lines := append([]string{s.Bold(typed(bet) + ":AMOUNT"), bet.Summary, ""}, Columns([][]string{
		{s.Dim("Placed"), placed},
		{s.Dim("Taken down"), windowWords[bet.Down]},
		{s.Dim("A come-out roll"), comeOutWords[bet.ComeOut]},
		{s.Dim("House edge"), edgeSpan(bet.Type, bet.Targets)},
	})...)
	rows := [][]string{s.headings("pays", bet.PaysBy)}
	for _, pay := range bet.Pays {
		row := []string{payText(pay), pay.Label}
		if bet.PaysBy == "target" {
			row = append(row, "edge "+edgeSpan(bet.Type, pay.Numbers))
		}
		if pay.OddsLimit > 0 {
			row = append(row, fmt.Sprintf("up to %d times the base", pay.OddsLimit))
		}
		rows = append(rows, row)
	}
	return slices.Concat(lines, []string{""}, Columns(rows))
}

// Percent writes a fraction as a percentage to two decimals, without the sign.
func Percent(fraction *big.Rat) string {
	return new(big.Rat).Mul(fraction, big.NewRat(100, 1)).FloatString(2)
}

func typed(bet craps.Description) string {
	switch {
	case bet.Type == types.Bet_HOP:
		return bet.Name + ":A-B"
	case len(bet.Targets) > 1:
		return bet.Name + ":N"
	default:
		return bet.Name
	}
}

func edgeSpan(bet types.Bet_Type, targets []uint32) string {
	edges := make([]*big.Rat, len(targets))
	for i, target := range targets {
		edges[i] = craps.Edge(bet, target)
	}
	return span(Percent(slices.MinFunc(edges, (*big.Rat).Cmp))+"%", Percent(slices.MaxFunc(edges, (*big.Rat).Cmp))+"%")
}

func oddsOf(pay craps.Pay) *big.Rat { return big.NewRat(int64(pay.Win), int64(pay.Per)) }

func payText(pay craps.Pay) string {
	if pay.Win == 0 {
		return "push"
	}
	return fmt.Sprintf("%d:%d", pay.Win, pay.Per)
}

func span(low, high string) string {
	if low == high {
		return low
	}
	return low + " to " + high
}
