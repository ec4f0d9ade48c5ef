package index

import (
	"context"
	"database/sql"
	"errors"
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// writeLeg replays a settled leg and writes its bets and balance changes as events like any others.
// The chain only sums them up, so every gateway derives them here, once and alike.
func (w *writer) writeLeg(settled *types.TabSettled, tx *types.Tx) (err error) {
	if tx == nil {
		return errors.New("it settles a tab in a way that this boxman does not know; install a newer release")
	}
	w.tx.Exec(`INSERT INTO settled_legs VALUES (?, ?, ?)`, settled.Terms.Commitment, settled.ServerSeed, w.head.Height)
	replayErr := tab.Recount(settled, tx.Body.Instruction.GetSettleTab().GetTranscript(), func(event proto.Message) {
		if err == nil {
			err = w.writeEvent(types.NewEvent(event))
		}
	})
	if replayErr != nil {
		return fmt.Errorf("tab %d: %w", settled.Terms.Id, replayErr)
	}
	return err
}

func (w *writer) writeDispute(record *types.Tab) {
	w.tx.Exec(`INSERT OR REPLACE INTO disputes VALUES (?, ?)`, record.Terms.Id, types.Encode(record))
}

func (w *writer) endDispute(tabID uint64) { w.tx.Exec(`DELETE FROM disputes WHERE tab_id = ?`, tabID) }

// Disputes returns the tabs that wait for a claim or an answer, oldest tab first.
func (x *Index) Disputes(ctx context.Context, limit int) ([]*types.Tab, error) {
	return database.List(ctx, x.db, func(row *sql.Rows) (*types.Tab, error) {
		record := new(types.Tab)
		return record, row.Scan(decoded{record})
	}, `SELECT tab FROM disputes ORDER BY tab_id LIMIT ?`, limit)
}

// SettledLeg returns the seed of a commitment, and the block that made it public.
func (x *Index) SettledLeg(ctx context.Context, commitment []byte) (seed []byte, height uint64, err error) {
	err = x.db.Reader.QueryRowContext(ctx, `SELECT server_seed, height FROM settled_legs WHERE commitment = ?`, commitment).Scan(&seed, &height)
	if errors.Is(err, sql.ErrNoRows) {
		err = ErrNotFound
	}
	return seed, height, err
}
