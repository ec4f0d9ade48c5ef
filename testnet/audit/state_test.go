package audit

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestAMigratedHoldMayBeInSealedDiceAndLimboBetsOnly(t *testing.T) {
	w := &wallet{instant: map[types.Game]*atRisk{
		types.Game_DICE: {stake: 60}, types.Game_LIMBO: {stake: 40}, types.Game_PLINKO: {stake: 500},
	}}
	w.counted.live.stake = 600
	for _, c := range []struct {
		unplaced, onDice uint64
		passes           bool
	}{{100, 0, true}, {101, 0, false}, {70, 30, true}, {71, 30, false}} {
		hold := &types.Hold{Stakes: []*types.HeldStake{{Amount: c.unplaced}, {Game: types.Game_DICE, Amount: c.onDice}}}
		passes := true
		l := &Ledger{fail: func(string, ...any) { passes = false }}
		l.checkHolds(&types.Wallet{Held: c.unplaced + c.onDice, Holds: []*types.Hold{hold}}, w)
		require.Equal(t, c.passes, passes, "%+v", c)
	}
}
