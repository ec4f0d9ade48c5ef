package node

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/cometbft/cometbft/privval"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/state"
)

// ConsensusKey returns the public key in the home's validator key file, or nil if it has none, as with a remote signer.
func (h Home) ConsensusKey() ([]byte, error) {
	var key privval.FilePVKey
	switch err := readJSON(h.Config().PrivValidatorKeyFile(), &key); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil || key.PrivKey == nil:
		return nil, errors.Join(fmt.Errorf("%s holds no key", h.Config().PrivValidatorKeyFile()), err)
	default:
		return key.PrivKey.PubKey().Bytes(), nil
	}
}

// GenesisHash returns the SHA-256 of the home's genesis file, or nil if it has none.
func (h Home) GenesisHash() ([]byte, error) {
	data, err := os.ReadFile(h.Config().GenesisFile())
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	hash := sha256.Sum256(data)
	return hash[:], err
}

// InstallGenesis stores a genesis file byte for byte. It never replaces another one.
func (h Home) InstallGenesis(data []byte) error {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	doc, err := cmttypes.GenesisDocFromJSON(data)
	if err != nil {
		return fmt.Errorf("it is not a genesis file: %w", err)
	}
	if err := app.CheckGenesis(doc); err != nil {
		return fmt.Errorf("no chain can start from this file: %w", err)
	}
	path := h.Config().GenesisFile()
	if old, err := os.ReadFile(path); err == nil {
		if !bytes.Equal(old, data) {
			return fmt.Errorf("%s is another genesis; a home serves one chain", path)
		}
		return nil
	}
	return atomicfile.Create(path, data, 0o600)
}

// Committed returns the height and app hash of the last durable block of a node that is not running.
func (h Home) Committed() (height uint64, appHash []byte, err error) {
	store, err := state.Open(h.stateDir(), state.Options{CacheBytes: -1})
	if err != nil {
		return 0, nil, explainLock(string(h), err)
	}
	committed := store.Committed()
	return committed.Height, committed.Hash, store.Close()
}
