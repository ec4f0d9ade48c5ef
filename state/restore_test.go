package state_test

import (
	"bytes"
	"encoding/binary"
	"io"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cockroachdb/pebble/vfs/errorfs"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func export(t *testing.T, store *state.Store) []byte {
	t.Helper()
	frozen := store.Export()
	defer frozen.Close()
	var stream bytes.Buffer
	require.NoError(t, frozen.Stream(&stream))
	return stream.Bytes()
}

// restore cuts the stream so that most nodes span two pieces.
func restore(store *state.Store, trusted *state.Snapshot, stream []byte) error {
	restoring, err := store.Restore(trusted.Height, trusted.Hash)
	if err != nil {
		return err
	}
	for piece := range slices.Chunk(stream, max(37, len(stream)/8)) {
		if err := restoring.Add(piece); err != nil {
			return err
		}
	}
	return restoring.Finish()
}

func behind(t *testing.T, store *state.Store) [][]byte {
	page, err := store.Unsettled(&types.UnsettledQuery{Currency: "DBC", RoundId: 2})
	require.NoError(t, err)
	return page.Players
}

// source has two heights, after which two thirds of its accounts are unsettled.
func source(t *testing.T, accounts int) *state.Store {
	store := newStore(t, 0)
	commit(t, store, stamp(accounts, 1))
	commit(t, store, stamp(accounts/3, 2))
	return store
}

func TestARestoredStoreHasTheSameSeatsAndGoesOnToTheSameHashes(t *testing.T) {
	t.Parallel()
	const accounts = 600
	original, restored := source(t, accounts), newStore(t, 0)
	require.NoError(t, restore(restored, original.Committed(), export(t, original)))
	require.Len(t, behind(t, restored), accounts*2/3)
	require.Equal(t, behind(t, original), behind(t, restored))
	require.Equal(t, export(t, original), export(t, restored))
	require.Equal(t, commit(t, original, stamp(100, 3)), commit(t, restored, stamp(100, 3)))

	_, err := restored.Restore(2, nil)
	require.ErrorContains(t, err, "only an empty store")
}

func TestEveryChangeToAnExportIsRefusedAndLeavesNothing(t *testing.T) {
	t.Parallel()
	original, store := source(t, 6), newStore(t, 0)
	stream := export(t, original)
	leaf := []byte{5, 0, 2, 1, 0, 1}
	forgeries := [][]byte{
		export(t, source(t, 7)),
		append(bytes.Clone(stream), 0), append(bytes.Clone(stream), leaf...),
		binary.AppendUvarint([]byte{6}, 64<<20+1), bytes.Repeat([]byte{0xff}, 20),
	}
	for i := range stream {
		forgeries = append(forgeries, stream[:i])
		for _, bit := range []byte{1, 0x80} {
			changed := bytes.Clone(stream)
			changed[i] ^= bit
			forgeries = append(forgeries, changed)
		}
	}
	for _, forgery := range forgeries {
		require.ErrorIs(t, restore(store, original.Committed(), forgery), state.ErrBadExport, "%x", forgery)
		require.Zero(t, store.Committed().Height)
		require.NoError(t, store.Wipe())
		require.Zero(t, liveKeys(t, store, ""))
		require.Zero(t, treeBytes(t, store))
	}
	require.NoError(t, restore(store, original.Committed(), stream))
}

func TestNodesThatFormNoTreeAreRefusedBeforeTheyFillMemory(t *testing.T) {
	leaf, branch := []byte{5, 0, 2, 1, 0, 1}, []byte{3, 1, 0, 0}
	for name, nodes := range map[string][]byte{
		"a branch of no children":  branch,
		"only leaves":              bytes.Repeat(leaf, 200),
		"a branch below its child": slices.Concat(leaf, leaf, branch, leaf, branch),
	} {
		restoring, err := newStore(t, 0).Restore(2, nil)
		require.NoError(t, err)
		require.ErrorIs(t, restoring.Add(append([]byte{9}, nodes...)), state.ErrBadExport, name)
	}
}

func TestACrashAtAnyMomentOfARestoreLeavesAllOrNothing(t *testing.T) {
	original := source(t, 90)
	stream := export(t, original)
	for name, crash := range map[string]crash{"power cut": powerCut, "kill": kill} {
		t.Run(name, func(t *testing.T) {
			lost := 0
			for operation := 1; ; operation++ {
				disk := vfs.NewStrictMem()
				fire, remains := crash(t, disk)
				wire := &tripwire{fire: fire}
				store := open(t, state.Options{Files: faulty(disk, wire.MaybeError)})
				wire.arm(operation)
				require.NoError(t, restore(store, original.Committed(), stream))
				fired := wire.arm(0)
				require.NoError(t, store.Close())
				if !fired {
					break
				}
				store = open(t, state.Options{Files: remains()})
				if store.Committed().Height == 0 {
					lost++
					require.Zero(t, liveKeys(t, store, ""))
					require.NoError(t, restore(store, original.Committed(), stream))
				}
				require.Equal(t, stream, export(t, store))
				require.Equal(t, behind(t, original), behind(t, store))
				require.NoError(t, store.Close())
			}
			require.Greater(t, lost, 8)
		})
	}
}

func TestPruningAHeightWhileItIsExportedHarmsNeither(t *testing.T) {
	t.Parallel()
	const accounts = 400
	store := source(t, accounts)
	trusted, want := store.Committed(), export(t, store)
	frozen := store.Export()
	defer frozen.Close()
	// The pipe holds the export up, so that it makes its way through the tree between the commits.
	reader, writer := io.Pipe()
	go func() { writer.CloseWithError(frozen.Stream(writer)) }()

	pruneAll(store)
	var got bytes.Buffer
	for mark := uint64(3); mark < 13; mark++ {
		_, err := io.CopyN(&got, reader, int64(len(want)/20))
		require.NoError(t, err)
		commit(t, store, stamp(accounts, mark))
		require.Equal(t, mark-1, store.Oldest().State, "pruning does not wait")
	}
	_, err := got.ReadFrom(reader)
	require.NoError(t, err)
	require.Equal(t, want, got.Bytes())
	require.NoError(t, restore(newStore(t, 0), trusted, got.Bytes()))
	requireStamped(t, store, accounts, 12)
}

type writerFunc func([]byte)

func (w writerFunc) Write(data []byte) (int, error) { w(data); return len(data), nil }

func TestAnExportThatCannotReadTheWholeTreeFails(t *testing.T) {
	var broken atomic.Bool
	store := open(t, state.Options{Files: faulty(vfs.NewMem(), func(op errorfs.Op, _ string) error {
		if op == errorfs.OpFileReadAt && broken.Load() {
			return errorfs.ErrInjected
		}
		return nil
	})})
	defer store.Close()
	commit(t, store, stamp(1000, 1))
	frozen := store.Export()
	defer frozen.Close()
	require.ErrorContains(t, frozen.Stream(writerFunc(func([]byte) { broken.Store(true) })), errorfs.ErrInjected.Error())
}

func TestAFewBytesCannotStandForAHugeKey(t *testing.T) {
	leaf := func(shared byte, rest int) []byte {
		return slices.Concat([]byte{byte(5 + rest), 0, 2, byte(1 + rest), shared}, make([]byte, rest), []byte{1})
	}
	restoring, err := newStore(t, 0).Restore(2, nil)
	require.NoError(t, err)
	require.NoError(t, restoring.Add(slices.Concat([]byte{9}, leaf(0, 50), leaf(50, 28))))
	require.ErrorContains(t, restoring.Add(leaf(50, 29)), "a key is longer than 78 bytes")
}
