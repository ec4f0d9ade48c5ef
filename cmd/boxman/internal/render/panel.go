package render

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

const (
	// RollsOnPanel is the most rolls that a panel shows.
	RollsOnPanel = 30

	maxPanelWidth = 100
	// Below these sizes the felt is one line, and then the lists no longer stand side by side.
	feltWidth, feltHeight = 68, 14
	listsWidth            = 56
	stakesWidth           = 26

	tumble = 130 * time.Millisecond
)

// Panel is a picture of one table.
type Panel struct {
	Narrator
	// Header stays above the table, where there is room for both.
	Header []string
	Table  *types.Table
	Height uint64
	// Rolls are the latest, oldest first.
	Rolls []*types.Roll

	// fates are what the last roll did to each player.
	fates  []fate
	latest string
}

type fate struct {
	player []byte
	roll   *types.RollResult
}

// Apply notes what one of the table's events adds to the table's own record.
func (p *Panel) Apply(event *types.Event) {
	switch e := event.Payload().(type) {
	case *types.GlobalTableOutcome:
		roll := &types.Roll{RoundId: e.Round.GetRoundId(), PointBefore: e.PointBefore, D1: e.Round.GetD1(), D2: e.Round.GetD2()}
		if roll.RoundId > p.lastRoll().GetRoundId() {
			p.Rolls = append(p.Rolls[max(0, len(p.Rolls)+1-RollsOnPanel):], roll)
		}
		p.fates = []fate{}
	case *types.GlobalTablePlayerSettled:
		for _, roll := range e.Rolls {
			if roll.RoundId == p.lastRoll().GetRoundId() {
				p.fates = append(p.fates, fate{e.Player, roll})
			}
		}
	case *types.GlobalTableBetAccepted:
		p.latest = p.Names.Short(e.Player) + " bets " + p.accepted(e)
	case *types.GlobalTableBetsRemoved:
		p.latest = p.Names.Short(e.Player) + " takes down " + p.Positions(e.Currency, e.Removed)
	case *types.GlobalTableLocked:
		p.latest = ""
	}
}

// Render draws the panel within a size, some time after its last block arrived.
func (p *Panel) Render(columns, rows int, sinceBlock time.Duration) []string {
	inner, lines := min(columns, maxPanelWidth)-2, []string{}
	if rows >= len(p.Header)+feltHeight {
		lines = append(lines, p.Header...)
	}
	lines = append(lines, p.title(inner), p.countdown(inner, sinceBlock))
	if columns >= feltWidth && rows >= feltHeight {
		lines = append(append(lines, ""), p.felt(sinceBlock)...)
	} else {
		lines = append(lines, p.smallFelt()...)
	}
	lines = append(lines, p.history(inner), "")
	lines = append(lines, p.lists(inner, rows-len(lines)-1)...)
	for len(lines) < rows-1 {
		lines = append(lines, "")
	}
	lines = append(lines, cmp.Or(p.latest, p.Style.Dim("Ctrl-C stops")))[:max(0, rows)]
	for i, line := range lines {
		lines[i] = clip(strings.TrimRight(" "+line, " "), columns-1)
	}
	return lines
}

func (p *Panel) title(columns int) string {
	left := p.Style.Bold(fmt.Sprintf("%s craps, round %d", Safe(p.Table.Currency), p.Table.Round.GetRoundId()))
	right := fmt.Sprintf("block %d", p.Height)
	if rule := columns - width(left) - width(right) - 2; rule > 0 {
		return left + p.Style.Dim(" "+strings.Repeat("─", rule)+" "+right)
	}
	return left
}

func (p *Panel) countdown(columns int, sinceBlock time.Duration) string {
	const labelWidth, clockWidth, minStall = 17, 9, 5 * time.Second
	view := time.Duration(p.Chain.MsPerView) * time.Millisecond
	// Between blocks the clock runs on, but never past the next one.
	now := p.Chain.TimeAt(p.Height) + uint64(min(sinceBlock, view).Milliseconds())
	switch {
	case sinceBlock > max(minStall, 3*view):
		return p.Style.Red(fmt.Sprintf("No new block for %s", sinceBlock.Truncate(time.Second)))
	case p.Table.Round == nil:
		return p.Style.Dim("Waiting for the first round")
	case now >= p.Table.OverdueAtMs():
		return p.Style.Yellow("Waiting: the dealer is late, or the casino is paused")
	}
	label, length, paint := p.phase(now)
	left := min(length, p.Table.DueAtMs()-min(now, p.Table.DueAtMs()))
	clock, cells := fmt.Sprintf("%.1f s", float64(left)/1000), columns-labelWidth-clockWidth
	if cells < 1 {
		return paint(p.Style.Bold(label)) + " " + clock
	}
	full := int((left*uint64(cells) + length - 1) / max(1, length))
	return paint(p.Style.Bold(pad(label, labelWidth))) + paint(strings.Repeat("█", full)) + p.Style.Dim(strings.Repeat("░", cells-full)) +
		fmt.Sprintf("%*s", clockWidth, clock)
}

func (p *Panel) phase(nowMs uint64) (label string, lengthMs uint64, paint func(string) string) {
	switch config, round := p.Table.Config, p.Table.Round; {
	case round.BettingOpen(nowMs):
		return "PLACE YOUR BETS", config.GetBettingMs(), p.Style.Green
	case round.Phase == types.Round_BETTING || round.Phase == types.Round_LOCKED:
		return "NO MORE BETS", config.GetLockMs(), p.Style.Red
	case round.Phase == types.Round_PAYOUT:
		return "PAYING OUT", config.GetPayoutMs(), p.Style.Yellow
	default:
		return "NEXT ROUND", config.GetCooldownMs(), p.Style.Dim
	}
}

func (p *Panel) felt(sinceBlock time.Duration) []string {
	dice := drawDice(diceOf(p.lastRoll()), p.Style.Bold)
	if p.rolling() {
		turn := uint32(p.Height*5) + uint32(sinceBlock/tumble)
		dice = drawDice(craps.Dice{D1: 1 + turn%6, D2: 1 + turn*3%7%6}, p.Style.Dim)
	}
	return beside(dice, append(p.Style.drawBoxes(p.Table.Round.GetMainPoint()), "      "+p.call()), 22)
}

func (p *Panel) smallFelt() []string {
	dice := "[ ][ ]"
	if roll := p.lastRoll(); roll != nil && !p.rolling() {
		dice = p.Style.Bold(fmt.Sprintf("[%d][%d]", roll.D1, roll.D2))
	}
	return []string{dice + "  " + p.Style.boxesInLine(p.Table.Round.GetMainPoint()), p.call()}
}

func (p *Panel) call() string {
	switch roll := p.lastRoll(); {
	case p.rolling():
		return p.Style.Dim("“Dice are out”")
	case roll == nil:
		return p.Style.Dim("“Coming out”")
	default:
		return p.Style.forLine(roll, "“"+Call(roll.PointBefore, diceOf(roll))+"”")
	}
}

// history has as many totals as fit, the newest first.
func (p *Panel) history(columns int) string {
	line := p.Style.Dim("Rolls") + " "
	for _, roll := range slices.Backward(p.Rolls) {
		total := fmt.Sprint(diceOf(roll).Total())
		if width(line)+1+len(total) > columns {
			break
		}
		line += " " + p.Style.forLine(roll, total)
	}
	return line
}

func (p *Panel) rolling() bool { return p.Table.Round.GetPhase() == types.Round_LOCKED }

func (p *Panel) lastRoll() *types.Roll {
	if len(p.Rolls) == 0 {
		return nil
	}
	return p.Rolls[len(p.Rolls)-1]
}
