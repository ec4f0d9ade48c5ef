// Package nettest gives a test a running network of its own, with a quick chain and funded keys.
package nettest

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

const (
	// MsPerView is the pace of the chain.
	MsPerView = 50
	// Patience is how long a test may use its network. It is generous, for loaded machines.
	Patience = slowdown * 3 * time.Minute
)

// Options say what network a test needs. Each may be left out.
type Options struct {
	// Validators is 1 unless given.
	Validators int
	// Players is 3 unless given.
	Players int
	// Edit changes the genesis before the chain is made. If it lowers the protocol version, later games are dropped.
	Edit func(*types.Genesis)
	// EditParams changes CometBFT's consensus parameters likewise.
	EditParams func(*cmttypes.ConsensusParams)
	// Storage is every validator's.
	Storage app.Storage
	// Wrap injects faults into one validator's application.
	Wrap func(validator int, application abci.Application) abci.Application
}

// Network is a running chain. Its methods fail the test on any error, so call them from the test's goroutine.
type Network struct {
	*testnet.Network
	// Dir holds the validators' homes; see testnet.NodeHome.
	Dir string
	// Ctx ends with the test, after Patience, or when a validator fails.
	Ctx context.Context
	// Client knows every validator, and starts with the first.
	Client *client.Client
	// Each key has 1000 DBC. They are the same on every network; see Key.
	Admin, Dealer types.Key
	Players       []types.Key

	t testing.TB
}

// Key returns the key of a name. A network's own are "admin", "dealer", "player0", "player1" and so on.
func Key(name string) types.Key { return types.KeyFromSeed(sha256.Sum256([]byte("nettest " + name))) }

// Genesis returns the quick chain's genesis, without a beacon. Betting and the grace last 20 blocks
// each, and a whole round about 30. It offers every game, but its only table is that of craps; see AllTables.
func Genesis(players int) *types.Genesis {
	dealer := Key("dealer").Address()
	funded := []types.Address{dealer}
	for _, player := range Players(players) {
		funded = append(funded, player.Address())
	}
	genesis := testnet.Genesis(Key("admin").Address(), funded...)
	genesis.MsPerView = MsPerView
	genesis.Roles = append(genesis.Roles, &types.Grant{Role: types.Grant_DEALER, Address: dealer.Bytes()})
	genesis.Tables = genesis.Tables[:1]
	table := genesis.Tables[0].Config
	table.BettingMs, table.GraceMs = 20*MsPerView, 20*MsPerView
	table.LockMs, table.PayoutMs, table.CooldownMs = 2*MsPerView, 4*MsPerView, 2*MsPerView
	return genesis
}

// AllTables is an Edit that gives the chain every shared table, each with the timings and limits of the first.
// Rounds that tick are as short as on a chain with blocks of a second, about 17 blocks on average.
func AllTables(genesis *types.Genesis) {
	pace := &types.Genesis{ProtocolVersion: genesis.ProtocolVersion, MsPerView: 1000}
	genesis.Tables = lineup.Tables(pace, testnet.Currency, genesis.Tables[0].Config)
}

// Players returns the keys of the players that Genesis funds.
func Players(count int) []types.Key {
	keys := make([]types.Key, count)
	for i := range keys {
		keys[i] = Key(fmt.Sprintf("player%d", i))
	}
	return keys
}

// Start runs a new chain until the test ends, and returns once every validator has made blocks.
// No round opens until RunDriver is called.
func Start(t testing.TB, options Options) *Network {
	t.Helper()
	players := cmp.Or(options.Players, 3)
	n := &Network{Dir: filepath.Join(t.TempDir(), "chain"), Admin: Key("admin"), Dealer: Key("dealer"), Players: Players(players), t: t}
	genesis := Genesis(players)
	if options.Edit != nil {
		options.Edit(genesis)
		lineup.SetVersion(genesis, genesis.ProtocolVersion)
	}
	require.NoError(t, testnet.Create(n.Dir, cmp.Or(options.Validators, 1), genesis))
	for validator := 0; options.EditParams != nil && validator < cmp.Or(options.Validators, 1); validator++ {
		home := testnet.NodeHome(n.Dir, validator)
		doc, err := home.Genesis()
		require.NoError(t, err)
		options.EditParams(doc.ConsensusParams)
		require.NoError(t, doc.SaveAs(home.Config().GenesisFile()))
	}
	var err error
	n.Network, err = testnet.Start(t.Context(), n.Dir, testnet.Options{Wrap: options.Wrap, Storage: options.Storage})
	require.NoError(t, err)
	n.watch()
	for _, url := range n.RPCs {
		_, err := n.NewClient(url).WaitHeight(n.Ctx, 2)
		require.NoError(t, err)
		n.awaitCaughtUp(url)
	}
	n.Client = n.NewClient(n.RPCs...)
	return n
}

// awaitCaughtUp is for a validator that has its first blocks from its peers. It takes no transactions meanwhile.
func (n *Network) awaitCaughtUp(url string) {
	rpc, err := rpchttp.New(url, "/websocket")
	require.NoError(n.t, err)
	for {
		status, err := rpc.Status(n.Ctx)
		require.NoError(n.t, err)
		if !status.SyncInfo.CatchingUp {
			return
		}
		_, err = n.NewClient(url).WaitHeight(n.Ctx, uint64(status.SyncInfo.LatestBlockHeight)+1)
		require.NoError(n.t, err)
	}
}

// watch fails the test if a validator fails, and stops the network at its end.
func (n *Network) watch() {
	ctx, cancel := context.WithTimeout(n.t.Context(), Patience)
	failure := make(chan error, 1)
	go func() {
		defer close(failure)
		defer cancel()
		select {
		case <-ctx.Done():
		case err := <-n.Failed():
			failure <- err
		}
	}()
	n.Ctx = ctx
	n.t.Cleanup(func() {
		failed, stopped := <-failure, n.Stop()
		require.NoError(n.t, failed)
		require.NoError(n.t, stopped)
	})
}

// NewClient returns a client of its own for some nodes, as another program would have.
func (n *Network) NewClient(urls ...string) *client.Client {
	n.t.Helper()
	c, err := client.New(urls...)
	require.NoError(n.t, err)
	return c
}
