package node

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	cmtstate "github.com/cometbft/cometbft/state"
	"github.com/cometbft/cometbft/store"
	cmttypes "github.com/cometbft/cometbft/types"
)

// Archive reads the blocks in the home of a node that is not running.
type Archive struct {
	home   Home
	blocks *store.BlockStore
	states cmtstate.Store
}

// OpenArchive opens a stopped node's blocks.
func (h Home) OpenArchive() (*Archive, error) {
	dir := h.Config().DBDir()
	if _, err := os.Stat(filepath.Join(dir, "blockstore.db")); err != nil {
		return nil, fmt.Errorf("%s holds no blocks: %w", h, err)
	}
	blocks, err := openDatabase("blockstore", dir)
	if err != nil {
		return nil, err
	}
	states, err := openDatabase("state", dir)
	if err != nil {
		return nil, errors.Join(err, blocks.Close())
	}
	return &Archive{h, store.NewBlockStore(blocks), cmtstate.NewStore(states, cmtstate.StoreOptions{})}, nil
}

// Close lets the node run again.
func (a *Archive) Close() error { return errors.Join(a.blocks.Close(), a.states.Close()) }

// Genesis returns the genesis that the blocks follow.
func (a *Archive) Genesis(context.Context) (*cmttypes.GenesisDoc, error) { return a.home.Genesis() }

// Height returns the height of the last block stored.
func (a *Archive) Height(context.Context) (uint64, error) { return uint64(a.blocks.Height()), nil }

// Block returns a stored block with the votes that made it final.
func (a *Archive) Block(_ context.Context, height uint64) (block *cmttypes.Block, commit *cmttypes.Commit, err error) {
	// The store panics on a block that does not match its own header.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("it is damaged: %v", cause)
		}
	}()
	if commit = a.blocks.LoadBlockCommit(int64(height)); commit == nil {
		commit = a.blocks.LoadSeenCommit(int64(height))
	}
	if block = a.blocks.LoadBlock(int64(height)); block == nil || commit == nil {
		return nil, nil, errors.New("it is not stored")
	}
	return block, commit, nil
}

// AppHash returns the hash that the node itself reached at a height, or nil if it stopped before it got there.
func (a *Archive) AppHash(_ context.Context, height uint64) ([]byte, error) {
	response, err := a.states.LoadFinalizeBlockResponse(int64(height))
	if _, missing := errors.AsType[cmtstate.ErrNoABCIResponsesForHeight](err); missing {
		return nil, nil
	}
	return response.GetAppHash(), err
}
