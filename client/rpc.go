package client

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	cmtjson "github.com/cometbft/cometbft/libs/json"
	rpctypes "github.com/cometbft/cometbft/rpc/jsonrpc/types"
	cmttypes "github.com/cometbft/cometbft/types"
)

// CometBFT's client scans JSON again at each level of nesting, which for a full block takes longer than
// executing it. So the requests that send transactions and follow blocks are made here.

// maxAnswerBytes is far above the results of a block that settles all the players it can.
const maxAnswerBytes = 1 << 30

func call[Result any](ctx context.Context, n *node, method string, params map[string]any) (*Result, error) {
	body, err := json.Marshal(map[string]any{"jsonrpc": "2.0", "id": 0, "method": method, "params": params})
	if err != nil {
		return nil, err
	}
	response, err := n.post(ctx, "application/json", body)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if body, err = io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes)); err != nil {
		return nil, err
	}
	var answer struct {
		Result *Result
		Error  *rpctypes.RPCError
	}
	switch err := json.Unmarshal(body, &answer); {
	case err != nil, answer.Result == nil && answer.Error == nil:
		return nil, fmt.Errorf("it does not answer %s as a node's RPC does (HTTP %d)", method, response.StatusCode)
	case answer.Error != nil:
		return nil, answer.Error
	}
	return answer.Result, nil
}

func (n *node) status(ctx context.Context) (Status, error) {
	answer, err := call[struct {
		Response struct {
			Data    string
			Height  uint64 `json:"last_block_height,string"`
			AppHash []byte `json:"last_block_app_hash"`
		}
	}](ctx, n, "abci_info", map[string]any{})
	if err != nil {
		return Status{}, err
	}
	return Status{answer.Response.Data, answer.Response.Height, answer.Response.AppHash}, nil
}

// progress returns when the node's latest block was made, and whether the node says that it is catching up.
func (n *node) progress(ctx context.Context) (latest time.Time, catchingUp bool, err error) {
	answer, err := call[struct {
		Sync struct {
			Latest     time.Time `json:"latest_block_time"`
			CatchingUp bool      `json:"catching_up"`
		} `json:"sync_info"`
	}](ctx, n, "status", map[string]any{})
	if err != nil {
		return time.Time{}, false, err
	}
	return answer.Sync.Latest, answer.Sync.CatchingUp, nil
}

// A verdict is what the application said of a transaction.
type verdict struct {
	Code uint32
	Log  string
}

func atHeight(height uint64) map[string]any {
	return map[string]any{"height": strconv.FormatUint(height, 10)}
}

// A storedBlock is as much of a block as a client reads.
type storedBlock struct {
	cmttypes.Header
	txs cmttypes.Txs
}

func (n *node) block(ctx context.Context, height uint64) (*storedBlock, error) {
	answer, err := call[struct {
		Block *struct {
			Header json.RawMessage
			Data   struct{ Txs cmttypes.Txs }
		}
	}](ctx, n, "block", atHeight(height))
	if err != nil {
		return nil, err
	}
	if answer.Block == nil {
		return nil, fmt.Errorf("block %d is missing", height)
	}
	block := &storedBlock{txs: answer.Block.Data.Txs}
	return block, cmtjson.Unmarshal(answer.Block.Header, &block.Header)
}

// results leaves out the ABCI events, which only mirror those in Data.
func (n *node) results(ctx context.Context, height uint64) ([]*abci.ExecTxResult, error) {
	answer, err := call[struct {
		Results []struct {
			verdict
			Data []byte
		} `json:"txs_results"`
	}](ctx, n, "block_results", atHeight(height))
	if err != nil {
		return nil, err
	}
	results := make([]*abci.ExecTxResult, len(answer.Results))
	for i, result := range answer.Results {
		results[i] = &abci.ExecTxResult{Code: result.Code, Data: result.Data, Log: result.Log}
	}
	return results, nil
}
