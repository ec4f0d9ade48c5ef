package testnet_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func dice(stake uint64) *types.Instruction {
	play := &types.PlayDice{Currency: testnet.Currency, Stake: stake, Threshold: 50_00}
	return &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: play}}
}

func TestFiftyBetsSentWithoutWaitingAcrossTwoNodesAreEachChargedOnce(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 4})
	player, nodes := n.Players[0], []*client.Client{n.NewClient(n.RPCs[0]), n.NewClient(n.RPCs[1])}
	// Each bet has a stake of its own.
	bets, once := make([][]byte, 50), map[uint64]int{}
	for nonce := range uint64(len(bets)) {
		bets[nonce] = player.SignTx(n.ChainID, &types.TxBody{Nonce: nonce, Instruction: dice(testnet.Chip + nonce)})
		once[testnet.Chip+nonce] = 1
	}
	sendAll := func(shift int) {
		var sends errgroup.Group
		for i, bet := range bets {
			sends.Go(func() error {
				for {
					switch err := nodes[(i+shift)%2].Broadcast(n.Ctx, bet); {
					case errors.Is(err, client.ErrNode): // it is still catching up
					case shift > 0 && errors.Is(err, types.Reason_NONCE_USED):
						return nil
					default:
						return err
					}
				}
			})
		}
		require.NoError(t, sends.Wait())
	}
	sendAll(0)
	// An impatient client repeats each at the other node, at once and again after the results.
	sendAll(1)
	decided := 0
	n.WaitEvent(1, func(event *types.Event) bool {
		if event.GetBetSettled() != nil {
			decided++
		}
		return decided == len(bets)
	})
	sendAll(2)
	last := n.WaitBlocks(8)

	for _, node := range nodes {
		_, err := node.WaitHeight(n.Ctx, last)
		require.NoError(t, err)
		charged, paid := map[uint64]int{}, uint64(0)
		for height := range last {
			block, err := node.Block(n.Ctx, height+1)
			require.NoError(t, err)
			for event := range block.Events() {
				if change := event.GetBalanceUpdated(); change != nil && change.After < change.Before {
					charged[change.Before-change.After]++
				}
				paid += event.GetBetSettled().GetPayout()
			}
		}
		require.Equal(t, once, charged)
		account, err := node.Account(n.Ctx, player.Address())
		require.NoError(t, err)
		const staked = 50*testnet.Chip + 49*50/2
		require.Equal(t, 1000*testnet.Chip-staked+paid, account.Wallet(testnet.Currency).Balance)
	}
}
