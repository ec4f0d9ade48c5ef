package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"os"
	"strings"

	"golang.org/x/term"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types/typejson"
)

// Print writes a command's result: the value under --json, else the lines. A protobuf message goes
// into the value as the json.RawMessage of a connection's codec.
func (e *Env) Print(value any, lines ...string) error {
	if e.JSON {
		return WriteJSON(e.Stdout, value)
	}
	return e.PrintLines(lines...)
}

// PrintLines writes to stdout. Others' text must have been through render.Safe.
func (e *Env) PrintLines(lines ...string) error {
	if len(lines) == 0 {
		return nil
	}
	_, err := fmt.Fprintln(e.Stdout, strings.Join(lines, "\n"))
	return err
}

// WriteJSON writes a value on one line.
func WriteJSON(out io.Writer, value any) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// Notef tells a person, on stderr, what is going on. It makes its text safe.
func (e *Env) Notef(format string, args ...any) {
	fmt.Fprintln(e.Stderr, e.styleOf(e.Stderr).Dim(render.Safe(fmt.Sprintf(format, args...))))
}

// Warnf says on stderr that something was not done as asked, as JSON under --json.
func (e *Env) Warnf(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); e.JSON {
		e.Logger().Warn(text)
	} else {
		fmt.Fprintln(e.Stderr, "boxman: warning:", render.Safe(text))
	}
}

// Logger writes to stderr, as JSON under --json.
func (e *Env) Logger() *slog.Logger {
	if e.JSON {
		return slog.New(slog.NewJSONHandler(e.Stderr, nil))
	}
	return slog.New(slog.NewTextHandler(e.Stderr, nil))
}

// Style is how to colour what goes to stdout.
func (e *Env) Style() render.Style { return e.styleOf(e.Stdout) }

func (e *Env) styleOf(stream io.Writer) render.Style {
	return render.Style{Colour: e.CanDraw(stream) && e.Getenv("NO_COLOR") == ""}
}

// CanDraw reports whether a stream is a terminal that knows escape sequences.
func (e *Env) CanDraw(stream io.Writer) bool {
	_, ok := TerminalOf(stream)
	return ok && e.Getenv("TERM") != "dumb"
}

// TerminalOf returns the descriptor of a stream, and whether it is a terminal.
func TerminalOf(stream any) (int, bool) {
	file, ok := stream.(*os.File)
	if !ok {
		return 0, false
	}
	fd := int(file.Fd())
	return fd, term.IsTerminal(fd)
}

// MarshalAll leaves its first error in failed, unless there is one already.
func MarshalAll[M proto.Message](codec typejson.Codec, messages []M, failed *error) []json.RawMessage {
	values := make([]json.RawMessage, len(messages))
	for i, message := range messages {
		if *failed == nil {
			values[i], *failed = codec.Marshal(message)
		}
	}
	return values
}

// TerminalSize is that of stdout, or 80 by 24 if it is no terminal.
func (e *Env) TerminalSize() (columns, rows int) {
	fd, _ := TerminalOf(e.Stdout)
	if columns, rows, err := term.GetSize(fd); err == nil && columns > 0 && rows > 0 {
		return columns, rows
	}
	return 80, 24
}
