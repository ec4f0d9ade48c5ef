package play_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

var currency = &types.Currency{Code: "DBC", Decimals: 8}

func dealOpenHand(t *testing.T, n *nettest.Network, games play.Games) *play.Hand {
	for {
		hand, err := games.Deal(n.Ctx, &types.DealBlackjack{Currency: testnet.Currency, Stake: testnet.Chip, SideStake: testnet.Chip})
		require.NoError(t, err)
		if !hand.Over() {
			return hand
		}
	}
}

func TestAnotherProgramFindsTheOpenHand(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	games := play.OnChain(n.Client, n.Client.Sender(n.Players[0]))
	none, err := games.OpenHand(n.Ctx)
	require.NoError(t, err)
	require.Nil(t, none)

	dealt := dealOpenHand(t, n, games)
	found, err := play.OnChain(n.Client, n.Client.Sender(n.Players[0])).OpenHand(n.Ctx)
	require.NoError(t, err)
	require.Equal(t, houseapi.NewBlackjackState(currency, dealt), houseapi.NewBlackjackState(currency, found))
	require.Equal(t, dealt.ID+1, found.Side.Id)

	after, err := games.Act(n.Ctx, found, types.Blackjack_NO_ACTION)
	require.ErrorIs(t, err, types.Reason_ACTION_NOT_ALLOWED)
	require.Equal(t, houseapi.NewBlackjackState(currency, dealt), houseapi.NewBlackjackState(currency, after))
}

func TestALateActionBringsThePlayedOutHand(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Edit: func(genesis *types.Genesis) {
		genesis.Games = []*types.GameSettings{{Game: types.Game_BLACKJACK, IdleTimeoutMs: 1}}
	}})
	games := play.OnChain(n.Client, n.Client.Sender(n.Players[0]))
	hand, err := games.Act(n.Ctx, dealOpenHand(t, n, games), types.Blackjack_STAND)
	_, refused := types.ReasonOf(err)
	require.True(t, refused, err)
	require.True(t, hand.Over())
	require.True(t, hand.TimedOut())
}

func TestAKeyWithoutAnAccountIsTold(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	games := play.OnChain(n.Client, n.Client.Sender(nettest.Key("stranger")))
	_, err := games.OpenHand(n.Ctx)
	require.ErrorIs(t, err, types.Reason_UNKNOWN_SIGNER)
	_, err = games.CrapsSession(n.Ctx, testnet.Currency)
	require.ErrorIs(t, err, types.Reason_UNKNOWN_SIGNER)
}
