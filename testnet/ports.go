package testnet

import (
	"fmt"
	"math/rand/v2"
	"net"
	"sync"
	"syscall"
)

// These lie below the usual ports of a node, and below those that a system hands out by itself.
const firstPort, portCount = 10_000, 16_000

// claims keeps the sockets from being collected, which would close them.
var claims sync.Map

// ReserveAddress returns a loopback address on which a server can listen later, and again after a restart.
//
// A port that ":0" gave can go to any other socket once it is closed. This one cannot, and no other call
// returns it while this process lives, here or in another: a UDP socket on the same number is the claim.
func ReserveAddress() (string, error) {
	return reserveAmong(firstPort, portCount)
}

func reserveAmong(first, count int) (_ string, err error) {
	start := rand.IntN(count)
	for i := range count {
		port := first + (start+i)%count
		var claim *net.UDPConn
		if claim, err = net.ListenUDP("udp", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1), Port: port}); err != nil {
			continue
		}
		if err = checkFree(port); err == nil {
			claims.Store(port, claim)
			return claim.LocalAddr().String(), nil
		}
		_ = claim.Close()
	}
	return "", fmt.Errorf("no port from %d to %d is free: %w", first, first+count-1, err)
}

// checkFree binds without listening. A child that is forked meanwhile would keep a listener open past its Close.
func checkFree(port int) error {
	socket, err := syscall.Socket(syscall.AF_INET, syscall.SOCK_STREAM, 0)
	if err != nil {
		return err
	}
	defer func() { _ = syscall.Close(socket) }()
	if err := syscall.SetsockoptInt(socket, syscall.SOL_SOCKET, syscall.SO_REUSEADDR, 1); err != nil {
		return err
	}
	return syscall.Bind(socket, &syscall.SockaddrInet4{Addr: [4]byte{127, 0, 0, 1}, Port: port})
}
