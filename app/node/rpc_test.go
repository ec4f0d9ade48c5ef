package node_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"net/http"
	"testing"

	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/internal/nodewire"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func deposit(amount uint64) *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_VaultDeposit{VaultDeposit: &types.Funds{Currency: testnet.Currency, Amount: amount}}}
}

func TestCometBFTsOwnSubscribeSeesTheMirroredEvents(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	rpc, watched := cometRPC(t, n.RPCs[0]), n.Players[1]
	require.NoError(t, rpc.Start())
	defer func() { require.NoError(t, rpc.Stop()) }()
	query := fmt.Sprintf("boxman.type = 'BalanceUpdated' AND boxman.player = '%s'", watched.Address())
	matches, err := rpc.Subscribe(n.Ctx, "test", query, 100)
	require.NoError(t, err)

	// Subscribe does not wait for the node's answer, so the first deposits may go unseen.
	sent := map[types.TxHash]bool{}
	for len(matches) == 0 {
		n.Send(n.Players[0], deposit(1))
		sent[n.Send(watched, deposit(1)).Hash] = true
	}
	result := (<-matches).Data.(cmttypes.EventDataTx)
	require.True(t, sent[types.HashTx(result.Tx)])
	events := new(types.Events)
	require.NoError(t, events.UnmarshalVT(result.Result.Data))
	require.Equal(t, watched.Address().Bytes(), events.Events[0].GetBalanceUpdated().GetPlayer())
}

func TestAnAwaitEndsWithItsBlock(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Edit: func(genesis *types.Genesis) { genesis.MsPerView = 200 }})
	for range 3 {
		before, _ := n.Committed(0)
		body := binary.BigEndian.AppendUint64([]byte(nodewire.Await), before+1)
		request, err := http.NewRequestWithContext(n.Ctx, http.MethodPost, n.RPCs[0], bytes.NewReader(body))
		require.NoError(t, err)
		request.Header.Set("Content-Type", nodewire.ContentType)
		response, err := http.DefaultClient.Do(request)
		require.NoError(t, err)
		answer, err := io.ReadAll(response.Body)
		require.NoError(t, errors.Join(err, response.Body.Close()))
		require.Equal(t, []byte{nodewire.Done}, answer)
		_, err = n.Client.Block(n.Ctx, before+1)
		require.NoError(t, err)
	}
}

func TestOnlyABroadcastRunsATransaction(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	rpc, player := cometRPC(t, n.RPCs[0]), n.Players[0]
	tx := player.SignTx(n.ChainID, &types.TxBody{Instruction: deposit(testnet.Chip)})
	_, err := rpc.CheckTx(n.Ctx, tx)
	n.WaitBlocks(3)
	require.EqualValues(t, 1000*testnet.Chip, n.Balance(player.Address()))
	require.ErrorContains(t, err, "Method not found")

	_, err = rpc.BroadcastTxSync(n.Ctx, tx)
	require.NoError(t, err)
	n.WaitBlocks(3)
	require.EqualValues(t, 999*testnet.Chip, n.Balance(player.Address()))
}
