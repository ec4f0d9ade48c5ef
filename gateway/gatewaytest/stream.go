package gatewaytest

import (
	"bufio"
	"io"
	"net/http"
	"strings"

	"github.com/stretchr/testify/require"
)

// Event is one Server-Sent Event.
type Event struct{ ID, Type, Data string }

// Reader reads Server-Sent Events as a browser does: one that is cut short does not count.
type Reader struct {
	// LastID is what a browser would resume with.
	LastID string
	lines  *bufio.Reader
}

// NewReader reads a stream's body.
func NewReader(body io.Reader) *Reader { return &Reader{lines: bufio.NewReader(body)} }

// Read returns the next event, or the greeting that has an id and no data.
func (r *Reader) Read() (event Event, err error) {
	for {
		line, err := r.lines.ReadString('\n')
		if err != nil {
			return Event{}, err
		}
		switch field, value, _ := strings.Cut(strings.TrimSuffix(line, "\n"), ": "); {
		case field == "id":
			event.ID = value
		case field == "event":
			event.Type = value
		case field == "data":
			event.Data = value
		case line == "\n" && event.ID != "":
			r.LastID = event.ID
			return event, nil
		}
	}
}

// Stream is an open event stream, whose events are checked against the OpenAPI document.
type Stream struct {
	*Reader
	io.Closer
	caller *Caller
}

// Stream opens /v1/events with a query, until Close or the end of the test.
func (c *Caller) Stream(query string, headers ...string) *Stream {
	c.t.Helper()
	response := c.send(http.MethodGet, "/v1/events?"+query, "", headers)
	c.t.Cleanup(func() { _ = response.Body.Close() })
	require.Equal(c.t, http.StatusOK, response.StatusCode)
	require.NoError(c.t, c.contract.checkAnswer(response, nil))
	return &Stream{NewReader(response.Body), response.Body, c}
}

// Next waits for an event.
func (s *Stream) Next() Event {
	s.caller.t.Helper()
	for {
		event, err := s.Read()
		require.NoError(s.caller.t, err)
		if event.Data != "" {
			require.NoError(s.caller.t, s.caller.contract.checkMessage(event.Type, []byte(event.Data)), event.Data)
			return event
		}
	}
}

// Until skips to the next event of a type, and returns its data.
func (s *Stream) Until(name string) JSON {
	s.caller.t.Helper()
	for {
		if event := s.Next(); event.Type == name {
			return Parse(s.caller.t, event.Data)
		}
	}
}
