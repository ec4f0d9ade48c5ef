// Package database opens the gateway's SQLite files and brings their schemas up to date.
package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"

	_ "modernc.org/sqlite" // the driver

	"github.com/boxman-chain/boxman/internal/atomicfile"
)

const maxReaders = 4

// Kind describes one kind of database file.
type Kind struct {
	Name string
	// ID is SQLite's application_id, which keeps one kind of file from being taken for another.
	ID int32
	// Migrations has a folder "migrations" of SQL scripts, run in name order. A released one never changes.
	Migrations fs.FS
	// Fill, if set, gives the rows of an older file what the scripts cannot. It runs after the last, in their transaction.
	Fill func(tx *Tx, oldVersion int) error
	// Synced makes a commit survive a power cut. Without it the file stays whole but may lose its tail.
	Synced bool
}

// DB is one writing connection and a few that read beside it.
type DB struct {
	Reader *sql.DB
	writer *sql.DB
}

// Open opens or creates a file, readable by its owner alone.
func Open(ctx context.Context, path string, kind Kind) (_ *DB, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("open the %s %s: %w", kind.Name, path, err)
		}
	}()
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	if err := atomicfile.MkdirAll(filepath.Dir(absolute), 0o700); err != nil {
		return nil, err
	}
	// Closing any descriptor of a file drops this process's locks on it, so an existing one is left alone.
	if file, err := os.OpenFile(absolute, os.O_CREATE|os.O_EXCL, 0o600); err == nil {
		_ = file.Close() // nothing was written
	}
	synchronous := "NORMAL"
	if kind.Synced {
		synchronous = "FULL"
	}
	address := (&url.URL{Scheme: "file", Path: absolute}).String() + "?_pragma=busy_timeout(10000)"
	db := new(DB)
	if db.writer, err = sql.Open("sqlite", address+"&_txlock=immediate&_pragma=cache_size(-32000)&_pragma=synchronous("+synchronous+")"); err != nil {
		return nil, err
	}
	if db.Reader, err = sql.Open("sqlite", address+"&_pragma=query_only(1)"); err != nil {
		return nil, errors.Join(err, db.writer.Close())
	}
	db.writer.SetMaxOpenConns(1)
	db.Reader.SetMaxOpenConns(maxReaders)
	db.Reader.SetMaxIdleConns(maxReaders)
	if err := db.migrate(ctx, kind); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

// Close closes every connection.
func (db *DB) Close() error { return errors.Join(db.Reader.Close(), db.writer.Close()) }

func (db *DB) migrate(ctx context.Context, kind Kind) error {
	scripts, err := fs.Glob(kind.Migrations, "migrations/*.sql")
	if err != nil {
		return err
	}
	var id, version, tables int
	const header = `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version`
	switch err := db.writer.QueryRowContext(ctx, header).Scan(&id, &version, &tables); {
	case err != nil:
		return err
	case id != int(kind.ID) && tables > 0:
		return errors.New("it is another kind of database")
	case version > len(scripts):
		return fmt.Errorf("a newer boxman wrote it: its schema is version %d, and this one knows %d", version, len(scripts))
	}
	if _, err := db.writer.ExecContext(ctx, "PRAGMA journal_mode = WAL"); err != nil {
		return err
	}
	if version == len(scripts) {
		return nil
	}
	return db.Write(ctx, func(tx *Tx) error {
		for _, name := range scripts[version:] {
			script, err := fs.ReadFile(kind.Migrations, name)
			if err == nil {
				_, err = tx.tx.ExecContext(ctx, fmt.Sprintf("%s\n; PRAGMA application_id = %d; PRAGMA user_version = %d", script, kind.ID, len(scripts)))
			}
			if err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
		if kind.Fill == nil {
			return nil
		}
		return kind.Fill(tx, version)
	})
}
