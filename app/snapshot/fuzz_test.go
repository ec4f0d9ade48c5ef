package snapshot_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/snapshot"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// FuzzSnapshot has a peer send any bytes as a snapshot's chunks, under their true description or any other.
// The node must end with the trusted state, or with none and still able to restore it.
func FuzzSnapshot(f *testing.F) {
	source := uncachedStore(f)
	// Accounts have a seat to index, and each height leaves some older nodes in the tree.
	for accounts := byte(6); accounts > 0; accounts -= 2 {
		view := source.Committed().View()
		for i := range accounts {
			seat := &types.Seat{LastSettledRound: uint64(accounts), Positions: []*types.Position{{Stake: 1}}}
			state.Put(view, types.AccountKey(types.Address{31: i}), &types.Account{Wallets: []*types.Wallet{{Currency: "DBC", Seat: seat}}})
		}
		view.Keep()
		_, err := source.Stage(view)
		require.NoError(f, err)
		require.NoError(f, source.Commit())
	}
	trusted, whole := source.Committed(), exportOf(f, source)
	description, err := describe(trusted.Height, [][]byte{whole}).Marshal()
	require.NoError(f, err)
	for _, stream := range [][]byte{whole, whole[:len(whole)/2], slices.Concat(whole, whole[1:]), bytes.ReplaceAll(whole, []byte("DBC"), []byte("EUR"))} {
		f.Add([]byte{}, stream, uint8(0))
		f.Add([]byte{}, stream, uint8(6))
		f.Add(description, stream, uint8(0))
	}

	f.Fuzz(func(t *testing.T, description, stream []byte, cuts uint8) {
		chunks := slices.Collect(slices.Chunk(stream, len(stream)/int(1+cuts%8)+1))
		offered := new(abci.Snapshot)
		if len(description) == 0 || offered.Unmarshal(description) != nil {
			offered = describe(trusted.Height, chunks)
		}
		// The light client vouches for the height and its hash.
		offered.Height = trusted.Height
		r := &snapshot.Receiver{Store: uncachedStore(t), Logger: quiet}
		offer(t, r, offered, trusted.Hash)
		apply(t, r, 0, chunks...)
		if r.Store.Committed().Height == 0 {
			require.Equal(t, abci.ResponseOfferSnapshot_ACCEPT, offer(t, r, describe(trusted.Height, [][]byte{whole}), trusted.Hash))
			require.Equal(t, abci.ResponseApplySnapshotChunk_ACCEPT, apply(t, r, 0, whole).Result)
		}
		require.Equal(t, trusted.Hash, r.Store.Committed().Hash)
		require.Equal(t, whole, exportOf(t, r.Store))
	})
}

// uncachedStore opens fast, and reads only what is on its disk.
func uncachedStore(t testing.TB) *state.Store {
	store, err := state.Open("", state.Options{Files: vfs.NewMem(), CacheBytes: -1})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, store.Close()) })
	return store
}

func exportOf(t testing.TB, store *state.Store) []byte {
	frozen := store.Export()
	defer frozen.Close()
	var stream bytes.Buffer
	require.NoError(t, frozen.Stream(&stream))
	return stream.Bytes()
}
