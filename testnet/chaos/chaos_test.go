//go:build chaos && linux

// Package chaos runs four validators and a gateway as real processes, injects faults while bots bet,
// and audits the result. See docs/chaos.md.
package chaos

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

var (
	executable = flag.String("boxman", "", "the binary under test")
	minKills   = flag.Int("kills", 1, "go on past one fault of each kind until this many processes were killed")
	seed       = flag.Uint64("seed", rand.Uint64N(1e9), "chooses the faults, their victims and their delays")
)

func TestMain(m *testing.M) {
	if status, ran := rerunInNamespace(); ran {
		os.Exit(status)
	}
	m.Run()
}

func TestChaos(t *testing.T) {
	require.NotEmpty(t, *executable, "run make chaos")
	fmt.Printf("seed %d\n", *seed)
	c := startCluster(t, rand.New(rand.NewPCG(*seed, 0)))
	bots := startBots(c)
	c.awaitRecovery()

	began, injected := time.Now(), map[string]int{}
	for pass := 0; pass == 0 || c.kills < *minKills; pass++ {
		for _, i := range c.random.Perm(len(faults)) {
			if pass > 0 && c.kills >= *minKills {
				break
			}
			fault := faults[i]
			fmt.Printf("%4.0f s  block %-5d %3d kills  %s\n", time.Since(began).Seconds(), c.height(), c.kills, fault.name)
			fault.inject(c)
			c.awaitRecovery()
			injected[fault.name]++
			c.sleepUpTo(time.Second)
		}
	}
	elapsed := time.Since(began)

	bots.finish()
	settled := auditChain(c, bots.journal)
	auditIndex(c, settled)
	auditMoney(c, settled)
	c.shutDown()
	height, appHash := auditReplay(c)

	fmt.Printf("\nseed %d: %d kills in %.0f s\n", *seed, c.kills, elapsed.Seconds())
	for _, name := range slices.Sorted(maps.Keys(injected)) {
		fmt.Printf("%6d  %s\n", injected[name], name)
	}
	bots.journal.print()
	fmt.Printf("%d validators agree, and %d blocks replay to %x\n", validators, height, appHash)
}
