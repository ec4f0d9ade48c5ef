// Package node runs the application inside a CometBFT node, in this process.
package node

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"time"

	cmtdb "github.com/cometbft/cometbft-db"
	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/config"
	cmtnode "github.com/cometbft/cometbft/node"
	"github.com/cometbft/cometbft/p2p"
	"github.com/cometbft/cometbft/proxy"
	rpcserver "github.com/cometbft/cometbft/rpc/jsonrpc/server"
	"github.com/cometbft/cometbft/statesync"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/state"
)

// Options say how a node runs. Each may be left out.
type Options struct {
	// Config is CometBFT's; start from Home.Config. An RPC port of 0 takes any free one.
	Config *config.Config
	Logger *slog.Logger
	// App is the application's. Its shares, snapshot folder, evidence ages and logger are the node's.
	App app.Options
	// CacheBytes is the state's; see state.Options.
	CacheBytes int
	// AnyRPCPort takes a free loopback port if the configured one is taken.
	AnyRPCPort bool
	// RereadPeers also dials the persistent peers that are added to config.toml while the node runs.
	RereadPeers bool
	// Wrap stands between CometBFT and the application, to inject faults.
	Wrap func(abci.Application) abci.Application
}

// Node is a running node.
type Node struct {
	// RPC is the URL of its CometBFT RPC.
	RPC     string
	ChainID string
	guard   *guard
	monitor *monitor
	store   *state.Store

	blockSync *blockSync
	// undo takes the node apart again, last step first.
	undo []func() error
}

// AwaitGenesisTime waits until a chain may start, or ctx ends. Start would wait too, but could not be interrupted.
func AwaitGenesisTime(ctx context.Context, home Home, logger *slog.Logger) error {
	genesis, err := home.Genesis()
	if err != nil || time.Until(genesis.GenesisTime) <= 0 {
		return err
	}
	logger.Warn("waiting for the genesis time", "time", genesis.GenesisTime)
	select {
	case <-ctx.Done():
	case <-time.After(time.Until(genesis.GenesisTime)):
	}
	return nil
}

// Start opens the node in a home, replays what a crash left unfinished, and joins its network.
func Start(ctx context.Context, home Home, options Options) (_ *Node, err error) {
	n := &Node{guard: &guard{failed: make(chan error, 1)}}
	defer func() {
		// CometBFT reports a failed replay by panicking.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
		if err != nil {
			err = errors.Join(fmt.Errorf("start the node in %s: %w", home, err), n.Stop())
		}
	}()
	return n, n.start(ctx, home, options)
}

func (n *Node) start(ctx context.Context, home Home, options Options) error {
	settings := *cmp.Or(options.Config, home.Config())
	genesis, err := home.Genesis()
	if err != nil {
		return err
	}
	n.ChainID = genesis.ChainID
	options.App.Evidence, options.App.Logger = genesis.ConsensusParams.Evidence, options.Logger
	application, err := n.openApp(home, settings.DBDir(), options.CacheBytes, options.App)
	if err != nil {
		return err
	}
	logger := cmp.Or(options.Logger, slog.New(slog.DiscardHandler))
	running, stopping := context.WithCancel(context.WithoutCancel(ctx))
	n.undo = append(n.undo, func() error { stopping(); return nil })
	var snapshotHeaders statesync.StateProvider
	awaitsSnapshot := settings.StateSync.Enable && n.store.Committed().Height == 0
	if awaitsSnapshot {
		if snapshotHeaders, err = prepareStateSync(running, application, &settings, genesis, logger); err != nil {
			return fmt.Errorf("state sync: %w", err)
		}
	}
	if n.guard.Application = application; options.Wrap != nil {
		n.guard.Application = options.Wrap(application)
	}
	n.monitor = newMonitor(n.guard.Application)
	if n.guard.Application = n.monitor; settings.Instrumentation.IsPrometheusEnabled() {
		if err := n.publishMetrics(); err != nil {
			return err
		}
	}

	rpcSettings := *settings.RPC
	listener, err := rpcserver.Listen(rpcSettings.ListenAddress, rpcSettings.MaxOpenConnections)
	if err != nil && options.AnyRPCPort {
		listener, err = rpcserver.Listen("tcp://127.0.0.1:0", rpcSettings.MaxOpenConnections)
	}
	if err != nil {
		return err
	}
	n.RPC = "http://" + listener.Addr().String()
	n.undo = append(n.undo, func() error { _ = listener.Close(); return nil }) // its server may have closed it

	consensus, withoutRPC := *settings.Consensus, rpcSettings
	withoutRPC.ListenAddress = ""
	settings.Consensus, settings.RPC = &consensus, &withoutRPC
	// The last block may be only a moment old. CometBFT fixes its first wait as it is built.
	consensus.TimeoutCommit, n.guard.lastBlock = 0, time.Now()
	if n.store.Committed().Height > 0 {
		consensus.TimeoutCommit = application.BlockInterval()
	}
	comet, err := n.newComet(ctx, &settings, genesis, logger, cmtnode.StateProvider(snapshotHeaders))
	if err != nil {
		return err
	}
	// The handshake has loaded the chain, so its pace is known. No local setting may change it.
	n.guard.interval, n.guard.settings = application.BlockInterval(), &consensus
	consensus.TimeoutCommit, consensus.SkipTimeoutCommit = n.guard.interval, false
	consensus.CreateEmptyBlocks, consensus.CreateEmptyBlocksInterval = true, 0

	key, err := comet.PrivValidator().GetPubKey()
	if err != nil {
		return err
	}
	if err := n.checkValidator(application, key.Address(), awaitsSnapshot, signsFrom(&settings)); err != nil {
		return err
	}
	if err := mendWAL(consensus.WalFile(), int64(n.store.Committed().Height), logger); err != nil {
		return fmt.Errorf("the consensus log: %w", err)
	}
	if err := comet.Start(); err != nil {
		return err
	}
	n.undo = append(n.undo, func() error { stopping(); return comet.Stop() })
	peers := func() string { return settings.P2P.PersistentPeers }
	if options.RereadPeers {
		peers = home.withListedPeers(peers(), logger)
	}
	go redial(running, peers, redialInterval, comet.Switch().DialPeerWithAddress)
	server, err := n.serveRPC(comet, &rpcSettings, listener)
	if err != nil {
		return err
	}
	n.undo = append(n.undo, func() error {
		patience, cancel := context.WithTimeout(context.Background(), time.Second)
		defer cancel()
		_ = server.Shutdown(patience) // what is still open by then is cut off
		return server.Close()
	})
	return nil
}

func (n *Node) openApp(home Home, cometDir string, cacheBytes int, options app.Options) (*app.App, error) {
	store, err := state.Open(home.stateDir(), state.Options{CacheBytes: cacheBytes, Logger: options.Logger})
	if err != nil {
		return nil, explainLock(string(home), err)
	}
	n.store = store
	n.undo = append(n.undo, store.Close)
	if err := resumeStateSync(cometDir, store); err != nil {
		return nil, err
	}
	options.Shares, options.SnapshotDir = home.Shares, home.snapshotDir()
	application, err := app.New(n.ChainID, store, options)
	if err != nil {
		return nil, err
	}
	n.undo = append(n.undo, func() error { n.guard.stop(); application.Close(); return nil })
	return application, nil
}

func (n *Node) newComet(ctx context.Context, settings *config.Config, genesis *cmttypes.GenesisDoc, logger *slog.Logger, options ...cmtnode.Option) (*cmtnode.Node, error) {
	validator, err := loadValidator(settings)
	if err != nil {
		return nil, err
	}
	nodeKey, err := p2p.LoadNodeKey(settings.NodeKeyFile())
	if err != nil {
		return nil, err
	}
	databases := func(wanted *config.DBContext) (cmtdb.DB, error) {
		db, err := openDatabase(wanted.ID, wanted.Config.DBDir())
		if err != nil {
			return nil, err
		}
		n.undo = append(n.undo, db.Close)
		return db, nil
	}
	n.blockSync = newBlockSync(n.guard.fail)
	// One lock for each connection lets queries and CheckTx run while a block executes.
	return cmtnode.NewNodeWithContext(ctx, settings, validator, nodeKey, proxy.NewConnSyncLocalClientCreator(n.guard),
		func() (*cmttypes.GenesisDoc, error) { return genesis, nil }, databases,
		n.blockSync.catchPanics(cmtnode.DefaultMetricsProvider(settings.Instrumentation)), cometLogger{logger, n.guard.fail}, append(options, n.blockSync.standIn, hangUpWhenStopped)...)
}

// Committed returns the height and app hash of the last durable block, also after Stop.
func (n *Node) Committed() (height uint64, appHash []byte) {
	committed := n.store.Committed()
	return committed.Height, committed.Hash
}

// Failed delivers the error that has ended the node's work, if one does. Stop it then.
func (n *Node) Failed() <-chan error { return n.guard.failed }

// Stop lets the block in progress finish and closes everything.
func (n *Node) Stop() error {
	var errs []error
	for _, step := range slices.Backward(n.undo) {
		errs = append(errs, step())
	}
	n.undo = nil
	return errors.Join(errs...)
}
