package node_test

import (
	"context"
	"strings"
	"sync"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/p2p"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A timeline has the times at which the honest validators began to execute each block.
type timeline struct {
	mutex sync.Mutex
	first map[int64]time.Time
}

type timed struct {
	abci.Application
	*timeline
}

func newTimeline() *timeline { return &timeline{first: map[int64]time.Time{}} }

func (l *timeline) wrap(_ int, application abci.Application) abci.Application {
	return timed{application, l}
}

func (a timed) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	a.mutex.Lock()
	if _, seen := a.first[r.Height]; !seen {
		a.first[r.Height] = time.Now()
	}
	a.mutex.Unlock()
	return a.Application.FinalizeBlock(ctx, r)
}

func (l *timeline) requireApart(t *testing.T, interval time.Duration) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	require.Greater(t, len(l.first), 2)
	for height := int64(2); height <= int64(len(l.first)); height++ {
		require.GreaterOrEqual(t, l.first[height].Sub(l.first[height-1]), interval, "block %d", height)
	}
}

func TestAnEagerProposerCannotBringBlocksCloser(t *testing.T) {
	t.Parallel()
	const msPerView, eager = 300, 3
	line := newTimeline()
	n := nettest.Start(t, nettest.Options{Validators: 4, Wrap: line.wrap, Edit: func(g *types.Genesis) { g.MsPerView = msPerView }})
	require.NoError(t, n.StopNode(eager))

	var peers []string
	for _, url := range n.RPCs[:eager] {
		status, err := cometRPC(t, url).Status(n.Ctx)
		require.NoError(t, err)
		peers = append(peers, p2p.IDAddressString(status.NodeInfo.ID(), status.NodeInfo.ListenAddr))
	}
	home := testnet.NodeHome(n.Dir, eager)
	settings := localConfig(home)
	settings.P2P.PersistentPeers, settings.P2P.AllowDuplicateIP = strings.Join(peers, ","), true
	settings.RPC.ListenAddress, settings.Consensus.TimeoutCommit = "", 0
	hasty, err := node.StartUnpaced(n.Ctx, home, settings)
	require.NoError(t, err)
	defer func() { require.NoError(t, hasty.Stop()) }()

	for range 3 {
		waitForProposal(t, n, eager)
	}
	line.requireApart(t, msPerView*time.Millisecond)
}

func TestARestartDoesNotCutAViewShort(t *testing.T) {
	t.Parallel()
	const msPerView = 2500
	line := newTimeline()
	n := nettest.Start(t, nettest.Options{Wrap: line.wrap, Edit: func(g *types.Genesis) { g.MsPerView = msPerView }})
	require.NoError(t, n.StopNode(0))
	require.NoError(t, n.StartNode(n.Ctx, 0))
	n.WaitBlocks(1)
	line.requireApart(t, msPerView*time.Millisecond)
}
