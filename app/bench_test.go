package app_test

import (
	"context"
	"math/rand/v2"
	"runtime/pprof"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// BenchmarkTableBets times blocks of signed bets that the node has never seen, through to a synced
// commit on the real disk. A CPU profile shows that part alone under pprof's -tagfocus=part=block.
func BenchmarkTableBets(b *testing.B) {
	const accounts, signers = 100_000, 5_000
	c, keys := newChain(b, accounts), nettest.Players(accounts)
	c.genesis.Tables[0].Config.BettingMs = 3_600_000
	r := c.unstarted(nil, b.TempDir()).initChain()
	r.run()
	r.run(sign(dealer, 0, r.table().NextStep()))

	random, nonces := rand.New(rand.NewPCG(9, 10)), make([]uint64, accounts)
	for b.Loop() {
		b.StopTimer()
		block := r.block()
		for _, i := range random.Perm(accounts)[:signers] {
			block = append(block, sign(keys[i], nonces[i], tableBet(1, types.Bet_FIELD)))
			nonces[i]++
		}
		b.StartTimer()
		pprof.Do(ctx, pprof.Labels("part", "block"), func(context.Context) {
			for _, result := range r.execute(block).TxResults {
				if !result.IsOK() {
					require.Fail(b, "a bet was refused", result.Log)
				}
			}
		})
	}
	b.ReportMetric(float64(b.N*signers)/b.Elapsed().Seconds(), "tx/s")
}
