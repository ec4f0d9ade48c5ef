package client

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/internal/nodewire"
)

// What a node is known to take. One of the first release takes only JSON-RPC, and so may a proxy.
const (
	formUnknown = iota
	formBinary
	formJSON
)

// takesBinary finds out with a request that does nothing. Falling back after a real one could hide that a transaction was taken.
func (n *node) takesBinary(ctx context.Context) bool {
	if n.form.Load() == formUnknown {
		// A node that is down, or a proxy in front of one, says nothing about what it takes.
		if response, err := n.post(ctx, nodewire.ContentType, nil); err == nil {
			if _ = response.Body.Close(); response.Header.Get("Content-Type") == nodewire.ContentType {
				n.form.Store(formBinary)
			} else if response.StatusCode <= http.StatusInternalServerError {
				n.form.Store(formJSON)
			}
		}
	}
	return n.form.Load() == formBinary
}

// maxPresize keeps a false length from taking memory that no answer fills.
const maxPresize = 32 << 20

func (n *node) callBinary(ctx context.Context, method string, operand []byte) ([]byte, error) {
	response, err := n.post(ctx, nodewire.ContentType, append([]byte(method), operand...))
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.Header.Get("Content-Type") != nodewire.ContentType {
		return nil, fmt.Errorf("it does not answer as a node's RPC does (HTTP %d)", response.StatusCode)
	}
	body := bytes.NewBuffer(make([]byte, 0, min(max(response.ContentLength, 0), maxPresize)+bytes.MinRead))
	if _, err := body.ReadFrom(io.LimitReader(response.Body, maxAnswerBytes)); err != nil {
		return nil, err
	}
	if status, err := body.ReadByte(); err != nil || status != nodewire.Done {
		return nil, errors.New(printable(body.String()))
	}
	return body.Bytes(), nil
}

func (n *node) post(ctx context.Context, contentType string, body []byte) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, n.origin, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", contentType)
	return n.web.Do(request)
}

// await returns when the node says that it has a block, to spare the delay of polling. It proves nothing,
// and may return early. All who wait for one height share a request, so that they do not use up the connections.
func (n *node) await(ctx context.Context, height uint64, patience time.Duration) {
	operand := binary.BigEndian.AppendUint64(nil, height)
	answered := n.awaits.DoChan(string(operand), func() (any, error) {
		shared, cancel := context.WithTimeout(context.WithoutCancel(ctx), patience)
		defer cancel()
		if !n.takesBinary(shared) {
			return nil, errors.ErrUnsupported
		}
		return n.callBinary(shared, nodewire.Await, operand)
	})
	select {
	case <-answered:
	case <-ctx.Done():
	}
}

func (n *node) broadcast(ctx context.Context, raw []byte) (*verdict, error) {
	if !n.takesBinary(ctx) {
		return call[verdict](ctx, n, "broadcast_tx_sync", map[string]any{"tx": raw})
	}
	answer, err := n.callBinary(ctx, nodewire.Broadcast, raw)
	if err != nil {
		return nil, err
	}
	result, _, err := nodewire.ReadVerdict(answer)
	return &verdict{result.GetCode(), result.GetLog()}, err
}

func (n *node) blockAndResults(ctx context.Context, height uint64) (block *storedBlock, results []*abci.ExecTxResult, err error) {
	if !n.takesBinary(ctx) {
		if block, err = n.block(ctx, height); err == nil {
			results, err = n.results(ctx, height)
		}
		return block, results, err
	}
	answer, err := n.callBinary(ctx, nodewire.Block, binary.BigEndian.AppendUint64(nil, height))
	if err != nil {
		return nil, nil, err
	}
	block = new(storedBlock)
	block.Header, block.txs, results, err = nodewire.ReadBlock(answer)
	return block, results, err
}
