package app_test

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/crypto/ed25519"
	cmtproto "github.com/cometbft/cometbft/proto/tendermint/types"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

const (
	chainID    = "test-chain"
	validators = 4
	roomy      = 4 << 20
)

var (
	admin, dealer = nettest.Key("admin"), nettest.Key("dealer")
	alice, bob    = nettest.Key("player0"), nettest.Key("player1")
	ctx           = context.Background()
)

// A chain is a genesis with all of its beacon secrets.
type chain struct {
	t       testing.TB
	genesis *types.Genesis
	group   *beacon.Group
	secrets []*beacon.Secret
}

func deal(t testing.TB, seed byte) (*beacon.Group, []*beacon.Secret) {
	group, secrets, err := beacon.Deal(validators, rand.NewChaCha8([32]byte{seed}))
	require.NoError(t, err)
	return group, secrets
}

func validatorKey(member int) ed25519.PubKey {
	return ed25519.GenPrivKeyFromSecret([]byte{byte(member)}).PubKey().(ed25519.PubKey)
}

func newChain(t testing.TB, players int) *chain {
	c := &chain{t: t, genesis: nettest.Genesis(players)}
	c.group, c.secrets = deal(t, 1)
	c.genesis.Beacon = &types.BeaconGroup{FromHeight: 1, Commitments: c.group.Commitments()}
	for member := range validators {
		c.genesis.Beacon.Validators = append(c.genesis.Beacon.Validators, validatorKey(member))
	}
	return c
}

func (c *chain) doc() *cmttypes.GenesisDoc {
	doc, err := app.GenesisDoc(chainID, time.Unix(1, 0), c.genesis)
	require.NoError(c.t, err)
	return doc
}

// votes are every validator's precommit for a height, in another order than their shares.
func (c *chain) votes(height uint64) (votes []abci.ExtendedVoteInfo) {
	for member := validators - 1; member >= 0; member-- {
		votes = append(votes, abci.ExtendedVoteInfo{
			Validator:   abci.Validator{Address: validatorKey(member).Address(), Power: 10},
			BlockIdFlag: cmtproto.BlockIDFlagCommit, VoteExtension: c.secrets[member].Sign(height),
		})
	}
	return votes
}

func beaconTx(t testing.TB, group *beacon.Group, secrets []*beacon.Secret, height uint64) []byte {
	if height == 0 {
		return types.Beacon{}.Tx()
	}
	shares := make([][]byte, len(secrets))
	for member, secret := range secrets {
		shares[member] = secret.Sign(height)
	}
	signature, err := group.Recover(height, shares)
	require.NoError(t, err)
	return types.Beacon{Height: height, Signature: signature}.Tx()
}

// A replica is one validator's application, driven as CometBFT would.
type replica struct {
	*chain
	app   *app.App
	store *state.Store
}

// unstarted returns a replica that has not seen the genesis.
func (c *chain) unstarted(files vfs.FS, dir string) *replica {
	store, err := state.Open(dir, state.Options{Files: files})
	require.NoError(c.t, err)
	c.t.Cleanup(func() { require.NoError(c.t, store.Close()) })
	r := &replica{chain: c, store: store}
	r.restart()
	return r
}

// restart forgets all that the application has in memory.
func (r *replica) restart() {
	var err error
	r.app, err = app.New(chainID, r.store, holding(r.secrets[0]))
	require.NoError(r.t, err)
}

func (r *replica) initChain() *replica {
	_, err := r.app.InitChain(ctx, app.InitChainRequest(r.doc()))
	require.NoError(r.t, err)
	return r
}

// start returns a replica at height 1.
func (c *chain) start() *replica {
	r := c.unstarted(vfs.NewMem(), "").initChain()
	r.run()
	return r
}

func (r *replica) height() uint64 { return r.store.Committed().Height }

// block puts the right beacon for the next block in front of transactions.
func (r *replica) block(txs ...[]byte) [][]byte {
	return append([][]byte{beaconTx(r.t, r.group, r.secrets, r.height())}, txs...)
}

func (r *replica) check(tx []byte) types.Reason   { return r.checkAs(abci.CheckTxType_New, tx) }
func (r *replica) recheck(tx []byte) types.Reason { return r.checkAs(abci.CheckTxType_Recheck, tx) }

func (r *replica) checkAs(kind abci.CheckTxType, tx []byte) types.Reason {
	response, err := r.app.CheckTx(ctx, &abci.RequestCheckTx{Tx: tx, Type: kind})
	require.NoError(r.t, err)
	return types.Reason(response.Code)
}

// offer puts transactions in the mempool.
func (r *replica) offer(txs ...[]byte) {
	r.t.Helper()
	for _, tx := range txs {
		require.Equal(r.t, types.Reason_ACCEPTED, r.check(tx))
	}
}

func (r *replica) propose(room int64) [][]byte { return r.proposeFrom(r.votes(r.height()), room) }

func (r *replica) proposeFrom(votes []abci.ExtendedVoteInfo, room int64) [][]byte {
	response, err := r.app.PrepareProposal(ctx, &abci.RequestPrepareProposal{
		Height: int64(r.height() + 1), MaxTxBytes: room, LocalLastCommit: abci.ExtendedCommitInfo{Votes: votes},
	})
	require.NoError(r.t, err)
	return response.Txs
}

func (r *replica) accepts(block [][]byte) bool {
	response, err := r.app.ProcessProposal(ctx, &abci.RequestProcessProposal{Height: int64(r.height() + 1), Txs: block})
	require.NoError(r.t, err)
	return response.IsAccepted()
}

func (r *replica) finalize(block [][]byte) (*abci.ResponseFinalizeBlock, error) {
	return r.app.FinalizeBlock(ctx, &abci.RequestFinalizeBlock{Height: int64(r.height() + 1), Txs: block})
}

func (r *replica) commit() {
	_, err := r.app.Commit(ctx, new(abci.RequestCommit))
	require.NoError(r.t, err)
}

func (r *replica) execute(block [][]byte) *abci.ResponseFinalizeBlock {
	response, err := r.finalize(block)
	require.NoError(r.t, err)
	require.Len(r.t, response.TxResults, len(block))
	r.commit()
	return response
}

// run executes one block of transactions, unchecked, and returns the code of each.
func (r *replica) run(txs ...[]byte) (codes []types.Reason) {
	for _, result := range r.execute(r.block(txs...)).TxResults[1:] {
		codes = append(codes, types.Reason(result.Code))
	}
	return codes
}

func (r *replica) runTo(height uint64) {
	for r.height() < height {
		r.run()
	}
}

func (r *replica) account(key types.Key) *types.Account {
	return state.Get(r.store.Committed().View(), types.AccountKey(key.Address()))
}

func (r *replica) table() *types.Table {
	return state.Get(r.store.Committed().View(), types.TableKey("DBC"))
}

func sign(key types.Key, nonce uint64, instruction *types.Instruction) []byte {
	return key.SignTx(chainID, &types.TxBody{Nonce: nonce, Instruction: instruction})
}

// deposits returns count transactions of one key, from nonce 0.
func deposits(key types.Key, count int) (txs [][]byte) {
	for nonce := range uint64(count) {
		txs = append(txs, sign(key, nonce, deposit(1)))
	}
	return txs
}

func deposit(amount uint64) *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_VaultDeposit{VaultDeposit: &types.Funds{Currency: "DBC", Amount: amount}}}
}

func tableBet(roundID uint64, kind types.Bet_Type) *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: &types.SubmitBets{
		Currency: "DBC", RoundId: roundID, Bets: []*types.Bet{{Type: kind, Amount: 1_000_000}},
	}}}
}

func diceBet() *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: &types.PlayDice{Currency: "DBC", Stake: 1_000_000, Threshold: 5000}}}
}

func settlement(players int) *types.Instruction {
	settle := &types.Settle{Currency: "DBC", RoundId: 1}
	for range players {
		settle.Players = append(settle.Players, alice.Address().Bytes())
	}
	return &types.Instruction{Kind: &types.Instruction_Settle{Settle: settle}}
}

// holding returns the options of a node with one share, or with none if that is nil.
func holding(share *beacon.Secret) app.Options {
	if share == nil {
		return app.Options{}
	}
	return app.Options{Shares: func() ([]*beacon.Secret, error) { return []*beacon.Secret{share}, nil }}
}
