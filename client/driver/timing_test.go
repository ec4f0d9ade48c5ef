package driver_test

import (
	"context"
	"slices"
	"sync"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A gate holds a single validator's proposals back, so that a test does not race the chain.
type gate struct {
	abci.Application
	shut sync.Mutex
	// stepsAt are heights that wait for a transaction, for a while.
	stepsAt []uint64
}

func (g *gate) wrap(_ int, application abci.Application) abci.Application {
	g.Application = application
	return g
}

func (g *gate) whileShut(do func()) {
	g.shut.Lock()
	defer g.shut.Unlock()
	do()
}

func (g *gate) PrepareProposal(ctx context.Context, r *abci.RequestPrepareProposal) (*abci.ResponsePrepareProposal, error) {
	g.shut.Lock()
	defer g.shut.Unlock()
	for deadline := time.Now().Add(20 * time.Second); ; time.Sleep(5 * time.Millisecond) {
		response, err := g.Application.PrepareProposal(ctx, r)
		if err != nil || len(response.Txs) > 1 || !slices.Contains(g.stepsAt, uint64(r.Height)) || time.Now().After(deadline) {
			return response, err
		}
	}
}

// requireStepsAt lets the chain wait for the driver at each height, and fails if a step is in any other block.
func requireStepsAt(t *testing.T, key types.Key, heights ...uint64) {
	n := nettest.Start(t, nettest.Options{
		Wrap: (&gate{stepsAt: heights}).wrap,
		Edit: func(genesis *types.Genesis) { windows(genesis.Tables[0].Config) },
	})
	n.RunDriver(key)
	last := heights[len(heights)-1]
	_, err := n.Client.WaitHeight(n.Ctx, last)
	require.NoError(t, err)
	var taken []uint64
	for _, receipt := range receiptsThrough(t, n, last) {
		require.NoError(t, receipt.Refusal)
		taken = append(taken, receipt.Height)
	}
	require.Equal(t, heights, taken)
}

// windows, at 50 ms a view, last 5, 3, 1 and 2 blocks, and the grace 4.
func windows(c *types.TableConfig) {
	c.BettingMs, c.LockMs, c.PayoutMs, c.CooldownMs, c.GraceMs = 250, 101, 50, 99, 200
}

func TestADealerTakesEachStepInTheFirstBlockThatAllowsIt(t *testing.T) {
	t.Parallel()
	// The driver starts at height 2. A lock waits one block more, for its beacon.
	requireStepsAt(t, nettest.Key("dealer"), 3, 9, 12, 13, 15, 21, 24, 25)
}

func TestAnyoneElseTakesEachStepOnceTheGraceIsOver(t *testing.T) {
	t.Parallel()
	requireStepsAt(t, nettest.Key("player0"), 4, 13, 20, 25, 31, 40, 47, 52)
}
