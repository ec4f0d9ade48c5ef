package render

import (
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/games/craps"
)

var (
	boxNumbers = []uint32{4, 5, 6, 8, 9, 10}

	// pips has the three rows of each face. Face 0 is blank.
	pips = [7][3]string{
		{"     ", "     ", "     "},
		{"     ", "  ●  ", "     "},
		{"●    ", "     ", "    ●"},
		{"●    ", "  ●  ", "    ●"},
		{"●   ●", "     ", "●   ●"},
		{"●   ●", "  ●  ", "●   ●"},
		{"●   ●", "●   ●", "●   ●"},
	}
)

// drawDice draws two dice in five lines.
func drawDice(dice craps.Dice, paint func(string) string) []string {
	if !dice.Valid() {
		dice = craps.Dice{}
	}
	lines := []string{paint("╭───────╮ ╭───────╮")}
	for row := range 3 {
		lines = append(lines, paint(fmt.Sprintf("│ %s │ │ %s │", pips[dice.D1][row], pips[dice.D2][row])))
	}
	return append(lines, paint("╰───────╯ ╰───────╯"))
}

// drawBoxes draws the box numbers in four lines, with the puck above the point or off to their left.
func (s Style) drawBoxes(point uint32) []string {
	const margin = "      "
	puck, numbers := s.paint("7;2", "(OFF)"), margin+s.Dim("│")
	for i, number := range boxNumbers {
		cell := fmt.Sprintf(" %2d  ", number)
		if number == point {
			puck, cell = strings.Repeat(" ", len(margin)+2+6*i)+s.paint("7;1;33", "(ON)"), s.paint("1;33", cell)
		}
		numbers += cell + s.Dim("│")
	}
	edge := func(left, middle, right string) string {
		return margin + s.Dim(left+strings.Repeat("─────"+middle, len(boxNumbers)-1)+"─────"+right)
	}
	return []string{puck, edge("┌", "┬", "┐"), numbers, edge("└", "┴", "┘")}
}

// boxesInLine is drawBoxes for a small terminal.
func (s Style) boxesInLine(point uint32) string {
	var cells []string
	if point == 0 {
		cells = append(cells, s.paint("7;2", "(OFF)"))
	}
	for _, number := range boxNumbers {
		if number == point {
			cells = append(cells, s.paint("7;1;33", fmt.Sprintf("(%d)", number)))
		} else {
			cells = append(cells, s.Dim(fmt.Sprint(number)))
		}
	}
	return strings.Join(cells, " ")
}

// beside puts two blocks of lines next to each other, the right one from a column on.
func beside(left, right []string, column int) []string {
	lines := make([]string, max(len(left), len(right)))
	for i := range lines {
		if i < len(left) {
			lines[i] = clip(left[i], column-2)
		}
		if i < len(right) {
			lines[i] = pad(lines[i], column) + right[i]
		}
	}
	return lines
}

// clip cuts a line, which may be coloured, to a width.
func clip(line string, columns int) string {
	if width(line) <= columns {
		return line
	}
	if columns < 1 {
		return ""
	}
	var kept strings.Builder
	inCode, closing := false, ""
	for _, r := range line {
		switch {
		case r == '\x1b' || inCode:
			inCode, closing = r != 'm', reset
		case columns == 1:
			return kept.String() + "…" + closing
		default:
			columns--
		}
		kept.WriteRune(r)
	}
	return kept.String()
}
