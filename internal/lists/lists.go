// Package lists reads a list as people write one.
package lists

import (
	"strings"
	"unicode"
)

// Words splits at commas, spaces and line breaks. A word that begins with # starts a comment, to the end of its line.
func Words(text string) []string {
	return split(text, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
}

// Phrases is Words for items that may hold spaces.
func Phrases(text string) []string { return split(text, func(r rune) bool { return r == ',' }) }

func split(text string, isSeparator func(rune) bool) (items []string) {
	for line := range strings.Lines(text) {
		for item := range strings.FieldsFuncSeq(line, isSeparator) {
			if item = strings.TrimSpace(item); strings.HasPrefix(item, "#") {
				break
			} else if item != "" {
				items = append(items, item)
			}
		}
	}
	return items
}
