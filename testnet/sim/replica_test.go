package sim

import (
	"bytes"
	"context"
	"fmt"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

var ctx = context.Background()

// cacheSizes are mostly the default, and sometimes so small that entries are dropped, or none at all.
var cacheSizes = []int{0, 0, 0, 0, 0, 64 << 10, 16 << 10, -1}

// A replica is one honest validator's node.
type replica struct {
	chain      *chain
	number     int
	storage    app.Storage
	cacheBytes int
	awayUntil  uint64

	disk  *disk
	store *state.Store
	app   *app.App
}

// newReplica varies what no hash may depend on. The first replica serves snapshots.
func (c *chain) newReplica(number int) *replica {
	r := &replica{chain: c, number: number, disk: newDisk(vfs.NewStrictMem()), cacheBytes: pick(c, cacheSizes...)}
	if r.storage.KeepStates = pick[uint64](c, 0, 0, app.MinKeepStates); number == 0 {
		r.storage.SnapshotEvery, r.storage.KeepSnapshots = 200+c.random.Uint64N(300), 1
	}
	r.open()
	return r
}

// open starts the node on what its disk holds, with CometBFT's handshake.
func (r *replica) open() {
	var err error
	r.store, err = state.Open(diskRoot, state.Options{Files: r.disk, CacheBytes: r.cacheBytes, FileBytes: 64 << 10})
	r.check(err == nil, "it cannot start: %v", err)
	options := app.Options{Shares: r.shares, BeaconKeys: sharedKeys, KnownVersion: types.ProtocolVersion + 1, Storage: r.storage}
	if r.storage.SnapshotEvery != 0 {
		options.SnapshotDir = r.chain.dir
	}
	r.app, err = app.New(chainID, r.store, options)
	r.check(err == nil, "it cannot start: %v", err)

	info, err := r.app.Info(ctx, new(abci.RequestInfo))
	r.must(err)
	if height := info.LastBlockHeight; height == 0 {
		_, err = r.app.InitChain(ctx, r.chain.genesis)
		r.must(err)
	} else {
		r.check(bytes.Equal(info.LastBlockAppHash, r.chain.blocks[height-1].response.AppHash), "it starts at height %d with another hash", height)
	}
	r.must(r.app.CheckValidator(validatorKey(r.number).Address()))
}

func (r *replica) close() {
	r.app.Close()
	r.must(r.store.Close())
}

func (r *replica) shares() (secrets []*beacon.Secret, _ error) {
	for _, council := range councils() {
		secrets = append(secrets, council.secrets[council.member(r.number)])
	}
	return secrets, nil
}

func (r *replica) height() uint64 { return r.store.Committed().Height }

func (r *replica) checkTx(tx []byte) types.Reason {
	response, err := r.app.CheckTx(ctx, &abci.RequestCheckTx{Tx: tx})
	r.must(err)
	return types.Reason(response.Code)
}

func (r *replica) accepts(txs [][]byte) bool {
	response, err := r.app.ProcessProposal(ctx, &abci.RequestProcessProposal{Height: int64(r.chain.height + 1), Txs: txs})
	r.must(err)
	return response.IsAccepted()
}

func (r *replica) finalize(height uint64, txs [][]byte) (*abci.ResponseFinalizeBlock, error) {
	return r.app.FinalizeBlock(ctx, &abci.RequestFinalizeBlock{Height: int64(height), Txs: txs})
}

// stage executes a decided block short of its commit.
func (r *replica) stage(height uint64) {
	decided := r.chain.blocks[height-1]
	response, err := r.finalize(height, decided.txs)
	r.must(err)
	r.compare(decided, response)
}

func (r *replica) commit() {
	_, err := r.app.Commit(ctx, new(abci.RequestCommit))
	r.must(err)
}

func (r *replica) execute(height uint64) {
	r.stage(height)
	r.commit()
}

// catchUp executes the blocks that the node lacks, as block sync and replay do: with no proposal.
func (r *replica) catchUp() {
	for height := r.height() + 1; height <= r.chain.height; height++ {
		r.execute(height)
	}
}

func (r *replica) check(holds bool, format string, args ...any) {
	if !holds {
		r.chain.fail("replica %d: %s", r.number, fmt.Sprintf(format, args...))
	}
}

func (r *replica) must(err error) { r.check(err == nil, "%v", err) }
