package roulette

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/internal/layout"
	"github.com/boxman-chain/boxman/games/internal/layout/layouttest"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/types"
)

func everySpin() (scripts []vectors.Script) {
	for pocket := range uint32(37) {
		scripts = append(scripts, vectors.Script{pocket})
	}
	return scripts
}

func covered(spot string) (numbers []int) {
	for pocket := range 37 {
		if Multiplier(spot, &types.RouletteOutcome{Pocket: uint32(pocket)}) > 0 {
			numbers = append(numbers, pocket)
		}
	}
	return numbers
}

func TestVectors(t *testing.T) {
	spell := func(bet layouttest.Bet) string {
		switch {
		case bet.Bet == "dozen":
			return layout.Name(bet.Bet, 1+bet.On[0]/12)
		case bet.Bet == "column":
			return layout.Name(bet.Bet, bet.On[0])
		case len(bet.On) == 18:
			return bet.Bet
		default:
			return layouttest.Spell(bet)
		}
	}
	for _, play := range vectors.Read[layouttest.Params, struct {
		Pocket  uint32
		Payouts []string
	}](t, "roulette") {
		outcome := layouttest.Replay[*types.RouletteOutcome](t, Game, play, play.Outcome.Payouts, spell)
		require.Equal(t, play.Outcome.Pocket, outcome.Pocket)
		for i, bet := range play.Params.Bets {
			require.Equal(t, bet.On, covered(outcome.Terms.Chips[i].Spot))
		}
		result, _, err := Game.Offline.Result(nil, play.Stream())
		require.NoError(t, err)
		require.Equal(t, play.Outcome.Pocket, result)
	}
}

func TestTheLayoutHas157SpotsAtThePublishedPays(t *testing.T) {
	layouttest.Names(t, Game, 157)
	published := vectors.Table[map[string]*big.Rat](t, "roulette")
	kinds := map[string]int{}
	var covers [][]int
	for _, spot := range Game.Layout.Spots() {
		kind, _, _ := strings.Cut(spot, ":")
		kinds[kind]++
		numbers := covered(spot)
		require.False(t, slices.ContainsFunc(covers, func(other []int) bool { return slices.Equal(other, numbers) }), spot)
		covers = append(covers, numbers)
		require.Equal(t, vectors.Hundredths(t, published[kind]), Multiplier(spot, &types.RouletteOutcome{Pocket: uint32(numbers[0])}), spot)
		require.Equal(t, "36/37", layouttest.Return(t, Game, spot, everySpin()).String(), spot)
	}
	require.Equal(t, map[string]int{
		"straight": 37, "split": 60, "street": 12, "trio": 2, "corner": 22, "first_four": 1, "line": 11,
		"dozen": 3, "column": 3, "low": 1, "high": 1, "odd": 1, "even": 1, "red": 1, "black": 1,
	}, kinds)
	require.Equal(t, []int{1, 3, 5, 7, 9, 12, 14, 16, 18, 19, 21, 23, 25, 27, 30, 32, 34, 36}, covered("red"))
}

func TestReserveIsTheWorstJointResult(t *testing.T) { layouttest.Reserves(t, Game, everySpin()) }

func TestDescribe(t *testing.T) {
	outcome, _ := Play(layouttest.One("black", 5), &vectors.Script{17})
	require.Equal(t, "landed on 17, black; paid on black", Game.Text.Describe(outcome))
	require.Equal(t, "landed on 0, green", Game.Text.Describe(nil))
	require.Equal(t, "landed on 1, red; paid on ?, ?", Game.Text.Describe(&types.RouletteOutcome{Pocket: 1, Paid: []*types.Chip{nil, {Spot: "\n"}}}))
}
