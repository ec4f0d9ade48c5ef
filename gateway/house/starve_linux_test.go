package house_test

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"os"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// descriptorsVariable lowers a child's limit of descriptors.
const descriptorsVariable = "TEST_DESCRIPTORS"

func init() {
	var limit syscall.Rlimit
	if _, err := fmt.Sscan(os.Getenv(descriptorsVariable), &limit.Cur); err == nil {
		limit.Max = limit.Cur
		if err := syscall.Setrlimit(syscall.RLIMIT_NOFILE, &limit); err != nil {
			panic(err)
		}
	}
}

func TestIdleConnectionsStarveNoHouse(t *testing.T) {
	t.Parallel()
	const descriptors = 400
	c := startChain(t, nettest.Options{Edit: func(genesis *types.Genesis) { genesis.TabWindows.AnswerMs = 20_000 }}).serve(withHouse())
	s := c.player(0).signed("100").play(1, diceMove)
	served := c.startChild(fmt.Sprint(descriptorsVariable, "=", descriptors))
	for range descriptors + 50 {
		conn, err := net.Dial("tcp", strings.TrimPrefix(served.url, "http://"))
		require.NoError(t, err)
		defer conn.Close()
		deadline, _ := c.net.Ctx.Deadline()
		require.NoError(t, conn.SetDeadline(deadline))
		fmt.Fprint(conn, "HEAD /openapi.json HTTP/1.1\r\nHost: casino\r\n\r\n")
		answer, err := http.ReadResponse(bufio.NewReader(conn), &http.Request{Method: http.MethodHead})
		require.NoError(t, err)
		require.NoError(t, answer.Body.Close())
	}
	open, err := os.ReadDir(fmt.Sprintf("/proc/%d/fd", served.Process.Pid))
	require.NoError(t, err)
	require.Less(t, len(open), descriptors-128)

	require.NoError(t, s.accept(diceMove, request(post, served.url+movesPath, s.body(diceMove))))
	event, _ := c.net.WaitEvent(s.claim(nil).Height, func(event *types.Event) bool { return event.GetTabClosed() != nil })
	require.Equal(t, s.result.Balance, event.GetTabClosed().Payout)
}
