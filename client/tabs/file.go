package tabs

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/types"
)

const (
	// rewriteAt is the size at which a file starts again from its last line.
	rewriteAt    = 64 << 10
	maxFileBytes = 1 << 20
	checksumSize = len("01234567 ")
)

// A file holds a book: each line is the whole of it, and the last one counts. Appending costs one
// sync for each move, where replacing the file would cost two for the move and two for its receipt.
type file string

func fileOf(dir, chainID string, player types.Address, currency string) file {
	return file(filepath.Join(dir, fmt.Sprintf("%s-%s-%s.tab", player, currency, url.QueryEscape(chainID))))
}

// lock keeps out every other writer, in this program or another, until unlock.
func (f file) lock(ctx context.Context) (unlock func(), err error) {
	if err := atomicfile.MkdirAll(filepath.Dir(string(f)), 0o700); err != nil {
		return nil, err
	}
	lock := flock.New(string(f) + ".lock")
	release := func() { _ = lock.Close() }
	if taken, err := lock.TryLock(); taken || err != nil {
		return release, err
	}
	// Polling would seldom hit the gap between two bets of a busy program.
	taken := make(chan error, 1)
	go func() { taken <- lock.Lock() }()
	select {
	case err := <-taken:
		return release, err
	case <-ctx.Done():
		go func() {
			if <-taken == nil {
				release()
			}
		}()
		return nil, fmt.Errorf("waiting for another program that is using the tab: %w", ctx.Err())
	}
}

// load needs no lock to read. A missing file is an empty book.
func (f file) load() (*book, error) {
	data, err := f.read()
	if err != nil {
		return nil, err
	}
	// A last line without its end was never synced, so the move in it was never sent.
	lines := bytes.Split(data, []byte("\n"))
	lines, torn := lines[:len(lines)-1], len(lines[len(lines)-1]) > 0
	for i, line := range slices.Backward(lines) {
		if kept := decodeLine(line); kept != nil {
			kept.file, kept.appendable = f, !torn && len(data) < rewriteAt
			kept.Damaged = kept.Damaged || i < len(lines)-1
			return kept, nil
		}
	}
	return &book{file: f}, nil
}

func (f file) read() ([]byte, error) {
	switch info, err := os.Stat(string(f)); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular() || info.Size() > maxFileBytes:
		return nil, fmt.Errorf("%s is not a tab's file", f)
	default:
		return os.ReadFile(string(f))
	}
}

func checksum(text []byte) string { return fmt.Sprintf("%08x ", crc32.ChecksumIEEE(text)) }

func decodeLine(line []byte) *book {
	line = bytes.TrimSuffix(line, []byte("\r"))
	kept := new(book)
	if len(line) < checksumSize || string(line[:checksumSize]) != checksum(line[checksumSize:]) ||
		json.Unmarshal(line[checksumSize:], kept) != nil || !kept.wellFormed() {
		return nil
	}
	return kept
}

// save returns once the book is on disk. The caller holds the lock.
func (b *book) save() error { return b.write(true) }

// jot is save without the wait, for a receipt: if a power cut takes it, the move is sent again.
func (b *book) jot() error { return b.write(false) }

func (b *book) write(sync bool) error {
	text, err := json.Marshal(b)
	if err != nil {
		return err
	}
	line := slices.Concat([]byte(checksum(text)), text, []byte("\n"))
	if b.appendable {
		err = b.file.append(line, sync)
	} else {
		err = atomicfile.Write(string(b.file), line, 0o600)
	}
	b.appendable = err == nil
	return err
}

func (f file) append(line []byte, sync bool) error {
	opened, err := os.OpenFile(string(f), os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	if _, err = opened.Write(line); err == nil && sync {
		err = opened.Sync()
	}
	return errors.Join(err, opened.Close())
}
