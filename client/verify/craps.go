package verify

import (
	"math"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func replayCraps(bet *types.BetSettled, stream *rng.Stream) (*types.BetSettled, error) {
	recorded := bet.GetCraps()
	if recorded == nil {
		return nil, invalid("a craps bet has no roll")
	}
	point := recorded.PointBefore
	if err := checkPoint(point); err != nil {
		return nil, err
	}
	if err := checkPositions(recorded.PositionsBefore); err != nil {
		return nil, err
	}
	dice := craps.Throw(stream)
	outcome := &types.CrapsOutcome{
		PointBefore: point, PositionsBefore: recorded.PositionsBefore,
		D1: dice.D1, D2: dice.D2, PointAfter: craps.Table{Point: point}.After(dice).Point,
	}
	outcome.Positions, outcome.Results = craps.Roll(recorded.CloneVT().PositionsBefore, point, dice)
	stake, payout := craps.Decided(outcome.Results)
	return &types.BetSettled{Stake: stake, Payout: payout, Outcome: &types.BetSettled_Craps{Craps: outcome}}, nil
}

func checkPoint(point uint32) error {
	if point != 0 && !slices.Contains(craps.Targets(types.Bet_PLACE), point) {
		return invalid("the point cannot be %d", point)
	}
	return nil
}

// checkPositions refuses a list that the engine never makes, and so need not play correctly.
func checkPositions(positions []*types.Position) error {
	for i, position := range positions {
		if position.GetStake() == 0 || len(craps.Targets(position.Type)) == 0 {
			return invalid("position %d, {%v}, is no bet", i+1, position)
		}
		if i > 0 && !inOrder(positions[i-1], position) {
			return invalid("position %d is repeated or out of order", i+1)
		}
	}
	if total, fits := types.Add(craps.Staked(positions), craps.Exposure(positions)); !fits || total == math.MaxUint64 {
		return invalid("the positions could return more than the largest amount")
	}
	return nil
}

func inOrder(a, b *types.Position) bool {
	return a.Type < b.Type || a.Type == b.Type && a.Target < b.Target
}

// holdsBets reports whether placing the bets on some earlier positions gives those that were rolled.
func holdsBets(rolled *types.CrapsOutcome, bets []*types.Bet) bool {
	positions := rolled.CloneVT().PositionsBefore
	for _, bet := range bets {
		i := slices.IndexFunc(positions, func(p *types.Position) bool { return p.Type == bet.Type && p.Target == bet.Target })
		if i < 0 || positions[i].Stake < bet.Amount {
			return false
		}
		positions[i].Stake -= bet.Amount
	}
	positions = slices.DeleteFunc(positions, func(p *types.Position) bool { return p.Stake == 0 })
	for _, bet := range bets {
		var err error
		if positions, _, err = craps.Place(positions, rolled.PointBefore, bet); err != nil {
			return false
		}
	}
	return slices.EqualFunc(positions, rolled.PositionsBefore, func(a, b *types.Position) bool { return proto.Equal(a, b) })
}
