package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/nodecmd"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

// joinedShell has the home of a full node of a network, which has yet to start.
func joinedShell(t *testing.T, n *nettest.Network) shell {
	s := newShell(t)
	home := node.Home(s.home)
	genesis, err := testnet.NodeHome(n.Dir, 0).Genesis()
	require.NoError(t, err)
	_, err = home.Init()
	require.NoError(t, err)
	require.NoError(t, home.Join(genesis, nil))

	rpc, err := rpchttp.New(n.RPCs[0], "/websocket")
	require.NoError(t, err)
	status, err := rpc.Status(n.Ctx)
	require.NoError(t, err)
	settings := home.Config()
	settings.RPC.ListenAddress, settings.P2P.ListenAddress = "tcp://127.0.0.1:0", "tcp://127.0.0.1:0"
	settings.P2P.PersistentPeers = string(status.NodeInfo.ID()) + "@" + strings.TrimPrefix(status.NodeInfo.ListenAddr, "tcp://")
	settings.StateSync.DiscoveryTime = 5 * time.Second
	require.NoError(t, home.SaveConfig(settings))
	return s
}

func TestANodeStateSyncsIsRolledBackAndStartsAgain(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Storage: app.Storage{SnapshotEvery: 10, KeepSnapshots: 10_000}})
	s := joinedShell(t, n)
	trust := decode[nodecmd.StatusJSON](t, s.ok(t, "status", "--node", n.RPCs[0], "--json")).Trust
	require.Contains(t, s.fails(t, cli.ExitFailed, "rollback"), "holds no blocks")
	for flags, want := range map[string]string{
		"--keep-states 9":                                   "at least 10 heights",
		"--cache-mb 95":                                     "96 to 4096",
		"--keep-snapshots 0":                                "at least 1 snapshot",
		"--archive --keep-blocks 5":                         "cannot go with",
		"--sync-from " + n.RPCs[0]:                          "needs --trust",
		"--trust " + trust + " --sync-from ftp://127.0.0.1": "looks like http",
	} {
		require.Contains(t, s.fails(t, cli.ExitUsage, strings.Fields("start "+flags)...), want)
	}

	runUntil := func(height uint64) {
		running := s.start(t, "start", "--sync-from", n.RPCs[0], "--trust", trust, "--snapshot-every", "4", "--json")
		rpc := decode[nodecmd.StartedJSON](t, running.line(t)).RPC
		require.Eventually(t, func() bool {
			status, err := n.NewClient(rpc).Status(n.Ctx)
			taken, _ := filepath.Glob(filepath.Join(s.home, "data", "snapshots", "*", "manifest"))
			return err == nil && status.Height >= height && len(taken) > 0
		}, deadline, 100*time.Millisecond)
		_, page := fetchPage(rpc + "/block?height=1")
		require.Contains(t, page, "lowest height", "it began from a snapshot")
		require.Contains(t, s.fails(t, cli.ExitFailed, "rollback"), "in use by a running node")
		require.NoError(t, running.Process.Signal(syscall.SIGTERM))
		running.finish(t)
	}
	n.WaitBlocks(14)
	runUntil(n.WaitBlocks(0) + 20)

	back := decode[nodecmd.ReplayJSON](t, s.ok(t, "rollback", "--json"))
	_, header := fetchPage(fmt.Sprintf("%s/header?height=%d", n.RPCs[0], back.Height+1))
	require.Contains(t, header, `"app_hash":"`+strings.ToUpper(back.AppHash)+`"`)
	require.Contains(t, s.ok(t, "rollback"), fmt.Sprintf("Already at height %d;", back.Height))
	runUntil(back.Height + 5)
}
