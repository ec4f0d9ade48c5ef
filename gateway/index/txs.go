package index

import (
	"context"
	"database/sql"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// Tx is the result of a transaction in a block.
type Tx struct {
	Position Position
	Hash     types.TxHash
	Signer   types.Address
	Nonce    uint64
	Reason   types.Reason
	Message  string
	// Its events are those after AfterEvent, through LastEvent.
	AfterEvent, LastEvent Position
}

func (w *writer) writeTx(position Position, receipt *client.Receipt, afterEvent Position) {
	reason, refused := types.ReasonOf(receipt.Refusal)
	var message string
	if refused {
		message = receipt.Refusal.Error()
	}
	// Only a dishonest quorum could repeat a transaction, and the repeat would have done nothing.
	w.tx.Exec(`INSERT OR IGNORE INTO txs VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
		position, receipt.Hash[:], receipt.Tx.Signer[:], int64(receipt.Tx.Body.Nonce), int32(reason), message, afterEvent, w.lastEvent())
}

// Tx returns a transaction's result.
func (x *Index) Tx(ctx context.Context, hash types.TxHash) (Tx, error) {
	return only(database.List(ctx, x.db, scanTx, `SELECT * FROM txs WHERE hash = ?`, hash[:]))
}

// Txs returns a signer's results before a position, newest first.
func (x *Index) Txs(ctx context.Context, signer types.Address, before Position, limit int) ([]Tx, error) {
	return database.List(ctx, x.db, scanTx, `SELECT * FROM txs WHERE signer = ? AND position < ? ORDER BY position DESC LIMIT ?`, signer[:], before, limit)
}

func scanTx(row *sql.Rows) (tx Tx, err error) {
	var hash []byte
	err = row.Scan(&tx.Position, &hash, address{&tx.Signer}, &tx.Nonce, &tx.Reason, &tx.Message, &tx.AfterEvent, &tx.LastEvent)
	copy(tx.Hash[:], hash)
	return tx, err
}
