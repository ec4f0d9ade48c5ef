package bench

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"math"
	"os"
	"runtime"
	"slices"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/crypto/ed25519"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

const (
	machineChainID = "boxman-bench"
	// accountsPerBlock keeps the set-up's memory below that of the timed part.
	accountsPerBlock = 20_000
)

// A machine is the application on a real disk, fed blocks with no consensus.
type machine struct {
	dir        string
	storage    app.Storage
	app        *app.App
	store      *state.Store
	group      *beacon.Group
	share      *beacon.Secret
	adminNonce uint64
}

// startMachine returns one whose players have accounts, and whose table takes bets in round 1 for an hour.
func startMachine(ctx context.Context, dir string, players int, storage app.Storage) (_ *machine, err error) {
	m := &machine{dir: dir, storage: storage}
	if err := m.open(); err != nil {
		return nil, err
	}
	if err = m.initChain(ctx, players); err == nil {
		err = m.openAccounts(ctx, players)
	}
	if err == nil {
		err = m.asAdmin(ctx, m.table().NextStep())
	}
	if err != nil {
		return nil, errors.Join(err, m.close())
	}
	return m, nil
}

func (m *machine) open() error {
	store, err := state.Open(m.dir, state.Options{})
	if err != nil {
		return err
	}
	if m.app, err = app.New(machineChainID, store, app.Options{Storage: m.storage}); err != nil {
		return errors.Join(err, store.Close())
	}
	m.store = store
	return nil
}

func (m *machine) close() (err error) {
	if m.store != nil {
		m.app.Close()
		m.app, m.store, err = nil, nil, m.store.Close()
	}
	return err
}

// restart keeps nothing in the process's memory. The system's file cache stays, as it does for a node.
func (m *machine) restart() error {
	if err := m.close(); err != nil {
		return err
	}
	runtime.GC()
	return m.open()
}

func (m *machine) diskMB() (int64, error) {
	var total int64
	entries, err := os.ReadDir(m.dir)
	for _, entry := range entries {
		// Pebble may have deleted the file since.
		if info, err := entry.Info(); err == nil {
			total += info.Size()
		}
	}
	return total / 1e6, err
}

func (m *machine) initChain(ctx context.Context, players int) error {
	group, shares, err := beacon.Deal(1, rand.Reader)
	if err != nil {
		return err
	}
	m.group, m.share = group, shares[0]
	genesis := testnet.Genesis(adminKey.Address())
	genesis.Beacon = &types.BeaconGroup{FromHeight: 1, Commitments: group.Commitments(), Validators: [][]byte{ed25519.GenPrivKey().PubKey().Bytes()}}
	genesis.Balances[0].Amount = uint64(players) * (funds + genesis.Currencies[0].AccountFee)
	genesis.Tables[0].Config.BettingMs = uint64(time.Hour.Milliseconds())
	genesis.Tables[0].Config.MaxBetsPerRound = math.MaxUint32
	doc, err := app.GenesisDoc(machineChainID, time.Now(), genesis)
	if err != nil {
		return err
	}
	if _, err := m.app.InitChain(ctx, app.InitChainRequest(doc)); err != nil {
		return err
	}
	_, err = m.run(ctx, nil)
	return err
}

// openAccounts pays each player in, in address order, which is quickest.
func (m *machine) openAccounts(ctx context.Context, players int) error {
	addresses, err := playerAddresses(ctx, players)
	if err != nil {
		return err
	}
	slices.SortFunc(addresses, func(a, b types.Address) int { return bytes.Compare(a[:], b[:]) })
	for some := range slices.Chunk(addresses, accountsPerBlock) {
		transfers := make([]*types.Instruction, len(some))
		for i, address := range some {
			transfers[i] = &types.Instruction{Kind: &types.Instruction_Transfer{Transfer: &types.Transfer{To: address.Bytes(), Currency: testnet.Currency, Amount: funds}}}
		}
		if err := m.asAdmin(ctx, transfers...); err != nil {
			return err
		}
	}
	return nil
}

func (m *machine) table() *types.Table {
	return state.Get(m.store.Committed().View(), types.TableKey(testnet.Currency))
}

func (m *machine) asAdmin(ctx context.Context, instructions ...*types.Instruction) error {
	txs, err := inParallel(ctx, len(instructions), func(i int) []byte {
		return adminKey.SignTx(machineChainID, &types.TxBody{Nonce: m.adminNonce + uint64(i), Instruction: instructions[i]})
	})
	if err != nil {
		return err
	}
	m.adminNonce += uint64(len(txs))
	_, err = m.run(ctx, txs)
	return err
}

// executed is a block's results, and the time that each half of its execution took.
type executed struct {
	results          []*abci.ExecTxResult
	finalize, commit time.Duration
}

// run executes and commits a block, all of whose transactions must be accepted.
func (m *machine) run(ctx context.Context, txs [][]byte) (*executed, error) {
	block, err := m.execute(ctx, txs)
	if err != nil {
		return nil, err
	}
	for _, result := range block.results {
		if !result.IsOK() {
			return nil, fmt.Errorf("a transaction was refused: %s", result.Log)
		}
	}
	return block, ctx.Err()
}

func (m *machine) execute(ctx context.Context, txs [][]byte) (_ *executed, err error) {
	opening := types.Beacon{Height: m.store.Committed().Height}
	if opening.Height > 0 {
		if opening.Signature, err = m.group.Recover(opening.Height, [][]byte{m.share.Sign(opening.Height)}); err != nil {
			return nil, err
		}
	}
	request := &abci.RequestFinalizeBlock{Height: int64(opening.Height + 1), Txs: append([][]byte{opening.Tx()}, txs...)}

	started := time.Now()
	response, err := m.app.FinalizeBlock(ctx, request)
	if err != nil {
		return nil, err
	}
	finalized := time.Now()
	_, err = m.app.Commit(ctx, new(abci.RequestCommit))
	return &executed{response.TxResults, finalized.Sub(started), time.Since(finalized)}, err
}
