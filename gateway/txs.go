package gateway

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

const (
	txWait       = 30 * time.Second
	resendBlocks = 4
	maxTxEvents  = 2000
)

// A sendRequest has a body and its signature, or a whole transaction.
type sendRequest struct {
	Body      types.Hex `json:"body,omitempty"`
	Signature types.Hex `json:"signature,omitempty"`
	Tx        types.Hex `json:"tx,omitempty"`
}

func (s sendRequest) decode() (*types.Tx, error) {
	switch {
	case len(s.Tx) > 0 && len(s.Body)+len(s.Signature) == 0:
		return types.DecodeTx(s.Tx)
	case len(s.Tx) > 0 || len(s.Body) == 0:
		return nil, api.BadRequest("give body and signature, or tx alone, in hex")
	case len(s.Signature) != types.SignatureSize:
		return nil, api.BadRequest("signature has %d bytes, not %d", len(s.Signature), types.SignatureSize)
	default:
		return types.DecodeTx(types.AssembleTx(s.Body, [types.SignatureSize]byte(s.Signature)))
	}
}

type txAnswer struct {
	Hash types.TxHash `json:"hash"`
	// Status is PENDING, SUCCEEDED or REFUSED.
	Status string        `json:"status"`
	Signer types.Address `json:"signer"`
	Nonce  uint64        `json:"nonce"`
	Height uint64        `json:"height,omitempty"`
	Error  *api.Error    `json:"error,omitempty"`
	// Events are left out of lists.
	Events []eventAnswer `json:"events,omitempty"`
	// MoreEvents says that the stream has the rest, after the last one here.
	MoreEvents bool `json:"moreEvents,omitempty"`
}

type eventAnswer struct {
	ID   string          `json:"id"`
	Type string          `json:"type"`
	Data json.RawMessage `json:"data"`
}

func (a txAnswer) Respond(http.ResponseWriter, *http.Request) int {
	if a.Height == 0 {
		return http.StatusAccepted
	}
	return http.StatusOK
}

// sendTx gives a transaction that is sent again the answer that it had.
func (g *Gateway) sendTx(r *http.Request, request sendRequest) (txAnswer, error) {
	wait, err := api.Switch(r, "wait")
	if err != nil {
		return txAnswer{}, err
	}
	tx, err := request.decode()
	if err != nil {
		return txAnswer{}, err
	}
	ctx, cancel := context.WithTimeout(r.Context(), txWait)
	defer cancel()
	result, err := g.deliver(ctx, tx, wait)
	if errors.Is(err, errPending) {
		return txAnswer{Hash: types.HashTx(tx.Raw), Status: "PENDING", Signer: tx.Signer, Nonce: tx.Body.Nonce}, nil
	} else if err != nil {
		return txAnswer{}, err
	}
	answer, err := g.showTxWithEvents(r.Context(), result)
	if answer.Error != nil {
		answer.Error.Hash, answer.Error.Height = answer.Hash.String(), answer.Height
		return answer, answer.Error
	}
	return answer, err
}

var errPending = errors.New("the transaction is not in a block yet")

func (g *Gateway) deliver(ctx context.Context, tx *types.Tx, wait bool) (index.Tx, error) {
	hash, offered := types.HashTx(tx.Raw), false
	for blocks := 0; ; blocks++ {
		indexed, _ := g.hub.height()
		result, err := g.index.Tx(context.WithoutCancel(ctx), hash)
		if !errors.Is(err, index.ErrNotFound) {
			return result, err
		}
		if blocks%resendBlocks == 0 {
			switch err := g.broadcast(ctx, tx); {
			case errors.Is(err, types.Reason_NONCE_USED) || errors.Is(err, types.Reason_EXPIRED):
				return g.resultOr(ctx, hash, err)
			case err != nil && !offered:
				return result, err
			}
			offered = true
		}
		if !wait || g.WaitIndexed(ctx, indexed+1) != nil {
			return result, errPending
		}
	}
}

// broadcast goes on to the next node while they fail. The client turns to it after each failure.
func (g *Gateway) broadcast(ctx context.Context, tx *types.Tx) (err error) {
	for range g.config.Nodes {
		if err = g.client.Broadcast(ctx, tx.Raw); !errors.Is(err, client.ErrNode) {
			break
		}
	}
	return err
}

// resultOr passes on a refusal only once the index shows that the transaction itself is not its cause.
func (g *Gateway) resultOr(ctx context.Context, hash types.TxHash, refusal error) (index.Tx, error) {
	status, err := g.client.Status(ctx)
	if err == nil {
		err = g.WaitIndexed(ctx, status.Height)
	}
	if err != nil {
		return index.Tx{}, err
	}
	result, err := g.index.Tx(ctx, hash)
	if errors.Is(err, index.ErrNotFound) {
		err = refusal
	}
	return result, err
}

func showTx(tx index.Tx) (txAnswer, error) {
	answer := txAnswer{Hash: tx.Hash, Status: "SUCCEEDED", Signer: tx.Signer, Nonce: tx.Nonce, Height: tx.Position.Height()}
	if tx.Reason != types.Reason_ACCEPTED {
		answer.Status, answer.Error = "REFUSED", api.Refusal(tx.Reason, tx.Message)
	}
	return answer, nil
}

func (g *Gateway) showTxWithEvents(ctx context.Context, tx index.Tx) (txAnswer, error) {
	answer, _ := showTx(tx)
	events, err := g.index.Events(ctx, tx.AfterEvent, tx.LastEvent, index.Filter{}, maxTxEvents)
	answer.MoreEvents = tx.LastEvent-tx.AfterEvent > maxTxEvents
	codec := g.codec()
	for i := 0; i < len(events) && err == nil; i++ {
		shown := eventAnswer{ID: events[i].Position.String(), Type: events[i].Name()}
		shown.Data, err = eventJSON(codec, events[i].Event)
		answer.Events = append(answer.Events, shown)
	}
	return answer, err
}

func (g *Gateway) tx(r *http.Request) (txAnswer, error) {
	var hash types.Hex
	if err := hash.UnmarshalText([]byte(r.PathValue("hash"))); err != nil || len(hash) != len(types.TxHash{}) {
		return txAnswer{}, api.BadRequest("a transaction's hash is 64 hex digits")
	}
	tx, err := g.index.Tx(r.Context(), types.TxHash(hash))
	if err != nil {
		return txAnswer{}, missing(err, "no block through height %d holds that transaction", g.index.Head().Height)
	}
	return g.showTxWithEvents(r.Context(), tx)
}

func (g *Gateway) txs(r *http.Request) (page[txAnswer], error) {
	signer, before, err := g.historyOf(r)
	if err != nil {
		return page[txAnswer]{}, err
	}
	return pageOf(r,
		func(limit int) ([]index.Tx, error) { return g.index.Txs(r.Context(), signer, before, limit) },
		func(tx index.Tx) string { return tx.Position.String() }, showTx)
}
