package node_test

import (
	"io/fs"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

const (
	blocksPerDay = 24 * 60 * 60 / 3
	benchPlayers = 1000
)

// A reading is what one validator's disk holds at a height, in compacted bytes.
type reading struct{ height, state, blocks, wal float64 }

// readDisk stops the network for a moment, once what was kept of the load has been pruned.
func readDisk(b *testing.B, n *nettest.Network, storage app.Storage) reading {
	n.WaitBlocks(keptBlocks + 20)
	require.NoError(b, n.Stop())
	home := testnet.NodeHome(n.Dir, 0)
	height, _ := n.Committed(0)
	r := reading{
		height: float64(height), state: float64(usageOf(b, home, "boxman").onDisk),
		blocks: float64(usageOf(b, home, "blockstore").onDisk + usageOf(b, home, "state").onDisk),
	}
	r.wal = weigh(b, home, "data/cs.wal/*")
	// A pruned node's files come and go 16 MiB at a time, so what grows is its live tree.
	if storage.KeepStates == 0 {
		r.state += weigh(b, home, "data/boxman.db/tree-*")
	} else {
		r.state += float64(liveTreeOf(b, home).bytes)
	}
	for validator := range n.RPCs {
		require.NoError(b, n.StartNode(n.Ctx, validator))
	}
	n.WaitBlocks(3) // a node takes no transactions before it has caught up
	return r
}

func weigh(b *testing.B, home node.Home, pattern string) (bytes float64) {
	files := os.DirFS(string(home))
	names, err := fs.Glob(files, pattern)
	require.NoError(b, err)
	for _, name := range names {
		info, err := fs.Stat(files, name)
		require.NoError(b, err)
		bytes += float64(info.Size())
	}
	return bytes
}

// everyoneRolls has each player make one dice bet, a hundred between two waits for a block.
func everyoneRolls(b *testing.B, n *nettest.Network, nonce uint64) {
	for i, player := range n.Players {
		require.NoError(b, n.Client.Broadcast(n.Ctx, player.SignTx(n.ChainID, &types.TxBody{Nonce: nonce, Instruction: playDice()})))
		if i%100 == 99 {
			n.WaitBlocks(1)
		}
	}
}

// BenchmarkDisk measures how a validator's disk grows, on four real validators with a dealer. The
// table has the timing of a ceremony's genesis in blocks, so a day is 28,800 of them. Run it with -benchtime 1x.
func BenchmarkDisk(b *testing.B) {
	for name, storage := range map[string]app.Storage{
		"archive": {},
		"default": {KeepStates: app.MinKeepStates},
		"pruned":  {KeepStates: app.MinKeepStates, KeepBlocks: tightStorage.KeepBlocks},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				measureDisk(b, storage)
			}
		})
	}
}

func measureDisk(b *testing.B, storage app.Storage) {
	const idleBlocks, betsEach = 200, 3
	n := nettest.Start(b, nettest.Options{
		Validators: 4, Players: benchPlayers, Storage: storage, EditParams: briefEvidence,
		Edit: func(genesis *types.Genesis) {
			table := genesis.Tables[0].Config
			table.BettingMs, table.LockMs, table.PayoutMs, table.CooldownMs = 6*nettest.MsPerView, nettest.MsPerView, nettest.MsPerView, nettest.MsPerView
		},
	})
	n.RunDriver(n.Dealer)
	round := func() float64 {
		table, err := n.Client.Table(n.Ctx, testnet.Currency)
		require.NoError(b, err)
		return float64(table.Round.GetRoundId())
	}
	start, firstRound := readDisk(b, n, storage), round()
	n.WaitBlocks(idleBlocks)
	idle, lastRound := readDisk(b, n, storage), round()
	for nonce := range uint64(betsEach) {
		everyoneRolls(b, n, nonce)
	}
	busy := readDisk(b, n, storage)
	counters := recordAt(b, n, 0, types.CountersKey)
	require.EqualValues(b, betsEach*benchPlayers, counters.LastBetId)

	report := func(name string, atStart, afterIdle, afterBets float64) {
		perBlock := (afterIdle - atStart) / (idle.height - start.height)
		b.ReportMetric(perBlock*blocksPerDay/1e6, name+"-MB/day")
		b.ReportMetric((afterBets-afterIdle-perBlock*(busy.height-idle.height))/float64(counters.LastBetId), name+"-B/bet")
	}
	report("state", start.state, idle.state, busy.state)
	report("blocks", start.blocks, idle.blocks, busy.blocks)
	report("wal", start.wal, idle.wal, busy.wal)
	b.ReportMetric((idle.height-start.height)/(lastRound-firstRound), "blocks/round")
}
