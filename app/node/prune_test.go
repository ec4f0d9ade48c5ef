package node_test

import (
	"bytes"
	"encoding/binary"
	"path/filepath"
	"testing"
	"time"

	"github.com/cockroachdb/pebble"
	rpcclient "github.com/cometbft/cometbft/rpc/client"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// tightStorage keeps less than keptBlocks of anything, given briefEvidence.
var tightStorage = app.Storage{KeepStates: app.MinKeepStates, KeepBlocks: 12, SnapshotEvery: 5, KeepSnapshots: 1}

const keptBlocks = 16

func briefEvidence(params *cmttypes.ConsensusParams) {
	params.Evidence.MaxAgeNumBlocks, params.Evidence.MaxAgeDuration = 4, 4*nettest.MsPerView*time.Millisecond
}

// A usage is the live data of one database, and the size of its tables once they are compacted.
type usage struct{ keys, bytes, onDisk int }

type silent struct{}

func (silent) Infof(string, ...any)           {}
func (silent) Fatalf(format string, _ ...any) { panic(format) }

// usageOf reads a database of a stopped node.
func usageOf(t testing.TB, home node.Home, name string) (u usage) {
	db, err := pebble.Open(filepath.Join(string(home), "data", name+".db"), &pebble.Options{ErrorIfNotExists: true, Logger: silent{}})
	require.NoError(t, err)
	defer db.Close()
	require.NoError(t, db.Compact([]byte{0}, []byte{0xff}, false))
	entries, err := db.NewIter(nil)
	require.NoError(t, err)
	for entries.First(); entries.Valid(); entries.Next() {
		u.keys, u.bytes = u.keys+1, u.bytes+len(entries.Key())+len(entries.Value())
	}
	require.NoError(t, entries.Close())
	for _, level := range db.Metrics().Levels {
		u.onDisk += int(level.Size)
	}
	return u
}

// liveTreeOf counts the records of a stopped node's latest state, and the bytes of their export.
func liveTreeOf(t testing.TB, home node.Home) usage {
	store, err := state.Open(filepath.Join(string(home), "data", "boxman.db"), state.Options{})
	require.NoError(t, err)
	defer store.Close()
	export := store.Export()
	defer export.Close()
	var stream bytes.Buffer
	require.NoError(t, export.Stream(&stream))
	records, _ := binary.Uvarint(stream.Bytes())
	return usage{keys: int(records), bytes: stream.Len()}
}

func TestAPrunedIdleChainGrowsByItsRollsAlone(t *testing.T) {
	t.Parallel()
	// No snapshots, since a slow one would rightly hold blocks back.
	storage := app.Storage{KeepStates: tightStorage.KeepStates, KeepBlocks: tightStorage.KeepBlocks}
	n := nettest.Start(t, nettest.Options{Edit: shortRounds, EditParams: briefEvidence, Storage: storage})
	home := testnet.NodeHome(n.Dir, 0)
	runRounds := func(blocks uint64) (rolls int, usages map[string]usage) {
		stop := n.RunDriver(n.Dealer)
		n.WaitBlocks(blocks)
		stop()
		n.WaitBlocks(keptBlocks + 4)
		table, err := n.Client.Table(n.Ctx, testnet.Currency)
		require.NoError(t, err)
		if rolls = int(table.Round.RoundId); table.Round.Phase < types.Round_PAYOUT {
			rolls--
		}
		require.NoError(t, n.StopNode(0))
		usages = map[string]usage{"tree": liveTreeOf(t, home)}
		for _, name := range []string{"boxman", "blockstore", "state", "evidence"} {
			usages[name] = usageOf(t, home, name)
		}
		require.NoError(t, n.StartNode(n.Ctx, 0))
		return rolls, usages
	}
	rollsBefore, before := runRounds(20)
	rollsAfter, after := runRounds(100)
	rolls := rollsAfter - rollsBefore
	require.Positive(t, rolls)
	require.Equal(t, rolls, after["tree"].keys-before["tree"].keys, "a record for each roll")
	require.InDelta(t, before["tree"].bytes, after["tree"].bytes, float64(250*(rolls+1)))
	for _, name := range []string{"boxman", "blockstore", "state", "evidence"} {
		// A stop may fall between storing a block and pruning one.
		require.InDelta(t, before[name].keys, after[name].keys, 6, name)
		require.InDelta(t, before[name].bytes, after[name].bytes, 4000, name)
	}
}

func TestAPrunedNodeForgetsOldBlocksResultsStatesAndBets(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{EditParams: briefEvidence, Storage: tightStorage})
	rpc, height := cometRPC(t, n.RPCs[0]), int64(n.Send(n.Players[0], playDice()).Height)
	require.Eventually(t, func() bool {
		status, err := rpc.Status(n.Ctx)
		return err == nil && status.SyncInfo.EarliestBlockHeight > height+2
	}, nettest.Patience, 20*time.Millisecond)

	_, err := rpc.BlockResults(n.Ctx, &height)
	require.ErrorContains(t, err, "lowest height")
	old, err := rpc.ABCIQueryWithOptions(n.Ctx, types.QueryRecord, []byte(types.ChainKey), rpcclient.ABCIQueryOptions{Height: height})
	require.NoError(t, err)
	require.Contains(t, old.Response.Log, "no state at that height")
	indexed, err := rpc.ABCIQuery(n.Ctx, types.QueryBetHeight, []byte{7: 1})
	require.NoError(t, err)
	require.Empty(t, indexed.Response.Value)
	n.Send(n.Players[0], playDice())
}
