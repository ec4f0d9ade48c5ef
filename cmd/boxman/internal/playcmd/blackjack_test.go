package playcmd

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/types"
)

func TestAutoWithoutFundsHitsOrStands(t *testing.T) {
	eleven := &play.Hand{Game: &types.Blackjack{Stake: 2, Hands: []*types.PlayerHand{{Cards: []uint32{12, 16}}}, DealerCards: []uint32{16}}}
	game := blackjackGame{auto: true}
	for refusal, want := range map[error]types.Blackjack_Action{nil: types.Blackjack_DOUBLE_DOWN, types.Reason_INSUFFICIENT_FUNDS: types.Blackjack_HIT} {
		action, err := game.choose(t.Context(), eleven, refusal)
		require.NoError(t, err)
		require.Equal(t, want, action)
	}
}
