package node

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/boxman-chain/boxman/types"
)

const (
	// A node is unhealthy once it has committed nothing for this many block intervals.
	healthyBlocks = 20
	minStall      = 10 * time.Second
)

// A monitor watches the application's calls, for the health check and the metrics.
type monitor struct {
	abci.Application
	// lastCommit is in Unix nanoseconds, and 0 before the first.
	lastCommit atomic.Int64
	blockStart time.Time // belongs to the consensus connection

	results, admissions *prometheus.CounterVec
	badShares           prometheus.Counter
	badProposals        prometheus.Counter
	blockSeconds        prometheus.Histogram
}

func newMonitor(application abci.Application) *monitor {
	counter := func(name, help string) prometheus.CounterOpts { return prometheus.CounterOpts{Name: name, Help: help} }
	return &monitor{
		Application:  application,
		results:      prometheus.NewCounterVec(counter("boxman_transactions_total", "Transactions executed, by result."), []string{"reason"}),
		admissions:   prometheus.NewCounterVec(counter("boxman_mempool_offers_total", "Transactions offered to the mempool, by result."), []string{"reason"}),
		badShares:    prometheus.NewCounter(counter("boxman_rejected_shares_total", "Votes rejected for a missing or wrong beacon share.")),
		badProposals: prometheus.NewCounter(counter("boxman_rejected_proposals_total", "Proposals rejected.")),
		blockSeconds: prometheus.NewHistogram(prometheus.HistogramOpts{Name: "boxman_block_seconds", Help: "Time to execute and commit a block."}),
	}
}

// health goes by commits, since a node whose consensus has stalled or died still answers.
func (m *monitor) health(interval time.Duration, catchingUp bool) error {
	last := m.lastCommit.Load()
	switch silence := time.Since(time.Unix(0, last)); {
	case catchingUp:
		return errors.New("the node is still catching up with its peers")
	case last == 0:
		return errors.New("the node has committed no block since it started")
	case silence > max(minStall, healthyBlocks*interval):
		return fmt.Errorf("the node has committed no block for %v", silence.Round(time.Second))
	default:
		return nil
	}
}

func (m *monitor) CheckTx(ctx context.Context, r *abci.RequestCheckTx) (*abci.ResponseCheckTx, error) {
	response, err := m.Application.CheckTx(ctx, r)
	if err == nil && r.Type == abci.CheckTxType_New {
		m.admissions.WithLabelValues(types.Reason(response.Code).String()).Inc()
	}
	return response, err
}

func (m *monitor) VerifyVoteExtension(ctx context.Context, r *abci.RequestVerifyVoteExtension) (*abci.ResponseVerifyVoteExtension, error) {
	response, err := m.Application.VerifyVoteExtension(ctx, r)
	if err == nil && !response.IsAccepted() {
		m.badShares.Inc()
	}
	return response, err
}

func (m *monitor) ProcessProposal(ctx context.Context, r *abci.RequestProcessProposal) (*abci.ResponseProcessProposal, error) {
	response, err := m.Application.ProcessProposal(ctx, r)
	if err == nil && !response.IsAccepted() {
		m.badProposals.Inc()
	}
	return response, err
}

func (m *monitor) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	m.blockStart = time.Now()
	response, err := m.Application.FinalizeBlock(ctx, r)
	if err == nil {
		for _, result := range response.TxResults[min(1, len(response.TxResults)):] { // the beacon aside
			m.results.WithLabelValues(types.Reason(result.Code).String()).Inc()
		}
	}
	return response, err
}

func (m *monitor) Commit(ctx context.Context, r *abci.RequestCommit) (*abci.ResponseCommit, error) {
	response, err := m.Application.Commit(ctx, r)
	if err == nil {
		m.blockSeconds.Observe(time.Since(m.blockStart).Seconds())
		m.lastCommit.Store(time.Now().UnixNano())
	}
	return response, err
}
