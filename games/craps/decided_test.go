package craps_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

func TestDecidedCountsWinsLossesAndPushesButNotMoves(t *testing.T) {
	stake, payout := craps.Decided([]*types.PositionResult{
		{Outcome: types.PositionResult_WIN, Stake: 1, Payout: 3},
		{Outcome: types.PositionResult_MOVED, Stake: 1000},
		{Outcome: types.PositionResult_LOSS, Stake: 10},
		{Outcome: types.PositionResult_PUSH, Stake: 100, Payout: 100},
	})
	require.Equal(t, []uint64{111, 103}, []uint64{stake, payout})
	stake, payout = craps.Decided(nil)
	require.Equal(t, []uint64{0, 0}, []uint64{stake, payout})
}
