package nodewire_test

import (
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/internal/nodewire"
)

func sample(t testing.TB) (*cmttypes.Block, []*abci.ExecTxResult, []byte) {
	block := cmttypes.MakeBlock(7, cmttypes.Txs{{0, 1}, make([]byte, 300)}, new(cmttypes.Commit), nil)
	block.ChainID, block.Time, block.ProposerAddress = "test", time.Unix(5, 0).UTC(), make([]byte, 20)
	results := []*abci.ExecTxResult{{Data: []byte{9}}, {Code: 409, Log: "closed", Data: []byte{}}}
	raw, err := nodewire.AppendBlock(nil, block, results)
	require.NoError(t, err)
	return block, results, raw
}

func TestABlockComesBackWholeAndNoPartOfItPassesForIt(t *testing.T) {
	block, results, raw := sample(t)
	header, txs, got, err := nodewire.ReadBlock(raw)
	require.NoError(t, err)
	require.Equal(t, block.Header, header)
	require.Equal(t, block.Txs, txs)
	require.Equal(t, results, got)
	for size := range raw {
		_, txs, _, err := nodewire.ReadBlock(raw[:size])
		require.True(t, err != nil || len(txs) < len(block.Txs), size)
	}
}

func FuzzReadBlock(f *testing.F) {
	_, _, raw := sample(f)
	f.Add(raw)
	f.Fuzz(func(t *testing.T, raw []byte) {
		header, txs, results, err := nodewire.ReadBlock(raw)
		if err != nil {
			return
		}
		again, err := nodewire.AppendBlock(nil, &cmttypes.Block{Header: header, Data: cmttypes.Data{Txs: txs}}, results)
		require.NoError(t, err)
		_, sameTxs, sameResults, err := nodewire.ReadBlock(again)
		require.NoError(t, err)
		require.Equal(t, txs, sameTxs)
		require.Equal(t, results, sameResults)
	})
}
