package craps_test

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// books are what the house holds against one player, kept only from what the engine reports.
type books struct{ staked, reserved uint64 }

func (b *books) release(bet types.Bet_Type, target uint32, stake uint64) {
	b.staked -= stake
	b.reserved -= craps.Reserve(bet, target, stake)
}

func TestRandomPlayKeepsTheBooks(t *testing.T) {
	random, g := rand.New(rand.NewPCG(7, 11)), newGame(t, 0)
	var held books
	decided := map[types.Bet_Type]bool{}
	for range 40_000 {
		bet := types.Bet_Type(random.IntN(len(types.Bet_Type_name)))
		targets := craps.Targets(bet)
		target := targets[random.IntN(len(targets))]
		switch action := random.IntN(20); {
		case action == 0:
			for _, result := range g.throw(throws[random.IntN(len(throws))]) {
				if result.Outcome != types.PositionResult_MOVED {
					requirePayout(t, result)
					held.release(result.Type, result.Target, result.Stake)
					decided[result.Type] = true
				}
			}
		case action <= 2 && len(g.positions) > 0:
			standing := g.positions[random.IntN(len(g.positions))]
			removed, _ := g.takeDown(standing.Type, standing.Target)
			for _, position := range removed {
				held.release(position.Type, position.Target, position.Stake)
			}
		default:
			before, amount := g.at(bet, target).GetStake(), 1+random.Uint64N(1<<random.IntN(40))
			if g.try(bet, target, amount) == nil {
				held.staked += amount
				held.reserved += craps.Reserve(bet, target, before+amount) - craps.Reserve(bet, target, before)
			}
		}
		require.Equal(t, held, books{craps.Staked(g.positions), craps.Exposure(g.positions)})
		requireWellFormed(t, g)
	}
	require.Len(t, decided, len(types.Bet_Type_name))
}

func requirePayout(t *testing.T, result *types.PositionResult) {
	switch result.Outcome {
	case types.PositionResult_WIN:
		require.GreaterOrEqual(t, result.Payout, result.Stake)
		require.LessOrEqual(t, result.Payout, result.Stake+craps.Reserve(result.Type, result.Target, result.Stake))
	case types.PositionResult_PUSH:
		require.Equal(t, result.Stake, result.Payout)
	default:
		require.Zero(t, result.Payout)
	}
}

func requireWellFormed(t *testing.T, g *game) {
	for i, position := range g.positions {
		if i > 0 {
			previous := g.positions[i-1]
			if cmp.Or(cmp.Compare(previous.Type, position.Type), cmp.Compare(previous.Target, position.Target)) >= 0 {
				t.Fatalf("%v is not before %v", previous, position)
			}
		}
		if base, isOdds := bases[position.Type]; isOdds && g.at(base, position.Target) == nil {
			t.Fatalf("%v has outlived its base", position)
		}
	}
}

// A verifier replays positions that someone else supplied.
func TestRollSurvivesAnyPosition(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 5))
	for range 100_000 {
		position := plainPosition{
			bet: types.Bet_Type(random.IntN(44) - 2), target: random.Uint32() >> random.IntN(33),
			stake: random.Uint64() >> random.IntN(65), rolled: random.IntN(2) == 0, progress: random.Uint32() >> random.IntN(33),
		}
		left, results := craps.Roll([]*types.Position{position.message()}, points[random.IntN(len(points))], throws[random.IntN(len(throws))])
		paid := slices.ContainsFunc(results, func(r *types.PositionResult) bool { return r.Outcome != types.PositionResult_MOVED })
		if paid == (len(left) == 1) {
			t.Fatalf("%+v must either stand or be decided", position)
		}
		if paid && results[0].Payout-min(results[0].Payout, position.stake) > craps.Reserve(position.bet, position.target, position.stake) {
			t.Fatalf("%+v won more than its reserve", position)
		}
	}
}
