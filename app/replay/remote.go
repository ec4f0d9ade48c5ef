package replay

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/internal/endpoint"
)

// maxGenesisChunks bounds a genesis to 512 MB.
const maxGenesisChunks = 32

type remote struct{ rpc *rpchttp.HTTP }

// Remote returns the blocks of a running node.
func Remote(url string) (Source, error) {
	address, err := endpoint.ParseNode(url)
	if err != nil {
		return nil, err
	}
	rpc, err := endpoint.RPC(address, &http.Client{Timeout: time.Minute})
	return remote{rpc}, err
}

func (r remote) Genesis(ctx context.Context) (*cmttypes.GenesisDoc, error) {
	var document []byte
	for i := range uint(maxGenesisChunks) {
		chunk, err := r.rpc.GenesisChunked(ctx, i)
		if err != nil {
			return nil, fmt.Errorf("fetch the genesis: %w", err)
		}
		if document, err = base64.StdEncoding.AppendDecode(document, []byte(chunk.Data)); err != nil {
			return nil, fmt.Errorf("fetch the genesis: %w", err)
		}
		if int(i)+1 >= chunk.TotalChunks {
			return cmttypes.GenesisDocFromJSON(document)
		}
	}
	return nil, errors.New("the node's genesis is larger than 512 MB")
}

func (r remote) Height(ctx context.Context) (uint64, error) {
	info, err := r.rpc.ABCIInfo(ctx)
	if err != nil {
		return 0, err
	}
	return uint64(info.Response.LastBlockHeight), nil
}

func (r remote) Block(ctx context.Context, height uint64) (*cmttypes.Block, *cmttypes.Commit, error) {
	block, err := r.rpc.Block(ctx, new(int64(height)))
	if err != nil {
		// CometBFT's RPC has one error code for everything.
		if _, lowest, pruned := strings.Cut(err.Error(), "lowest height is "); pruned {
			return nil, nil, fmt.Errorf("replay needs every block, and this node's begin at %.20q", lowest)
		}
		return nil, nil, err
	}
	signed, err := r.rpc.Commit(ctx, new(int64(height)))
	if err != nil {
		return nil, nil, err
	}
	if block.Block == nil || signed.Commit == nil {
		return nil, nil, errors.New("the node does not have it")
	}
	// CometBFT decodes a null as evidence, and then panics on it.
	if slices.Contains(block.Block.Evidence.Evidence, nil) {
		return nil, nil, errors.New("its evidence is malformed")
	}
	return block.Block, signed.Commit, nil
}

func (r remote) AppHash(ctx context.Context, height uint64) ([]byte, error) {
	results, err := r.rpc.BlockResults(ctx, new(int64(height)))
	if err != nil {
		return nil, err
	}
	return results.AppHash, nil
}
