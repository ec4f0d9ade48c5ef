package craps

import "github.com/boxman-chain/boxman/types"

// Bonus returns what an armed modifier pays on a roll that decided these stakes and paid this for them.
func Bonus(modifier *types.Modifier, stake, payout uint64) uint64 {
	switch {
	case modifier.GetKind() == types.Modifier_DOUBLE && payout > stake:
		return min(payout-stake, modifier.Value)
	case modifier.GetKind() == types.Modifier_SHIELD && stake > payout:
		return min(stake-payout, modifier.Value)
	default:
		return 0
	}
}
