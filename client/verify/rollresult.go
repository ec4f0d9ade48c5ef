package verify

import (
	"context"

	"github.com/boxman-chain/boxman/types"
)

// CheckRollResult checks that what a table roll did to one player used that round's own dice and point.
// It takes the player's positions and their payouts as recorded; PlayerPayout and CheckSettlement recompute those.
func (v Verifier) CheckRollResult(ctx context.Context, currency string, result *types.RollResult) ([]Step, error) {
	roll, round, err := v.Round(ctx, currency, result.GetRoundId())
	if err != nil {
		return nil, err
	}
	if roll.D1 != result.D1 || roll.D2 != result.D2 || roll.PointBefore != result.PointBefore {
		return nil, invalid("round %d rolled %d and %d against the point %d", roll.RoundId, roll.D1, roll.D2, roll.PointBefore)
	}
	return []Step{round.Step}, nil
}
