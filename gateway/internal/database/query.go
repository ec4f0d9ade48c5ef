package database

import (
	"context"
	"database/sql"
	"errors"
)

// Tx is a write transaction. It remembers its first error and does nothing after it,
// so a long run of statements needs one check.
type Tx struct {
	tx         *sql.Tx
	statements map[string]*sql.Stmt
	err        error
}

// Write runs change in a transaction, which commits unless change or one of its statements fails.
func (db *DB) Write(ctx context.Context, change func(*Tx) error) error {
	// A cancelled transaction would be rolled back behind the caller's back, perhaps after Close.
	tx, err := db.writer.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return err
	}
	t := &Tx{tx: tx, statements: map[string]*sql.Stmt{}}
	if err := change(t); err != nil || t.err != nil {
		return errors.Join(t.err, err, tx.Rollback())
	}
	return tx.Commit()
}

// Exec runs a statement and returns how many rows it changed.
func (t *Tx) Exec(query string, args ...any) (changed int64) {
	statement := t.prepare(query)
	if t.err != nil {
		return 0
	}
	var result sql.Result
	if result, t.err = statement.Exec(args...); t.err == nil {
		changed, t.err = result.RowsAffected()
	}
	return changed
}

// Get reads one row into targets and reports whether there was one.
func (t *Tx) Get(query string, args []any, targets ...any) bool {
	statement := t.prepare(query)
	if t.err != nil {
		return false
	}
	err := statement.QueryRow(args...).Scan(targets...)
	if !errors.Is(err, sql.ErrNoRows) {
		t.err = err
	}
	return err == nil
}

func (t *Tx) prepare(query string) *sql.Stmt {
	if t.statements[query] == nil && t.err == nil {
		t.statements[query], t.err = t.tx.Prepare(query)
	}
	return t.statements[query]
}

// List runs a query and reads each row with scan.
func List[T any](ctx context.Context, db *DB, scan func(*sql.Rows) (T, error), query string, args ...any) ([]T, error) {
	rows, err := db.Reader.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	items := []T{}
	for rows.Next() {
		item, err := scan(rows)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, rows.Err()
}
