package bench

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/types"
)

const (
	warmBlocks = 2
	// resolvingBlocks follow the last dice bet, which is paid two blocks later.
	resolvingBlocks = 2
)

// ExecOptions size the execution benchmark.
type ExecOptions struct {
	// Game is the global table or dice.
	Game types.Game
	// Each of Blocks has a bet from each of Signers, who are drawn at random from Accounts.
	Accounts, Signers, Blocks int
	// KeepStates prunes as a node's setting does; 0 prunes nothing.
	KeepStates uint64
}

// ExecResult is the speed of FinalizeBlock and a synced Commit together.
type ExecResult struct {
	TxPerSec float64 `json:"txPerSec"`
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
// signature. Dice bets are timed until the last is paid.
func Exec(ctx context.Context, setting Setting, options ExecOptions) (_ *ExecResult, err error) {
	setting.Note("opening %d accounts", options.Accounts)
	m, err := startMachine(ctx, setting.Dir, options.Accounts, app.Storage{KeepStates: options.KeepStates})
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, m.close()) }()

	setting.Note("signing %d bets", (warmBlocks+options.Blocks)*options.Signers)
	blocks, err := signBlocks(ctx, options, warmBlocks+options.Blocks+1)
	if err != nil {
		return nil, err
	}
	warm, timed, spare := blocks[:warmBlocks], blocks[warmBlocks:len(blocks)-1], blocks[len(blocks)-1]
	if options.Game == types.Game_DICE {
		idle := make([][][]byte, resolvingBlocks)
		warm, timed = append(warm[:warmBlocks:warmBlocks], idle...), append(timed[:len(timed):len(timed)], idle...)
	}
	if _, _, err := m.runAll(ctx, warm); err != nil {
		return nil, err
	}

	setting.Note("timing %d blocks", options.Blocks)
	stop := setting.startTimed()
	total, paid, err := m.runAll(ctx, timed)
	if stop(); err != nil {
		return nil, err
	}
	bets := options.Blocks * options.Signers
	if options.Game == types.Game_DICE && paid != bets {
		return nil, fmt.Errorf("%d of the %d dice bets were decided", paid, bets)
	}
	return &ExecResult{
		TxPerSec: rate(bets, total.finalize+total.commit), Accounts: options.Accounts, Signers: options.Signers, Blocks: options.Blocks,
		FinalizeMs: milliseconds(total.finalize / time.Duration(options.Blocks)), CommitMs: milliseconds(total.commit / time.Duration(options.Blocks)),
		PeakMemoryMB: peakMemoryMB(),
	}, m.checkForgeryFails(ctx, spare)
}

func signBlocks(ctx context.Context, options ExecOptions, count int) (blocks [][][]byte, err error) {
	random, nonces := rand.New(rand.NewPCG(1, 2)), make([]uint64, options.Accounts)
	for range count {
		signers := random.Perm(options.Accounts)[:options.Signers]
		txs, err := inParallel(ctx, len(signers), func(i int) []byte {
			instruction := fieldBet(1)
			if options.Game == types.Game_DICE {
				instruction = &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: diceBet()}}
			}
			nonces[signers[i]]++
			return playerKey(signers[i]).SignTx(machineChainID, &types.TxBody{Nonce: nonces[signers[i]] - 1, Instruction: instruction})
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
