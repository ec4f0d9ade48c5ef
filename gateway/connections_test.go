package gateway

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
	limits := newConnections(Config{MaxConnections: 3, ConnectionsPerClient: 1, StreamsPerClient: 1})
	dial := func(from string, states ...http.ConnState) *namedConn {
		conn := &namedConn{from: from}
		for _, state := range append([]http.ConnState{http.StateNew}, states...) {
			limits.track(conn, state)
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
	limits.track(busy, http.StateClosed)
	require.False(t, dial("192.0.2.3").closed)
	require.Equal(t, 3, limits.count())
}

func TestLimitsFitTheDescriptors(t *testing.T) {
	config, err := Config{Nodes: []string{"a", "b"}}.Checked()
	require.NoError(t, err)
	for descriptors, want := range map[int][2]int{1 << 20: {20_000, 10_000}, 4096: {3712, 2784}, 448: {64, 48}} {
		fitted, err := config.fitConnections(descriptors)
		require.NoError(t, err)
		require.Equal(t, want, [2]int{fitted.MaxConnections, fitted.MaxStreams})
	}
	_, err = config.fitConnections(447)
	require.ErrorContains(t, err, "needs 448 file descriptors")
	config.MaxConnections = 4000
	_, err = config.fitConnections(4096)
	require.ErrorContains(t, err, "needs 4384 file descriptors, 384 of them for its databases and nodes, and may open 4096")
}
