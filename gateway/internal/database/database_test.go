package database

import (
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"
)

const (
	first  = `CREATE TABLE notes (text TEXT NOT NULL UNIQUE); INSERT INTO notes VALUES ('first') -- a comment may end a script`
	second = `INSERT INTO notes VALUES ('second');`
)

func kindOf(scripts ...string) Kind {
	files := fstest.MapFS{}
	for i, script := range scripts {
		files[fmt.Sprintf("migrations/%03d.sql", i+1)] = &fstest.MapFile{Data: []byte(script)}
	}
	return Kind{Name: "notebook", ID: 7, Migrations: files}
}

func notesOf(t *testing.T, db *DB) []string {
	notes, err := List(t.Context(), db, func(row *sql.Rows) (text string, err error) {
		err = row.Scan(&text)
		return text, err
	}, `SELECT text FROM notes ORDER BY rowid`)
	require.NoError(t, err)
	return notes
}

func openAndRead(t *testing.T, path string, kind Kind) []string {
	db, err := Open(t.Context(), path, kind)
	require.NoError(t, err)
	defer db.Close()
	return notesOf(t, db)
}

func TestEachMigrationRunsOnceAndWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a folder?#%41", "notes.db")
	require.Equal(t, []string{"first"}, openAndRead(t, path, kindOf(first)))
	require.Equal(t, []string{"first"}, openAndRead(t, path, kindOf(first)))

	_, err := Open(t.Context(), path, kindOf(first, second+` INSERT INTO nowhere VALUES (1)`))
	require.ErrorContains(t, err, "002.sql")
	require.Equal(t, []string{"first"}, openAndRead(t, path, kindOf(first)))
	require.Equal(t, []string{"first", "second"}, openAndRead(t, path, kindOf(first, second)))

	info, err := os.Stat(path)
	require.NoError(t, err)
	require.NotZero(t, info.Size())
	require.Zero(t, info.Mode().Perm()&0o077)
}

func TestAFileThatIsNotOursIsLeftAlone(t *testing.T) {
	dir, other := t.TempDir(), kindOf(first)
	other.ID++
	openAndRead(t, filepath.Join(dir, "newer"), kindOf(first, second))
	openAndRead(t, filepath.Join(dir, "other"), other)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "text"), []byte("a letter, long enough to have a header"), 0o600))
	foreign, err := sql.Open("sqlite", filepath.Join(dir, "foreign"))
	require.NoError(t, err)
	_, err = foreign.Exec(`CREATE TABLE recipes (name)`)
	require.NoError(t, errors.Join(err, foreign.Close()))

	for name, words := range map[string]string{
		"newer": "its schema is version 2, and this one knows 1", "other": "another kind of database", "foreign": "another kind of database", "text": "not a database",
	} {
		path := filepath.Join(dir, name)
		before, err := os.ReadFile(path)
		require.NoError(t, err)
		_, err = Open(t.Context(), path, kindOf(first))
		require.ErrorContains(t, err, words)
		require.ErrorContains(t, err, path)
		after, err := os.ReadFile(path)
		require.NoError(t, err)
		require.Equal(t, before, after, name)
	}
}

func TestAFailedStatementUndoesItsTransaction(t *testing.T) {
	db, err := Open(t.Context(), filepath.Join(t.TempDir(), "notes.db"), kindOf(first))
	require.NoError(t, err)
	defer db.Close()
	const insert = `INSERT INTO notes VALUES (?)`
	require.ErrorContains(t, db.Write(t.Context(), func(tx *Tx) error {
		require.EqualValues(t, 1, tx.Exec(insert, "lost"))
		require.Equal(t, []string{"first"}, notesOf(t, db), "readers neither wait nor see it")
		tx.Exec(insert, "first")
		require.Zero(t, tx.Exec(insert, "never tried"))
		require.False(t, tx.Get(`SELECT 1`, nil, new(int)))
		return nil
	}), "UNIQUE")
	require.ErrorIs(t, db.Write(t.Context(), func(tx *Tx) error { tx.Exec(insert, "lost"); return os.ErrClosed }), os.ErrClosed)
	require.Equal(t, []string{"first"}, notesOf(t, db))
}
