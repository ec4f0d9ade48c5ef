package testnet

import (
	"net"
	"net/netip"
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestAReservedPortIsNeitherEphemeralNorReservedAgain(t *testing.T) {
	address, err := ReserveAddress()
	require.NoError(t, err)
	port := int(netip.MustParseAddrPort(address).Port())
	require.Less(t, port, 32768, "where Linux's ephemeral ports begin")
	for range 2 {
		listener, err := net.Listen("tcp", address)
		require.NoError(t, err)
		require.NoError(t, listener.Close())
		runtime.GC()
		_, err = reserveAmong(port, 1)
		require.ErrorContains(t, err, "address already in use")
	}
}

func TestAPortWithAListenerIsNotReserved(t *testing.T) {
	listener, err := net.Listen("tcp", anyPort)
	require.NoError(t, err)
	defer listener.Close()
	_, err = reserveAmong(listener.Addr().(*net.TCPAddr).Port, 1)
	require.ErrorContains(t, err, "address already in use")
}
