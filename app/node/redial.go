package node

import (
	"context"
	"log/slog"
	"slices"
	"time"

	cmtnode "github.com/cometbft/cometbft/node"
	"github.com/cometbft/cometbft/p2p"

	"github.com/boxman-chain/boxman/internal/lists"
)

const redialInterval = 5 * time.Second

// redial offers each persistent peer to dial, again and again until ctx ends. The switch ignores one that it has or is dialing.
//
// CometBFT forgets a peer that hangs up right after a reconnection, since it takes that reconnection to be
// still under way. A peer does hang up like that while it is clearing away the connection before.
func redial(ctx context.Context, peers func() string, interval time.Duration, dial func(*p2p.NetAddress) error) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(interval):
		}
		for _, peer := range slices.Compact(slices.Sorted(slices.Values(lists.Words(peers())))) {
			go func() {
				if address, err := p2p.NewNetAddressString(peer); err == nil {
					_ = dial(address) // the next turn tries again
				}
			}()
		}
	}
}

// withListedPeers adds the peers that config.toml has at each call to those that the node started with.
func (h Home) withListedPeers(started string, log *slog.Logger) func() string {
	var listed, failure string
	return func() string {
		switch settings, err := h.LoadConfig(); {
		case err == nil:
			listed, failure = settings.P2P.PersistentPeers, ""
		case err.Error() != failure:
			failure = err.Error()
			log.Warn("cannot look for new peers", "error", err)
		}
		return started + "," + listed
	}
}

// hangUpWhenStopped is a node option. CometBFT leaves a connection open that is made as it stops, and its
// peer would then take the next node with this id, in the same process, for a duplicate for nearly two minutes.
func hangUpWhenStopped(comet *cmtnode.Node) {
	// The option would replace the filter that filter_peers asks for.
	if peers, ok := comet.Switch().(*p2p.Switch); ok && !comet.Config().FilterPeers {
		p2p.SwitchPeerFilters(func(p2p.IPeerSet, p2p.Peer) error {
			if !peers.IsRunning() {
				return errStopped
			}
			return nil
		})(peers)
	}
}
