package node

import (
	"context"
	"errors"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/cometbft/cometbft/p2p"
	"github.com/stretchr/testify/require"
)

func TestEachPersistentPeerIsRedialedUntilTheNodeStops(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		up, down := strings.Repeat("a", 40)+"@127.0.0.1:1", strings.Repeat("b", 40)+"@127.0.0.1:2"
		var mutex sync.Mutex
		dials := map[string]int{}
		ctx, stop := context.WithCancel(t.Context())
		go redial(ctx, func() string { return up + ", tcp://" + down + "," + up }, time.Second, func(address *p2p.NetAddress) error {
			mutex.Lock()
			defer mutex.Unlock()
			if dials[address.String()]++; address.String() == down {
				return errors.New("connection refused")
			}
			return nil
		})
		time.Sleep(3500 * time.Millisecond)
		stop()
		time.Sleep(time.Minute)
		mutex.Lock()
		defer mutex.Unlock()
		require.Equal(t, map[string]int{up: 3, down: 3}, dials)
	})
}
