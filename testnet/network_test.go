package testnet_test

import (
	"context"
	"net"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

func TestEachNewChainHasItsOwnIDAndBeaconKey(t *testing.T) {
	parent, genesis := t.TempDir(), nettest.Genesis(0)
	ids, keys := map[string]bool{}, map[string]bool{}
	for _, name := range []string{"one", "two"} {
		dir := filepath.Join(parent, name)
		// What a kill in the middle of Create leaves.
		require.NoError(t, os.MkdirAll(filepath.Join(dir+".new", "node0"), 0o700))
		require.NoError(t, testnet.Create(dir, 2, genesis))
		require.ErrorContains(t, testnet.Create(dir, 2, genesis), "exists already")
		require.NoDirExists(t, dir+".new")

		doc, err := testnet.NodeHome(dir, 1).Genesis()
		require.NoError(t, err)
		made, err := typejson.UnmarshalGenesis(doc.AppState)
		require.NoError(t, err)
		ids[doc.ChainID], keys[string(made.Beacon.Commitments[0])] = true, true
	}
	require.Len(t, ids, 2)
	require.Len(t, keys, 2)
	require.Nil(t, genesis.Beacon)
	for _, validators := range []int{0, testnet.MaxValidators + 1} {
		require.ErrorContains(t, testnet.Create(filepath.Join(parent, "three"), validators, genesis), "1 to 32 validators")
	}
}

func TestATakenRPCPortIsPassedOverAndANodeIsStartedOnlyOnce(t *testing.T) {
	t.Parallel()
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	defer taken.Close()
	dir := filepath.Join(t.TempDir(), "chain")
	require.NoError(t, testnet.Create(dir, 1, nettest.Genesis(0)))
	network, err := testnet.Start(t.Context(), dir, testnet.Options{RPCListen: taken.Addr().String()})
	require.NoError(t, err)
	url := network.RPCs[0]
	require.NotEqual(t, "http://"+taken.Addr().String(), url)

	require.Error(t, network.StartNode(t.Context(), 0))
	require.NoError(t, network.StopNode(0))
	require.NoError(t, network.StopNode(0))
	require.NoError(t, network.StartNode(t.Context(), 0))
	require.Equal(t, url, network.RPCs[0])
	require.NoError(t, network.Stop())
}

func TestANetworkThatCannotStartLeavesNoNodeRunning(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "chain")
	require.NoError(t, testnet.Create(dir, 3, nettest.Genesis(0)))
	require.NoError(t, os.Remove(filepath.Join(string(testnet.NodeHome(dir, 2)), "config", "beacon_share.json")))
	_, err := testnet.Start(t.Context(), dir, testnet.Options{})
	require.ErrorContains(t, err, "node2")
	require.ErrorContains(t, err, "no beacon share")
	for validator := range 3 {
		archive, err := testnet.NodeHome(dir, validator).OpenArchive()
		require.NoError(t, err)
		require.NoError(t, archive.Close())
	}
}

func TestABotAsksForChipsAndBets(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	n.RunDriver(n.Dealer)
	bot := nettest.Key("bot")
	ctx, stop := context.WithCancel(n.Ctx)
	defer stop()
	ended := make(chan error, 1)
	go func() {
		ended <- testnet.RunBot(ctx, n.Client, bot, func(ctx context.Context, to types.Address) error {
			gift := &types.Transfer{Currency: testnet.Currency, Amount: 500 * testnet.Chip, To: to.Bytes()}
			_, err := n.Client.Sender(n.Admin).Send(ctx, &types.Instruction{Kind: &types.Instruction_Transfer{Transfer: gift}})
			return err
		})
	}()
	rounds := map[uint64]bool{}
	n.WaitEvent(1, func(event *types.Event) bool {
		if accepted := event.GetGlobalTableBetAccepted(); accepted != nil {
			require.Equal(t, bot.Address().Bytes(), accepted.Player)
			require.False(t, rounds[accepted.RoundId], "it bets once a round")
			rounds[accepted.RoundId] = true
		}
		return len(rounds) == 2
	})
	stop()
	require.NoError(t, <-ended)
}
