package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// A casino is a quick chain and a shell that reaches it. Its home has the keys admin, alice and bob,
// with 1000 DBC each.
type casino struct {
	shell
	client *client.Client
	rpc    string
	// faucet funds new players.
	faucet types.Key
}

var (
	shared     = sync.OnceValues(startShared)
	stopShared = func() error { return nil }
	players    atomic.Int64
)

// sharedCasino returns the one running dev, without bots, in which a round takes about a second.
// Tests play in it as players of their own, and change nothing that others could notice.
func sharedCasino(t *testing.T) *casino {
	t.Helper()
	c, err := shared()
	require.NoError(t, err)
	return c
}

func startShared() (*casino, error) {
	c := &casino{shell: shell{home: filepath.Join(scratch, "shared")}}
	if err := c.create(1, nil); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(context.Background())
	ready, ended := make(chan *testnet.Dev, 1), make(chan error, 1)
	go func() {
		_, err := testnet.RunDev(ctx, testnet.DevHome(c.home), testnet.DevOptions{
			Ready: func(dev *testnet.Dev) error { ready <- dev; return nil },
			Block: func(*client.Block) error { return nil },
		})
		ended <- err
	}()
	select {
	case dev := <-ready:
		c.client, c.rpc = dev.Client, dev.RPC
		stopShared = func() error { cancel(); return <-ended }
		return c, nil
	case err := <-ended:
		cancel()
		return nil, errors.Join(errors.New("the shared casino did not start"), err)
	}
}

// ownCasino runs a chain for one test, whose genesis edit may change. Nobody deals or settles at its table.
func ownCasino(t *testing.T, edit func(*types.Genesis)) *casino {
	t.Helper()
	c := &casino{shell: newShell(t)}
	require.NoError(t, c.create(1, edit))
	network, err := testnet.Start(context.WithoutCancel(t.Context()), filepath.Join(c.home, "dev", "chain"), testnet.Options{})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, network.Stop()) })
	c.rpc = network.RPCs[0]
	c.shell = c.withVariable("BOXMAN_NODE", c.rpc)
	c.client, err = client.New(c.rpc)
	require.NoError(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), deadline)
	defer cancel()
	_, err = c.client.WaitHeight(ctx, 1)
	require.NoError(t, err)
	return c
}

// create lays out the home as dev would, with a quicker chain.
func (c *casino) create(validators int, edit func(*types.Genesis)) error {
	admin, alice, bob, staff := types.GenerateKey(), types.GenerateKey(), types.GenerateKey(), types.GenerateKey()
	c.faucet = types.GenerateKey()
	genesis := testnet.Genesis(admin.Address(), alice.Address(), bob.Address())
	genesis.MsPerView, genesis.Tables = 50, genesis.Tables[:1]
	config := genesis.Tables[0].Config
	config.BettingMs, config.LockMs, config.PayoutMs, config.CooldownMs = 600, 50, 100, 50
	genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: c.faucet.Address().Bytes(), Currency: testnet.Currency, Amount: 1_000_000 * testnet.Chip})
	for _, role := range []types.Grant_Role{types.Grant_DEALER, types.Grant_CASHIER} {
		genesis.Roles = append(genesis.Roles, &types.Grant{Role: role, Address: staff.Address().Bytes()})
	}
	genesis.Allowances = []*types.SetAllowance{{Currency: testnet.Currency, Cashier: staff.Address().Bytes(), Allowance: 1_000_000 * testnet.Chip}}
	if edit != nil {
		edit(genesis)
		lineup.SetVersion(genesis, genesis.ProtocolVersion)
	}
	ring := testnet.DevHome(c.home).Keys()
	return errors.Join(
		ring.Add("admin", admin, ""), ring.Add("alice", alice, ""), ring.Add("bob", bob, ""),
		keyring.Open(filepath.Join(c.home, "dev", "keys")).Add("staff", staff, ""),
		testnet.Create(filepath.Join(c.home, "dev", "chain"), validators, genesis), c.keepGames(genesis))
}

// keepGames keeps dev from adding the tables that a genesis has left out.
func (c *casino) keepGames(genesis *types.Genesis) error {
	var games []types.Game
	for _, game := range catalog.Under(types.RulesOf(genesis.ProtocolVersion)) {
		games = append(games, game.ID)
	}
	data, err := json.Marshal(games)
	return errors.Join(err, os.WriteFile(filepath.Join(c.home, "dev", "offered.json"), data, 0o600))
}

// player returns the name of a new plain key with 1000 DBC.
func (c *casino) player(t *testing.T) string {
	t.Helper()
	name, key := fmt.Sprintf("player%d", players.Add(1)), types.GenerateKey()
	require.NoError(t, testnet.DevHome(c.home).Keys().Add(name, key, ""))
	transfer := &types.Transfer{Currency: testnet.Currency, Amount: 1000 * testnet.Chip, To: key.Address().Bytes()}
	c.send(t, c.faucet, &types.Instruction{Kind: &types.Instruction_Transfer{Transfer: transfer}})
	return name
}

// key returns one of the home's plain keys.
func (c *casino) key(t *testing.T, name string) types.Key {
	t.Helper()
	key, err := testnet.DevHome(c.home).Keys().Load(name, nil)
	require.NoError(t, err)
	return key
}

// send runs an instruction that must succeed, without the command line.
func (c *casino) send(t *testing.T, key types.Key, instruction *types.Instruction) *client.Receipt {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), deadline)
	defer cancel()
	receipt, err := c.client.Sender(key).Send(ctx, instruction)
	require.NoError(t, err)
	return receipt
}

// wallet reads a key's DBC from the chain, without the command line.
func (c *casino) wallet(t *testing.T, name string) *types.Wallet {
	t.Helper()
	account, err := c.client.Account(t.Context(), c.key(t, name).Address())
	require.NoError(t, err)
	return account.Wallet(testnet.Currency)
}
