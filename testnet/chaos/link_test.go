//go:build chaos && linux

package chaos

import (
	"io"
	"net"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
)

// A link is the TCP proxy through which one validator dials another.
type link struct {
	from, to int
	address  string

	mutex sync.Mutex
	// healed is closed while bytes may pass.
	healed      chan struct{}
	connections map[net.Conn]bool
}

func startLink(t *testing.T, from, to int, target string) *link {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	l := &link{from: from, to: to, address: listener.Addr().String(), healed: make(chan struct{}), connections: map[net.Conn]bool{}}
	l.heal()
	go func() {
		for {
			caller, err := listener.Accept()
			if err != nil {
				return
			}
			go l.serve(caller, target)
		}
	}()
	return l
}

func (l *link) serve(caller net.Conn, target string) {
	defer caller.Close()
	callee, err := net.Dial("tcp", target)
	if err != nil {
		return
	}
	defer callee.Close()
	l.mutex.Lock()
	l.connections[caller] = true
	l.mutex.Unlock()

	ended := make(chan struct{}, 2)
	carry := func(to, from net.Conn) {
		_, _ = io.Copy(heldWriter{l, to}, from) // either end may hang up
		ended <- struct{}{}
	}
	go carry(caller, callee)
	go carry(callee, caller)
	<-ended

	l.mutex.Lock()
	defer l.mutex.Unlock()
	delete(l.connections, caller)
}

// sever holds back every byte until heal. With reset, the connections that are open break as well.
func (l *link) sever(reset bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.healed = make(chan struct{})
	for connection := range l.connections {
		if reset {
			_ = connection.Close()
		}
	}
}

func (l *link) heal() {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	close(l.healed)
}

type heldWriter struct {
	link *link
	to   io.Writer
}

func (w heldWriter) Write(data []byte) (int, error) {
	w.link.mutex.Lock()
	healed := w.link.healed
	w.link.mutex.Unlock()
	<-healed
	return w.to.Write(data)
}
