package app

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/proto/tendermint/crypto"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const maxQueryBytes = 256

var errBadQuery = errors.New("bad query")

// Query answers from committed state, also while a block executes. The paths are types.Query….
func (a *App) Query(_ context.Context, request *abci.RequestQuery) (*abci.ResponseQuery, error) {
	response, err := a.query(request)
	if errors.Is(err, errBadQuery) || errors.Is(err, state.ErrNoSuchHeight) {
		return &abci.ResponseQuery{Code: uint32(types.Reason_MALFORMED), Log: err.Error()}, nil
	}
	return response, err
}

func (a *App) query(request *abci.RequestQuery) (_ *abci.ResponseQuery, err error) {
	if len(request.Data) == 0 || len(request.Data) > maxQueryBytes {
		return nil, fmt.Errorf("%w: its data must be 1 to %d bytes", errBadQuery, maxQueryBytes)
	}
	snapshot := a.store.Committed()
	if request.Height != 0 {
		if request.Path != types.QueryRecord && uint64(request.Height) != snapshot.Height {
			return nil, fmt.Errorf("%w: apart from %s, only the latest height can be asked", errBadQuery, types.QueryRecord)
		}
		if snapshot, err = a.store.At(uint64(request.Height)); err != nil {
			return nil, err
		}
	}
	response := &abci.ResponseQuery{Height: int64(snapshot.Height)}
	switch request.Path {
	case types.QueryRecord:
		if response.Value, err = snapshot.Value(request.Data); err == nil && request.Prove {
			proof := crypto.ProofOp{Type: types.ProofType, Key: request.Data}
			proof.Data, err = snapshot.Proof(request.Data)
			response.ProofOps = &crypto.ProofOps{Ops: []crypto.ProofOp{proof}}
		}
	case types.QueryUnsettled:
		response.Value, err = a.queryUnsettled(request.Data)
	case types.QueryBetHeight:
		response.Value, err = a.queryBetHeight(request.Data)
	default:
		err = fmt.Errorf("%w: the paths are %s, %s and %s", errBadQuery, types.QueryRecord, types.QueryUnsettled, types.QueryBetHeight)
	}
	return response, err
}

func (a *App) queryUnsettled(data []byte) ([]byte, error) {
	query := new(types.UnsettledQuery)
	if err := query.UnmarshalVT(data); err != nil {
		return nil, fmt.Errorf("%w: %w", errBadQuery, err)
	}
	if err := types.CheckCurrencyCode(query.Currency); err != nil {
		return nil, fmt.Errorf("%w: %w", errBadQuery, err)
	}
	page, err := a.store.Unsettled(query)
	if err != nil {
		return nil, err
	}
	return types.Encode(page), nil
}

func (a *App) queryBetHeight(data []byte) ([]byte, error) {
	if len(data) != 8 {
		return nil, fmt.Errorf("%w: a bet id is 8 bytes", errBadQuery)
	}
	height, err := a.store.BetHeight(binary.BigEndian.Uint64(data))
	if height == 0 {
		return nil, err
	}
	return binary.BigEndian.AppendUint64(nil, height), nil
}
