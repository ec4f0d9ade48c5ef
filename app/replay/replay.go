// Package replay executes a chain again from its genesis, trusting nothing else.
package replay

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"

	abci "github.com/cometbft/cometbft/abci/types"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/state"
)

// Source is where the blocks come from: a stopped node's archive, or Remote.
type Source interface {
	Genesis(ctx context.Context) (*cmttypes.GenesisDoc, error)
	Height(ctx context.Context) (uint64, error)
	Block(ctx context.Context, height uint64) (*cmttypes.Block, *cmttypes.Commit, error)
	// AppHash is the source's own result for a height, or nil. No header vouches for the last one.
	AppHash(ctx context.Context, height uint64) ([]byte, error)
}

// Result is where a replay ended.
type Result struct {
	Height  uint64
	AppHash []byte
}

// BlockError names the first block that cannot be read or does not replay.
type BlockError struct {
	Height uint64
	Cause  error
}

func (e *BlockError) Error() string { return fmt.Sprintf("block %d: %v", e.Height, e.Cause) }
func (e *BlockError) Unwrap() error { return e.Cause }

// Run replays every block of the source on a scratch state, calling progress after each.
func Run(ctx context.Context, source Source, progress func(height, last uint64)) (_ Result, err error) {
	genesis, err := source.Genesis(ctx)
	if err != nil {
		return Result{}, err
	}
	last, err := source.Height(ctx)
	if err != nil {
		return Result{}, err
	}
	dir, err := os.MkdirTemp("", "boxman-replay-")
	if err != nil {
		return Result{}, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	store, err := state.Open(dir, state.Options{})
	if err != nil {
		return Result{}, err
	}
	defer store.Close()

	r, err := newReplayer(ctx, genesis, store)
	if err != nil {
		return Result{}, err
	}
	for r.Height < last {
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		if err := r.next(ctx, source); err != nil {
			return Result{}, err
		}
		progress(r.Height, last)
	}
	if last == 0 {
		return r.Result, nil
	}
	stored, err := source.AppHash(ctx, last)
	if err == nil && stored != nil {
		err = r.compareAppHash(stored)
	}
	return r.Result, err
}

type replayer struct {
	Result
	app     *app.App
	chainID string
	// validators sign the next block, and nextValidators the one after it.
	validators, nextValidators *cmttypes.ValidatorSet
	blockHash                  []byte
	resultsHash                []byte
}

func newReplayer(ctx context.Context, genesis *cmttypes.GenesisDoc, store *state.Store) (*replayer, error) {
	application, err := app.New(genesis.ChainID, store, app.Options{})
	if err != nil {
		return nil, err
	}
	request := app.InitChainRequest(genesis)
	response, err := application.InitChain(ctx, request)
	if err != nil {
		return nil, err
	}
	validators, err := cmttypes.PB2TM.ValidatorUpdates(request.Validators)
	if err != nil {
		return nil, err
	}
	return &replayer{
		Result: Result{AppHash: response.AppHash}, app: application, chainID: genesis.ChainID,
		validators: cmttypes.NewValidatorSet(validators), nextValidators: cmttypes.NewValidatorSet(validators),
		resultsHash: cmttypes.NewResults(nil).Hash(),
	}, nil
}

func (r *replayer) next(ctx context.Context, source Source) error {
	height := r.Height + 1
	block, commit, err := source.Block(ctx, height)
	if err == nil {
		err = r.authenticate(block, commit)
	}
	if err != nil {
		return &BlockError{height, err}
	}
	// A header commits to what the block before it did.
	if err := r.compareAppHash(block.AppHash); err != nil {
		return err
	}
	if !bytes.Equal(block.LastResultsHash, r.resultsHash) {
		return &BlockError{r.Height, errors.New("its events or result codes differ from those that the validators signed")}
	}
	response, err := r.app.FinalizeBlock(ctx, &abci.RequestFinalizeBlock{Height: block.Height, Txs: block.Txs.ToSliceOfBytes()})
	if err == nil {
		_, err = r.app.Commit(ctx, &abci.RequestCommit{})
	}
	if err == nil {
		err = r.advanceValidators(response.ValidatorUpdates)
	}
	if err != nil {
		return &BlockError{height, err}
	}
	r.Result = Result{height, response.AppHash}
	r.blockHash, r.resultsHash = block.Hash(), cmttypes.NewResults(response.TxResults).Hash()
	return nil
}

// advanceValidators follows the set by the replay's own results, not by the source's word.
func (r *replayer) advanceValidators(updates []abci.ValidatorUpdate) error {
	changes, err := cmttypes.PB2TM.ValidatorUpdates(updates)
	if err != nil {
		return err
	}
	r.validators, r.nextValidators = r.nextValidators, r.nextValidators.Copy()
	return r.nextValidators.UpdateWithChangeSet(changes)
}

func (r *replayer) authenticate(block *cmttypes.Block, commit *cmttypes.Commit) error {
	if err := block.ValidateBasic(); err != nil {
		return fmt.Errorf("its contents do not match its header: %w", err)
	}
	if !bytes.Equal(block.LastBlockID.Hash, r.blockHash) {
		return errors.New("it does not follow the block before it")
	}
	if !bytes.Equal(commit.BlockID.Hash, block.Hash()) {
		return errors.New("it is not the block that the validators signed")
	}
	if err := r.validators.VerifyCommitLight(r.chainID, commit.BlockID, int64(r.Height+1), commit); err != nil {
		return fmt.Errorf("the validators did not sign it: %w", err)
	}
	return nil
}

func (r *replayer) compareAppHash(recorded []byte) error {
	switch {
	case bytes.Equal(recorded, r.AppHash):
		return nil
	case r.Height == 0:
		return &BlockError{1, errors.New("it was made from another genesis")}
	default:
		return &BlockError{r.Height, fmt.Errorf("replay reaches app hash %x, and the chain has %x", r.AppHash, recorded)}
	}
}
