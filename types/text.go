package types

import (
	"strings"
	"unicode/utf8"
)

// Printable reports whether text is UTF-8 without control characters. It spells out its ranges,
// because package unicode's tables change with the Go version.
func Printable(text string) bool {
	return utf8.ValidString(text) && !strings.ContainsFunc(text, func(r rune) bool { return r < 0x20 || 0x7f <= r && r <= 0x9f })
}

// CheckClientSeed refuses a player's seed that is not printable.
func CheckClientSeed(seed string) error {
	if !Printable(seed) {
		return Reason_INVALID_CLIENT_SEED
	}
	return nil
}
