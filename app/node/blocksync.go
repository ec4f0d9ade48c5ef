package node

import (
	"bytes"
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cometbft/cometbft/blocksync"
	"github.com/cometbft/cometbft/consensus"
	"github.com/cometbft/cometbft/mempool"
	cmtnode "github.com/cometbft/cometbft/node"
	"github.com/cometbft/cometbft/p2p"
	bcproto "github.com/cometbft/cometbft/proto/tendermint/blocksync"
	"github.com/cometbft/cometbft/proxy"
	cmtstate "github.com/cometbft/cometbft/state"
	"github.com/cometbft/cometbft/statesync"
	"github.com/go-kit/kit/metrics"
)

const (
	blockSyncName = "BLOCKSYNC"
	// lateBlocks is how long a stopped reactor takes the blocks that it had asked for. A new one would hang up on their senders.
	lateBlocks = time.Second
)

// blockSync stands in the switch for CometBFT's block sync reactor, whose loop panics on a goroutine of its own: at
// any error of the application, and when the peer that sent a block leaves while that block is being verified.
// The first ends the node's work in good order. After the second a new reactor goes on from the last stored block.
type blockSync struct {
	p2p.BaseReactor
	fail func(error)

	comet        *cmtnode.Node
	metrics      *blocksync.Metrics
	stateMetrics *cmtstate.Metrics

	current  atomic.Pointer[blocksync.Reactor]
	swapping sync.Mutex
}

func newBlockSync(fail func(error)) *blockSync {
	s := &blockSync{fail: fail}
	s.BaseReactor = *p2p.NewBaseReactor("BlockSync", s)
	return s
}

// A panicCatcher is the loop's gauge. The loop defers a call of Set, which is the one place where its panic can be recovered.
type panicCatcher struct {
	metrics.Gauge
	caught func(cause any, stack []byte)
}

func (c panicCatcher) Set(value float64) {
	c.Gauge.Set(value)
	if cause := recover(); cause != nil {
		c.caught(cause, debug.Stack())
	}
}

// catchPanics slips the catcher in among a node's metrics.
func (s *blockSync) catchPanics(provide cmtnode.MetricsProvider) cmtnode.MetricsProvider {
	return func(chainID string) (*consensus.Metrics, *p2p.Metrics, *mempool.Metrics, *cmtstate.Metrics, *proxy.Metrics, *blocksync.Metrics, *statesync.Metrics) {
		votes, peers, pool, states, calls, blocks, snapshots := provide(chainID)
		blocks.Syncing = panicCatcher{blocks.Syncing, s.caught}
		s.metrics, s.stateMetrics = blocks, states
		return votes, peers, pool, states, calls, blocks, snapshots
	}
}

// standIn is the node option that puts s in the place of the node's own reactor.
func (s *blockSync) standIn(comet *cmtnode.Node) {
	own, _ := comet.Switch().Reactor(blockSyncName)
	s.comet, s.Logger = comet, comet.Logger.With("module", "blocksync")
	s.current.Store(own.(*blocksync.Reactor))
	cmtnode.CustomReactors(map[string]p2p.Reactor{blockSyncName: s})(comet)
	own.SetSwitch(comet.Switch())
}

func (s *blockSync) caught(cause any, stack []byte) {
	// PopRequest comes before anything of the block is stored or executed.
	if !bytes.Contains(stack, []byte("(*BlockPool).PopRequest")) {
		s.fail(fmt.Errorf("block sync has stopped: %v", cause))
		return
	}
	s.Logger.Info("block sync starts again, since a peer left with the block in hand")
	go func() {
		if err := s.restart(); err != nil {
			s.fail(fmt.Errorf("block sync cannot start again: %w", err))
		}
	}()
}

func (s *blockSync) restart() error {
	s.stopCurrent()
	select {
	case <-s.Quit():
	case <-time.After(lateBlocks):
	}
	s.swapping.Lock()
	defer s.swapping.Unlock()
	if !s.IsRunning() {
		return nil
	}
	next, err := s.newReactor()
	if err != nil {
		return err
	}
	if err := next.Start(); err != nil {
		return err
	}
	s.current.Store(next)
	s.Switch.BroadcastAsync(p2p.Envelope{ChannelID: blocksync.BlocksyncChannel, Message: new(bcproto.StatusRequest)})
	return nil
}

// newReactor makes a reactor as CometBFT does when a node starts.
func (s *blockSync) newReactor() (*blocksync.Reactor, error) {
	parts, err := s.comet.ConfigureRPC()
	if err != nil {
		return nil, err
	}
	stored, err := parts.StateStore.Load()
	if err != nil {
		return nil, err
	}
	executor := cmtstate.NewBlockExecutor(parts.StateStore, s.comet.Logger.With("module", "state"), s.comet.ProxyApp().Consensus(),
		s.comet.Mempool(), s.comet.EvidencePool(), s.comet.BlockStore(), cmtstate.BlockExecutorWithMetrics(s.stateMetrics),
		cmtstate.BlockExecutorWithBlockTimeTolerance(s.comet.Config().Consensus.BlockTimeTolerance))
	executor.SetEventBus(s.comet.EventBus())
	next := blocksync.NewReactor(true, false, stored, executor, s.comet.BlockStore(), parts.PubKey.Address(), stored.LastBlockHeight, s.metrics)
	next.SetLogger(s.Logger)
	next.SetSwitch(s.Switch)
	return next, nil
}

func (s *blockSync) stopCurrent() {
	s.swapping.Lock()
	defer s.swapping.Unlock()
	if current := s.current.Load(); current.IsRunning() {
		_ = current.Stop() // it fails only if it is not running
	}
}

func (s *blockSync) OnStart() error                        { return s.current.Load().Start() }
func (s *blockSync) OnStop()                               { s.stopCurrent() }
func (s *blockSync) GetChannels() []*p2p.ChannelDescriptor { return s.current.Load().GetChannels() }
func (s *blockSync) AddPeer(peer p2p.Peer)                 { s.current.Load().AddPeer(peer) }
func (s *blockSync) RemovePeer(peer p2p.Peer, reason any)  { s.current.Load().RemovePeer(peer, reason) }
func (s *blockSync) Receive(envelope p2p.Envelope)         { s.current.Load().Receive(envelope) }

func (s *blockSync) FilterMsgBytes(channel byte, from p2p.Peer, message []byte) error {
	return s.current.Load().FilterMsgBytes(channel, from, message)
}
