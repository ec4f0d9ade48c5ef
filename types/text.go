package types

import (
	"strings"
	"unicode/utf8"
)

// Printable reports whether text is UTF-8 without control characters. It spells out its ranges,
// because package unicode's tables change with the Go version.
func Printable(text string) bool {
	for text != "" && ' ' <= text[0] && text[0] <= '~' {
		text = text[1:]
	}
	return text == "" || utf8.ValidString(text) && !strings.ContainsFunc(text, func(r rune) bool { return r < 0x20 || 0x7f <= r && r <= 0x9f })
}

// CheckClientSeed refuses a player's seed that is not printable.
func CheckClientSeed(seed string) error {
	if !Printable(seed) {
		return Reason_INVALID_CLIENT_SEED
	}
	return nil
}

// FoldReference turns A to Z into a to z, so that a payment's id is one reference however it was typed.
func FoldReference(reference string) string {
	folded := []byte(reference)
	for i, c := range folded {
		if 'A' <= c && c <= 'Z' {
			folded[i] = c - 'A' + 'a'
		}
	}
	return string(folded)
}
