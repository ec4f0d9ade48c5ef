package bench

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/types"
)

const (
	warmBlocks     = 2
	signedTogether = 20
	restartBlocks  = 20
	// resolvingBlocks follow the last instant bet, which is paid two blocks later.
	resolvingBlocks = 2
)

// ExecOptions size the execution benchmark.
type ExecOptions struct {
	// Game is the global table or an instant game.
	Game types.Game
	// Each of Blocks has a bet from each of Signers, who are drawn at random from Accounts.
	Accounts, Signers, Blocks int
	// KeepStates prunes as a node's setting does; 0 prunes nothing.
	KeepStates uint64
	// WarmUp is how many blocks run before the first is timed: two at least. With more than KeepStates, pruning is in its steady state.
	WarmUp int
}

// ExecResult is the speed of FinalizeBlock and a synced Commit together.
type ExecResult struct {
	// Game is set in a run of several games. The global table is "table".
	Game     string  `json:"game,omitempty"`
	TxPerSec float64 `json:"txPerSec"`
	// OfDice is TxPerSec as a share of dice's, if the same run measured both.
	OfDice   float64 `json:"ofDice,omitempty"`
	Accounts int     `json:"accounts"`
	Signers  int     `json:"signers"`
	Blocks   int     `json:"blocks"`
	// FinalizeMs and CommitMs are means for a block.
	FinalizeMs      float64 `json:"finalizeMs"`
	CommitMs        float64 `json:"commitMs"`
	MedianCommitMs  float64 `json:"medianCommitMs"`
	SlowestCommitMs float64 `json:"slowestCommitMs"`
	KeepStates      uint64  `json:"keepStates"`
	// DiskMB is the state's folder after the timed blocks, and DiskGrowthMB what they added.
	DiskMB       int64 `json:"diskMB"`
	DiskGrowthMB int64 `json:"diskGrowthMB"`
	// RestartMs is the time to close and open the state, and RestartTxPerSec the rate of the first 20 blocks after that.
	RestartMs       float64 `json:"restartMs"`
	RestartTxPerSec float64 `json:"restartTxPerSec"`
	// PeakMemoryMB is the process's largest resident size, set-up included.
	PeakMemoryMB uint64 `json:"peakMemoryMB"`
}

// Exec times blocks of signed bets that the application has never seen, so that it verifies every
// signature. Instant bets are timed until the last is paid.
func Exec(ctx context.Context, setting Setting, options ExecOptions) (*ExecResult, error) {
	results, err := ExecEach(ctx, setting, options, []types.Game{options.Game})
	if err != nil {
		return nil, err
	}
	return results[0], nil
}

// ExecEach is Exec for each of some games in turn, in place of options.Game, on one chain.
func ExecEach(ctx context.Context, setting Setting, options ExecOptions, games []types.Game) (results []*ExecResult, err error) {
	if len(games) == 0 {
		return nil, errors.New("name a game to time")
	}
	workloads := make([]workload, len(games))
	for i, game := range games {
		if workloads[i], err = workloadOf(game); err != nil {
			return nil, err
		}
	}
	setting.Note("opening %d accounts", options.Accounts)
	m, err := startMachine(ctx, setting.Dir, options.Accounts, app.Storage{KeepStates: options.KeepStates})
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, m.close()) }()
	players, warmUp := newCrowd(options), max(options.WarmUp, warmBlocks)
	for _, work := range workloads {
		result, err := m.measure(ctx, setting, options, work, players, warmUp)
		if err != nil {
			return nil, err
		}
		warmUp = warmBlocks
		if results = append(results, result); len(games) > 1 {
			result.Game = work.name
		}
	}
	if dice := slices.Index(games, types.Game_DICE); dice >= 0 && len(games) > 1 {
		for _, result := range results {
			result.OfDice = math.Round(100*result.TxPerSec/results[dice].TxPerSec) / 100
		}
	}
	spare, err := players.sign(ctx, workloads[len(workloads)-1], 1)
	if err != nil {
		return nil, err
	}
	return results, m.checkForgeryFails(ctx, spare[0])
}

func (m *machine) measure(ctx context.Context, setting Setting, options ExecOptions, work workload, players *crowd, warmUp int) (*ExecResult, error) {
	setting.Note("warming up with %d blocks of %s", warmUp, work.name)
	if _, err := m.play(ctx, work, players, warmUp); err != nil {
		return nil, err
	}
	result := &ExecResult{Accounts: options.Accounts, Signers: options.Signers, Blocks: options.Blocks, KeepStates: options.KeepStates}
	diskBefore, err := m.diskMB()
	if err != nil {
		return nil, err
	}
	setting.Note("timing %d blocks", options.Blocks)
	stop := setting.startTimed()
	timed, err := m.play(ctx, work, players, options.Blocks)
	if stop(); err != nil {
		return nil, err
	}
	result.sumUp(timed)
	if result.DiskMB, err = m.diskMB(); err != nil {
		return nil, err
	}
	result.DiskGrowthMB = result.DiskMB - diskBefore

	setting.Note("restarting")
	started := time.Now()
	if err := m.restart(); err != nil {
		return nil, err
	}
	result.RestartMs = milliseconds(time.Since(started))
	count := min(restartBlocks, options.Blocks)
	restarted, err := m.play(ctx, work, players, count)
	if err != nil {
		return nil, err
	}
	result.RestartTxPerSec, result.PeakMemoryMB = rate(count*options.Signers, restarted.total()), peakMemoryMB()
	return result, nil
}

// timings has what each half of each block took.
type timings struct{ finalize, commit []time.Duration }

func sum(times []time.Duration) (total time.Duration) {
	for _, each := range times {
		total += each
	}
	return total
}

func (t timings) total() time.Duration { return sum(t.finalize) + sum(t.commit) }

func (r *ExecResult) sumUp(t timings) {
	blocks := time.Duration(r.Blocks)
	r.TxPerSec, r.FinalizeMs, r.CommitMs = rate(r.Blocks*r.Signers, t.total()), milliseconds(sum(t.finalize)/blocks), milliseconds(sum(t.commit)/blocks)
	commits := t.commit[:r.Blocks]
	r.MedianCommitMs, r.SlowestCommitMs = milliseconds(quantile(commits, 0.5)), milliseconds(slices.Max(commits))
}

// play runs blocks of bets until the last is paid. The clock stops while the next few are signed.
func (m *machine) play(ctx context.Context, work workload, players *crowd, count int) (t timings, _ error) {
	decided := 0
	for left := count; left > 0; left -= signedTogether {
		blocks, err := players.sign(ctx, work, min(left, signedTogether))
		if err != nil {
			return t, err
		}
		if work.instant && left <= signedTogether {
			blocks = append(blocks, make([][][]byte, resolvingBlocks)...)
		}
		for _, txs := range blocks {
			block, err := m.run(ctx, txs)
			if err != nil {
				return t, err
			}
			t.finalize, t.commit = append(t.finalize, block.finalize), append(t.commit, block.commit)
			paid, err := countPaid(block.results[0].Data)
			if decided += paid; err != nil {
				return t, err
			}
		}
	}
	if bets := count * players.signers; work.instant && decided != bets {
		return t, fmt.Errorf("%d of the %d %s bets were decided", decided, bets, work.name)
	}
	return t, nil
}

func countPaid(data []byte) (paid int, _ error) {
	events := new(types.Events)
	err := events.UnmarshalVT(data)
	for _, event := range events.Events {
		if event.GetBetSettled() != nil {
			paid++
		}
	}
	return paid, err
}

// checkForgeryFails shows that signatures were being verified: of a block like the timed ones, it spoils one.
func (m *machine) checkForgeryFails(ctx context.Context, txs [][]byte) error {
	forged := len(txs) / 2
	txs[forged][1] ^= 1
	block, err := m.execute(ctx, txs)
	if err != nil {
		return err
	}
	for i, result := range block.results[1:] {
		if refused := result.Code == uint32(types.Reason_BAD_SIGNATURE); refused != (i == forged) {
			return errors.New("a forged signature was not told from the true ones")
		}
	}
	return nil
}
