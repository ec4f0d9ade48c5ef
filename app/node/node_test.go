package node_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/config"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

func newHomes(t *testing.T, validators int) (dir string) {
	dir = filepath.Join(t.TempDir(), "chain")
	require.NoError(t, testnet.Create(dir, validators, nettest.Genesis(1)))
	return dir
}

func localConfig(home node.Home) *config.Config {
	c := home.Config()
	c.RPC.ListenAddress, c.P2P.ListenAddress, c.P2P.PexReactor = "tcp://127.0.0.1:0", "tcp://127.0.0.1:0", false
	return c
}

func start(t *testing.T, home node.Home, wrap func(abci.Application) abci.Application) (*node.Node, error) {
	n, err := node.Start(t.Context(), home, node.Options{Config: localConfig(home), Wrap: wrap})
	if err == nil {
		t.Cleanup(func() { require.NoError(t, n.Stop()) })
	}
	return n, err
}

func waitHeight(t *testing.T, n *node.Node, height uint64) {
	c, err := client.New(n.RPC)
	require.NoError(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), nettest.Patience)
	defer cancel()
	_, err = c.WaitHeight(ctx, height)
	require.NoError(t, err)
}

func readFile(t *testing.T, home node.Home, name string) []byte {
	data, err := os.ReadFile(filepath.Join(string(home), name))
	require.NoError(t, err)
	return data
}

func TestAHomeWithABadFileIsRefusedAndStartsOnceItIsMended(t *testing.T) {
	t.Parallel()
	const share, key = "config/beacon_share.json", "config/priv_validator_key.json"
	dir := newHomes(t, 4)
	home, neighbour, stranger := testnet.NodeHome(dir, 0), testnet.NodeHome(dir, 1), testnet.NodeHome(newHomes(t, 4), 0)
	for _, bad := range []struct {
		file     string
		contents []byte
		want     string
	}{
		{share, nil, "has no beacon share"},
		{share, readFile(t, neighbour, share), "another validator's"},
		{share, readFile(t, stranger, share), "another chain's"},
		{share, []byte("{"), "beacon_share.json"},
		{key, []byte("{"), "priv_validator_key.json is damaged"},
		{key, []byte("{}"), "holds no key"},
		{"data/priv_validator_state.json", nil, "priv_validator_state.json"},
		{"config/genesis.json", nil, "genesis.json"},
	} {
		path, good := filepath.Join(string(home), bad.file), readFile(t, home, bad.file)
		require.NoError(t, os.Remove(path))
		if bad.contents != nil {
			require.NoError(t, os.WriteFile(path, bad.contents, 0o600))
		}
		_, err := start(t, home, nil)
		require.ErrorContains(t, err, bad.want)
		require.NoError(t, os.WriteFile(path, good, 0o600))
	}
	_, err := start(t, home, nil)
	require.NoError(t, err)
}

func TestAHomeServesOneNodeAtATime(t *testing.T) {
	t.Parallel()
	home := testnet.NodeHome(newHomes(t, 1), 0)
	first, err := start(t, home, nil)
	require.NoError(t, err)
	_, err = start(t, home, nil)
	require.ErrorContains(t, err, "lock")
	_, err = home.OpenArchive()
	require.ErrorContains(t, err, "lock")
	waitHeight(t, first, 3)
}

func TestALostStateIsRebuiltFromTheBlocks(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Edit: shortRounds})
	stopDriver := n.RunDriver(n.Dealer)
	n.WaitRound(2)
	stopDriver()
	roll, err := n.Client.Roll(n.Ctx, testnet.Currency, 2)
	require.NoError(t, err)
	require.NoError(t, n.StopNode(0))
	require.NoError(t, os.RemoveAll(filepath.Join(string(testnet.NodeHome(n.Dir, 0)), "data", "boxman.db")))

	require.NoError(t, n.StartNode(n.Ctx, 0))
	n.WaitBlocks(2)
	again, err := n.Client.Roll(n.Ctx, testnet.Currency, 2)
	require.NoError(t, err)
	require.Equal(t, roll.CloneVT(), again.CloneVT())
}

// A broken application fails in one call from its third block on.
type broken struct {
	abci.Application
	call   string
	height *atomic.Int64
}

var errBroken = errors.New("the application is broken")

func (b broken) fails(call string) bool { return call == b.call && b.height.Load() >= 3 }

func (b broken) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	switch b.height.Store(r.Height); {
	case b.fails("FinalizeBlock"):
		return nil, errBroken
	case b.fails("panic"):
		panic(errBroken)
	case b.fails("results"):
		return new(abci.ResponseFinalizeBlock), nil
	}
	return b.Application.FinalizeBlock(ctx, r)
}

func (b broken) Commit(ctx context.Context, r *abci.RequestCommit) (*abci.ResponseCommit, error) {
	if b.fails("Commit") {
		return nil, errBroken
	}
	return b.Application.Commit(ctx, r)
}

func TestAFailureIsReportedAndARestartCarriesOn(t *testing.T) {
	t.Parallel()
	for call, want := range map[string]string{
		"FinalizeBlock": errBroken.Error(), "Commit": errBroken.Error(), "panic": errBroken.Error(),
		// Here it is CometBFT that gives up, and says so only in its log.
		"results": "consensus has stopped",
	} {
		t.Run(call, func(t *testing.T) {
			home := testnet.NodeHome(newHomes(t, 1), 0)
			n, err := start(t, home, func(a abci.Application) abci.Application { return broken{a, call, new(atomic.Int64)} })
			require.NoError(t, err)
			select {
			case err := <-n.Failed():
				require.ErrorContains(t, err, want)
			case <-time.After(nettest.Patience):
				require.Fail(t, "no failure was reported")
			}
			require.NoError(t, n.Stop())
			height, _ := n.Committed()
			require.EqualValues(t, 2, height)

			n, err = start(t, home, nil)
			require.NoError(t, err)
			waitHeight(t, n, 5)
		})
	}
}

func TestByDefaultANodeListensOnLoopbackAndKeepsItsSecretsPrivate(t *testing.T) {
	home := testnet.NodeHome(newHomes(t, 1), 0)
	c := home.Config()
	require.Contains(t, c.RPC.ListenAddress, "//127.0.0.1:")
	require.Contains(t, c.P2P.ListenAddress, "//127.0.0.1:")
	require.False(t, c.RPC.Unsafe)
	for _, name := range []string{"beacon_share.json", "priv_validator_key.json", "node_key.json"} {
		info, err := os.Stat(filepath.Join(string(home), "config", name))
		require.NoError(t, err)
		require.EqualValues(t, 0o600, info.Mode().Perm(), name)
	}
	before := readFile(t, home, "config/priv_validator_key.json")
	_, err := home.Init()
	require.ErrorIs(t, err, os.ErrExist)
	require.Equal(t, before, readFile(t, home, "config/priv_validator_key.json"))
}
