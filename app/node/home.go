package node

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/cometbft/cometbft/config"
	"github.com/cometbft/cometbft/crypto/ed25519"
	cmtjson "github.com/cometbft/cometbft/libs/json"
	"github.com/cometbft/cometbft/p2p"
	"github.com/cometbft/cometbft/privval"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// Home is a node's folder. It is laid out as CometBFT's, with the beacon shares in
// config/beacon_share*.json and the casino's state in data/boxman.db.
type Home string

func (h Home) shareFile() string { return filepath.Join(string(h), "config", "beacon_share.json") }
func (h Home) stateDir() string  { return filepath.Join(string(h), "data", "boxman.db") }

// Config returns the CometBFT settings that a node in this home starts from. It listens on loopback.
func (h Home) Config() *config.Config {
	c := config.DefaultConfig().SetRoot(string(h))
	SetP2PAddress(c, "127.0.0.1:26656")
	c.Instrumentation.PrometheusListenAddr = "127.0.0.1:26660"
	c.DBBackend = "pebbledb"
	c.P2P.FlushThrottleTimeout = 5 * time.Millisecond
	c.P2P.SendRate, c.P2P.RecvRate = 50<<20, 50<<20
	c.Consensus.PeerGossipSleepDuration = 5 * time.Millisecond
	c.Mempool.Size, c.Mempool.MaxTxsBytes = app.MempoolSize()
	c.Mempool.CacheSize, c.Mempool.MaxTxBytes = c.Mempool.Size, types.MaxTxBytes
	// The indexer can hold up consensus and is never pruned. Gateways index instead.
	c.TxIndex.Indexer = "null"
	return c
}

// Init is Complete for a new home. It refuses one that has a key, with fs.ErrExist.
func (h Home) Init() ([]byte, error) {
	for _, path := range []string{h.Config().PrivValidatorKeyFile(), h.Config().NodeKeyFile()} {
		if exists(path) {
			return nil, &fs.PathError{Op: "create", Path: path, Err: fs.ErrExist}
		}
	}
	return h.Complete()
}

// Complete makes those of the home's folders and keys that it lacks, and returns the public key that the node would validate with.
// A key that comes with a beacon share may have voted, so its signing record is left to SignFrom.
func (h Home) Complete() ([]byte, error) {
	c := h.Config()
	for _, dir := range []string{filepath.Dir(c.GenesisFile()), c.DBDir()} {
		if err := os.MkdirAll(dir, 0o700); err != nil {
			return nil, err
		}
	}
	shares, err := h.Shares()
	create := func(path string, value any) {
		if err == nil && !exists(path) {
			err = createJSON(path, value)
		}
	}
	// The node key comes last, so a home that has it and no validator key has given that to a remote signer.
	if key := ed25519.GenPrivKey(); !exists(c.NodeKeyFile()) {
		create(c.PrivValidatorKeyFile(), privval.FilePVKey{Address: key.PubKey().Address(), PubKey: key.PubKey(), PrivKey: key})
	}
	if len(shares) == 0 {
		create(c.PrivValidatorStateFile(), privval.FilePVLastSignState{})
	}
	if create(c.NodeKeyFile(), p2p.NodeKey{PrivKey: ed25519.GenPrivKey()}); err != nil {
		return nil, err
	}
	return h.ConsensusKey()
}

// Join stores the genesis of the node's chain and, for a validator, its beacon share.
func (h Home) Join(genesis *cmttypes.GenesisDoc, share *beacon.Secret) error {
	if share != nil {
		if err := atomicfile.Create(h.shareFile(), share.Export(), 0o600); err != nil {
			return err
		}
	}
	return createJSON(h.Config().GenesisFile(), genesis)
}

// Genesis reads the home's genesis file.
func (h Home) Genesis() (*cmttypes.GenesisDoc, error) {
	return cmttypes.GenesisDocFromFile(h.Config().GenesisFile())
}

// PeerID returns the id by which other nodes dial this one.
func (h Home) PeerID() (string, error) {
	key, err := p2p.LoadNodeKey(h.Config().NodeKeyFile())
	if err != nil {
		return "", err
	}
	return string(key.ID()), nil
}

// AddShare stores the node's share of a later group's key, beside those that it has.
func (h Home) AddShare(decreeNumber uint64, groupKey []byte, share *beacon.Secret) error {
	name := fmt.Sprintf("beacon_share_%d_%.16x.json", decreeNumber, groupKey)
	return atomicfile.Write(filepath.Join(string(h), "config", name), share.Export(), 0o600)
}

// Shares returns the node's shares of beacon keys. A full node has none.
func (h Home) Shares() (shares []*beacon.Secret, err error) {
	dir := filepath.Dir(h.shareFile())
	names, err := fs.Glob(os.DirFS(dir), "beacon_share*.json")
	for _, name := range names {
		path := filepath.Join(dir, name)
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		share, err := beacon.ImportSecret(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		shares = append(shares, share)
	}
	return shares, err
}

// loadValidator reads the files itself first, because CometBFT ends the process on a bad one.
func loadValidator(c *config.Config) (*privval.FilePV, error) {
	// CometBFT then waits for the remote signer instead.
	if c.PrivValidatorListenAddr != "" {
		return nil, nil
	}
	if exists(c.PrivValidatorKeyFile()) && !exists(c.PrivValidatorStateFile()) {
		return nil, fmt.Errorf("%s, the record of the last vote, is missing; boxman rejoin makes one with which the node cannot sign twice", c.PrivValidatorStateFile())
	}
	var key privval.FilePVKey
	if err := errors.Join(readJSON(c.PrivValidatorKeyFile(), &key), readJSON(c.PrivValidatorStateFile(), new(privval.FilePVLastSignState))); err != nil {
		return nil, err
	}
	if key.PrivKey == nil {
		return nil, fmt.Errorf("%s holds no key", c.PrivValidatorKeyFile())
	}
	return privval.LoadFilePV(c.PrivValidatorKeyFile(), c.PrivValidatorStateFile()), nil
}

func readJSON(path string, value any) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	// The decoder's error could quote a secret.
	if cmtjson.Unmarshal(data, value) != nil {
		return fmt.Errorf("%s is damaged", path)
	}
	return nil
}

func createJSON(path string, value any) error {
	data, err := cmtjson.MarshalIndent(value, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Create(path, data, 0o600)
}
