package snapshot

import (
	"crypto/sha256"
	"errors"
	"fmt"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/state"
)

var errClosing = errors.New("the node is stopping")

// Take starts a snapshot of the store's last height and returns at once. It is skipped while an
// earlier one is being written. A failure is logged, since the chain goes on without snapshots.
// Call it from the goroutine that commits.
func (f *Folder) Take(store *state.Store) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.underway != 0 {
		f.options.Logger.Warn("skipped a snapshot, since the last is still being written", "height", store.Committed().Height)
		return
	}
	export := store.Export()
	f.underway = export.Height
	f.taking.Go(func() {
		switch err := errors.Join(f.take(export), export.Close()); {
		case err == nil:
			f.options.Logger.Info("took a snapshot", "height", export.Height)
		case !errors.Is(err, errClosing):
			f.options.Logger.Error("cannot take a snapshot", "height", export.Height, "err", err)
		}
		f.mutex.Lock()
		defer f.mutex.Unlock()
		f.underway = 0
	})
}

func (f *Folder) take(export *state.Export) error {
	w := &chunkWriter{folder: f, snapshot: &abci.Snapshot{Height: export.Height, Format: state.ExportFormat}}
	if err := w.writeAll(export); err != nil {
		return errors.Join(err, f.remove(export.Height))
	}
	f.mutex.Lock()
	f.snapshots = append(f.snapshots, w.snapshot)
	f.mutex.Unlock()
	return f.removeSurplus()
}

// A chunkWriter cuts an export into files of equal size.
type chunkWriter struct {
	folder   *Folder
	snapshot *abci.Snapshot
	unsaved  []byte
}

func (w *chunkWriter) writeAll(export *state.Export) error {
	if err := atomicfile.MkdirAll(w.folder.path(export.Height, ""), 0o700); err != nil {
		return err
	}
	if err := export.Stream(w); err != nil {
		return err
	}
	if err := w.save(len(w.unsaved)); err != nil {
		return err
	}
	hash := sha256.Sum256(w.snapshot.Metadata)
	w.snapshot.Hash = hash[:]
	manifest, err := w.snapshot.Marshal()
	if err != nil {
		return err
	}
	return atomicfile.Write(w.folder.path(export.Height, manifestFile), manifest, 0o600)
}

// Write always holds a byte back, so that the last chunk is never empty.
func (w *chunkWriter) Write(data []byte) (int, error) {
	select {
	case <-w.folder.closing:
		return 0, errClosing
	default:
	}
	w.unsaved = append(w.unsaved, data...)
	for size := w.folder.options.ChunkBytes; len(w.unsaved) > size; {
		if err := w.save(size); err != nil {
			return 0, err
		}
	}
	return len(data), nil
}

func (w *chunkWriter) save(size int) error {
	if w.snapshot.Chunks == maxChunks {
		return fmt.Errorf("the state needs more than %d chunks", maxChunks)
	}
	chunk, path := w.unsaved[:size], w.folder.chunkPath(w.snapshot.Height, w.snapshot.Chunks)
	hash := sha256.Sum256(chunk)
	w.snapshot.Metadata, w.unsaved = append(w.snapshot.Metadata, hash[:]...), w.unsaved[size:]
	w.snapshot.Chunks++
	return atomicfile.Write(path, chunk, 0o600)
}
