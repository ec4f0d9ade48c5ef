package golden

import (
	"archive/zip"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

const (
	dbc, chip = testnet.Currency, testnet.Chip

	// A recording is a folder of testdata with these two files and the schema's image.
	factsFile, archiveFile = "facts.json", "files.zip"
	// The folders in its archive.
	chainDir, keysDir, gatewayDir, tabsDir = "chain", "keys", "gateway", "tabs"

	// passphrase encrypts the key of alice. Every key of a recording is public.
	passphrase = "golden"
)

var rewards = index.Policy{Rakeback: index.Schedule{{FromHeight: 1, Share: 1000}}, Referral: index.Schedule{{FromHeight: 1, Share: 500}}}

// facts are what the recording release said of its files. New fields must be optional.
type facts struct {
	Height  uint64    `json:"height"`
	AppHash types.Hex `json:"appHash"`
	// Instructions names those that the chain has accepted.
	Instructions []string `json:"instructions"`
	// Indexed is a height that the gateway had reached.
	Indexed uint64            `json:"indexed"`
	Owners  map[string]*owner `json:"owners"`
}

// An owner is one key, with its DBC in base units.
type owner struct {
	Address types.Address `json:"address"`
	Balance uint64        `json:"balance"`
	Vault   uint64        `json:"vault"`
	Staked  uint64        `json:"staked"`
	// Bets are the gateway's rows of betColumns, newest first.
	Bets []string `json:"bets,omitempty"`
	Tab  *openTab `json:"tab,omitempty"`
}

var betColumns = []string{"id", "status", "gameId", "amount", "payout"}

// An openTab has moves that the chain has not seen.
type openTab struct {
	Hosted  bool   `json:"hosted"`
	Moves   uint32 `json:"moves"`
	Balance uint64 `json:"balance"`
}

// A casino is a running chain and its gateway, whose files are all in one folder.
type casino struct {
	t       *testing.T
	dir     string
	client  *client.Client
	gateway *gatewaytest.Server
	keys    map[string]types.Key
}

func (c *casino) startGateway(nodes []string, height uint64) {
	// The house must not find a tab idle, however old the recording is.
	config := &house.Config{Key: c.keys["house"], IdleAfter: 200 * 365 * 24 * time.Hour, Limits: new(house.Limits)}
	c.gateway = gatewaytest.Start(c.t, gateway.Config{Dir: filepath.Join(c.dir, gatewayDir), Nodes: nodes, Policy: rewards, House: config})
	c.gateway.WaitIndexed(height)
	require.NoError(c.t, c.gateway.Gateway.WaitReady(c.t.Context(), height))
}

// tab names the gateway, because the one in a recorded file is long gone.
func (c *casino) tab(name string) *tabs.Tab {
	api, err := gatewayapi.New(c.gateway.URL)
	require.NoError(c.t, err)
	tab, err := tabs.New(c.t.Context(), tabs.Config{
		Dir: filepath.Join(c.dir, tabsDir), Client: c.client, Key: c.keys[name], Currency: dbc, Gateway: api, Patience: gatewaytest.Patience,
	})
	require.NoError(c.t, err)
	return tab
}

// rollDice bets in a tab, and returns the gain modulo 2⁶⁴.
func (c *casino) rollDice(tab *tabs.Tab, count int) (gain uint64) {
	for range count {
		bet, err := tab.Dice(c.t.Context(), &types.PlayDice{Currency: dbc, Stake: chip, Threshold: 50_00})
		require.NoError(c.t, err)
		gain += bet.Payout - bet.Stake
	}
	return gain
}

func (c *casino) account(name string) *types.Account {
	account, err := c.client.Account(c.t.Context(), c.keys[name].Address())
	require.NoError(c.t, err)
	return account
}

// owner asks the node and the gateway about a key. It leaves out the tab.
func (c *casino) owner(name string) *owner {
	address, wallet := c.keys[name].Address(), c.account(name).Wallet(dbc)
	return &owner{
		Address: address, Balance: wallet.GetBalance(), Vault: wallet.GetVault(), Staked: wallet.GetStaked(),
		Bets: gatewaytest.Rows(c.gateway.All(100, "/v1/accounts/%s/bets", address), betColumns...),
	}
}

var instructionKinds = new(types.Instruction).ProtoReflect().Descriptor().Oneofs().ByName("kind")

// accepted lists, in the schema's order, the instructions that blocks up to a height have accepted.
func (c *casino) accepted(last uint64) (names []string) {
	seen := map[int]bool{}
	for height := uint64(1); height <= last; height++ {
		block, err := c.client.Block(c.t.Context(), height)
		require.NoError(c.t, err)
		for _, receipt := range block.Receipts {
			if receipt.Tx != nil && receipt.Refusal == nil {
				seen[receipt.Tx.Body.Instruction.ProtoReflect().WhichOneof(instructionKinds).Index()] = true
			}
		}
	}
	for i, name := range everyInstruction() {
		if seen[i] {
			names = append(names, name)
		}
	}
	return names
}

func everyInstruction() (names []string) {
	for i := range instructionKinds.Fields().Len() {
		names = append(names, string(instructionKinds.Fields().Get(i).Name()))
	}
	return names
}

// recordings returns the facts of each, by its name.
func recordings(t *testing.T) map[string]facts {
	entries, err := os.ReadDir("testdata")
	require.NoError(t, err)
	all := map[string]facts{}
	for _, entry := range entries {
		if !entry.IsDir() {
			continue
		}
		data, err := os.ReadFile(filepath.Join("testdata", entry.Name(), factsFile))
		require.NoError(t, err)
		var known facts
		require.NoError(t, json.Unmarshal(data, &known))
		all[entry.Name()] = known
	}
	require.NotEmpty(t, all)
	return all
}

// unpack returns a folder with a copy of a recording's files, which only their owner can read.
func unpack(t *testing.T, name string) string {
	archive, err := zip.OpenReader(filepath.Join("testdata", name, archiveFile))
	require.NoError(t, err)
	defer archive.Close()
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, archive))
	require.NoError(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		return os.Chmod(path, map[bool]fs.FileMode{true: 0o700, false: 0o600}[entry.IsDir()])
	}))
	return dir
}
