package handlers_test

import (
	"cmp"
	"crypto/sha256"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

const chainID = "test"

// A casino is a chain without consensus. One block is always open: send runs a transaction in it,
// and wait commits it, audits the books and begins the next.
//
// A twin runs the same blocks, but for a refused instruction it only spends the nonce.
// Equal hashes show that refusals leave no other trace in any record.
type casino struct {
	t          *testing.T
	height     uint64
	live, twin *replica
	auditor    *audit.Ledger
	nonces     map[types.Address]uint64
	rigged     map[uint64][]byte
	// seeds has the houses' server seeds by their commitments.
	seeds map[string]tab.Seed
}

type replica struct {
	store *state.Store
	view  *state.View
	block *handlers.Block
}

// newCasino starts from testGenesis, as the edits change it, with block 1 open.
func newCasino(t *testing.T, edits ...func(*types.Genesis)) *casino {
	t.Helper()
	c := &casino{t: t, live: newReplica(t), twin: newReplica(t), nonces: map[types.Address]uint64{}, rigged: map[uint64][]byte{}}
	genesis := testGenesis(edits...)
	c.auditor, c.seeds = audit.New(t.Fatalf, cmp.Or(genesis.MsPerView, 3000), c.beacon), map[string]tab.Seed{}
	result, err := handlers.Genesis(c.live.view, chainID, genesis)
	require.NoError(t, err)
	_, err = handlers.Genesis(c.twin.view, chainID, testGenesis(edits...))
	require.NoError(t, err)
	c.auditor.Open(0, c.observe(result))
	c.begin()
	t.Cleanup(func() {
		if !t.Failed() {
			c.commit()
		}
	})
	return c
}

func newReplica(t *testing.T) *replica {
	store, err := state.Open("state", state.Options{Files: vfs.NewMem()})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, store.Close()) })
	return &replica{store: store, view: store.Committed().View()}
}

func (r *replica) commit(t *testing.T) []byte {
	hash, err := r.store.Stage(r.view)
	require.NoError(t, err)
	require.NoError(t, r.store.Commit())
	r.view = r.store.Committed().View()
	return hash
}

func (c *casino) begin() events {
	beacon := types.Beacon{Height: c.height, Signature: c.beacon(c.height)}
	c.height++
	var result handlers.Result
	c.live.block, result = handlers.Begin(c.live.view, beacon)
	c.twin.block, _ = handlers.Begin(c.twin.view, beacon)
	happened := c.observe(result)
	c.auditor.Open(c.height, happened)
	return happened
}

func (c *casino) commit() {
	require.Equal(c.t, c.twin.commit(c.t), c.live.commit(c.t), "a refusal in block %d left a trace", c.height)
	c.auditor.Scan(c.live.store.Committed().View())
}

// wait moves on by some blocks and returns what their beacons did.
func (c *casino) wait(blocks uint64) (happened events) {
	for range blocks {
		c.commit()
		happened = append(happened, c.begin()...)
	}
	return happened
}

// waitFor opens the block at a height that has not passed.
func (c *casino) waitFor(height uint64) events {
	c.t.Helper()
	require.GreaterOrEqual(c.t, height, c.height)
	return c.wait(height - c.height)
}

// sign passes a transaction through its bytes, as a node would get it.
func (c *casino) sign(signer types.Key, body *types.TxBody) *types.Tx {
	c.t.Helper()
	tx, err := c.chain().Rules().DecodeTx(signer.SignTx(chainID, body))
	require.NoError(c.t, err)
	return tx
}

func (c *casino) execute(tx *types.Tx) (events, error) {
	c.t.Helper()
	result := c.live.block.Execute(tx)
	happened := c.observe(result)
	if result.Refusal == nil {
		c.auditor.Accepted(tx, happened)
		require.Equal(c.t, result, c.twin.block.Execute(tx))
		return happened, nil
	}
	reason, isRefusal := types.ReasonOf(result.Refusal)
	require.True(c.t, isRefusal, "%v has no reason", result.Refusal)
	require.Len(c.t, all[*types.GlobalTableBetRejected](happened), len(happened), "a refusal has events")
	if admitted := reason >= types.Reason_UNAUTHORIZED; admitted {
		state.Edit(c.twin.view, types.AccountKey(tx.Signer)).UseNonce(tx.Body.Nonce)
		c.twin.view.Keep()
	}
	return happened, result.Refusal
}

// send runs an instruction under the signer's next nonce.
func (c *casino) send(signer types.Key, instruction *types.Instruction) (events, error) {
	c.t.Helper()
	nonce := c.nonces[signer.Address()]
	c.nonces[signer.Address()]++
	return c.execute(c.sign(signer, &types.TxBody{Nonce: nonce, Instruction: instruction}))
}

// do sends an instruction that must be accepted.
func (c *casino) do(signer types.Key, instruction *types.Instruction) events {
	c.t.Helper()
	happened, err := c.send(signer, instruction)
	require.NoError(c.t, err, "%v at height %d", instruction, c.height)
	return happened
}

// refuse sends an instruction that must be refused for this reason.
func (c *casino) refuse(signer types.Key, instruction *types.Instruction, reason types.Reason) events {
	c.t.Helper()
	happened, err := c.send(signer, instruction)
	require.ErrorIs(c.t, err, reason, "%v at height %d", instruction, c.height)
	return happened
}

func (c *casino) observe(result handlers.Result) (happened events) {
	var decoded types.Events
	require.NoError(c.t, decoded.UnmarshalVT(result.Events))
	var headlines []handlers.Headline
	for _, event := range decoded.Events {
		player, hasPlayer := event.Player()
		headlines = append(headlines, handlers.Headline{Name: event.Name(), Player: player, HasPlayer: hasPlayer})
		happened = append(happened, event.Payload())
	}
	require.Equal(c.t, headlines, result.Headlines)
	return happened
}

// The records as the open block has them so far. Each is a copy.

func (c *casino) account(owner types.Key) *types.Account {
	return state.Get(c.live.view, types.AccountKey(owner.Address())).CloneVT()
}

func (c *casino) chain() *types.Chain { return state.Get(c.live.view, types.ChainKey).CloneVT() }

func (c *casino) bankIn(currency string) *types.Bank {
	return state.Get(c.live.view, types.BankKey(currency)).CloneVT()
}

func (c *casino) tableIn(currency string) *types.Table {
	return state.Get(c.live.view, types.TableKey(currency)).CloneVT()
}

func (c *casino) wallet(owner types.Key) *types.Wallet { return c.account(owner).Wallet(dbc) }
func (c *casino) bank() *types.Bank                    { return c.bankIn(dbc) }
func (c *casino) table() *types.Table                  { return c.tableIn(dbc) }

// requireGain checks by how much a player's balance differs from what it was at genesis.
func (c *casino) requireGain(player types.Key, gain int64) {
	c.t.Helper()
	require.Equal(c.t, gain, int64(c.wallet(player).Balance-startingBalance))
}

// events are the messages that events hold, in order.
type events []proto.Message

func all[T proto.Message](happened events) (found []T) {
	for _, event := range happened {
		if match, is := event.(T); is {
			found = append(found, match)
		}
	}
	return found
}

func one[T proto.Message](t *testing.T, happened events) T {
	t.Helper()
	found := all[T](happened)
	require.Len(t, found, 1)
	return found[0]
}

func requireSame(t *testing.T, want, got proto.Message) {
	t.Helper()
	require.True(t, proto.Equal(want, got), "want %v\n got %v", want, got)
}

func requireSameList[T proto.Message](t *testing.T, got []T, want ...T) {
	t.Helper()
	require.Len(t, got, len(want))
	for i := range want {
		requireSame(t, want[i], got[i])
	}
}

func keyOf(name string) types.Key { return types.KeyFromSeed(sha256.Sum256([]byte(name))) }

func addressOf(key types.Key) []byte { return key.Address().Bytes() }
