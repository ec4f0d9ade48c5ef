// Package snapshot keeps a node's snapshots of the state, and restores one that peers send.
//
// A snapshot is a state.Export cut into chunks. Its metadata is the SHA-256 of each chunk, and its
// hash is the SHA-256 of the metadata.
package snapshot

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"sync"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/state"
)

const (
	// maxChunkBytes is well under the 16 MB that CometBFT carries.
	maxChunkBytes = 4 << 20
	// maxChunks bounds a snapshot, and so what a false one can make a node write, at 16 GiB.
	maxChunks = 4096

	// The manifest is written last and removed first, so a snapshot that has one is whole.
	manifestFile = "manifest"
)

// Options say how snapshots are kept.
type Options struct {
	// Dir holds a folder for each, named by its height.
	Dir string
	// Keep is how many of the newest stay.
	Keep   int
	Logger *slog.Logger
	// ChunkBytes is 4 MiB unless less is given. Peers must agree on it to serve one snapshot together.
	ChunkBytes int
}

// Folder is a node's own snapshots. It is safe for concurrent use.
type Folder struct {
	options Options
	taking  sync.WaitGroup
	closing chan struct{}

	mutex     sync.Mutex
	snapshots []*abci.Snapshot // oldest first
	underway  uint64           // the height being written, or 0
}

// Open reads the folder. It removes what a crash left half written, and snapshots above the
// store's height, which a rollback has taken back.
func Open(height uint64, options Options) (*Folder, error) {
	options.ChunkBytes = min(cmp.Or(options.ChunkBytes, maxChunkBytes), maxChunkBytes)
	f := &Folder{options: options, closing: make(chan struct{})}
	entries, err := os.ReadDir(options.Dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, entry := range entries {
		found, err := strconv.ParseUint(entry.Name(), 10, 64)
		if err != nil {
			continue // not ours
		}
		snapshot, err := f.readManifest(found)
		switch {
		case err != nil:
			return nil, err
		case snapshot != nil && found <= height:
			f.snapshots = append(f.snapshots, snapshot)
		default:
			if err := f.remove(found); err != nil {
				return nil, err
			}
		}
	}
	slices.SortFunc(f.snapshots, func(a, b *abci.Snapshot) int { return cmp.Compare(a.Height, b.Height) })
	return f, f.removeSurplus()
}

// readManifest returns nil for a snapshot that is unfinished, damaged or of another format.
func (f *Folder) readManifest(height uint64) (*abci.Snapshot, error) {
	data, err := os.ReadFile(f.path(height, manifestFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	snapshot := new(abci.Snapshot)
	if snapshot.Unmarshal(data) == nil && snapshot.Height == height && snapshot.Format == state.ExportFormat && check(snapshot) == nil {
		return snapshot, nil
	}
	return nil, err
}

// List returns the whole snapshots, oldest first.
func (f *Folder) List() []*abci.Snapshot {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return slices.Clone(f.snapshots)
}

// Oldest returns the lowest height of a snapshot that is whole or being written, or 0.
func (f *Folder) Oldest() uint64 {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if len(f.snapshots) > 0 {
		return f.snapshots[0].Height
	}
	return f.underway
}

// Chunk returns a chunk, or nil if there is none. A snapshot that has been damaged on disk is
// removed, since a peer that is sent it would stop trusting this node.
func (f *Folder) Chunk(height uint64, format, index uint32) []byte {
	snapshot := f.find(height)
	if snapshot == nil || format != snapshot.Format || index >= snapshot.Chunks {
		return nil
	}
	chunk, err := os.ReadFile(f.chunkPath(height, index))
	if err == nil && matches(snapshot, index, chunk) {
		return chunk
	}
	if (err == nil || errors.Is(err, fs.ErrNotExist)) && f.find(height) != nil {
		err = errors.Join(errors.New("it is damaged, so the snapshot is removed"), f.remove(height))
	}
	f.options.Logger.Warn("cannot serve a snapshot's chunk", "height", height, "chunk", index, "err", err)
	return nil
}

func (f *Folder) find(height uint64) *abci.Snapshot {
	for _, snapshot := range f.List() {
		if snapshot.Height == height {
			return snapshot
		}
	}
	return nil
}

// Close gives up the snapshot being written, and returns once the store is let go. Call it once.
func (f *Folder) Close() {
	close(f.closing)
	f.taking.Wait()
}

func (f *Folder) removeSurplus() (err error) {
	all := f.List()
	for _, snapshot := range all[:max(0, len(all)-f.options.Keep)] {
		err = errors.Join(err, f.remove(snapshot.Height))
	}
	return err
}

func (f *Folder) remove(height uint64) error {
	f.mutex.Lock()
	f.snapshots = slices.DeleteFunc(f.snapshots, func(s *abci.Snapshot) bool { return s.Height == height })
	f.mutex.Unlock()
	if err := os.Remove(f.path(height, manifestFile)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return os.RemoveAll(f.path(height, ""))
}

func (f *Folder) path(height uint64, file string) string {
	return filepath.Join(f.options.Dir, strconv.FormatUint(height, 10), file)
}

func (f *Folder) chunkPath(height uint64, index uint32) string {
	return f.path(height, strconv.FormatUint(uint64(index), 10))
}

// check says whether a snapshot's description agrees with itself.
func check(snapshot *abci.Snapshot) error {
	switch hash := sha256.Sum256(snapshot.Metadata); {
	case snapshot.Height == 0 || snapshot.Height > math.MaxInt64:
		return errors.New("its height is out of range")
	case snapshot.Chunks == 0 || snapshot.Chunks > maxChunks:
		return fmt.Errorf("it has %d chunks, not 1 to %d", snapshot.Chunks, maxChunks)
	case len(snapshot.Metadata) != int(snapshot.Chunks)*sha256.Size || !bytes.Equal(hash[:], snapshot.Hash):
		return errors.New("its metadata does not match its hash and its number of chunks")
	default:
		return nil
	}
}

func matches(snapshot *abci.Snapshot, index uint32, chunk []byte) bool {
	hash := sha256.Sum256(chunk)
	return len(chunk) <= maxChunkBytes && bytes.Equal(hash[:], snapshot.Metadata[index*sha256.Size:][:sha256.Size])
}
