package house

import (
	"sync/atomic"
	"time"

	"github.com/boxman-chain/boxman/types"
)

// TokenKey lets a test make tokens that only time could otherwise.
func TokenKey(key types.Key, chainID string) []byte { return secrets{key: key}.tokenKey(chainID) }

// Clock is a house's clock that only a test moves.
type Clock struct{ sinceStart atomic.Int64 }

// WithClock returns the configuration with a stopped clock.
func (c Config) WithClock() (Config, *Clock) {
	clock, start := new(Clock), time.Now()
	c.now = func() time.Time { return start.Add(time.Duration(clock.sinceStart.Load())) }
	return c, clock
}

// Advance moves the clock on.
func (c *Clock) Advance(by time.Duration) { c.sinceStart.Add(int64(by)) }
