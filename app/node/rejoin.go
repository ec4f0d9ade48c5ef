package node

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"net/http"
	"os"
	"slices"
	"time"

	"github.com/cometbft/cometbft/config"
	"github.com/cometbft/cometbft/crypto/ed25519"
	cmtjson "github.com/cometbft/cometbft/libs/json"
	"github.com/cometbft/cometbft/privval"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/internal/endpoint"
)

const (
	// quietBlocks is how many new blocks must come without a validator's vote before it counts as stopped.
	quietBlocks = 3
	watchPoll   = 50 * time.Millisecond
)

// LacksSigningRecord reports whether the home has a key but not the record of the last vote signed with it.
func (h Home) LacksSigningRecord() bool {
	return exists(h.Config().PrivValidatorKeyFile()) && !exists(h.Config().PrivValidatorStateFile())
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

// signsFrom returns the lowest height at which the node can still vote. A remote signer keeps that to itself.
func signsFrom(c *config.Config) uint64 {
	var record privval.FilePVLastSignState
	if c.PrivValidatorListenAddr != "" || readJSON(c.PrivValidatorStateFile(), &record) != nil {
		return 0
	}
	return uint64(record.Height)
}

// SignFrom has a stopped validator sign nothing below a height, and returns the height from which it now signs.
// A record that has reached that height stays as it is.
func (h Home) SignFrom(height uint64) (uint64, error) {
	settings, err := h.LoadConfig()
	switch {
	case err != nil:
		return 0, err
	case settings.PrivValidatorListenAddr != "":
		return 0, errors.New("this node's remote signer keeps the record of its votes")
	case height == 0 || height > math.MaxInt64:
		return 0, fmt.Errorf("a height is from 1 to %d", math.MaxInt64)
	}
	// It fails while the node runs.
	if _, _, err := h.Committed(); err != nil {
		return 0, err
	}
	if recorded := signsFrom(settings); recorded >= height {
		return recorded, nil
	}
	data, err := cmtjson.MarshalIndent(privval.FilePVLastSignState{Height: int64(height)}, "", "  ")
	if err != nil {
		return 0, err
	}
	return height, atomicfile.Write(settings.PrivValidatorStateFile(), data, 0o600)
}

// UnsignedHeight returns a height at which no stopped node can have voted with the home's key. It watches
// another node's chain go on, and fails if that key still votes in it.
func (h Home) UnsignedHeight(ctx context.Context, nodeURL string) (uint64, error) {
	genesis, err := h.Genesis()
	if err != nil {
		return 0, err
	}
	key, err := h.ConsensusKey()
	if key == nil {
		return 0, errors.Join(fmt.Errorf("%s has no validator key", h), err)
	}
	address, err := endpoint.ParseNode(nodeURL)
	if err != nil {
		return 0, err
	}
	rpc, err := endpoint.RPC(address, &http.Client{Timeout: headerTimeout})
	if err != nil {
		return 0, err
	}
	isOwn := func(vote cmttypes.CommitSig) bool {
		return bytes.Equal(vote.ValidatorAddress, ed25519.PubKey(key).Address())
	}
	var seen int64
	for started, quiet := time.Now(), 0; quiet < quietBlocks; {
		select {
		case <-ctx.Done():
			return 0, fmt.Errorf("%s shows no chain that goes on: %w", endpoint.Shown(address), ctx.Err())
		case <-time.After(watchPoll):
		}
		// A block's time is that of the votes that it holds, so a node that is catching up shows none this new.
		switch latest, err := rpc.Block(ctx, nil); {
		case ctx.Err() != nil:
		case err != nil:
			return 0, fmt.Errorf("%s: %w", endpoint.Shown(address), err)
		case latest.Block == nil || latest.Block.LastCommit == nil:
		case latest.Block.ChainID != genesis.ChainID:
			return 0, fmt.Errorf("%s is on chain %.60q, not %q", endpoint.Shown(address), latest.Block.ChainID, genesis.ChainID)
		case latest.Block.Height <= seen || latest.Block.Time.Before(started):
		case slices.ContainsFunc(latest.Block.LastCommit.Signatures, isOwn):
			return 0, fmt.Errorf("this validator's key has just voted at height %d; stop the node that has it, for good", latest.Block.Height-1)
		default:
			seen = latest.Block.Height
			quiet++
		}
	}
	// A validator votes at most one height above the last block that exists.
	return uint64(seen) + 2, nil
}
