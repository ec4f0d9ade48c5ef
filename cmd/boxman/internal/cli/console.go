package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxCommandLine is the longest line that a game reads from stdin.
const maxCommandLine = 8 << 10

// A LineReader reads text as editors and shells save it: with or without a BOM and CRLF.
type LineReader struct {
	scanner *bufio.Scanner
	limit   int
	// number is that of the last line read.
	number int
}

// NewLineReader refuses any line of more than limit bytes.
func NewLineReader(source io.Reader, limit int) *LineReader {
	scanner := bufio.NewScanner(source)
	scanner.Buffer(nil, limit+len("\r\n"))
	return &LineReader{scanner: scanner, limit: limit}
}

// FromUTF16 converts text whose BOM says that it is UTF-16. It reads ahead, so it is not for a dialogue.
func FromUTF16(source io.Reader) io.Reader {
	return transform.NewReader(source, unicode.BOMOverride(transform.Nop))
}

// Next returns a line without the spaces around it, or io.EOF. After any error the reader is spent.
func (r *LineReader) Next(ctx context.Context) (string, error) {
	r.number++
	line, err := Interruptible(ctx, func() ([]byte, error) {
		if !r.scanner.Scan() {
			return nil, cmp.Or(r.scanner.Err(), io.EOF)
		}
		return r.scanner.Bytes(), nil
	})
	switch {
	case errors.Is(err, bufio.ErrTooLong) || len(line) > r.limit:
		return "", r.Blame(fmt.Errorf("it is longer than %d bytes", r.limit))
	case !utf8.Valid(line):
		return "", r.Blame(errors.New("it is not UTF-8 text"))
	default:
		// Files that were joined together have a BOM on later lines too.
		return strings.TrimSpace(strings.TrimPrefix(string(line), "\ufeff")), err
	}
}

// Blame puts the number of the last line read before an error.
func (r *LineReader) Blame(err error) error { return fmt.Errorf("line %d: %w", r.number, err) }

// A Console takes a game's commands from stdin, where a person or a script may be typing.
type Console struct {
	*LineReader
	e *Env
	// Live means that a person is there, to be prompted and forgiven.
	Live bool
}

// Console starts to read stdin. Make one for a command, since it reads ahead.
func (e *Env) Console() *Console {
	_, live := TerminalOf(e.Stdin)
	return &Console{NewLineReader(e.Stdin, maxCommandLine), e, live}
}

// Ask returns the next line that is not blank. Both the end of input and "quit" give io.EOF.
func (c *Console) Ask(ctx context.Context, prompt string) (string, error) {
	for {
		if c.Live {
			fmt.Fprint(c.e.Stderr, prompt+" ")
		}
		line, err := c.Next(ctx)
		switch word := strings.ToLower(line); {
		case err != nil:
			if c.Live {
				fmt.Fprintln(c.e.Stderr)
			}
			return "", err
		case word == "quit" || word == "q" || word == "exit":
			return "", io.EOF
		case line != "":
			return line, nil
		}
	}
}

// Confirm asks before what cannot be undone, if there is a terminal to ask on.
func (e *Env) Confirm(ctx context.Context, question string) error {
	in := e.Console()
	if !in.Live {
		return nil
	}
	answer, err := in.Ask(ctx, question+" This cannot be undone. (yes/no)")
	switch answer = strings.ToLower(answer); {
	case answer == "y" || answer == "yes":
		return nil
	case err == nil || errors.Is(err, io.EOF):
		return errors.New("nothing was changed")
	default:
		return err
	}
}
