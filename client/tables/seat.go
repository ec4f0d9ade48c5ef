package tables

import (
	"context"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// maxMissedRolls bounds the reads of one call. The dealer settles every player in every round.
const maxMissedRolls = 16

// CaughtUp returns the seat that its player's next bet would find: a copy that has had the revealed
// rolls which the chain has yet to settle, or the first 16 of them. A nil seat gives an empty one.
func CaughtUp(ctx context.Context, c *client.Client, table *types.Table, seat *types.Seat) (*types.Seat, error) {
	if seat == nil {
		return new(types.Seat), nil
	}
	seat = seat.CloneVT()
	last := min(table.Round.LastRevealed(), seat.LastSettledRound+maxMissedRolls)
	for seat.Standing() && seat.LastSettledRound < last {
		roll, err := c.Roll(ctx, table.Currency, seat.LastSettledRound+1)
		if err != nil {
			return nil, err
		}
		craps.RollSeat(seat, roll)
	}
	return seat, nil
}
