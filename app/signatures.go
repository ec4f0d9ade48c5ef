package app

import (
	"bytes"
	"iter"
	"runtime"
	"sync/atomic"

	"github.com/boxman-chain/boxman/types"
)

// signatureBatch is where batch verification stops getting cheaper.
const signatureBatch = 256

// A batch is a run of a block's transactions. Once done is closed, each has a tx or an error.
type batch struct {
	start int
	txs   []*types.Tx
	errs  []error
	done  chan struct{}
}

// verifiedTxs yields a block's signed transactions in order, each decoded and verified or with the
// reason why not. Other cores work ahead of the caller, and no signature is verified twice.
func (a *App) verifiedTxs(raws [][]byte) iter.Seq2[*types.Tx, error] {
	return func(yield func(*types.Tx, error) bool) {
		queue := make(chan *batch, len(raws)/signatureBatch+1)
		var batches []*batch
		for start := 0; start < len(raws); start += signatureBatch {
			size := min(signatureBatch, len(raws)-start)
			next := &batch{start, make([]*types.Tx, size), make([]error, size), make(chan struct{})}
			batches = append(batches, next)
			queue <- next
		}
		close(queue)

		var abandoned atomic.Bool
		defer abandoned.Store(true)
		accepted, rules := a.accepted, a.chain.Rules()
		for range min(runtime.GOMAXPROCS(0), len(batches)) {
			go func() {
				for next := range queue {
					if !abandoned.Load() {
						a.verifyBatch(rules, next, raws, accepted)
					}
				}
			}()
		}
		for _, next := range batches {
			<-next.done
			for i, tx := range next.txs {
				if !yield(tx, next.errs[i]) {
					return
				}
			}
		}
	}
}

func (a *App) verifyBatch(rules types.Rules, b *batch, raws [][]byte, accepted []*types.Tx) {
	defer close(b.done)
	var unverified []*types.Tx
	var places []int
	for i := range b.txs {
		index := b.start + i
		if index < len(accepted) && bytes.Equal(accepted[index].Raw, raws[index]) {
			b.txs[i] = accepted[index]
		} else if b.txs[i] = a.pool.find(types.HashTx(raws[index])); b.txs[i] == nil {
			if b.txs[i], b.errs[i] = rules.DecodeTx(raws[index]); b.errs[i] == nil {
				unverified, places = append(unverified, b.txs[i]), append(places, i)
			}
		}
	}
	for i, valid := range types.VerifyBatch(a.chainID, unverified) {
		if !valid {
			b.txs[places[i]], b.errs[places[i]] = nil, types.Reason_BAD_SIGNATURE
		}
	}
}
