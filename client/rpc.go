package client

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"

	abci "github.com/cometbft/cometbft/abci/types"
	cmtjson "github.com/cometbft/cometbft/libs/json"
	rpctypes "github.com/cometbft/cometbft/rpc/jsonrpc/types"
	cmttypes "github.com/cometbft/cometbft/types"
)

// CometBFT's client scans JSON again at each level of nesting, which for a full block takes longer than
// executing it. So the three requests that carry transactions and events are made here.

// maxAnswerBytes is far above the results of a block that settles all the players it can.
const maxAnswerBytes = 1 << 30

func call[Result any](ctx context.Context, n *node, method string, params map[string]any) (*Result, error) {
	body, err := json.Marshal(map[string]any{"jsonrpc": "2.0", "id": 0, "method": method, "params": params})
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, n.address.String(), bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	response, err := n.web.Do(request)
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
	case err != nil:
		return nil, fmt.Errorf("the answer to %s, with status %d, is not JSON-RPC: %w", method, response.StatusCode, err)
	case answer.Error != nil:
		return nil, answer.Error
	case answer.Result == nil:
		return nil, fmt.Errorf("the answer to %s has no result", method)
	}
	return answer.Result, nil
}

// A verdict is what the application said of a transaction.
type verdict struct {
	Code uint32
	Log  string
}

func (n *node) broadcast(ctx context.Context, raw []byte) (*verdict, error) {
	return call[verdict](ctx, n, "broadcast_tx_sync", map[string]any{"tx": raw})
}

func atHeight(height uint64) map[string]any {
	return map[string]any{"height": strconv.FormatUint(height, 10)}
}

func (n *node) block(ctx context.Context, height uint64) (*cmttypes.Block, error) {
	answer, err := call[struct {
		Block *struct {
			Data             struct{ Txs cmttypes.Txs }
			Header, Evidence json.RawMessage
			LastCommit       json.RawMessage `json:"last_commit"`
		}
	}](ctx, n, "block", atHeight(height))
	if err != nil {
		return nil, err
	}
	if answer.Block == nil {
		return nil, fmt.Errorf("block %d is missing", height)
	}
	block := &cmttypes.Block{Data: cmttypes.Data{Txs: answer.Block.Data.Txs}}
	return block, errors.Join(
		cmtjson.Unmarshal(answer.Block.Header, &block.Header),
		cmtjson.Unmarshal(answer.Block.Evidence, &block.Evidence),
		cmtjson.Unmarshal(answer.Block.LastCommit, &block.LastCommit),
	)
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
