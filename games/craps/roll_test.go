package craps_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// fullLayout has every type of bet standing, with a point of 6 and come bets on 5 and 8.
func fullLayout(t testing.TB) *game {
	g, all := newGame(t, 0), statedBets(t)
	for _, stated := range all {
		if stated.place == "off" && stated.bet != types.Bet_MUGGSY {
			g.bet(stated.bet, 0, wholeStake)
		}
	}
	g.roll("33")
	for _, number := range []uint32{5, 8} {
		g.bet(types.Bet_COME, 0, wholeStake).bet(types.Bet_DONT_COME, 0, wholeStake).roll(diceFor(number))
		g.bet(types.Bet_COME_ODDS, number, wholeStake).bet(types.Bet_DONT_COME_ODDS, number, wholeStake)
	}
	// Muggsy would not have outlived those rolls.
	g.table.Point = 0
	g.bet(types.Bet_MUGGSY, 0, wholeStake)
	g.table.Point, g.at(types.Bet_MUGGSY, 0).Rolled = 6, true
	for _, stated := range all {
		if stated.place == "any" || stated.place == "on" || stated.comeOut == "n/a" {
			for _, target := range stated.allTargets() {
				g.bet(stated.bet, target, wholeStake)
			}
		}
	}
	return g
}

func TestReturnsRoundDownOnce(t *testing.T) {
	for _, c := range []struct {
		bet    types.Bet_Type
		target uint32
		stake  uint64
		dice   string
		want   uint64
	}{
		{types.Bet_PLACE, 6, 10, "33", 21},
		{types.Bet_LAY, 4, 10, "34", 14},
		{types.Bet_YES, 4, 10, "22", 29},
		{types.Bet_HORN, 0, 5, "11", 38},
		{types.Bet_NO, 2, 1, "34", 1},
		{types.Bet_BUY, 4, 1 << 62, "13", 13604473754360794316},
	} {
		// Placed in two parts, the stake is still rounded as one.
		g := newGame(t, 9).bet(c.bet, c.target, (c.stake+1)/2)
		if c.stake > 1 {
			g.bet(c.bet, c.target, c.stake/2)
		}
		require.Equal(t, []string{fmt.Sprintf("%s %d WIN %d", craps.Name(c.bet), c.target, c.want)}, told(g.roll(c.dice)))
	}
}

// checkThrows compares every throw at every point with the stated award: "" loses and "stays" stays.
func checkThrows(t *testing.T, stated statedBet, award func(target uint32, dice craps.Dice) string) {
	for _, target := range stated.allTargets() {
		for _, point := range points {
			for _, dice := range throws {
				var want []string
				switch pays := award(target, dice); {
				case pays == "stays", point == 0 && stated.comeOut == "sleeps":
				case pays == "":
					want = []string{fmt.Sprintf("%s %d LOSS 0", stated.name, target)}
				case pays == "0":
					want = []string{fmt.Sprintf("%s %d PUSH 1009", stated.name, target)}
				default:
					want = []string{fmt.Sprintf("%s %d WIN %d", stated.name, target, 1009+times(t, 1009, pays))}
				}
				g := newGame(t, point).bet(stated.bet, target, 1009)
				require.Equal(t, want, told(g.throw(dice)), "point %d, %v", point, dice)
				require.Len(t, g.positions, 1-len(want))
			}
		}
	}
}

func TestEveryThrowOfOneRollBets(t *testing.T) {
	all := statedBets(t)
	for _, stated := range append(all[types.Bet_HOP:], all[types.Bet_FIELD], all[types.Bet_NEXT]) {
		checkThrows(t, stated, func(target uint32, dice craps.Dice) string {
			switch {
			case target == 0:
				return stated.figure(stated.pays, dice.Total())
			case stated.bet == types.Bet_NEXT && target == dice.Total(),
				stated.bet == types.Bet_HOP && (target == 10*dice.D1+dice.D2 || target == 10*dice.D2+dice.D1):
				return stated.figure(stated.pays, target)
			default:
				return ""
			}
		})
	}
}

func TestEveryThrowOfNumbersAgainstTheSeven(t *testing.T) {
	for bet, named := range map[types.Bet_Type]uint32{
		types.Bet_PLACE: 0, types.Bet_BUY: 0, types.Bet_LAY: 0, types.Bet_YES: 0, types.Bet_NO: 0,
		types.Bet_BIG_6: 6, types.Bet_BIG_8: 8,
		types.Bet_HARDWAY_4: 4, types.Bet_HARDWAY_6: 6, types.Bet_HARDWAY_8: 8, types.Bet_HARDWAY_10: 10,
	} {
		stated := statedBets(t)[bet]
		checkThrows(t, stated, func(target uint32, dice craps.Dice) string {
			winner, loser := target+named, uint32(7)
			if bet == types.Bet_LAY || bet == types.Bet_NO {
				winner, loser = loser, winner
			}
			easy := strings.HasPrefix(stated.name, "hardway") && dice.D1 != dice.D2
			switch total := dice.Total(); {
			case total == loser, total == winner && easy:
				return ""
			case total == winner:
				return stated.figure(stated.pays, target)
			default:
				return "stays"
			}
		})
	}
}

func TestWhatAComeOutDoesToEachBet(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		if stated.comeOut == "n/a" {
			for _, dice := range throws {
				g := fullLayout(t)
				g.throw(dice)
				require.Equal(t, g.table.Point == 0, g.at(stated.bet, 0) == nil, "%v", dice)
			}
			return
		}
		// Whatever works sees some come-out throw change it by more than a refund.
		seen := "sleeps"
		position := plainPosition{bet: stated.bet, target: stated.allTargets()[0], stake: wholeStake, rolled: true}
		for _, dice := range throws {
			switch after := stepOf(position, 0, dice); {
			case after.next == position:
			case after.payout == wholeStake && seen != "works":
				seen = "refund"
			default:
				seen = "works"
			}
		}
		if stated.bet == types.Bet_FIRE || stated.bet == types.Bet_REPLAY {
			require.Equal(t, "sleeps", seen, "they work, but count only what happens with a point on")
			return
		}
		require.Equal(t, stated.comeOut, seen)
	})
}

func TestComeOddsOnAComeOut(t *testing.T) {
	for dice, want := range map[string][]string{
		"33": {"come 6 WIN 20", "dont_come 6 LOSS 0", "come_odds 6 PUSH 30", "dont_come_odds 6 LOSS 0"},
		"34": {"come 6 LOSS 0", "dont_come 6 WIN 20", "come_odds 6 PUSH 30", "dont_come_odds 6 WIN 55"},
		"44": nil,
	} {
		g := newGame(t, 4).bet(types.Bet_COME, 0, 10).bet(types.Bet_DONT_COME, 0, 10)
		g.roll("15 22")
		g.bet(types.Bet_COME_ODDS, 6, 30).bet(types.Bet_DONT_COME_ODDS, 6, 30)
		require.Equal(t, want, told(g.roll(dice)))
	}
}

func TestAMovingBetReplacesTheOlderOneAndInheritsNoOdds(t *testing.T) {
	g := newGame(t, 4).bet(types.Bet_COME, 0, 5)
	g.roll("23")
	g.bet(types.Bet_COME, 0, 10).bet(types.Bet_DONT_COME, 0, 10).roll("45")
	g.bet(types.Bet_COME_ODDS, 9, 20).bet(types.Bet_DONT_COME_ODDS, 9, 30)
	g.bet(types.Bet_COME, 0, 7).bet(types.Bet_DONT_COME, 0, 8)

	require.Equal(t, []string{
		"come 0 MOVED 0", "come 9 WIN 20", "dont_come 0 MOVED 0", "dont_come 9 LOSS 0",
		"come_odds 9 WIN 50", "dont_come_odds 9 LOSS 0",
	}, told(g.roll("36")))
	require.Equal(t, []plainPosition{
		{bet: types.Bet_COME, target: 5, stake: 5, rolled: true},
		{bet: types.Bet_COME, target: 9, stake: 7, rolled: true},
		{bet: types.Bet_DONT_COME, target: 9, stake: 8, rolled: true},
	}, snapshot(g.positions))
}

func TestTwelvePushesTheDonts(t *testing.T) {
	require.Equal(t, []string{"dont_pass 0 PUSH 10"}, told(newGame(t, 0).bet(types.Bet_DONT_PASS, 0, 10).roll("66")))
	require.Equal(t, []string{"dont_come 0 PUSH 10"}, told(newGame(t, 5).bet(types.Bet_DONT_COME, 0, 10).roll("66")))
}

// BenchmarkRoll includes the few nanoseconds per position that it takes to put the stakes back.
func BenchmarkRoll(b *testing.B) {
	usual := newGame(b, 0).bet(types.Bet_PASS, 0, 10)
	usual.roll("22")
	usual.bet(types.Bet_PASS_ODDS, 0, 30).bet(types.Bet_PLACE, 6, 12).bet(types.Bet_PLACE, 8, 12).bet(types.Bet_FIELD, 0, 5)
	for _, g := range []*game{usual, fullLayout(b)} {
		b.Run(fmt.Sprintf("%d positions", len(g.positions)), func(b *testing.B) {
			start, positions := snapshot(g.positions), make([]*types.Position, len(g.positions))
			b.ReportAllocs()
			for n := 0; b.Loop(); n++ {
				for i, position := range g.positions {
					position.Target, position.Rolled, position.Progress = start[i].target, start[i].rolled, start[i].progress
					positions[i] = position
				}
				craps.Roll(positions, g.table.Point, throws[n%len(throws)])
			}
		})
	}
}
