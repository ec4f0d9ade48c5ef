package api

import (
	"sync"
	"time"

	lru "github.com/hashicorp/golang-lru/v2/simplelru"
	"golang.org/x/time/rate"
)

// maxClients bounds a limiter's memory. The client forgotten is the one that was quiet longest.
const maxClients = 100_000

// Limiter gives each client a token bucket. A nil Limiter allows everything.
type Limiter struct {
	perSecond rate.Limit
	burst     int
	mutex     sync.Mutex
	buckets   *lru.LRU[string, *rate.Limiter]
}

// NewLimiter allows count requests at once, and as many again in each period. A count of 0 gives nil.
func NewLimiter(count int, period time.Duration) *Limiter {
	if count <= 0 {
		return nil
	}
	buckets, _ := lru.NewLRU[string, *rate.Limiter](maxClients, nil) // fails only for a size of 0
	return &Limiter{perSecond: rate.Limit(float64(count) / period.Seconds()), burst: count, buckets: buckets}
}

// Take counts a request, or returns the 429 that says how long to wait.
func (l *Limiter) Take(client string) error {
	if l == nil {
		return nil
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	bucket, known := l.buckets.Get(client)
	if !known {
		bucket = rate.NewLimiter(l.perSecond, l.burst)
		l.buckets.Add(client, bucket)
	}
	if bucket.Allow() {
		return nil
	}
	return TooMany(time.Duration((1-bucket.Tokens())/float64(l.perSecond)*float64(time.Second)), "too many requests; slow down")
}
