package node

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"path/filepath"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/config"
	cmtstate "github.com/cometbft/cometbft/state"
	"github.com/cometbft/cometbft/store"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/state"
)

// stateSyncFailures are what CometBFT logs when it gives state sync up. It then idles for ever.
var stateSyncFailures = []string{
	"State sync failed", "Failed to bootstrap node with new state", "Failed to store last seen commit", "Failed to switch to block sync",
}

func (h Home) snapshotDir() string { return filepath.Join(string(h), "data", "snapshots") }

// SyncFrom has a node with no state start from a peer's snapshot. The RPC servers only supply
// headers, which are verified from the trusted one on. A node that has state ignores this.
func SyncFrom(c *config.Config, rpcServers []string, trustedHeight uint64, trustedHash []byte) {
	// CometBFT wants a second server to cross-check the first, but lets it be the same.
	if len(rpcServers) == 1 {
		rpcServers = []string{rpcServers[0], rpcServers[0]}
	}
	sync := c.StateSync
	sync.Enable, sync.RPCServers, sync.TrustHeight, sync.TrustHash = true, rpcServers, int64(trustedHeight), fmt.Sprintf("%X", trustedHash)
}

// prepareStateSync stands in for the handshake, which CometBFT skips before state sync. The genesis
// gives the chain's pace, and the snapshot then replaces it.
func prepareStateSync(running context.Context, application *app.App, settings *config.Config, genesis *cmttypes.GenesisDoc, log *slog.Logger) (*syncHeaders, error) {
	if settings.BlockSync.AdaptiveSync {
		return nil, errors.New("it needs adaptive_sync = false, since a snapshot comes without the votes that make the next beacon")
	}
	if err := settings.StateSync.ValidateBasic(); err != nil {
		return nil, err
	}
	if _, err := application.InitChain(running, app.InitChainRequest(genesis)); err != nil {
		return nil, err
	}
	return newSyncHeaders(running, settings.StateSync, genesis, log)
}

// resumeStateSync readies a home that stopped between a restore and its first block, on which
// CometBFT would panic. If CometBFT had recorded the snapshot too, the node goes on from there.
// Otherwise both forget it.
func resumeStateSync(dataDir string, restored *state.Store) (err error) {
	height := restored.Committed().Height
	if restored.Oldest().Block != height+1 || height == 0 {
		return nil
	}
	blockDB, err := openDatabase("blockstore", dataDir)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, blockDB.Close()) }()
	stateDB, err := openDatabase("state", dataDir)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, stateDB.Close()) }()

	blocks, states := store.NewBlockStore(blockDB), cmtstate.NewStore(stateDB, cmtstate.StoreOptions{})
	switch recorded, err := states.Load(); {
	case err != nil || blocks.Height() > 0:
		return err
	case uint64(recorded.LastBlockHeight) == height && blocks.LoadSeenCommit(int64(height)) != nil:
		return states.SetOfflineStateSyncHeight(int64(height))
	}
	if err := stateDB.clear(); err != nil {
		return err
	}
	return restored.Wipe()
}

// clear deletes every key, in one synced write.
func (d *database) clear() error {
	keys, err := d.Iterator(nil, nil)
	if err != nil {
		return err
	}
	defer keys.Close()
	batch := d.NewBatch()
	defer batch.Close()
	for ; keys.Valid(); keys.Next() {
		if err := batch.Delete(keys.Key()); err != nil {
			return err
		}
	}
	if err := keys.Error(); err != nil {
		return err
	}
	return batch.WriteSync()
}

// checkValidator checks the node's share now or, if its state is yet to come from a snapshot, then.
func (n *Node) checkValidator(application *app.App, address []byte, awaitsSnapshot bool, signsFrom uint64) error {
	check := func() error {
		// A restored validator passes heights at which it will not vote, and whose share it may have deleted.
		if height := n.store.Committed().Height; height == 0 && awaitsSnapshot || height+2 < signsFrom {
			return nil
		}
		return application.CheckValidator(address)
	}
	n.guard.afterChunk = check
	return check()
}

func (g *guard) ListSnapshots(ctx context.Context, r *abci.RequestListSnapshots) (*abci.ResponseListSnapshots, error) {
	return guarded(ctx, g, g.Application.ListSnapshots, r)
}

func (g *guard) LoadSnapshotChunk(ctx context.Context, r *abci.RequestLoadSnapshotChunk) (*abci.ResponseLoadSnapshotChunk, error) {
	return guarded(ctx, g, g.Application.LoadSnapshotChunk, r)
}

func (g *guard) OfferSnapshot(ctx context.Context, r *abci.RequestOfferSnapshot) (*abci.ResponseOfferSnapshot, error) {
	return guarded(ctx, g, g.Application.OfferSnapshot, r)
}

func (g *guard) ApplySnapshotChunk(ctx context.Context, r *abci.RequestApplySnapshotChunk) (*abci.ResponseApplySnapshotChunk, error) {
	return guarded(ctx, g, func(ctx context.Context, r *abci.RequestApplySnapshotChunk) (*abci.ResponseApplySnapshotChunk, error) {
		response, err := g.Application.ApplySnapshotChunk(ctx, r)
		if err != nil {
			return nil, err
		}
		return response, g.afterChunk()
	}, r)
}
