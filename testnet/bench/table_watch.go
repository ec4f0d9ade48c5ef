package bench

import (
	"context"
	"sync"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/types"
)

// A roundLog says when each part of a round became durable, by the wall clock.
type roundLog struct {
	opened, lastBet, lastPaid time.Time
	// closed is the last block that could hold a bet, or the last tick's.
	closed         time.Time
	closingHeight  uint64
	accepted, paid int
	payout         uint64
	dice           uint32
	drawn          *types.Outcome
	// revealCost is the execution of the block that holds the reveal.
	revealCost time.Duration
}

// A tableWatch logs rounds from inside a validator. Following its blocks over RPC would add to the load that is measured.
type tableWatch struct {
	abci.Application
	// These belong to the consensus connection.
	results []*abci.ExecTxResult
	height  uint64
	cost    time.Duration

	mutex  sync.Mutex
	rounds []roundLog // from round 1
}

func (w *tableWatch) FinalizeBlock(ctx context.Context, request *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	started := time.Now()
	response, err := w.Application.FinalizeBlock(ctx, request)
	w.results, w.height, w.cost = response.GetTxResults(), uint64(request.Height), time.Since(started)
	return response, err
}

func (w *tableWatch) Commit(ctx context.Context, request *abci.RequestCommit) (*abci.ResponseCommit, error) {
	response, err := w.Application.Commit(ctx, request)
	if err != nil {
		return nil, err
	}
	now := time.Now()
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for _, result := range w.results {
		events := new(types.Events)
		if err := events.UnmarshalVT(result.Data); err != nil {
			return nil, err
		}
		for _, event := range events.Events {
			w.note(event, now)
		}
	}
	if len(w.rounds) > 0 && w.current().closingHeight == w.height {
		w.current().closed = now
	}
	return response, nil
}

func (w *tableWatch) current() *roundLog { return &w.rounds[len(w.rounds)-1] }

func (w *tableWatch) note(event *types.Event, now time.Time) {
	switch kind := event.Kind.(type) {
	case *types.Event_GlobalTableRoundOpened:
		w.noteOpening(kind.GlobalTableRoundOpened.Round, now)
	case *types.Event_RoundChanged:
		switch round := kind.RoundChanged.Round; round.Phase {
		case types.Round_BETTING:
			w.noteOpening(round, now)
		case types.Round_ROLLING:
			w.current().closingHeight = w.height + 1
		case types.Round_PAYOUT:
			w.current().revealCost, w.current().drawn = w.cost, round.Drawn
		}
	case *types.Event_GlobalTableBetAccepted, *types.Event_TicketChanged:
		w.current().accepted++
		w.current().lastBet = now
	case *types.Event_GlobalTableOutcome:
		round := kind.GlobalTableOutcome.Round
		w.current().revealCost, w.current().dice = w.cost, round.D1+round.D2
	case *types.Event_GlobalTablePlayerSettled:
		w.notePayment(kind.GlobalTablePlayerSettled.RoundId, kind.GlobalTablePlayerSettled.Payout, now)
	case *types.Event_BetSettled:
		w.notePayment(kind.BetSettled.RoundId, kind.BetSettled.Payout, now)
	}
}

func (w *tableWatch) noteOpening(round *types.Round, now time.Time) {
	w.rounds = append(w.rounds, roundLog{opened: now, closingHeight: round.BeaconHeight - 1})
}

func (w *tableWatch) notePayment(roundID, payout uint64, now time.Time) {
	// One that comes after the next round has opened is too late to count.
	if roundID == uint64(len(w.rounds)) {
		w.current().paid++
		w.current().lastPaid = now
		w.current().payout += payout
	}
}

// awaitOpen waits until a round has opened, and returns the logs up to it.
func (w *tableWatch) awaitOpen(ctx context.Context, roundID int) ([]roundLog, error) {
	for {
		w.mutex.Lock()
		logs := append([]roundLog{}, w.rounds...)
		w.mutex.Unlock()
		if len(logs) >= roundID {
			return logs, nil
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(10 * time.Millisecond):
		}
	}
}
