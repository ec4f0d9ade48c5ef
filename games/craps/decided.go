package craps

import "github.com/boxman-chain/boxman/types"

// Decided sums the stakes that a roll took off the table, and what it paid for them.
func Decided(results []*types.PositionResult) (stake, payout uint64) {
	for _, result := range results {
		if result.Outcome != types.PositionResult_MOVED {
			stake, payout = stake+result.Stake, payout+result.Payout
		}
	}
	return stake, payout
}
