package node_test

import (
	"log/slog"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

const snapshotEvery = 5

var frequentSnapshots = app.Storage{SnapshotEvery: snapshotEvery, KeepSnapshots: 10_000}

// A newcomer is a full node that joins a network by state sync.
type newcomer struct {
	*node.Node
	t       *testing.T
	network *nettest.Network
	home    node.Home
	options node.Options
	log     lockedLog
}

type lockedLog struct {
	mutex sync.Mutex
	text  strings.Builder
}

func (l *lockedLog) Write(line []byte) (int, error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.text.Write(line)
}

func (l *lockedLog) has(text string) bool {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return strings.Contains(l.text.String(), text)
}

func (l *lockedLog) tail() string {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.text.String()[max(0, l.text.Len()-8000):]
}

func newNewcomer(t *testing.T, n *nettest.Network) *newcomer {
	j := &newcomer{t: t, network: n, home: node.Home(t.TempDir())}
	genesis, err := testnet.NodeHome(n.Dir, 0).Genesis()
	require.NoError(t, err)
	_, err = j.home.Init()
	require.NoError(t, err)
	require.NoError(t, j.home.Join(genesis, nil))

	settings := localConfig(j.home)
	var peers []string
	for _, url := range n.RPCs {
		status, err := cometRPC(t, url).Status(n.Ctx)
		require.NoError(t, err)
		peers = append(peers, string(status.NodeInfo.ID())+"@"+strings.TrimPrefix(status.NodeInfo.ListenAddr, "tcp://"))
	}
	settings.P2P.PersistentPeers, settings.StateSync.DiscoveryTime = strings.Join(peers, ","), 5*time.Second
	trusted, err := cometRPC(t, n.RPCs[0]).Header(n.Ctx, new(int64(1)))
	require.NoError(t, err)
	node.SyncFrom(settings, n.RPCs[:1], 1, trusted.Header.Hash())
	j.options = node.Options{Config: settings, Logger: slog.New(slog.NewTextHandler(&j.log, nil))}
	j.options.App.Storage.KeepStates = app.MinKeepStates
	return j
}

func (j *newcomer) start() {
	running, err := node.Start(j.t.Context(), j.home, j.options)
	require.NoError(j.t, err)
	j.Node = running
	j.t.Cleanup(func() { require.NoError(j.t, running.Stop()) })
}

func (j *newcomer) await(what string, done func() bool) {
	j.t.Helper()
	for !done() {
		select {
		case err := <-j.Failed():
			require.NoError(j.t, err)
		case <-j.network.Ctx.Done():
			require.FailNow(j.t, "the newcomer has not "+what, "the end of its log:\n%s", j.log.tail())
		case <-time.After(10 * time.Millisecond):
		}
	}
}

// requireInStep waits until it follows consensus, and compares its app hash with the one that the validators signed.
func (j *newcomer) requireInStep() {
	j.t.Helper()
	n := j.network
	j.await("joined consensus", func() bool {
		status, err := cometRPC(j.t, j.RPC).Status(n.Ctx)
		return err == nil && !status.SyncInfo.CatchingUp
	})
	target := n.WaitBlocks(3)
	j.await("caught up", func() bool { height, _ := j.Committed(); return height >= target })
	height, hash := j.Committed()
	_, err := n.NewClient(n.RPCs[0]).WaitHeight(n.Ctx, height+1)
	require.NoError(j.t, err)
	next, err := cometRPC(j.t, n.RPCs[0]).Header(n.Ctx, new(int64(height+1)))
	require.NoError(j.t, err)
	require.Equal(j.t, next.Header.AppHash.Bytes(), hash)
}

func (j *newcomer) firstBlock() uint64 {
	status, err := cometRPC(j.t, j.RPC).Status(j.network.Ctx)
	require.NoError(j.t, err)
	return uint64(status.SyncInfo.EarliestBlockHeight)
}
