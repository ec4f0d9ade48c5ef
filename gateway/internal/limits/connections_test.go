package limits

import (
	"net"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"
)

type namedConn struct {
	net.Conn
	from   string
	closed bool
}

func (c *namedConn) RemoteAddr() net.Addr { return &net.TCPAddr{IP: net.ParseIP(c.from)} }

func (c *namedConn) Close() error {
	c.closed = true
	return nil
}

func TestTheIdlestConnectionMakesWay(t *testing.T) {
	limits := NewConnections(3, 2)
	dial := func(from string, states ...http.ConnState) *namedConn {
		conn := &namedConn{from: from}
		for _, state := range append([]http.ConnState{http.StateNew}, states...) {
			limits.Track(conn, state)
		}
		return conn
	}
	other := dial("192.0.2.1")
	busy, idle := dial("2001:db8::1", http.StateActive), dial("2001:db8::2", http.StateActive, http.StateIdle)
	third := dial("2001:db8::3", http.StateActive)
	require.Equal(t, []bool{false, false, true, false}, []bool{other.closed, busy.closed, idle.closed, third.closed}, "a client pays with its own")
	require.True(t, dial("2001:db8::4").closed)

	require.False(t, dial("192.0.2.2", http.StateActive).closed)
	require.True(t, other.closed)
	require.True(t, dial("192.0.2.3", http.StateIdle).closed, "all are busy")
	limits.Track(busy, http.StateClosed)
	require.False(t, dial("192.0.2.3").closed)
	require.Equal(t, 3, limits.Count())
}
