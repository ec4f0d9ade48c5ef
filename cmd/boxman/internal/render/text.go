package render

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var colourCode = regexp.MustCompile("\x1b\\[[0-9;]*m")

// Safe spells out every character that a terminal would obey or hide, line breaks included.
func Safe(text string) string {
	var safe strings.Builder
	for _, r := range text { // a byte that is not UTF-8 comes as U+FFFD
		if unicode.IsGraphic(r) {
			safe.WriteRune(r)
		} else {
			safe.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return safe.String()
}

// Exact shows text that must be copied to the letter. It is quoted, with Go's escapes, if it could otherwise be misread.
func Exact(text string) string {
	if quoted := strconv.Quote(text); text == "" || strings.Contains(text, " ") || quoted != `"`+text+`"` {
		return quoted
	}
	return text
}

// Columns lines up rows of cells, which may be coloured, two spaces apart.
func Columns(rows [][]string) []string {
	var widths []int
	for _, row := range rows {
		// A row's last cell pushes nothing to the right.
		for i := range len(row) - 1 {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], width(row[i]))
		}
	}
	lines := make([]string, len(rows))
	for n, row := range rows {
		for i, cell := range row {
			if i < len(row)-1 {
				cell = pad(cell, widths[i]+2)
			}
			lines[n] += cell
		}
		lines[n] = strings.TrimRight(lines[n], " ")
	}
	return lines
}

// Numbers joins targets or totals, leaving out the 0 that stands for none.
func Numbers(numbers []uint32, separator string) string {
	var texts []string
	for _, number := range numbers {
		if number != 0 {
			texts = append(texts, fmt.Sprint(number))
		}
	}
	return strings.Join(texts, separator)
}

// Count writes "1 round" or "2 rounds".
func Count(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}

func width(text string) int { return utf8.RuneCountInString(colourCode.ReplaceAllString(text, "")) }

func pad(text string, columns int) string {
	return text + strings.Repeat(" ", max(0, columns-width(text)))
}
