package craps

import "github.com/boxman-chain/boxman/types"

// RollSeat applies the next roll that a seat has not had: it decides the positions, and spends the armed
// modifiers whether or not one pays. It edits the seat in place. Paying the result is left to the caller.
func RollSeat(seat *types.Seat, roll *types.Roll) *types.RollResult {
	seat.LastSettledRound++
	result := &types.RollResult{RoundId: seat.LastSettledRound, PointBefore: roll.PointBefore, D1: roll.D1, D2: roll.D2}
	seat.Positions, result.Results = Roll(seat.Positions, roll.PointBefore, Dice{D1: roll.D1, D2: roll.D2})
	stake, payout := Decided(result.Results)
	for _, modifier := range seat.Armed {
		if bonus := Bonus(modifier, stake, payout); bonus > 0 {
			result.Modifier, result.Bonus = modifier.Kind, bonus
		}
	}
	seat.Armed = nil
	return result
}
