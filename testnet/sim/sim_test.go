package sim

import (
	"crypto/sha256"
	"flag"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/require"
)

const (
	defaultSeed   = 1
	defaultBlocks = 6000
	progressEvery = 50_000
	// gcPercent spends memory on speed.
	gcPercent = 400
)

var (
	firstSeed = flag.Uint64("seed", defaultSeed, "the seed of the first chain; each further chain takes the next number")
	blocks    = flag.Uint64("blocks", defaultBlocks, "run chains until their heights add up to this")
	failures  = flag.Int("failures", 1, "stop once this many chains have failed")
)

func TestSimulation(t *testing.T) {
	t.Logf("seed %d", *firstSeed)
	seen, dir, digest := coverage{}, t.TempDir(), sha256.New()
	defer debug.SetGCPercent(debug.SetGCPercent(gcPercent))
	var total uint64
	failed := 0
	for seed := *firstSeed; total < *blocks; seed++ {
		c, before := newChain(seed, lengthOf(seed), dir, seen), total
		if err := c.run(); err != nil {
			t.Error(err)
			if failed++; failed == *failures {
				return
			}
		} else {
			digest.Write(c.tip().encoded)
		}
		if total += c.length; total >= *blocks || before/progressEvery != total/progressEvery {
			t.Logf("seeds %d to %d: %d blocks, %d transactions, %d wagers decided, %d crashes, %d restores; digest %.8x",
				*firstSeed, seed, total, seen[executedTx], seen[decidedWager], seen[crashed], seen[restored], digest.Sum(nil))
		}
	}
	// A short run from another seed may miss a case by chance.
	if total < defaultBlocks || total < soakBlocks && *firstSeed != defaultSeed {
		return
	}
	for _, wanted := range wantedCases(total) {
		if seen[wanted] == 0 {
			t.Errorf("never reached: %s", wanted)
		}
	}
}

func TestASeedGivesTheSameChainAgain(t *testing.T) {
	const length = 300
	run := func(seed uint64) []byte {
		c := newChain(seed, length, t.TempDir(), coverage{})
		require.NoError(t, c.run())
		return c.tip().response.AppHash
	}
	first := run(1)
	require.Equal(t, first, run(1))
	require.NotEqual(t, first, run(2))
}

// lengthOf keeps most chains short, since they share the beacons of their heights.
func lengthOf(seed uint64) uint64 {
	if seed%200 == 0 {
		return 3000
	}
	return 600
}
