package snapshot_test

import (
	"bytes"
	"crypto/sha256"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/snapshot"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const chunkBytes = 1000

var quiet = slog.New(slog.DiscardHandler)

func newStore(t *testing.T) *state.Store {
	store, err := state.Open("", state.Options{Files: vfs.NewMem()})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, store.Close()) })
	return store
}

// grow commits a block that rewrites every record, and prunes all that it may.
func grow(t *testing.T, store *state.Store) {
	view := store.Committed().View()
	for round := range uint64(200) {
		state.Put(view, types.RollKey("DBC", round), &types.Roll{BeaconHeight: store.Committed().Height + 1})
	}
	view.Keep()
	_, err := store.Stage(view)
	require.NoError(t, err)
	store.PruneTo(state.Horizon{State: 1 << 60})
	require.NoError(t, store.Commit())
}

func openFolder(t *testing.T, dir string, height uint64) *snapshot.Folder {
	folder, err := snapshot.Open(height, snapshot.Options{Dir: dir, Keep: 2, Logger: quiet, ChunkBytes: chunkBytes})
	require.NoError(t, err)
	return folder
}

// take snapshots a new height.
func take(t *testing.T, folder *snapshot.Folder, store *state.Store) *abci.Snapshot {
	grow(t, store)
	folder.Take(store)
	folder.Wait()
	all := folder.List()
	require.Equal(t, store.Committed().Height, all[len(all)-1].Height)
	return all[len(all)-1]
}

func chunksOf(folder *snapshot.Folder, s *abci.Snapshot) (chunks [][]byte) {
	for index := range s.Chunks {
		chunks = append(chunks, folder.Chunk(s.Height, s.Format, index))
	}
	return chunks
}

func filesIn(t *testing.T, dir string) (names []string) {
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func offer(t *testing.T, r *snapshot.Receiver, s *abci.Snapshot, appHash []byte) abci.ResponseOfferSnapshot_Result {
	result, err := r.Offer(&abci.RequestOfferSnapshot{Snapshot: s, AppHash: appHash})
	require.NoError(t, err)
	return result
}

// apply returns the first answer that is no acceptance, or else the last.
func apply(t *testing.T, r *snapshot.Receiver, first int, chunks ...[]byte) (response *abci.ResponseApplySnapshotChunk) {
	for i, chunk := range chunks {
		var err error
		response, err = r.Apply(&abci.RequestApplySnapshotChunk{Index: uint32(first + i), Chunk: chunk, Sender: "peer"})
		require.NoError(t, err)
		if response.Result != abci.ResponseApplySnapshotChunk_ACCEPT {
			break
		}
	}
	return response
}

func describe(height uint64, chunks [][]byte) *abci.Snapshot {
	s := &abci.Snapshot{Height: height, Format: 1, Chunks: uint32(len(chunks))}
	for _, chunk := range chunks {
		hash := sha256.Sum256(chunk)
		s.Metadata = append(s.Metadata, hash[:]...)
	}
	hash := sha256.Sum256(s.Metadata)
	s.Hash = hash[:]
	return s
}

func TestOnlyTheNewestWholeSnapshotsStay(t *testing.T) {
	store, dir := newStore(t), t.TempDir()
	folder := openFolder(t, dir, 0)
	for range 3 {
		take(t, folder, store)
	}
	require.Equal(t, []string{"2", "3"}, filesIn(t, dir))
	require.EqualValues(t, 2, folder.Oldest())
	folder.Close()
	require.Equal(t, folder.List(), openFolder(t, dir, 3).List())

	// A crash has left one without its manifest, and a rollback has taken height 3 back.
	require.NoError(t, os.CopyFS(filepath.Join(dir, "1"), os.DirFS(filepath.Join(dir, "2"))))
	require.NoError(t, os.Remove(filepath.Join(dir, "1", "manifest")))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "notes"), nil, 0o600))
	folder = openFolder(t, dir, 2)
	require.Equal(t, []string{"2", "notes"}, filesIn(t, dir))

	kept := folder.List()[0]
	require.Nil(t, folder.Chunk(2, 1, kept.Chunks))
	require.Nil(t, folder.Chunk(2, 2, 0))
	require.Nil(t, folder.Chunk(3, 1, 0))
	require.Len(t, folder.Chunk(2, 1, 0), chunkBytes)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "2", "0"), make([]byte, chunkBytes), 0o600))
	require.Nil(t, folder.Chunk(2, 1, 0), "a chunk that has rotted is not served")
	require.Empty(t, folder.List())
}

func TestASnapshotThatCannotBeWrittenIsNotListedAndTheNextIs(t *testing.T) {
	store, dir := newStore(t), t.TempDir()
	folder := openFolder(t, dir, 0)
	require.NoError(t, os.MkdirAll(filepath.Join(dir, "1", "2", "in the way of a chunk"), 0o700))
	grow(t, store)
	folder.Take(store)
	folder.Wait()
	require.Empty(t, folder.List())
	require.Empty(t, filesIn(t, dir))
	take(t, folder, store)
}

func TestSnapshotsTakenWhileTheStoreIsPrunedRestore(t *testing.T) {
	store := newStore(t)
	folder := openFolder(t, t.TempDir(), 0)
	hashes := [][]byte{nil}
	for deadline := time.Now().Add(time.Minute); len(hashes) < 20 || len(folder.List()) < 2; {
		require.True(t, time.Now().Before(deadline), "no snapshots came")
		grow(t, store)
		folder.Take(store)
		hashes = append(hashes, store.Committed().Hash)
	}
	folder.Close()
	require.Len(t, folder.List(), 2)
	for _, taken := range folder.List() {
		r := &snapshot.Receiver{Store: newStore(t), Logger: quiet}
		offer(t, r, taken, hashes[taken.Height])
		apply(t, r, 0, chunksOf(folder, taken)...)
		require.Equal(t, hashes[taken.Height], r.Store.Committed().Hash)
	}
}

func TestAReceiverRefusesWhatIsWrongAndThenRestores(t *testing.T) {
	store := newStore(t)
	folder := openFolder(t, t.TempDir(), 0)
	taken, appHash := take(t, folder, store), store.Committed().Hash
	chunks := chunksOf(folder, taken)
	require.Greater(t, len(chunks), 2)
	require.Equal(t, describe(1, chunks), taken)
	r := &snapshot.Receiver{Store: newStore(t), Logger: quiet}

	require.Equal(t, abci.ResponseOfferSnapshot_REJECT_FORMAT, offer(t, r, &abci.Snapshot{Height: 1, Format: 2}, appHash))
	for _, bad := range []*abci.Snapshot{
		describe(0, chunks), describe(1<<63, chunks), describe(1, nil), describe(1, make([][]byte, 4097)),
		{Height: 1, Format: 1, Chunks: taken.Chunks + 1, Hash: taken.Hash, Metadata: taken.Metadata},
		{Height: 1, Format: 1, Chunks: taken.Chunks, Hash: appHash, Metadata: taken.Metadata},
	} {
		require.Equal(t, abci.ResponseOfferSnapshot_REJECT, offer(t, r, bad, appHash))
	}
	require.Equal(t, abci.ResponseApplySnapshotChunk_REJECT_SNAPSHOT, apply(t, r, 0, chunks...).Result, "none was accepted")

	damaged := bytes.Clone(chunks[1])
	damaged[500]++
	forged := slices.Concat(chunks[:1], [][]byte{damaged}, chunks[2:])
	for _, forgery := range [][][]byte{forged, chunks[:2]} {
		require.Equal(t, abci.ResponseOfferSnapshot_ACCEPT, offer(t, r, describe(1, forgery), appHash))
		require.Equal(t, &abci.ResponseApplySnapshotChunk{Result: abci.ResponseApplySnapshotChunk_REJECT_SNAPSHOT, RejectSenders: []string{"peer"}}, apply(t, r, 0, forgery...))
		require.Zero(t, r.Store.Committed().Height)
	}
	oversized := [][]byte{make([]byte, 4<<20+1)}
	offer(t, r, describe(1, oversized), appHash)
	require.Equal(t, abci.ResponseApplySnapshotChunk_RETRY, apply(t, r, 0, oversized...).Result)

	// CometBFT drops a snapshot whose peers fall silent, and says nothing.
	offer(t, r, taken, appHash)
	apply(t, r, 0, chunks[:2]...)
	require.Equal(t, abci.ResponseOfferSnapshot_ACCEPT, offer(t, r, taken, appHash))
	require.Equal(t, &abci.ResponseApplySnapshotChunk{
		Result: abci.ResponseApplySnapshotChunk_RETRY, RefetchChunks: []uint32{1}, RejectSenders: []string{"peer"},
	}, apply(t, r, 0, forged...))
	require.Equal(t, abci.ResponseApplySnapshotChunk_ACCEPT, apply(t, r, 1, chunks[1:]...).Result)
	require.Equal(t, appHash, r.Store.Committed().Hash)
	require.Equal(t, abci.ResponseOfferSnapshot_ABORT, offer(t, r, taken, appHash), "state is never overwritten")
}
