package app

import (
	"context"
	"fmt"

	abci "github.com/cometbft/cometbft/abci/types"
	cmtproto "github.com/cometbft/cometbft/proto/tendermint/types"

	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// FinalizeBlock executes a block. It verifies the beacon and every signature that it has not seen,
// because block sync and replay bring blocks that this node never voted on.
func (a *App) FinalizeBlock(_ context.Context, request *abci.RequestFinalizeBlock) (_ *abci.ResponseFinalizeBlock, err error) {
	defer state.CatchFault(&err)
	height, committed := uint64(request.Height), a.store.Committed()
	if height != committed.Height+1 || a.chain == nil {
		return nil, fmt.Errorf("block %d does not follow the state, which is at height %d", height, committed.Height)
	}
	opening, err := a.openingBeacon(height, request.Txs)
	if err != nil {
		return nil, fmt.Errorf("block %d: %w", height, err)
	}

	results := make([]*abci.ExecTxResult, 0, len(request.Txs))
	view := committed.View()
	var changes handlers.Changes
	if height == 1 {
		view, results = a.genesis.view, append(results, execResult(a.genesis.result))
	} else {
		block, result := handlers.Begin(view, opening)
		results = append(results, execResult(result))
		for tx, err := range a.verifiedTxs(request.Txs[1:]) {
			result := handlers.Result{Refusal: err}
			if err == nil {
				result, a.executed = block.Execute(tx), append(a.executed, tx)
			}
			results = append(results, execResult(result))
		}
		changes = block.End()
	}
	hash, err := a.store.Stage(view)
	if err != nil {
		return nil, fmt.Errorf("storage fault in block %d: %w", height, err)
	}
	response := &abci.ResponseFinalizeBlock{TxResults: results, AppHash: hash}
	passOn(changes, response)
	return response, nil
}

func passOn(changes handlers.Changes, response *abci.ResponseFinalizeBlock) {
	for _, key := range changes.Leaving {
		response.ValidatorUpdates = append(response.ValidatorUpdates, abci.Ed25519ValidatorUpdate(key, 0))
	}
	for _, key := range changes.Joining {
		response.ValidatorUpdates = append(response.ValidatorUpdates, abci.Ed25519ValidatorUpdate(key, validatorPower))
	}
	if changes.ProtocolVersion != 0 {
		response.ConsensusParamUpdates = &cmtproto.ConsensusParams{Version: &cmtproto.VersionParams{App: uint64(changes.ProtocolVersion)}}
	}
}

// Commit makes the block durable.
func (a *App) Commit(context.Context, *abci.RequestCommit) (_ *abci.ResponseCommit, err error) {
	defer state.CatchFault(&err)
	retainHeight, err := a.commitState()
	if err != nil {
		return nil, err
	}
	committed := a.store.Committed()
	a.pool.advance(committed, a.executed)
	a.genesis, a.accepted, a.executed = nil, nil, nil
	return &abci.ResponseCommit{RetainHeight: retainHeight}, a.adopt(committed.View())
}

// execResult puts what is part of consensus in Code and Data, and the English in Log.
func execResult(result handlers.Result) *abci.ExecTxResult {
	code, log := refusalCode(result.Refusal)
	return &abci.ExecTxResult{Code: code, Log: log, Data: result.Events, Events: mirror(result.Headlines)}
}

func refusalCode(refusal error) (code uint32, log string) {
	if refusal == nil {
		return abci.CodeTypeOK, ""
	}
	reason, ok := types.ReasonOf(refusal)
	if !ok {
		panic("a refusal has no reason: " + refusal.Error())
	}
	return uint32(reason), refusal.Error()
}

// mirror lets CometBFT's own subscriptions match on boxman.type and boxman.player.
func mirror(headlines []handlers.Headline) []abci.Event {
	events := make([]abci.Event, len(headlines))
	var player types.Address
	var playerText string
	for i, headline := range headlines {
		attributes := append(make([]abci.EventAttribute, 0, 2), abci.EventAttribute{Key: "type", Value: headline.Name, Index: true})
		if headline.HasPlayer {
			if playerText == "" || player != headline.Player {
				player, playerText = headline.Player, headline.Player.String()
			}
			attributes = append(attributes, abci.EventAttribute{Key: "player", Value: playerText, Index: true})
		}
		events[i] = abci.Event{Type: "boxman", Attributes: attributes}
	}
	return events
}
