package craps_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

func TestARollSpendsASeatsModifiersAndPaysTheOneThatFits(t *testing.T) {
	for name, want := range map[string]struct {
		d1, d2   uint32
		modifier types.Modifier_Kind
		bonus    uint64
		standing bool
	}{
		"a natural doubles the profit":     {d1: 3, d2: 4, modifier: types.Modifier_DOUBLE, bonus: 10},
		"craps is shielded up to a cap":    {d1: 1, d2: 1, modifier: types.Modifier_SHIELD, bonus: 4},
		"a point decides and pays nothing": {d1: 2, d2: 2, standing: true},
	} {
		seat := &types.Seat{
			LastSettledRound: 6, Positions: []*types.Position{{Type: types.Bet_PASS, Stake: 10}},
			Armed: []*types.Modifier{{Kind: types.Modifier_DOUBLE, Value: 50}, {Kind: types.Modifier_SHIELD, Value: 4}},
		}
		result := craps.RollSeat(seat, &types.Roll{D1: want.d1, D2: want.d2})
		require.Equal(t, want.modifier, result.Modifier, name)
		require.Equal(t, []uint64{want.bonus, 7, 7}, []uint64{result.Bonus, result.RoundId, seat.LastSettledRound}, name)
		require.Equal(t, want.standing, seat.Standing(), name)
		require.Empty(t, seat.Armed, name)
	}
}
