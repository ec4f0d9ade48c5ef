// Package bench measures Boxman: its application alone, and whole networks through their RPC.
// Each benchmark fails if the work that it timed gave a wrong result.
package bench

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"
	"syscall"
	"time"

	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

const (
	stake = testnet.Chip / 100
	// funds is what each player starts with.
	funds = 1000 * testnet.Chip
)

// Setting is where a benchmark runs.
type Setting struct {
	// Dir is an empty folder on the disk to measure.
	Dir string
	// Note tells a person which stage has begun.
	Note func(format string, args ...any)
	// Timed runs around the timed part, to profile that alone. It may be nil.
	Timed func() (stop func())
}

func (s Setting) startTimed() (stop func()) {
	runtime.GC()
	if s.Timed == nil {
		return func() {}
	}
	return s.Timed()
}

// Anyone can derive these keys. They hold chips only on a chain that lasts for one benchmark.
func keyOf(name string) types.Key { return types.KeyFromSeed(sha256.Sum256([]byte("bench " + name))) }

func playerKey(number int) types.Key { return keyOf(fmt.Sprint("player ", number)) }

var adminKey = keyOf("admin")

func playerAddresses(ctx context.Context, count int) ([]types.Address, error) {
	return inParallel(ctx, count, func(i int) types.Address { return playerKey(i).Address() })
}

// inParallel makes a list on every core.
func inParallel[T any](ctx context.Context, count int, item func(i int) T) ([]T, error) {
	items, cores := make([]T, count), runtime.GOMAXPROCS(0)
	var workers sync.WaitGroup
	for core := range cores {
		workers.Go(func() {
			for i := core; i < count && ctx.Err() == nil; i += cores {
				items[i] = item(i)
			}
		})
	}
	workers.Wait()
	return items, ctx.Err()
}

func fieldBet(roundID uint64, more ...*types.Bet) *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: &types.SubmitBets{
		Currency: testnet.Currency, RoundId: roundID, Bets: append(more, &types.Bet{Type: types.Bet_FIELD, Amount: stake}),
	}}}
}

// clientSeed is as long as those of our own clients.
const clientSeed = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

func diceBet() *types.PlayDice {
	return &types.PlayDice{Currency: testnet.Currency, Stake: stake, Threshold: 5000, Above: true, ClientSeed: clientSeed}
}

// quantile returns the time that a share of the times do not exceed.
func quantile(times []time.Duration, share float64) time.Duration {
	return slices.Sorted(slices.Values(times))[min(len(times)-1, int(share*float64(len(times))))]
}

func milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }

// rate is a whole number a second.
func rate(count int, took time.Duration) float64 { return math.Round(float64(count) / took.Seconds()) }

func peakMemoryMB() uint64 {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only for bad arguments
	if runtime.GOOS == "darwin" {
		return uint64(usage.Maxrss) / 1e6
	}
	return uint64(usage.Maxrss) * 1024 / 1e6
}
