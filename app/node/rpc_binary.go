package node

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"net/http"
	"strconv"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/rpc/core"
	rpctypes "github.com/cometbft/cometbft/rpc/jsonrpc/types"

	"github.com/boxman-chain/boxman/internal/nodewire"
)

// binaryRoutes answer the requests of package nodewire, through CometBFT's own routes where it has them.
type binaryRoutes struct {
	*core.Environment
	commits *commitSignal
}

// withBinary passes all other requests on.
func withBinary(routes binaryRoutes, maxBodyBytes int64, others http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodPost || r.Header.Get("Content-Type") != nodewire.ContentType {
			others.ServeHTTP(w, r)
			return
		}
		var answer []byte
		request := bytes.NewBuffer(make([]byte, 0, min(max(r.ContentLength, 0), maxBodyBytes)+bytes.MinRead))
		_, err := request.ReadFrom(http.MaxBytesReader(w, r.Body, maxBodyBytes))
		if err == nil {
			answer, err = answerBinary(routes, &rpctypes.Context{HTTPReq: r}, request.Bytes())
		}
		if err != nil {
			answer = append([]byte{nodewire.Failed}, err.Error()...)
		}
		w.Header().Set("Content-Type", nodewire.ContentType)
		w.Header().Set("Content-Length", strconv.Itoa(len(answer)))
		_, _ = w.Write(answer) // the client may have gone
	})
}

func answerBinary(routes binaryRoutes, ctx *rpctypes.Context, request []byte) ([]byte, error) {
	tx, isBroadcast := bytes.CutPrefix(request, []byte(nodewire.Broadcast))
	at, isBlock := bytes.CutPrefix(request, []byte(nodewire.Block))
	awaited, isAwait := bytes.CutPrefix(request, []byte(nodewire.Await))
	switch done := []byte{nodewire.Done}; {
	case isBroadcast:
		// The mempool keeps these bytes, so a small transaction must not hold on to the buffer's spare room.
		result, err := routes.BroadcastTxSync(ctx, bytes.Clone(tx))
		if err != nil {
			return nil, err
		}
		return nodewire.AppendVerdict(done, &abci.ExecTxResult{Code: result.Code, Log: result.Log}), nil
	case isBlock && len(at) == 8:
		height := int64(binary.BigEndian.Uint64(at))
		block, err := routes.Block(ctx, &height)
		if err != nil {
			return nil, err
		}
		if block.Block == nil {
			return nil, errors.New("the block is missing")
		}
		results, err := routes.BlockResults(ctx, &height)
		if err != nil {
			return nil, err
		}
		return nodewire.AppendBlock(done, block.Block, results.TxsResults)
	case isAwait && len(awaited) == 8:
		patience, cancel := context.WithTimeout(ctx.Context(), nodewire.MaxAwait)
		defer cancel()
		routes.commits.await(patience, binary.BigEndian.Uint64(awaited))
		return done, nil
	default:
		return nil, errors.New("the request is neither a transaction nor a block's height")
	}
}
