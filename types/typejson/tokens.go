package typejson

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"
)

// escapes matches each escape in a JSON string; its group is a surrogate that lacks its other half.
var escapes = regexp.MustCompile(`(?i)\\ud[89ab]..\\ud[c-f]..|(\\ud[89a-f]..)|\\.`)

// tokens reads JSON a token at a time. Numbers stay text, and no character is silently replaced.
type tokens struct {
	data   []byte
	stream *json.Decoder
}

func newTokens(data []byte, maxBytes int) (*tokens, error) {
	if len(data) > maxBytes {
		return nil, malformed("the JSON has %d bytes; the limit is %d", len(data), maxBytes)
	}
	if !utf8.Valid(data) {
		return nil, malformed("the JSON is not UTF-8 text")
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	stream := json.NewDecoder(bytes.NewReader(data))
	stream.UseNumber()
	return &tokens{data: data, stream: stream}, nil
}

func (t *tokens) next() (json.Token, error) {
	start := t.stream.InputOffset()
	token, err := t.stream.Token()
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, malformed("the JSON ends too soon")
	}
	if err != nil {
		return nil, malformed("invalid JSON on line %d: %v", t.line(), err)
	}
	if text, ok := token.(string); ok && strings.ContainsRune(text, utf8.RuneError) {
		return token, checkSurrogates(t.data[start:t.stream.InputOffset()])
	}
	return token, nil
}

// end refuses anything but spaces after the document.
func (t *tokens) end() error {
	if len(bytes.TrimLeft(t.data[t.stream.InputOffset():], " \t\r\n")) > 0 {
		return malformed("more follows the JSON object that ends on line %d", t.line())
	}
	return nil
}

func (t *tokens) line() int { return 1 + bytes.Count(t.data[:t.stream.InputOffset()], []byte("\n")) }

func checkSurrogates(literal []byte) error {
	for {
		match := escapes.FindSubmatchIndex(literal)
		if match == nil {
			return nil
		}
		if match[2] >= 0 {
			return malformed("%s is half of a character", literal[match[2]:match[3]])
		}
		literal = literal[match[1]:]
	}
}

// unexpected refuses a token of the wrong type.
func unexpected(token json.Token, want string) error {
	found := "null"
	switch token := token.(type) {
	case bool:
		found = "a boolean"
	case json.Number:
		found = "a number"
	case string:
		found = "a string"
	case json.Delim:
		found = "a list"
		if token == '{' {
			found = "an object"
		}
	}
	return malformed("expected %s, not %s", want, found)
}
