package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"

	"github.com/boxman-chain/boxman/types"
)

type rpcRequest struct {
	ID     json.RawMessage
	Method string
	Params struct {
		Tx           []byte
		Data, Height string
	}
}

// proxyTo stands before a node. Its answer function gets each request and a way to pass it on.
func proxyTo(t *testing.T, rpc string, answer func(request rpcRequest, forward func() []byte) []byte) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var request rpcRequest
		body, err := io.ReadAll(r.Body)
		if err != nil || json.Unmarshal(body, &request) != nil {
			http.Error(w, "not JSON-RPC", http.StatusBadRequest)
			return
		}
		_, _ = w.Write(answer(request, func() []byte {
			response, err := http.Post(rpc, "application/json", bytes.NewReader(body))
			if err != nil {
				return nil
			}
			defer response.Body.Close()
			data, _ := io.ReadAll(response.Body) // the client reports an answer that is cut short
			return data
		}))
	}))
	t.Cleanup(server.Close)
	return server.URL
}

// A bouncer refuses the first transactions that it is sent, for reasons that a test cannot bring about at will.
type bouncer struct {
	mutex    sync.Mutex
	refusals []types.Reason
	seen     []*types.Instruction
}

func (b *bouncer) answer(request rpcRequest, forward func() []byte) []byte {
	tx, err := types.DecodeTx(request.Params.Tx)
	if err != nil {
		return forward()
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.seen = append(b.seen, tx.Body.Instruction); len(b.seen) > len(b.refusals) {
		return forward()
	}
	return fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,"result":{"code":%d}}`, request.ID, int32(b.refusals[len(b.seen)-1]))
}

func (b *bouncer) instructions() []*types.Instruction {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.seen
}
