// Package app is Boxman's ABCI application: a thin shell that feeds blocks to the handlers,
// makes the beacon in vote extensions, and guards the mempool and proposals.
package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/app/snapshot"
	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// App is the application. Its consensus, mempool and query calls may overlap, each kind one at
// a time. An error from any of them is fatal; bad input gets a result code instead.
type App struct {
	abci.BaseApplication

	chainID string
	store   *state.Store
	options Options
	pool    *pool
	// rules are the next block's, for the mempool connection.
	rules atomic.Pointer[types.Rules]

	snapshots *snapshot.Folder
	receiver  *snapshot.Receiver // belongs to the snapshot connection

	// The rest belongs to the consensus connection.
	chain    *types.Chain
	groups   map[types.StateKey[types.BeaconGroup]]*group
	genesis  *genesisState
	verified types.Beacon
	accepted []*types.Tx // the transactions of the last proposal that passed
	executed []*types.Tx // those of the block that awaits Commit
}

// genesisState waits in memory for the first block. InitChain runs again after any restart before it.
type genesisState struct {
	view   *state.View
	result handlers.Result
}

// Options are a node's own choices. None of them changes a hash, and each may be left out.
type Options struct {
	// Shares returns a validator's shares of beacon keys. It is called again for each new
	// group, so a ceremony can add one while the node runs.
	Shares func() ([]*beacon.Secret, error)
	// BeaconKeys replaces beacon.NewGroup, so that simulated nodes can share the results of its pairings.
	BeaconKeys func(*types.BeaconGroup) (BeaconKeys, error)
	// KnownVersion is the highest protocol version to run; types.ProtocolVersion by default.
	KnownVersion uint32
	// Storage says how much history to keep; all of it by default.
	Storage Storage
	// SnapshotDir is the snapshots' folder, and Evidence the chain's ages, which hold back the pruning of blocks.
	SnapshotDir string
	Evidence    cmttypes.EvidenceParams
	Logger      *slog.Logger
}

// New returns the application of one chain over a store.
func New(chainID string, store *state.Store, options Options) (_ *App, err error) {
	defer state.CatchFault(&err)
	options.KnownVersion = cmp.Or(options.KnownVersion, types.ProtocolVersion)
	a := &App{
		chainID: chainID, store: store, options: options, pool: newPool(store.Committed()),
		groups: map[types.StateKey[types.BeaconGroup]]*group{},
	}
	a.rules.Store(new(types.RulesOf(options.KnownVersion)))
	if committed := store.Committed(); committed.Height > 0 {
		if err := a.adopt(committed.View()); err != nil {
			return nil, err
		}
	}
	return a, a.openStorage()
}

// adopt takes in the settings that the next block runs under.
func (a *App) adopt(view *state.View) error {
	chain := state.Get(view, types.ChainKey)
	if chain.ChainId != a.chainID {
		return fmt.Errorf("the stored state is of chain %q, not %q", chain.ChainId, a.chainID)
	}
	if chain.ProtocolVersion == 0 || chain.ProtocolVersion > a.options.KnownVersion {
		return fmt.Errorf("from height %d the chain runs protocol version %d and this boxman knows versions 1 to %d; install a release that has it",
			a.store.Committed().Height+1, chain.ProtocolVersion, a.options.KnownVersion)
	}
	a.chain = chain
	a.rules.Store(new(chain.Rules()))
	return a.loadGroups(view)
}

// BlockInterval returns the least time between two blocks. Call it after the handshake.
func (a *App) BlockInterval() time.Duration {
	return time.Duration(a.chain.MsPerView) * time.Millisecond
}

// Info reports the last durable block.
func (a *App) Info(context.Context, *abci.RequestInfo) (*abci.ResponseInfo, error) {
	for {
		// Blocks come so fast in block sync that a height can be pruned while it is being read.
		if info, err := a.info(); !errors.Is(err, state.ErrNoSuchHeight) {
			return info, err
		}
	}
}

func (a *App) info() (_ *abci.ResponseInfo, err error) {
	defer state.CatchFault(&err)
	committed := a.store.Committed()
	info := &abci.ResponseInfo{
		Data: a.chainID, AppVersion: uint64(a.options.KnownVersion),
		LastBlockHeight: int64(committed.Height), LastBlockAppHash: committed.Hash,
	}
	if chain := state.Get(committed.View(), types.ChainKey); chain != nil {
		info.AppVersion = uint64(chain.ProtocolVersion)
	}
	return info, nil
}
