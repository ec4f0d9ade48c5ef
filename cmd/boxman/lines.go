package main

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

// A lineReader reads text as editors and shells save it: with or without a BOM and CRLF.
type lineReader struct {
	scanner *bufio.Scanner
	limit   int
	// number is that of the last line read.
	number int
}

func newLineReader(source io.Reader, limit int) *lineReader {
	scanner := bufio.NewScanner(source)
	scanner.Buffer(nil, limit+len("\r\n"))
	return &lineReader{scanner: scanner, limit: limit}
}

// fromUTF16 converts text whose BOM says that it is UTF-16. It reads ahead, so it is not for a dialogue.
func fromUTF16(source io.Reader) io.Reader {
	return transform.NewReader(source, unicode.BOMOverride(transform.Nop))
}

// next returns a line without the spaces around it, or io.EOF. After any error the reader is spent.
func (r *lineReader) next(ctx context.Context) (string, error) {
	r.number++
	line, err := interruptible(ctx, func() ([]byte, error) {
		if !r.scanner.Scan() {
			return nil, cmp.Or(r.scanner.Err(), io.EOF)
		}
		return r.scanner.Bytes(), nil
	})
	switch {
	case errors.Is(err, bufio.ErrTooLong) || len(line) > r.limit:
		return "", r.blame(fmt.Errorf("it is longer than %d bytes", r.limit))
	case !utf8.Valid(line):
		return "", r.blame(errors.New("it is not UTF-8 text"))
	default:
		// Files that were joined together have a BOM on later lines too.
		return strings.TrimSpace(strings.TrimPrefix(string(line), "\ufeff")), err
	}
}

func (r *lineReader) blame(err error) error { return fmt.Errorf("line %d: %w", r.number, err) }

// A console takes a game's commands from stdin, where a person or a script may be typing.
type console struct {
	*lineReader
	e *env
	// live means that a person is there, to be prompted and forgiven.
	live bool
}

func (e *env) console() *console {
	_, live := terminalOf(e.stdin)
	return &console{newLineReader(e.stdin, maxCommandLine), e, live}
}

// ask returns the next line that is not blank. Both the end of input and "quit" give io.EOF.
func (c *console) ask(ctx context.Context, prompt string) (string, error) {
	for {
		if c.live {
			fmt.Fprint(c.e.stderr, prompt+" ")
		}
		line, err := c.next(ctx)
		switch word := strings.ToLower(line); {
		case err != nil:
			if c.live {
				fmt.Fprintln(c.e.stderr)
			}
			return "", err
		case word == "quit" || word == "q" || word == "exit":
			return "", io.EOF
		case line != "":
			return line, nil
		}
	}
}
