package broken

import (
	"context"
	secure "crypto/rand"
	old "math/rand"
	"math/rand/v2"
	"os"
	"os/user"
	"runtime"
	"sync"
	. "time"

	"github.com/boxman-chain/boxman/scripts/determinism/testdata/broken/skipped" // want unchecked-import
)

func clocks(ctx context.Context) {
	_ = Now()                          // want clock
	_ = skipped.Started.Unix()         // want clock
	_, _ = context.WithTimeout(ctx, 5) // want clock
}

func randomness() {
	_ = secure.Reader // want randomness
	_ = old.Intn(6)   // want randomness
	_ = rand.IntN(6)  // want randomness
	_ = rand.N(Hour)  // want clock randomness
}

func environment() {
	_ = os.Getenv("HOME") // want environment
	_, _ = user.Current() // want environment
	_ = runtime.NumCPU()  // want environment
	_ = runtime.GOARCH    // want environment
}

func goroutines(workers *sync.WaitGroup) {
	go randomness()        // want goroutine
	workers.Go(randomness) // want goroutine
	select {}              // want goroutine
}
