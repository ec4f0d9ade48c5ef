package node

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/types"
)

var errStopped = errors.New("the node has stopped")

// A guard stands between CometBFT and the application. It keeps blocks apart in time, and it
// reports the application's errors and panics, which CometBFT would log and then sit on.
type guard struct {
	abci.Application
	pacer
	failed chan error
	// afterChunk runs after each chunk of a snapshot has been restored.
	afterChunk func() error
	// executed is the height of the block in progress.
	executed uint64
	commits  commitSignal

	calls   sync.RWMutex
	stopped bool
}

// stop waits for calls in progress and refuses later ones, so that the store can close.
func (g *guard) stop() {
	g.calls.Lock()
	defer g.calls.Unlock()
	g.stopped = true
}

func guarded[Request, Response any](
	ctx context.Context, g *guard, call func(context.Context, Request) (*Response, error), request Request,
) (response *Response, err error) {
	g.calls.RLock()
	defer g.calls.RUnlock()
	if g.stopped {
		return nil, errStopped
	}
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v\n%s", cause, debug.Stack())
		}
		if err != nil {
			g.fail(err)
		}
	}()
	return call(ctx, request)
}

func (g *guard) fail(err error) {
	select {
	case g.failed <- err:
	default:
	}
}

func (g *guard) ProcessProposal(ctx context.Context, r *abci.RequestProcessProposal) (*abci.ResponseProcessProposal, error) {
	return guarded(ctx, g, g.Application.ProcessProposal, r)
}

func (g *guard) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	g.holdBlock()
	g.executed = uint64(r.Height)
	return guarded(ctx, g, g.Application.FinalizeBlock, r)
}

func (g *guard) Info(ctx context.Context, r *abci.RequestInfo) (*abci.ResponseInfo, error) {
	return guarded(ctx, g, g.Application.Info, r)
}

func (g *guard) Query(ctx context.Context, r *abci.RequestQuery) (*abci.ResponseQuery, error) {
	return guarded(ctx, g, g.Application.Query, r)
}

// CheckTx drops a transaction whose recheck fails. CometBFT rechecks in a goroutine that its Stop
// does not wait for, and where an error is a panic that ends the process.
func (g *guard) CheckTx(ctx context.Context, r *abci.RequestCheckTx) (*abci.ResponseCheckTx, error) {
	response, err := guarded(ctx, g, g.Application.CheckTx, r)
	if err != nil && r.Type == abci.CheckTxType_Recheck {
		return &abci.ResponseCheckTx{Code: uint32(types.Reason_EXPIRED)}, nil
	}
	return response, err
}

func (g *guard) InitChain(ctx context.Context, r *abci.RequestInitChain) (*abci.ResponseInitChain, error) {
	return guarded(ctx, g, g.Application.InitChain, r)
}

func (g *guard) PrepareProposal(ctx context.Context, r *abci.RequestPrepareProposal) (*abci.ResponsePrepareProposal, error) {
	g.proposedAt, g.held = time.Now(), 0
	return guarded(ctx, g, g.Application.PrepareProposal, r)
}

func (g *guard) ExtendVote(ctx context.Context, r *abci.RequestExtendVote) (*abci.ResponseExtendVote, error) {
	defer g.holdPrecommit()
	return guarded(ctx, g, g.Application.ExtendVote, r)
}

func (g *guard) VerifyVoteExtension(ctx context.Context, r *abci.RequestVerifyVoteExtension) (*abci.ResponseVerifyVoteExtension, error) {
	return guarded(ctx, g, g.Application.VerifyVoteExtension, r)
}

func (g *guard) Commit(ctx context.Context, r *abci.RequestCommit) (*abci.ResponseCommit, error) {
	defer g.scheduleRound()
	defer g.commits.announce(g.executed)
	return guarded(ctx, g, g.Application.Commit, r)
}
