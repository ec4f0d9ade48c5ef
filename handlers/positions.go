package handlers

import (
	"fmt"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// The money side of craps positions, which the global table and private sessions share.
// Each function changes the positions in place and returns by how much the reserve changed.

// acceptBets places all of the bets or refuses. The caller limits the exposure, in its own terms.
func (l *ledger) acceptBets(
	ref betRef, positions *[]*types.Position, point uint32, bets []*types.Bet,
	limits *types.Limits, checkExposure func(exposure uint64) error,
) (reserve uint64, err error) {
	if err := l.veto(); err != nil {
		return 0, err
	}
	before := craps.Exposure(*positions)
	var stake uint64
	for _, bet := range bets {
		if err := l.placeBet(positions, point, bet, limits); err != nil {
			return 0, fmt.Errorf("%w (%s)", err, craps.Name(bet.Type))
		}
		var fits bool
		if stake, fits = types.Add(stake, bet.Amount); !fits {
			return 0, types.Reason_INSUFFICIENT_FUNDS
		}
	}
	after := craps.Exposure(*positions)
	if err := checkExposure(after); err != nil {
		return 0, err
	}
	return after - before, l.stake(stake, after-before, ref.memo(types.BalanceUpdated_BET), crapsParts(l, bets, placedPart)...)
}

func (l *ledger) placeBet(positions *[]*types.Position, point uint32, bet *types.Bet, limits *types.Limits) error {
	if err := l.currency.CheckStake(limits, bet.Amount, bet.Amount); err != nil {
		return err
	}
	placed, position, err := craps.Place(*positions, point, bet)
	if err != nil {
		return err
	}
	*positions = placed
	return l.currency.CheckStake(limits, bet.Amount, position.Stake)
}

func (l *ledger) returnBets(
	ref betRef, positions *[]*types.Position, point uint32, spots []*types.Spot,
) (removed []*types.Position, released uint64, err error) {
	if len(spots) == 0 {
		return nil, 0, types.Reason_NO_BETS
	}
	for _, spot := range spots {
		if cameDown(removed, spot) {
			continue
		}
		left, down, err := craps.TakeDown(*positions, point, spot)
		if err != nil {
			return nil, 0, err
		}
		*positions, removed = left, append(removed, down...)
	}
	released = craps.Exposure(removed)
	l.unstake(craps.Staked(removed), released, ref.memo(types.BalanceUpdated_TAKE_DOWN), crapsParts(l, removed, returnedPart))
	return removed, released, nil
}

// cameDown lets a list name odds after the base that has taken them down with it.
func cameDown(removed []*types.Position, spot *types.Spot) bool {
	for _, position := range removed {
		if position.Type == spot.Type && position.Target == spot.Target {
			return true
		}
	}
	return false
}

// A throw is what one roll did to one player's positions.
type throw struct {
	results                 []*types.PositionResult
	stake, payout, released uint64
}

func applyRoll(positions *[]*types.Position, point uint32, dice craps.Dice) throw {
	before := craps.Exposure(*positions)
	var t throw
	*positions, t.results = craps.Roll(*positions, point, dice)
	t.stake, t.payout = craps.Decided(t.results)
	t.released = before - craps.Exposure(*positions)
	return t
}
