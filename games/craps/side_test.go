package craps_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// lost is the award of a bet that returns nothing.
const lost = -1

// requireAward checks that the last throw of a script, and no earlier one, pays a side bet so much to 1.
func requireAward(t *testing.T, bet types.Bet_Type, script string, pays int) {
	t.Helper()
	g, last := newGame(t, 0).bet(bet, 0, 10), len(script)-2
	require.Empty(t, g.roll(script[:last]), script)
	outcome := "WIN"
	if pays == lost {
		outcome = "LOSS"
	}
	require.Equal(t, []string{fmt.Sprintf("%s 0 %s %d", craps.Name(bet), outcome, 10*(1+pays))}, told(g.roll(script[last:])), script)
	require.Empty(t, g.positions)
}

// made writes the throws that set and make each point in turn.
func made(points ...uint32) (script string) {
	for _, point := range points {
		script += strings.Repeat(diceFor(point)+" ", 2)
	}
	return script
}

const sevenOut = "22 34"

func TestFire(t *testing.T) {
	for count, pays := range []int{lost, lost, lost, lost, 24, 249} {
		// Neither a repeated point nor a come-out 7 counts.
		requireAward(t, types.Bet_FIRE, made(boxes[:count]...)+"34 "+made(boxes[:count]...)+sevenOut, pays)
	}
	requireAward(t, types.Bet_FIRE, made(10, 9, 8, 6, 5)+"22 13", 999)
}

func TestAllSmallAndTall(t *testing.T) {
	requireAward(t, types.Bet_ATS_SMALL, "11 12 66 13 13 14 15", 30)
	requireAward(t, types.Bet_ATS_TALL, "66 56 11 46 36 26", 30)
	requireAward(t, types.Bet_ATS_ALL, "11 12 13 14 15 26 36 46 56 66", 150)
	for _, bet := range []types.Bet_Type{types.Bet_ATS_SMALL, types.Bet_ATS_TALL, types.Bet_ATS_ALL} {
		requireAward(t, bet, "11 66 34", lost)
		requireAward(t, bet, sevenOut, lost)
	}
}

func TestMuggsy(t *testing.T) {
	for _, first := range throws {
		script := fmt.Sprintf("%d%d", first.D1, first.D2)
		switch first.Total() {
		case 7:
			requireAward(t, types.Bet_MUGGSY, script, 2)
		case 2, 3, 11, 12:
			requireAward(t, types.Bet_MUGGSY, script, lost)
		default:
			for total := uint32(2); total <= 12; total++ {
				requireAward(t, types.Bet_MUGGSY, script+" "+diceFor(total), map[bool]int{true: 3, false: lost}[total == 7])
			}
		}
	}
}

func TestDifferentDoubles(t *testing.T) {
	for count, pays := range []int{lost, lost, lost, 4, 8, 15, 100} {
		pairs := "11 66 22 55 33 44 "[:3*count]
		requireAward(t, types.Bet_DIFF_DOUBLES, pairs+"12 "+pairs+"34", pays)
	}
	requireAward(t, types.Bet_DIFF_DOUBLES, "11 66 22 22 34", 4) // on a come-out 7
}

func TestRideTheLine(t *testing.T) {
	// An 11 with the point on and craps on a come-out count for nothing.
	wins := []string{"34 ", "33 56 33 ", "11 12 66 56 "}
	script := ""
	for count, pays := range []int{lost, lost, lost, 1, 2, 3, 6, 10, 20, 30, 40, 100, 100, 100} {
		requireAward(t, types.Bet_RIDE_LINE, script+sevenOut, pays)
		script += wins[count%len(wins)]
	}
}

func TestReplay(t *testing.T) {
	for point, pays := range map[uint32][2]int{4: {120, 1000}, 10: {120, 1000}, 5: {95, 500}, 9: {95, 500}, 6: {70, 100}, 8: {70, 100}} {
		for count, want := range []int{lost, lost, lost, pays[0], pays[1], pays[1], pays[1], pays[1], pays[1], pays[1]} {
			requireAward(t, types.Bet_REPLAY, strings.Repeat(made(point)+"34 ", count)+sevenOut, want)
		}
	}
	requireAward(t, types.Bet_REPLAY, made(4, 10, 4, 10, 6, 8, 6, 8)+sevenOut, lost)
	requireAward(t, types.Bet_REPLAY, made(6, 6, 6, 6, 10, 10, 10)+sevenOut, 120)
	requireAward(t, types.Bet_REPLAY, made(8, 8, 8, 8, 5, 5, 5)+sevenOut, 100)
	requireAward(t, types.Bet_REPLAY, made(4, 4, 4, 9, 9, 9, 9)+sevenOut, 500)
}

func TestHotRoller(t *testing.T) {
	numbers := []string{"15 42 33 ", "31 22 ", "26 53 44 ", "14 32 ", "46 55 ", "63 45 "}
	for count, pays := range []int{lost, lost, 5, 10, 20, 50, 200} {
		requireAward(t, types.Bet_HOT_ROLLER, strings.Join(numbers[:count], "")+"11 65 34", pays)
	}
	// The same faces in the other order are not another way.
	requireAward(t, types.Bet_HOT_ROLLER, "13 22 14 41 15 51 24 42 34", lost)
}

func TestASideBetCountsOnlyLaterRolls(t *testing.T) {
	g := newGame(t, 0)
	g.roll(made(4, 5, 6, 8, 9))
	g.bet(types.Bet_FIRE, 0, 10)
	require.Equal(t, []string{"fire 0 LOSS 0"}, told(g.roll(made(10)+sevenOut)))
}
