package snapshot

import (
	"errors"
	"log/slog"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/state"
)

// Receiver restores a store from the snapshots that peers offer. It trusts only the app hash, which
// CometBFT's light client has verified. Its errors are the node's own and fatal; a peer's faults
// are told in the responses. It belongs to one goroutine.
type Receiver struct {
	Store  *state.Store
	Logger *slog.Logger

	offered *abci.Snapshot
	restore *state.Restore
	next    uint32
}

// Offer starts on a snapshot, and drops any earlier one that was left unfinished.
func (r *Receiver) Offer(request *abci.RequestOfferSnapshot) (abci.ResponseOfferSnapshot_Result, error) {
	if r.Store.Committed().Height > 0 {
		r.Logger.Error("cannot restore a snapshot over the state that this home already has")
		return abci.ResponseOfferSnapshot_ABORT, nil
	}
	if err := r.drop(); err != nil {
		return abci.ResponseOfferSnapshot_ABORT, err
	}
	offered := request.Snapshot
	if offered.GetFormat() != state.ExportFormat {
		return abci.ResponseOfferSnapshot_REJECT_FORMAT, nil
	}
	if cause := check(offered); cause != nil {
		r.Logger.Warn("refused a snapshot", "height", offered.Height, "err", cause)
		return abci.ResponseOfferSnapshot_REJECT, nil
	}
	restore, err := r.Store.Restore(offered.Height, request.AppHash)
	if err != nil {
		return abci.ResponseOfferSnapshot_ABORT, err
	}
	r.offered, r.restore, r.next = offered, restore, 0
	return abci.ResponseOfferSnapshot_ACCEPT, nil
}

// Apply takes the next chunk. After the last, the store is at the snapshot's height.
func (r *Receiver) Apply(request *abci.RequestApplySnapshotChunk) (*abci.ResponseApplySnapshotChunk, error) {
	if r.restore == nil || request.Index != r.next {
		return &abci.ResponseApplySnapshotChunk{Result: abci.ResponseApplySnapshotChunk_REJECT_SNAPSHOT}, r.drop()
	}
	sender := []string{request.Sender}
	if !matches(r.offered, request.Index, request.Chunk) {
		r.Logger.Warn("refused a damaged chunk", "height", r.offered.Height, "chunk", request.Index, "peer", request.Sender)
		return &abci.ResponseApplySnapshotChunk{
			Result: abci.ResponseApplySnapshotChunk_RETRY, RefetchChunks: []uint32{request.Index}, RejectSenders: sender,
		}, nil
	}
	err := r.add(request.Chunk)
	if errors.Is(err, state.ErrBadExport) {
		r.Logger.Warn("refused a snapshot", "height", r.offered.Height, "peer", request.Sender, "err", err)
		return &abci.ResponseApplySnapshotChunk{Result: abci.ResponseApplySnapshotChunk_REJECT_SNAPSHOT, RejectSenders: sender}, r.drop()
	}
	return &abci.ResponseApplySnapshotChunk{Result: abci.ResponseApplySnapshotChunk_ACCEPT}, err
}

func (r *Receiver) add(chunk []byte) error {
	if err := r.restore.Add(chunk); err != nil {
		return err
	}
	if r.next++; r.next < r.offered.Chunks {
		return nil
	}
	if err := r.restore.Finish(); err != nil {
		return err
	}
	r.restore = nil
	return nil
}

func (r *Receiver) drop() error {
	if r.restore == nil {
		return nil
	}
	r.restore = nil
	return r.Store.Wipe()
}
