package house

import (
	"sync"
	"time"

	lru "github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

const (
	throttleWindow = 5 * time.Second
	maxBuckets     = 200_000
)

// A throttle counts each player's requests over a sliding window. A token bucket would not do,
// because requests with different limits share one count.
type throttle struct {
	now   func() time.Time
	mutex sync.Mutex
	taken *lru.LRU[bucket, []time.Time]
}

type bucket struct {
	player types.Address
	name   string
}

func newThrottle(now func() time.Time) *throttle {
	taken, _ := lru.NewLRU[bucket, []time.Time](maxBuckets, nil) // fails only for a size of 0
	return &throttle{now: now, taken: taken}
}

func (t *throttle) take(player types.Address, name string, limit int) error {
	if limit == 0 {
		return nil
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	key, now := bucket{player, name}, t.now()
	times, _ := t.taken.Get(key)
	for len(times) > 0 && now.Sub(times[0]) >= throttleWindow {
		times = times[1:]
	}
	if len(times) >= limit {
		return api.TooMany(throttleWindow-now.Sub(times[len(times)-limit]), "at most %d %s in %v", limit, name, throttleWindow)
	}
	t.taken.Add(key, append(times, now))
	return nil
}
