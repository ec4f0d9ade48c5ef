package index

import (
	"context"

	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// Ledger returns a player's BalanceUpdated events before a position, newest first.
func (x *Index) Ledger(ctx context.Context, player types.Address, before Position, limit int) ([]Event, error) {
	const query = `SELECT position, time_ms, event, played_us FROM events INDEXED BY ledger CROSS JOIN blocks ON height = position >> 24
		WHERE name = 'BalanceUpdated' AND player = ? AND position < ? ORDER BY position DESC LIMIT ?`
	return database.List(ctx, x.db, scanEvent, query, player[:], before, limit)
}

// Movements is Ledger without stakes, payouts and take-downs.
func (x *Index) Movements(ctx context.Context, player types.Address, before Position, limit int) ([]Event, error) {
	const query = `SELECT position, time_ms, event, played_us FROM movements CROSS JOIN events USING (position) CROSS JOIN blocks ON height = position >> 24
		WHERE movements.player = ? AND position < ? ORDER BY position DESC LIMIT ?`
	return database.List(ctx, x.db, scanEvent, query, player[:], before, limit)
}

func (w *writer) writeMovement(event Event) {
	switch update := event.GetBalanceUpdated(); update.Tag {
	case types.BalanceUpdated_BET, types.BalanceUpdated_TAKE_DOWN, types.BalanceUpdated_MODIFIER:
	default:
		w.tx.Exec(`INSERT INTO movements VALUES (?, ?)`, update.Player, event.Position)
	}
}
