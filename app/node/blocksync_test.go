package node_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/p2p"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/nettest"
)

// afterCommit calls a hook each time that a block has been stored.
type afterCommit struct {
	abci.Application
	hook func() error
}

func (a afterCommit) Commit(ctx context.Context, r *abci.RequestCommit) (*abci.ResponseCommit, error) {
	response, err := a.Application.Commit(ctx, r)
	return response, errors.Join(err, a.hook())
}

// newBlockSyncer returns a full node that has many blocks to fetch.
func newBlockSyncer(t *testing.T, hook func() error) *newcomer {
	n := nettest.Start(t, nettest.Options{})
	n.WaitBlocks(40)
	j := newNewcomer(t, n)
	j.options.Config.StateSync.Enable = false
	j.options.Wrap = func(a abci.Application) abci.Application { return afterCommit{a, hook} }
	return j
}

func TestBlockSyncOutlivesAPeerThatComesAndGoes(t *testing.T) {
	t.Parallel()
	committed := make(chan struct{})
	j := newBlockSyncer(t, func() error {
		select {
		case committed <- struct{}{}:
		default:
		}
		return nil
	})
	peer, err := p2p.NewNetAddressString(j.options.Config.P2P.PersistentPeers)
	require.NoError(t, err)
	j.start()

	// The peer must leave while the next block is being verified, which is soon after a commit and soon over.
	j.await("lost a block in hand", func() bool {
		select {
		case <-committed:
			for until := time.Now().Add(rand.N(2 * time.Millisecond)); time.Now().Before(until); { // a sleep is too coarse
			}
			if connected := j.Switch().Peers().Get(peer.ID); connected != nil {
				j.Switch().StopPeerGracefully(connected)
			}
		case <-time.After(100 * time.Millisecond):
			_ = j.Switch().DialPeerWithAddress(peer) // it may be connected
		}
		return j.log.has("a peer left with the block in hand")
	})
	j.requireInStep()
}

func TestAFatalErrorDuringBlockSyncEndsTheNodeAndNotTheProcess(t *testing.T) {
	t.Parallel()
	full := errors.New("no space left on device")
	j := newBlockSyncer(t, func() error { return full })
	j.start()
	select {
	case err := <-j.Failed():
		require.ErrorIs(t, err, full)
	case <-j.network.Ctx.Done():
		require.Fail(t, "the node has not failed")
	}
	require.NoError(t, j.Stop())

	j.options.Wrap = nil
	j.start()
	j.requireInStep()
}
