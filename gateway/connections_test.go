package gateway

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
)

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

func TestAClientHasItsStreamsBesideItsConnections(t *testing.T) {
	require.Equal(t, 3, Config{ConnectionsPerClient: 1, StreamsPerClient: 2, MaxStreams: 9}.connectionsOfOneClient())
	require.Equal(t, 10, Config{ConnectionsPerClient: 1, MaxStreams: 9}.connectionsOfOneClient())
	require.Equal(t, math.MaxInt, Config{ConnectionsPerClient: 1, BehindProxy: true}.connectionsOfOneClient())
}
