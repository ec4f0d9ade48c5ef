package craps_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// withBase starts a game in which an odds bet has its base, as rolls would have left it.
func withBase(t *testing.T, bet types.Bet_Type, target, point uint32, baseStake uint64) *game {
	g := newGame(t, point)
	if base, isOdds := bases[bet]; isOdds {
		g.positions = []*types.Position{{Type: base, Target: target, Stake: baseStake, Rolled: target != 0 || point != 0}}
	}
	return g
}

func TestWhenEachBetMayBePlaced(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		for _, target := range stated.allTargets() {
			for _, point := range points {
				var want error
				switch {
				case stated.place == "off" && point != 0:
					want = types.Reason_NEEDS_POINT_OFF
				case stated.place == "on" && point == 0:
					want = types.Reason_NEEDS_POINT_ON
				case stated.place == "base":
					want = types.Reason_NEEDS_BASE_BET
				}
				require.ErrorIs(t, newGame(t, point).try(stated.bet, target, 10), want, "point %d", point)

				if stated.place == "base" && (target != 0 || point != 0) {
					want = nil
				}
				require.ErrorIs(t, withBase(t, stated.bet, target, point, 10).try(stated.bet, target, 10), want, "point %d", point)
			}
		}
	})
}

func TestTargetsAndZeroStakes(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		targets, point := stated.allTargets(), stated.placingPoints()[0]
		require.Equal(t, targets, craps.Targets(stated.bet))
		for target := range uint32(130) {
			g := withBase(t, stated.bet, target, point, 10)
			if slices.Contains(targets, target) {
				require.ErrorIs(t, g.try(stated.bet, target, 0), types.Reason_ZERO_STAKE)
			} else {
				require.ErrorIs(t, g.try(stated.bet, target, 10), types.Reason_INVALID_TARGET, "target %d", target)
			}
		}
		require.ErrorIs(t, newGame(t, point).try(stated.bet, math.MaxUint32, 10), types.Reason_INVALID_TARGET)
	})
}

func TestOddsNeedTheirOwnBase(t *testing.T) {
	g := newGame(t, 0).bet(types.Bet_PASS, 0, 10)
	g.roll("22")
	require.ErrorIs(t, g.try(types.Bet_DONT_PASS_ODDS, 0, 1), types.Reason_NEEDS_BASE_BET)
	g.bet(types.Bet_COME, 0, 10)
	require.ErrorIs(t, g.try(types.Bet_COME_ODDS, 6, 1), types.Reason_NEEDS_BASE_BET)
	g.roll("33")
	require.ErrorIs(t, g.try(types.Bet_COME_ODDS, 8, 1), types.Reason_NEEDS_BASE_BET)
	require.ErrorIs(t, g.try(types.Bet_DONT_COME_ODDS, 6, 1), types.Reason_NEEDS_BASE_BET)
	require.NoError(t, g.try(types.Bet_COME_ODDS, 6, 1))
}

func TestOddsLimitCoversTheWholePosition(t *testing.T) {
	for number, taken := range map[uint32]uint64{4: 3, 5: 4, 6: 5, 8: 5, 9: 4, 10: 3} {
		for _, c := range []struct {
			bet           types.Bet_Type
			target, point uint32
			multiple      uint64
		}{
			{types.Bet_PASS_ODDS, 0, number, taken},
			{types.Bet_DONT_PASS_ODDS, 0, number, 6},
			{types.Bet_COME_ODDS, number, 0, taken},
			{types.Bet_COME_ODDS, number, 5, taken},
			{types.Bet_DONT_COME_ODDS, number, 0, 6},
		} {
			g, limit := withBase(t, c.bet, c.target, c.point, 7), 7*c.multiple
			require.ErrorIs(t, g.try(c.bet, c.target, limit+1), types.Reason_ABOVE_ODDS_LIMIT)
			g.bet(c.bet, c.target, limit-1).bet(c.bet, c.target, 1)
			require.ErrorIs(t, g.try(c.bet, c.target, 1), types.Reason_ABOVE_ODDS_LIMIT)
		}
	}
}

func TestOddsLimitOfAHugeBaseDoesNotWrap(t *testing.T) {
	g := withBase(t, types.Bet_DONT_PASS_ODDS, 0, 6, math.MaxUint64/6+1)
	require.NoError(t, g.try(types.Bet_DONT_PASS_ODDS, 0, 1<<62))
}

func TestOnlySideBetsCloseAfterARoll(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		target := stated.allTargets()[0]
		g := withBase(t, stated.bet, target, stated.placingPoints()[0], 10)
		g.bet(stated.bet, target, 3).bet(stated.bet, target, 4)
		position := g.at(stated.bet, target)
		require.Equal(t, plainPosition{bet: stated.bet, target: target, stake: 7}, plain(position))

		position.Rolled = true
		if stated.down == "never" {
			require.ErrorIs(t, g.try(stated.bet, target, 1), types.Reason_POSITION_CLOSED)
		} else {
			g.bet(stated.bet, target, 1)
			require.Equal(t, plainPosition{bet: stated.bet, target: target, stake: 8, rolled: true}, plain(position))
		}
	})
}

func TestARollWithoutProgressClosesASideBet(t *testing.T) {
	g := newGame(t, 0).bet(types.Bet_FIRE, 0, 1)
	g.roll("11")
	require.ErrorIs(t, g.try(types.Bet_FIRE, 0, 1), types.Reason_POSITION_CLOSED)
}

func TestLargestStakeIsTheLastWhoseReturnFits(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		for _, target := range stated.allTargets() {
			best := stated.max
			if target != 0 {
				best = stated.figure(stated.pays, target)
			}
			// The largest s with s × (1 + best) < 2⁶⁴.
			factor := new(big.Rat).Add(fraction(t, best), big.NewRat(1, 1))
			bound := new(big.Int).Lsh(factor.Denom(), 64)
			largest := bound.Quo(bound.Sub(bound, big.NewInt(1)), factor.Num()).Uint64()

			g := withBase(t, stated.bet, target, stated.placingPoints()[0], math.MaxUint64/2)
			require.ErrorIs(t, g.try(stated.bet, target, largest+1), types.Reason_ABOVE_MAX_BET)
			g.bet(stated.bet, target, largest)
			require.Equal(t, times(t, largest, best), craps.Reserve(stated.bet, target, largest))
			require.ErrorIs(t, g.try(stated.bet, target, 1), types.Reason_ABOVE_MAX_BET)
			require.ErrorIs(t, g.try(stated.bet, target, math.MaxUint64), types.Reason_ABOVE_MAX_BET)
		}
	})
}

func TestSumsSaturate(t *testing.T) {
	g := newGame(t, 0).bet(types.Bet_PASS, 0, 10).bet(types.Bet_PLACE, 6, 10).bet(types.Bet_FIRE, 0, 2)
	require.EqualValues(t, 22, craps.Staked(g.positions))
	require.EqualValues(t, 10+11+1998, craps.Exposure(g.positions))

	g.bet(types.Bet_BIG_6, 0, math.MaxUint64/2).bet(types.Bet_BIG_8, 0, math.MaxUint64/2)
	require.Equal(t, uint64(math.MaxUint64), craps.Staked(g.positions))
	require.Equal(t, uint64(math.MaxUint64), craps.Exposure(g.positions))
	require.Equal(t, uint64(math.MaxUint64), craps.Reserve(types.Bet_FIRE, 0, 1<<60))
}

func TestUnknownTypesAndPointsAreRefused(t *testing.T) {
	for _, bet := range []types.Bet_Type{-1, 40, math.MaxInt32, math.MinInt32} {
		g := fullLayout(t)
		require.ErrorIs(t, g.try(bet, 0, 1), types.Reason_UNKNOWN_BET)
		_, err := g.takeDown(bet, 0)
		require.ErrorIs(t, err, types.Reason_UNKNOWN_BET)
		require.Empty(t, craps.Targets(bet))
		require.Zero(t, craps.Reserve(bet, 0, 1))
	}
	require.ErrorIs(t, withBase(t, types.Bet_PASS_ODDS, 0, 7, 1).try(types.Bet_PASS_ODDS, 0, 1), types.Reason_INVALID_SETTING)

	_, _, err := craps.Place(nil, 0, nil)
	require.ErrorIs(t, err, types.Reason_ZERO_STAKE)
	_, _, err = craps.TakeDown(nil, 0, nil)
	require.ErrorIs(t, err, types.Reason_NO_SUCH_POSITION)
}

func TestRefusalsSayWhy(t *testing.T) {
	g := withBase(t, types.Bet_PASS_ODDS, 0, 9, 100)
	require.ErrorContains(t, g.try(types.Bet_PASS_ODDS, 0, 401), ": pass_odds on 9 may total 4 times the pass bet")
	require.ErrorContains(t, g.try(types.Bet_COME_ODDS, 6, 1), ": come_odds 6 goes onto a come 6 bet")
	require.ErrorContains(t, g.try(types.Bet_FIRE, 0, 1), ": fire must wait for a come-out roll; the point is 9")
	require.ErrorContains(t, g.try(types.Bet_PLACE, 7, 1), ": place takes one of 4, 5, 6, 8, 9, 10, not 7")
	require.ErrorContains(t, g.try(types.Bet_FIELD, 4, 1), ": field takes no target, not 4")
	require.ErrorContains(t, g.try(types.Bet_HOP, 43, 1), "the lower first")
}
