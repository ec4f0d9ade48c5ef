package craps_test

import (
	"math/big"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// wholeStake is a stake on which no award is rounded.
const wholeStake = 3000

var (
	boxes  = []uint32{4, 5, 6, 8, 9, 10}
	points = []uint32{0, 4, 5, 6, 8, 9, 10}
	throws = func() (all []craps.Dice) {
		for i := range uint32(36) {
			all = append(all, craps.Dice{D1: 1 + i/6, D2: 1 + i%6})
		}
		return all
	}()
)

// statedBet is one line of testdata/bets.txt.
type statedBet struct {
	bet                                                  types.Bet_Type
	name, targets, place, down, comeOut, pays, max, edge string
}

func statedBets(t testing.TB) (all []statedBet) {
	text, err := os.ReadFile("testdata/bets.txt")
	require.NoError(t, err)
	for _, line := range strings.Split(strings.TrimSpace(string(text)), "\n")[1:] {
		c := strings.Split(strings.TrimSpace(line), "|")
		id, err := strconv.Atoi(c[0])
		require.NoError(t, err)
		all = append(all, statedBet{types.Bet_Type(id), c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]})
	}
	require.Len(t, all, len(types.Bet_Type_name))
	return all
}

func eachBet(t *testing.T, test func(*testing.T, statedBet)) {
	for _, stated := range statedBets(t) {
		t.Run(stated.name, func(t *testing.T) { test(t, stated) })
	}
}

func (s statedBet) allTargets() (targets []uint32) {
	for n := range uint32(100) {
		low, high := n/10, n%10
		if map[string]bool{
			"0":    n == 0,
			"box":  slices.Contains(boxes, n),
			"2-12": n >= 2 && n <= 12,
			"not7": n >= 2 && n <= 12 && n != 7,
			"dice": low >= 1 && low <= high && high <= 6,
		}[s.targets] {
			targets = append(targets, n)
		}
	}
	return targets
}

// figure reads a column such as "4,10: 2; 5,9: 3/2" for one number. It gives "" for one not listed.
func (s statedBet) figure(column string, number uint32) string {
	key := strconv.Itoa(int(number))
	if s.targets == "dice" {
		key = map[bool]string{true: "pair", false: "mixed"}[number/10 == number%10]
	}
	for row := range strings.SplitSeq(column, "; ") {
		keys, figure, keyed := strings.Cut(row, ": ")
		if !keyed {
			return row
		}
		if slices.Contains(strings.Split(keys, ","), key) {
			return figure
		}
	}
	return ""
}

func fraction(t testing.TB, text string) *big.Rat {
	value, ok := new(big.Rat).SetString(text)
	require.True(t, ok, "%q is no fraction", text)
	return value
}

// times returns ⌊stake × the fraction⌋.
func times(t testing.TB, stake uint64, text string) uint64 {
	value := fraction(t, text)
	product := new(big.Int).Mul(new(big.Int).SetUint64(stake), value.Num())
	return product.Quo(product, value.Denom()).Uint64()
}

var bases = map[types.Bet_Type]types.Bet_Type{
	types.Bet_PASS_ODDS: types.Bet_PASS, types.Bet_DONT_PASS_ODDS: types.Bet_DONT_PASS,
	types.Bet_COME_ODDS: types.Bet_COME, types.Bet_DONT_COME_ODDS: types.Bet_DONT_COME,
}

// game is one player at a table.
type game struct {
	t         testing.TB
	table     craps.Table
	positions []*types.Position
}

func newGame(t testing.TB, point uint32) *game {
	return &game{t: t, table: craps.Table{Point: point}}
}

// try places a bet, and checks that a refusal changes nothing.
func (g *game) try(bet types.Bet_Type, target uint32, amount uint64) error {
	before := snapshot(g.positions)
	positions, position, err := craps.Place(g.positions, g.table.Point, &types.Bet{Type: bet, Target: target, Amount: amount})
	if err != nil {
		require.Equal(g.t, before, snapshot(g.positions))
		require.Equal(g.t, before, snapshot(positions))
		return err
	}
	g.positions = positions
	require.Same(g.t, g.at(bet, target), position)
	return nil
}

func (g *game) bet(bet types.Bet_Type, target uint32, amount uint64) *game {
	require.NoError(g.t, g.try(bet, target, amount))
	return g
}

// takeDown also checks that a refusal changes nothing.
func (g *game) takeDown(bet types.Bet_Type, target uint32) ([]*types.Position, error) {
	before := snapshot(g.positions)
	left, removed, err := craps.TakeDown(g.positions, g.table.Point, &types.Spot{Type: bet, Target: target})
	if err != nil {
		require.Equal(g.t, before, snapshot(g.positions))
		require.Equal(g.t, before, snapshot(left))
	}
	g.positions = left
	return removed, err
}

func (g *game) throw(dice craps.Dice) (results []*types.PositionResult) {
	g.positions, results = craps.Roll(g.positions, g.table.Point, dice)
	g.table = g.table.After(dice)
	return results
}

// roll throws dice written as "34 55" and returns all their results.
func (g *game) roll(script string) (results []*types.PositionResult) {
	for dice := range strings.FieldsSeq(script) {
		results = append(results, g.throw(craps.Dice{D1: uint32(dice[0] - '0'), D2: uint32(dice[1] - '0')})...)
	}
	return results
}

func (g *game) at(bet types.Bet_Type, target uint32) *types.Position {
	for _, position := range g.positions {
		if position.Type == bet && position.Target == target {
			return position
		}
	}
	return nil
}

// diceFor writes a throw with this total for game.roll.
func diceFor(total uint32) string { return strconv.Itoa(int(10*(total/2) + total - total/2)) }

// plainPosition is a position that can be compared and used as a key.
type plainPosition struct {
	bet      types.Bet_Type
	target   uint32
	stake    uint64
	rolled   bool
	progress uint32
}

func plain(p *types.Position) plainPosition {
	return plainPosition{p.Type, p.Target, p.Stake, p.Rolled, p.Progress}
}

func (p plainPosition) message() *types.Position {
	return &types.Position{Type: p.bet, Target: p.target, Stake: p.stake, Rolled: p.rolled, Progress: p.progress}
}

func snapshot(positions []*types.Position) (all []plainPosition) {
	for _, position := range positions {
		all = append(all, plain(position))
	}
	return all
}

// told writes results as "come 6 WIN 20".
func told(results []*types.PositionResult) (lines []string) {
	for _, r := range results {
		lines = append(lines, strings.Join([]string{
			craps.Name(r.Type), strconv.Itoa(int(r.Target)), r.Outcome.String(), strconv.FormatUint(r.Payout, 10),
		}, " "))
	}
	return lines
}
