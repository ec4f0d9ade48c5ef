package house

import (
	"sync"

	"github.com/boxman-chain/boxman/types"
)

const (
	// balanceShare keeps one tab from tying up much of the house's balance.
	balanceShare = 20
	// An offer takes a fifteenth of what is unpledged of three quarters of the house's money,
	// so the first is a twentieth. The last quarter only ever matches a player's escrow.
	unpledgedShare = 15
)

// pledges are the offers that a player may still take up. A player can take up only one in each currency.
type pledges struct {
	mutex  sync.Mutex
	offers map[tabKey]pledge
}

type pledge struct{ stake, expiry uint64 }

// pledge lowers an offer's stake to what the house can spare, and counts it until it expires or is taken up.
func (h *House) pledge(at tabKey, offer *types.TabOffer, balance uint64) {
	p := &h.pledges
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var staked uint64
	for _, s := range h.allServed() {
		if s.currency == at.currency {
			staked += s.terms.HouseStake
		}
	}
	// Both are parts of one supply, unless the follower has yet to see a close.
	unpledged := less((balance/4+staked/4)*3, staked)
	for other, offered := range p.offers {
		if offered.expiry < h.progress.height.Load() {
			delete(p.offers, other)
		} else if other != at && other.currency == at.currency {
			unpledged = less(unpledged, offered.stake)
		}
	}
	offer.HouseStake = min(offer.HouseStake, balance/balanceShare, max(offer.Escrow, unpledged/unpledgedShare))
	p.offers[at] = pledge{max(offer.HouseStake, p.offers[at].stake), offer.ExpiryHeight}
}

func less(amount, part uint64) uint64 { return amount - min(amount, part) }

func (p *pledges) takenUp(at tabKey) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	delete(p.offers, at)
}
