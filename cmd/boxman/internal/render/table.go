package render

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// Headline says in one line where a table's round stands at a height.
func (n Narrator) Headline(table *types.Table, height uint64) string {
	round, now := table.Round, n.Chain.TimeAt(height)
	if round == nil {
		return fmt.Sprintf("The %s table waits for its first round", tableName(table))
	}
	var state string
	switch {
	case round.Phase == types.Round_ROLLING:
		state = Describe(round.Drawn)
	case now < round.PhaseEndsAtMs:
		state = fmt.Sprintf("%s for another %s", Word(round.Phase), duration(round.PhaseEndsAtMs-now))
	case now < table.OverdueAtMs():
		state = Word(round.Phase) + " is over"
	default:
		state = Word(round.Phase) + " is over and the dealer is late"
	}
	if table.ID().Game == types.Game_CRAPS {
		state += "; " + Point(round.MainPoint)
	}
	return fmt.Sprintf("%s table, round %d: %s", tableName(table), round.RoundId, state)
}

// tableName is the currency alone for craps.
func tableName(table *types.Table) string {
	if table.ID().Game == types.Game_CRAPS {
		return Safe(table.Currency)
	}
	return Safe(table.ID().String())
}

// labelled are rows in which a label stands before the first of its values.
type labelled [][]string

func (l *labelled) add(style Style, label string, values ...string) {
	for _, value := range values {
		*l, label = append(*l, []string{style.Dim(label), value}), ""
	}
}

// Table describes the craps table at a height, and a player's seat at it unless that is nil.
func (n Narrator) Table(table *types.Table, height uint64, seat *types.Seat) []string {
	var rows labelled
	if round := table.Round; round.LastRevealed() > 0 {
		rows.add(n.Style, "Last roll", fmt.Sprintf("%d (%d-%d)", round.D1+round.D2, round.D1, round.D2))
	}
	rows.add(n.Style, "On the table", n.stakeLines(table.Currency, table.Round.GetTotals())...)
	if seat != nil {
		rows.add(n.Style, "Your bets", n.seatLines(table, seat)...)
	}
	return n.frame(table, height, rows)
}

// frame puts what every table has around its game's own rows.
func (n Narrator) frame(table *types.Table, height uint64, own labelled) []string {
	var rows labelled
	add := func(label, value string) { rows.add(n.Style, label, value) }
	if n.Chain.PausedIn(table.Currency) {
		add("Paused", n.Style.Yellow("no new bets are taken"))
	}
	rows = append(rows, own...)
	c, amount := table.Config, func(units uint64) string { return n.Amount(table.Currency, units) }
	add("Limits", fmt.Sprintf("%s to %s a bet, %s a round", amount(c.GetMinBet()), amount(c.GetMaxBet()), Count(int(c.GetMaxBetsPerRound()), "bet")))
	timing := "betting " + duration(c.GetBettingMs())
	if c.GetLockMs() != 0 {
		timing += ", locked " + duration(c.LockMs)
	}
	add("Timing", fmt.Sprintf("%s, payout %s, cooldown %s%s", timing, duration(c.GetPayoutMs()), duration(c.GetCooldownMs()), growth(c)))
	if table.NextConfig != nil {
		add("", "new settings apply from the next round")
	}
	add("Reserved", fmt.Sprintf("%s of at most %s", amount(table.Reserved), amount(c.GetMaxTableExposure())))
	add("Block", fmt.Sprint(height))
	return append([]string{n.Style.Bold(n.Headline(table, height))}, Columns(rows)...)
}

func (n Narrator) seatLines(table *types.Table, seat *types.Seat) []string {
	bets := make([]*types.Bet, len(seat.Positions))
	for i, position := range seat.Positions {
		bets[i] = &types.Bet{Type: position.Type, Target: position.Target, Amount: position.Stake}
	}
	lines := n.stakeLines(table.Currency, bets)
	for _, modifier := range seat.Armed {
		lines = append(lines, Word(modifier.Kind)+" armed")
	}
	if seat.Standing() && seat.LastSettledRound < table.Round.LastRevealed() {
		lines = append(lines, n.Style.Yellow(fmt.Sprintf("not settled since round %d", seat.LastSettledRound)))
	}
	return lines
}

// stakeLines lists stakes, the largest first.
func (n Narrator) stakeLines(currency string, bets []*types.Bet) []string {
	if len(bets) == 0 {
		return []string{n.Style.Dim("nothing")}
	}
	var rows [][]string
	for _, bet := range slices.SortedStableFunc(slices.Values(bets), func(a, b *types.Bet) int { return cmp.Compare(b.Amount, a.Amount) }) {
		rows = append(rows, []string{Spot(bet.Type, bet.Target), n.number(currency, bet.Amount)})
	}
	return Columns(rows)
}

// Rolls lists rolls with their calls.
func (s Style) Rolls(rolls []*types.Roll) []string {
	if len(rolls) == 0 {
		return []string{"No dice have been rolled yet"}
	}
	rows := [][]string{s.headings("round", "point", "dice", "total", "call")}
	for _, roll := range rolls {
		rows = append(rows, []string{
			fmt.Sprint(roll.RoundId), cmp.Or(Numbers([]uint32{roll.PointBefore}, ""), "off"), fmt.Sprintf("%d-%d", roll.D1, roll.D2),
			s.forLine(roll, fmt.Sprint(roll.D1+roll.D2)), Call(roll.PointBefore, diceOf(roll)),
		})
	}
	return Columns(rows)
}

func (s Style) headings(names ...string) []string {
	for i, name := range names {
		names[i] = s.Dim(name)
	}
	return names
}

// forLine colours text by what a roll does to a pass bet: green wins, red loses, yellow sets the point.
func (s Style) forLine(roll *types.Roll, text string) string {
	_, results := craps.Roll([]*types.Position{{Type: types.Bet_PASS, Stake: 1}}, roll.PointBefore, diceOf(roll))
	switch stake, payout := craps.Decided(results); {
	case payout > stake:
		return s.Green(text)
	case payout < stake:
		return s.Red(text)
	case roll.PointBefore == 0:
		return s.Yellow(text)
	default:
		return text
	}
}

func diceOf(roll *types.Roll) craps.Dice { return craps.Dice{D1: roll.GetD1(), D2: roll.GetD2()} }

func duration(ms uint64) string { return (time.Duration(ms) * time.Millisecond).String() }
