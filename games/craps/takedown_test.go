package craps_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestWhenEachBetMayBeTakenDown(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		for _, target := range stated.allTargets() {
			for _, point := range points {
				for _, rolled := range []bool{false, true} {
					g := newGame(t, point)
					_, err := g.takeDown(stated.bet, target)
					require.ErrorIs(t, err, types.Reason_NO_SUCH_POSITION)

					position := plainPosition{bet: stated.bet, target: target, stake: 10, rolled: rolled}
					g.positions = []*types.Position{position.message()}
					removed, err := g.takeDown(stated.bet, target)
					if map[string]bool{"any": true, "off": point == 0, "fresh": !rolled}[stated.down] {
						require.NoError(t, err)
						require.Equal(t, []plainPosition{position}, snapshot(removed))
						require.Empty(t, g.positions)
					} else {
						require.ErrorIs(t, err, types.Reason_CANNOT_TAKE_DOWN)
						require.Empty(t, removed)
					}
				}
			}
		}
	})
}

func TestABaseTakesOnlyItsOwnOddsDown(t *testing.T) {
	type stake struct {
		bet    types.Bet_Type
		target uint32
	}
	g := fullLayout(t)
	for _, want := range [][]stake{
		{{types.Bet_COME, 0}},
		{{types.Bet_DONT_COME, 0}},
		{{types.Bet_DONT_COME, 5}, {types.Bet_DONT_COME_ODDS, 5}},
		{{types.Bet_DONT_COME_ODDS, 8}},
		{{types.Bet_DONT_COME, 8}},
		{{types.Bet_DONT_PASS, 0}, {types.Bet_DONT_PASS_ODDS, 0}},
		{{types.Bet_PASS_ODDS, 0}},
		{{types.Bet_PLACE, 6}},
	} {
		before := len(g.positions)
		removed, err := g.takeDown(want[0].bet, want[0].target)
		require.NoError(t, err)
		var got []stake
		for _, position := range removed {
			got = append(got, stake{position.Type, position.Target})
			require.Nil(t, g.at(position.Type, position.Target))
		}
		require.Equal(t, want, got)
		require.Len(t, g.positions, before-len(want))
	}
}

func TestAMovedComeBetStays(t *testing.T) {
	g := newGame(t, 4).bet(types.Bet_COME, 0, 10)
	g.roll("33")
	_, err := g.takeDown(types.Bet_COME, 6)
	require.ErrorIs(t, err, types.Reason_CANNOT_TAKE_DOWN)
	_, err = g.takeDown(types.Bet_COME, 0)
	require.ErrorIs(t, err, types.Reason_NO_SUCH_POSITION)
	require.ErrorIs(t, g.try(types.Bet_COME, 6, 1), types.Reason_INVALID_TARGET)
}
