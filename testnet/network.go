package testnet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/config"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
)

const anyPort = "127.0.0.1:0"

// Options say how a network runs. Each may be left out.
type Options struct {
	// RPCListen is the first validator's RPC address, if that is free. Otherwise, and for the rest, any port does.
	RPCListen string
	Logger    *slog.Logger
	// Storage is every validator's.
	Storage app.Storage
	// Wrap injects faults into one validator's application.
	Wrap func(validator int, application abci.Application) abci.Application
}

// Network is a chain's validators, running in this process and talking over real p2p.
// Start and stop its nodes from one goroutine.
type Network struct {
	ChainID string
	// RPCs has each validator's URL. It stays the same when a node restarts.
	RPCs []string

	dir     string
	options Options
	members []*member
	failed  chan error
}

type member struct {
	peerID, p2pAddress, rpcAddress string
	node                           *node.Node
	stopped                        chan struct{}
}

// Start runs every validator that Create has put in dir.
func Start(ctx context.Context, dir string, options Options) (*Network, error) {
	genesis, err := NodeHome(dir, 0).Genesis()
	if err != nil {
		return nil, err
	}
	options.Logger = cmp.Or(options.Logger, slog.New(slog.DiscardHandler))
	count := len(genesis.Validators)
	n := &Network{ChainID: genesis.ChainID, RPCs: make([]string, count), dir: dir, options: options, failed: make(chan error, 1)}

	for i := range count {
		m := new(member)
		if m.peerID, err = NodeHome(dir, i).PeerID(); err != nil {
			return nil, err
		}
		if m.p2pAddress, err = ReserveAddress(); err != nil {
			return nil, err
		}
		if m.rpcAddress, err = ReserveAddress(); err != nil {
			return nil, err
		}
		n.members = append(n.members, m)
	}
	n.members[0].rpcAddress = cmp.Or(options.RPCListen, n.members[0].rpcAddress)
	for i := range count {
		if err := n.StartNode(ctx, i); err != nil {
			return nil, errors.Join(err, n.Stop())
		}
	}
	return n, nil
}

// StartNode starts a validator that was stopped.
func (n *Network) StartNode(ctx context.Context, validator int) error {
	m := n.members[validator]
	options := node.Options{
		Config: n.config(validator), Logger: n.options.Logger.With("validator", validator),
		AnyRPCPort: m.node == nil,
	}
	options.App.Storage = n.options.Storage
	if wrap := n.options.Wrap; wrap != nil {
		options.Wrap = func(application abci.Application) abci.Application { return wrap(validator, application) }
	}
	running, err := node.Start(ctx, NodeHome(n.dir, validator), options)
	if err != nil {
		return err
	}
	stopped := make(chan struct{})
	m.node, m.stopped = running, stopped
	m.rpcAddress, n.RPCs[validator] = strings.TrimPrefix(running.RPC, "http://"), running.RPC
	go func() {
		select {
		case <-stopped:
		case err := <-running.Failed():
			select {
			case n.failed <- fmt.Errorf("validator %d: %w", validator, err):
			default:
			}
		}
	}()
	return nil
}

func (n *Network) config(validator int) *config.Config {
	c, m := NodeHome(n.dir, validator).Config(), n.members[validator]
	c.RPC.ListenAddress, c.P2P.ListenAddress = "tcp://"+m.rpcAddress, "tcp://"+m.p2pAddress
	var peers []string
	for _, other := range n.members {
		if other != m {
			peers = append(peers, other.peerID+"@"+other.p2pAddress)
		}
	}
	c.P2P.PersistentPeers = strings.Join(peers, ",")
	// On loopback, a proposer that is this late is down.
	c.Consensus.TimeoutPropose = time.Second
	c.Consensus.TimeoutPrevote, c.Consensus.TimeoutPrecommit = 200*time.Millisecond, 200*time.Millisecond
	return c
}

// StopNode stops one validator, if it runs.
func (n *Network) StopNode(validator int) error {
	m := n.members[validator]
	if m.stopped == nil {
		return nil
	}
	close(m.stopped)
	m.stopped = nil
	return m.node.Stop()
}

// Stop stops every validator.
func (n *Network) Stop() error {
	errs := make([]error, len(n.members))
	var stopping sync.WaitGroup
	for i := range n.members {
		stopping.Go(func() { errs[i] = n.StopNode(i) })
	}
	stopping.Wait()
	return errors.Join(errs...)
}

// Committed returns the height and app hash of a validator's last durable block.
func (n *Network) Committed(validator int) (height uint64, appHash []byte) {
	return n.members[validator].node.Committed()
}

// Failed delivers the first error that has ended a validator's work.
func (n *Network) Failed() <-chan error { return n.failed }

func (n *Network) endpoints() (chainID string, rpcs []string) { return n.ChainID, n.RPCs }
