package nettest_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestAFieldBetIsPaidByTheDice(t *testing.T) {
	n := nettest.Start(t, nettest.Options{})
	n.RunDriver(n.Dealer)
	player := n.Players[0]
	round, receipt := n.Bet(player, &types.Bet{Type: types.Bet_FIELD, Amount: testnet.Chip})
	n.WaitEvent(receipt.Height, func(event *types.Event) bool { return event.GetGlobalTablePlayerSettled() != nil })
	require.Greater(t, n.WaitRound(round), receipt.Height)

	roll, err := n.Client.Roll(n.Ctx, testnet.Currency, round)
	require.NoError(t, err)
	if total := roll.D1 + roll.D2; total >= 5 && total <= 8 {
		require.EqualValues(t, 999*testnet.Chip, n.Balance(player.Address()))
	} else {
		require.Greater(t, n.Balance(player.Address()), uint64(1000*testnet.Chip))
	}
}
