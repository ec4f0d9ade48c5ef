package bench

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

const (
	warmBlocks = 2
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
	FinalizeMs float64 `json:"finalizeMs"`
	CommitMs   float64 `json:"commitMs"`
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
	nonces := make([]uint64, options.Accounts)
	for _, work := range workloads {
		result, err := m.measure(ctx, setting, options, work, nonces)
		if err != nil {
			return nil, err
		}
		if results = append(results, result); len(games) > 1 {
			result.Game = work.name
		}
	}
	if dice := slices.Index(games, types.Game_DICE); dice >= 0 && len(games) > 1 {
		for _, result := range results {
			result.OfDice = math.Round(100*result.TxPerSec/results[dice].TxPerSec) / 100
		}
	}
	return results, nil
}

// A workload is the bets of one game.
type workload struct {
	name    string
	instant bool
	bet     func(player int) *types.Instruction
}

func workloadOf(id types.Game) (workload, error) {
	switch id {
	case types.Game_NO_GAME, types.Game_GLOBAL_TABLE:
		return workload{"table", false, func(int) *types.Instruction { return fieldBet(1) }}, nil
	case types.Game_DICE:
		return workload{id.Name(), true, func(int) *types.Instruction {
			return &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: diceBet()}}
		}}, nil
	}
	game, err := catalog.Find(id)
	if err == nil && game.Instant == nil {
		err = types.Reason_UNKNOWN_GAME.Withf("%s is no instant game", id.Name())
	}
	return workload{id.Name(), true, func(player int) *types.Instruction {
		terms, total := sampleOf(game, player)
		return (&types.Play{Currency: testnet.Currency, Stake: total, Terms: types.NewTerms(id, terms), ClientSeed: clientSeed}).Instruction()
	}}, err
}

func (m *machine) measure(ctx context.Context, setting Setting, options ExecOptions, work workload, nonces []uint64) (*ExecResult, error) {
	setting.Note("signing %d bets", (warmBlocks+options.Blocks)*options.Signers)
	blocks, err := signBlocks(ctx, options, work, nonces, warmBlocks+options.Blocks+1)
	if err != nil {
		return nil, err
	}
	warm, timed, spare := blocks[:warmBlocks], blocks[warmBlocks:len(blocks)-1], blocks[len(blocks)-1]
	if work.instant {
		idle := make([][][]byte, resolvingBlocks)
		warm, timed = slices.Concat(warm, idle), slices.Concat(timed, idle)
	}
	if _, _, err := m.runAll(ctx, warm); err != nil {
		return nil, err
	}

	setting.Note("timing %d blocks of %s", options.Blocks, work.name)
	stop := setting.startTimed()
	total, paid, err := m.runAll(ctx, timed)
	if stop(); err != nil {
		return nil, err
	}
	bets := options.Blocks * options.Signers
	if work.instant && paid != bets {
		return nil, fmt.Errorf("%d of the %d %s bets were decided", paid, bets, work.name)
	}
	return &ExecResult{
		TxPerSec: rate(bets, total.finalize+total.commit), Accounts: options.Accounts, Signers: options.Signers, Blocks: options.Blocks,
		FinalizeMs: milliseconds(total.finalize / time.Duration(options.Blocks)), CommitMs: milliseconds(total.commit / time.Duration(options.Blocks)),
		PeakMemoryMB: peakMemoryMB(),
	}, m.checkForgeryFails(ctx, spare)
}

// signBlocks counts each player's nonces on.
func signBlocks(ctx context.Context, options ExecOptions, work workload, nonces []uint64, count int) (blocks [][][]byte, err error) {
	random := rand.New(rand.NewPCG(1, 2))
	for range count {
		signers := random.Perm(options.Accounts)[:options.Signers]
		txs, err := inParallel(ctx, len(signers), func(i int) []byte {
			player := signers[i]
			nonces[player]++
			return playerKey(player).SignTx(machineChainID, &types.TxBody{Nonce: nonces[player] - 1, Instruction: work.bet(player)})
		})
		if err != nil {
			return nil, err
		}
		blocks = append(blocks, txs)
	}
	return blocks, nil
}

// runAll adds up the blocks' times, and counts the bets that their beacons decided.
func (m *machine) runAll(ctx context.Context, blocks [][][]byte) (total executed, decided int, err error) {
	for _, txs := range blocks {
		block, err := m.run(ctx, txs)
		if err != nil {
			return total, 0, err
		}
		total.finalize, total.commit = total.finalize+block.finalize, total.commit+block.commit
		events := new(types.Events)
		if err := events.UnmarshalVT(block.results[0].Data); err != nil {
			return total, 0, err
		}
		for _, event := range events.Events {
			if event.GetBetSettled() != nil {
				decided++
			}
		}
	}
	return total, decided, nil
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
