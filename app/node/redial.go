package node

import (
	"context"
	"strings"
	"time"

	"github.com/cometbft/cometbft/p2p"
)

const redialInterval = 5 * time.Second

// redial offers each persistent peer to dial, again and again until ctx ends. The switch ignores one that it has.
//
// CometBFT forgets a peer that hangs up right after a reconnection, since it takes that reconnection to be
// still under way. A peer does hang up like that while it is clearing away the connection before.
func redial(ctx context.Context, peers string, interval time.Duration, dial func(*p2p.NetAddress) error) {
	for peer := range strings.SplitSeq(peers, ",") {
		if peer = strings.TrimSpace(peer); peer == "" {
			continue
		}
		go func() {
			for {
				select {
				case <-ctx.Done():
					return
				case <-time.After(interval):
				}
				if address, err := p2p.NewNetAddressString(peer); err == nil {
					_ = dial(address) // the next turn tries again
				}
			}
		}()
	}
}
