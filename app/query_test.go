package app_test

import (
	"encoding/binary"
	"sync/atomic"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cockroachdb/pebble/vfs/errorfs"
	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func (r *replica) query(path string, data []byte, height int64) *abci.ResponseQuery {
	response, err := r.app.Query(ctx, &abci.RequestQuery{Path: path, Data: data, Height: height})
	require.NoError(r.t, err)
	return response
}

func number(n uint64) []byte { return binary.BigEndian.AppendUint64(nil, n) }

func TestQueriesAnswerFromCommittedState(t *testing.T) {
	r := newChain(t, 2).start()
	requireVault := func(asked, height int64, vault uint64) {
		response := r.query(types.QueryRecord, []byte(types.AccountKey(alice.Address())), asked)
		account, err := types.DecodeRecord[types.Account](response.Value)
		require.NoError(t, err)
		require.Equal(t, height, response.Height)
		require.Equal(t, vault, account.Wallet("DBC").Vault)
	}
	_, err := r.finalize(r.block(sign(alice, 0, deposit(5))))
	require.NoError(t, err)
	requireVault(0, 1, 0)
	r.commit()
	requireVault(0, 2, 5)
	requireVault(2, 2, 5)
	requireVault(1, 1, 0)
	require.Equal(t, &abci.ResponseQuery{Height: 2}, r.query(types.QueryRecord, []byte("no such key"), 0))
}

func TestTheIndexesCanBeQueried(t *testing.T) {
	r := newChain(t, 2).start()
	r.run(sign(dealer, 0, r.table().NextStep()), sign(alice, 0, tableBet(1, types.Bet_FIELD)), sign(bob, 0, diceBet()))
	require.Empty(t, r.query(types.QueryBetHeight, number(1), 0).Value)
	r.runTo(5)
	require.Equal(t, number(4), r.query(types.QueryBetHeight, number(1), 0).Value)

	page := new(types.UnsettledPage)
	require.NoError(t, page.UnmarshalVT(r.query(types.QueryUnsettled, types.Encode(&types.UnsettledQuery{Currency: "DBC", RoundId: 1}), 0).Value))
	require.Equal(t, [][]byte{alice.Address().Bytes()}, page.Players)
}

func TestABadQueryGetsACodeAndItsCause(t *testing.T) {
	r := newChain(t, 0).start()
	r.run()
	for _, bad := range []struct {
		want, path string
		data       []byte
		height     int64
	}{
		{"the paths are", "/store", []byte{1}, 0},
		{"1 to 256 bytes", types.QueryRecord, nil, 0},
		{"1 to 256 bytes", types.QueryRecord, make([]byte, 257), 0},
		{"the latest is 2", types.QueryRecord, []byte{1}, 3},
		{"no state at that height", types.QueryRecord, []byte{1}, -1},
		{"a bet id is 8 bytes", types.QueryBetHeight, []byte{1}, 0},
		{"bad query", types.QueryUnsettled, []byte{0xff}, 0},
		{"currency's code", types.QueryUnsettled, types.Encode(&types.UnsettledQuery{Currency: "DBC\x00"}), 0},
		{"only the latest height", types.QueryBetHeight, number(1), 1},
		{"only the latest height", types.QueryUnsettled, types.Encode(&types.UnsettledQuery{Currency: "DBC"}), 1},
	} {
		response := r.query(bad.path, bad.data, bad.height)
		require.EqualValues(t, types.Reason_MALFORMED, response.Code, bad.want)
		require.Contains(t, response.Log, bad.want)
	}
}

func TestAStorageErrorIsNeverARefusal(t *testing.T) {
	c, disk := newChain(t, 1000), vfs.NewMem()
	store, err := state.Open("", state.Options{Files: disk})
	require.NoError(t, err)
	first := &replica{chain: c, store: store}
	first.restart()
	first.initChain().run()
	require.NoError(t, store.Close())

	var broken atomic.Bool
	r := c.unstarted(errorfs.Wrap(disk, errorfs.InjectorFunc(func(op errorfs.Op, _ string) error {
		if op != errorfs.OpFileReadAt || !broken.Load() {
			return nil
		}
		return errorfs.ErrInjected
	})), "")
	var txs [][]byte
	for _, key := range nettest.Players(100) {
		txs = append(txs, deposits(key, 1)...)
	}
	broken.Store(true)
	_, err = r.app.CheckTx(ctx, &abci.RequestCheckTx{Tx: txs[0]})
	require.ErrorContains(t, err, "storage fault")
	_, err = r.app.Query(ctx, &abci.RequestQuery{Path: types.QueryRecord, Data: []byte(types.AccountKey(alice.Address()))})
	require.ErrorContains(t, err, "injected error")
	_, err = r.app.ProcessProposal(ctx, &abci.RequestProcessProposal{Height: 2, Txs: r.block(txs...)})
	require.ErrorContains(t, err, "storage fault")
	_, err = r.finalize(r.block(txs...))
	require.ErrorContains(t, err, "storage fault")
}
