package typejson

import (
	"fmt"
	"strconv"

	"github.com/boxman-chain/boxman/types"
)

// maxQuotedBytes is how much of a user's text an error repeats.
const maxQuotedBytes = 40

// A path is a place in a document, such as bets[2].amount. The document itself is nil.
type path struct {
	parent *path
	name   string // empty for an entry of a list
	index  int
}

func (p *path) field(name string) *path { return &path{parent: p, name: name} }
func (p *path) entry(index int) *path   { return &path{parent: p, index: index} }

func (p *path) String() string {
	switch {
	case p.parent == nil:
		return p.name
	case p.name == "":
		return p.parent.String() + "[" + strconv.Itoa(p.index) + "]"
	default:
		return p.parent.String() + "." + p.name
	}
}

// wrap puts the place in front of an error, if there is one.
func (p *path) wrap(err error) error {
	if p == nil || err == nil {
		return err
	}
	return fmt.Errorf("%s: %w", p.String(), err)
}

// A malformedError is Reason_MALFORMED without that reason's text, which speaks of a transaction.
type malformedError string

func (e malformedError) Error() string { return string(e) }
func (malformedError) Unwrap() error   { return types.Reason_MALFORMED }

func malformed(format string, args ...any) error {
	return malformedError(fmt.Sprintf(format, args...))
}

// quote makes a user's text short and safe to print.
func quote(text string) string {
	if len(text) > maxQuotedBytes {
		return strconv.QuoteToASCII(text[:maxQuotedBytes]) + "..."
	}
	return strconv.QuoteToASCII(text)
}
