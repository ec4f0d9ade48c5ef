package client

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"io"
	"net/http"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/internal/nodewire"
)

// errOnlyJSON is for a node of the first release, or a proxy that passes only JSON-RPC. It has done nothing with the request.
var errOnlyJSON = errors.New("it takes only JSON-RPC")

// maxPresize keeps a false length from taking memory that no answer fills.
const maxPresize = 32 << 20

func (n *node) callBinary(ctx context.Context, kind byte, operand []byte) ([]byte, error) {
	if n.onlyJSON.Load() {
		return nil, errOnlyJSON
	}
	response, err := n.post(ctx, nodewire.ContentType, append([]byte{kind}, operand...))
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.Header.Get("Content-Type") != nodewire.ContentType {
		n.onlyJSON.Store(true)
		return nil, errOnlyJSON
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

func (n *node) broadcast(ctx context.Context, raw []byte) (*verdict, error) {
	switch answer, err := n.callBinary(ctx, nodewire.Broadcast, raw); {
	case errors.Is(err, errOnlyJSON):
		return call[verdict](ctx, n, "broadcast_tx_sync", map[string]any{"tx": raw})
	case err != nil:
		return nil, err
	default:
		result, _, err := nodewire.ReadVerdict(answer)
		return &verdict{result.GetCode(), result.GetLog()}, err
	}
}

func (n *node) blockAndResults(ctx context.Context, height uint64) (block *storedBlock, results []*abci.ExecTxResult, _ error) {
	switch answer, err := n.callBinary(ctx, nodewire.Block, binary.BigEndian.AppendUint64(nil, height)); {
	case errors.Is(err, errOnlyJSON):
		if block, err = n.block(ctx, height); err == nil {
			results, err = n.results(ctx, height)
		}
		return block, results, err
	case err != nil:
		return nil, nil, err
	default:
		block = new(storedBlock)
		block.Header, block.txs, results, err = nodewire.ReadBlock(answer)
		return block, results, err
	}
}
