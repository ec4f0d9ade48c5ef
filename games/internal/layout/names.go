package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/boxman-chain/boxman/types"
)

const (
	// maxTypedBytes is far more than any way of writing a spot needs.
	maxTypedBytes = 64
	// maxNear is how many spots a refusal suggests.
	maxNear = 6
)

// Name writes the name of a spot that has numbers.
func Name(kind string, numbers ...int) string {
	words := make([]string, len(numbers))
	for i, number := range numbers {
		words[i] = strconv.Itoa(number)
	}
	return kind + ":" + strings.Join(words, "-")
}

// written is a name without its punctuation, with its numbers in order. The zero value is no spot.
type written struct {
	kind    string
	numbers []int
}

func parse(text string) written {
	if len(text) > maxTypedBytes {
		return written{}
	}
	text = strings.ToLower(text)
	kind, rest := text, ""
	if at := strings.IndexAny(text, "0123456789"); at >= 0 {
		kind, rest = text[:at], text[at:]
	}
	if strings.HasSuffix(kind, ":-") || strings.HasSuffix(kind, " -") {
		return written{} // a minus sign
	}
	name := written{kind: strings.Join(strings.FieldsFunc(kind, separates), "")}
	for digits := range strings.FieldsFuncSeq(rest, separates) {
		number, err := strconv.ParseUint(digits, 10, 16)
		if err != nil {
			return written{}
		}
		name.numbers = append(name.numbers, int(number))
	}
	slices.Sort(name.numbers)
	return name
}

func separates(r rune) bool { return strings.ContainsRune(" \t\r\n:,-_/", r) }

func (w written) key() string { return Name(w.kind, w.numbers...) }

// Spots returns their names as the chain takes them.
func (l *Layout) Spots() []string {
	names := make([]string, len(l.spots))
	for i, s := range l.spots {
		names[i] = s.name
	}
	return names
}

// ReadSpot returns the name of a spot as a person wrote it.
func (l *Layout) ReadSpot(text string) (string, error) {
	if s := l.byKey[parse(text).key()]; s != nil {
		return s.name, nil
	}
	return "", l.errUnknown(text)
}

func (l *Layout) errUnknown(text string) error {
	return types.Reason_UNKNOWN_BET.Withf("%.32q is not on the layout; %s", text, l.advise(parse(text)))
}

// advise names the spots that a person may have meant.
func (l *Layout) advise(asked written) string {
	if s := l.byKey[asked.key()]; s != nil {
		return "write it as " + s.name
	}
	var kinds, examples, alike, near []string
	for _, s := range l.spots {
		if !slices.Contains(kinds, s.written.kind) {
			kinds, examples = append(kinds, s.written.kind), append(examples, s.name)
		}
		if s.written.kind != asked.kind {
			continue
		}
		alike = append(alike, s.name)
		if slices.ContainsFunc(asked.numbers, func(number int) bool { return slices.Contains(s.written.numbers, number) }) {
			near = append(near, s.name)
		}
	}
	switch {
	case len(near) > 0:
		return "try " + strings.Join(near[:min(len(near), maxNear)], ", ")
	case len(alike) > maxNear:
		return "such spots go from " + alike[0] + " to " + alike[len(alike)-1]
	case len(alike) > 0:
		return "try " + strings.Join(alike, ", ")
	default:
		return "spots are written like " + strings.Join(examples, ", ")
	}
}
