// Package cashout knows the words that end a hand of mines or hilo.
package cashout

import "strings"

var separators = strings.NewReplacer(" ", "", "-", "", "_", "")

// Typed reports whether a player typed "c", "cash" or "cash out", in any letter case.
func Typed(text string) bool {
	word := separators.Replace(strings.ToLower(strings.TrimSpace(text)))
	return word == "c" || word == "cash" || word == "cashout"
}
