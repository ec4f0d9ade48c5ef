package node_test

import (
	"bytes"
	"context"
	"os"
	"slices"
	"testing"
	"time"

	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

// With three validators a node leaves block sync at once, so one without its record would vote on block 1 again.
func TestAValidatorThatLostItsDataSignsNoOldHeightAgain(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 3})
	home, rpc, address := testnet.NodeHome(n.Dir, 2), cometRPC(t, n.RPCs[0]), validatorAddress(t, n, 2)
	n.WaitBlocks(3)
	_, err := home.SignFrom(1)
	require.Error(t, err, "the node runs")
	require.NoError(t, n.StopNode(2))
	recorded, err := home.SignFrom(1)
	require.NoError(t, err)
	require.Greater(t, recorded, uint64(3), "a record is never lowered")

	require.NoError(t, os.RemoveAll(home.Config().DBDir()))
	_, err = home.Complete()
	require.NoError(t, err)
	require.ErrorContains(t, n.StartNode(n.Ctx, 2), "boxman rejoin")
	brief, cancel := context.WithTimeout(n.Ctx, time.Second)
	defer cancel()
	_, err = home.UnsignedHeight(brief, n.RPCs[0])
	require.ErrorContains(t, err, "no chain that goes on")

	halted := n.WaitBlocks(0)
	_, err = home.SignFrom(halted + 1)
	require.NoError(t, err)
	require.NoError(t, n.StartNode(n.Ctx, 2))
	last := n.WaitBlocks(10)
	for height := int64(halted) + 1; height <= int64(last); height++ {
		block, err := rpc.Block(n.Ctx, &height)
		require.NoError(t, err)
		require.Empty(t, block.Block.Evidence.Evidence)
		require.True(t, slices.ContainsFunc(block.Block.LastCommit.Signatures, func(vote cmttypes.CommitSig) bool { return bytes.Equal(vote.ValidatorAddress, address) }))
	}
}
