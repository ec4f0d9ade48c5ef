package main

import (
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
)

// print writes a command's result: the value under --json, else the lines. A protobuf message goes
// into the value as the json.RawMessage of a connection's codec.
func (e *env) print(value any, lines ...string) error {
	if e.json {
		return writeJSON(e.stdout, value)
	}
	return e.printLines(lines...)
}

// printLines writes to stdout. Others' text must have been through view.Safe.
func (e *env) printLines(lines ...string) error {
	if len(lines) == 0 {
		return nil
	}
	_, err := fmt.Fprintln(e.stdout, strings.Join(lines, "\n"))
	return err
}

func writeJSON(out io.Writer, value any) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// notef tells a person, on stderr, what is going on. It makes its text safe.
func (e *env) notef(format string, args ...any) {
	fmt.Fprintln(e.stderr, e.styleOf(e.stderr).Dim(view.Safe(fmt.Sprintf(format, args...))))
}

// warnf says on stderr that something was not done as asked, as JSON under --json.
func (e *env) warnf(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); e.json {
		e.logger().Warn(text)
	} else {
		fmt.Fprintln(e.stderr, "boxman: warning:", view.Safe(text))
	}
}

// logger writes to stderr, as JSON under --json.
func (e *env) logger() *slog.Logger {
	if e.json {
		return slog.New(slog.NewJSONHandler(e.stderr, nil))
	}
	return slog.New(slog.NewTextHandler(e.stderr, nil))
}

// style is how to colour what goes to stdout.
func (e *env) style() view.Style { return e.styleOf(e.stdout) }

func (e *env) styleOf(stream io.Writer) view.Style {
	return view.Style{Colour: e.canDraw(stream) && e.getenv("NO_COLOR") == ""}
}

// canDraw reports whether a stream is a terminal that knows escape sequences.
func (e *env) canDraw(stream io.Writer) bool {
	_, ok := terminalOf(stream)
	return ok && e.getenv("TERM") != "dumb"
}

// terminalOf returns the descriptor of a stream, and whether it is a terminal.
func terminalOf(stream any) (int, bool) {
	file, ok := stream.(*os.File)
	if !ok {
		return 0, false
	}
	fd := int(file.Fd())
	return fd, term.IsTerminal(fd)
}
