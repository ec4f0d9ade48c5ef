package craps

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/boxman-chain/boxman/types"
)

const (
	maxNameText = 64
	// suggestions is how many names a refusal offers: enough for the four hardways.
	suggestions = 4
)

// squash drops all that people write in different ways, so that "Don't Pass" and "dont_pass" meet.
var squash = strings.NewReplacer("_", "", "-", "", " ", "", "'", "", "’", "", "&", "and")

// Name returns a bet's name, such as dont_pass. An unknown type gives its number.
func Name(bet types.Bet_Type) string { return strings.ToLower(bet.String()) }

// ParseType reads a bet's name in any letter case, with or without apostrophes, and with a hyphen,
// a space or nothing for an underscore. Its refusal suggests the nearest names.
func ParseType(name string) (types.Bet_Type, error) {
	name = strings.TrimSpace(name)
	if len(name) > maxNameText {
		return 0, types.Reason_UNKNOWN_BET.Withf("its name is longer than %d characters", maxNameText)
	}
	typed := squash.Replace(strings.ToLower(name))
	if typed == "" {
		return 0, types.Reason_UNKNOWN_BET.Withf("its name is missing")
	}
	for bet := range types.Bet_Type(len(rules)) {
		if squash.Replace(Name(bet)) == typed {
			return bet, nil
		}
	}
	return 0, types.Reason_UNKNOWN_BET.Withf("%q; the nearest names are %s", name, strings.Join(nearestNames(typed), ", "))
}

// nearestNames puts the names that contain what was typed before those that merely resemble it.
func nearestNames(typed string) []string {
	type candidate struct {
		name     string
		distance int
	}
	candidates := make([]candidate, len(rules))
	for i := range candidates {
		name := Name(types.Bet_Type(i))
		candidates[i].name = name
		if squashed := squash.Replace(name); !strings.Contains(squashed, typed) {
			candidates[i].distance = editDistance(typed, squashed)
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.distance, b.distance) })
	names := make([]string, suggestions)
	for i := range names {
		names[i] = candidates[i].name
	}
	return names
}

// editDistance counts the fewest bytes to add, drop or change to turn one text into the other.
func editDistance(from, to string) int {
	row := make([]int, len(to)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(from) {
		diagonal := row[0]
		row[0]++
		for j := range len(to) {
			if from[i] != to[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(to)]
}

func joinNumbers(numbers []uint32) string {
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		texts[i] = strconv.FormatUint(uint64(number), 10)
	}
	return strings.Join(texts, ", ")
}
