package handlers_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// The supply is the largest amount. One player takes every game's top award, until the bankroll is empty.
func TestBalancesNearTheIntegerLimitAndAllLongestOddsBetsWinningDoNotPanic(t *testing.T) {
	const (
		limboOdds, diceOdds, handOdds, pairOdds = 999_999, 9899, 4, 25
		// With one stake for all, limbo's win would dwarf the others.
		limboStake = 1 << 62 / limboOdds
		stake      = 1 << 63 / (diceOdds + handOdds + pairOdds + 2*longShotOdds)
		bankroll   = limboStake*limboOdds + stake*(diceOdds+handOdds+pairOdds+2*longShotOdds)
		others     = 4 * startingBalance
		// millionToOne gives the first wager 1,000,000×. A search for it takes seconds.
		millionToOne = 415_320
	)
	lucky := keyOf("lucky")
	c := newCasino(t, withBankroll(bankroll), withLimits(1, math.MaxUint64, math.MaxUint64), withTable(func(c *types.TableConfig) {
		c.MaxBet, c.MaxExposure, c.MaxTableExposure = math.MaxUint64, math.MaxUint64, math.MaxUint64
	}))
	c.do(admin, credit(lucky, math.MaxUint64-bankroll-others, "the rest", 0))
	require.EqualValues(t, uint64(math.MaxUint64), c.bank().Supply)

	c.do(lucky, limboAt(1_000_000_00, limboStake))
	c.rigged[c.height+1] = signature(0, millionToOne)
	c.wait(2)
	c.play(lucky, diceOver(99_99, stake), func(s stream) bool { return s.DiceRoll() == 100_00 })
	c.play(lucky, deal(stake, stake), cards(0, bestHand[0].cards))
	for _, next := range bestHand[1:] {
		c.move(lucky, next.action, next.cards)
	}
	bets := longShots(stake)
	for _, dice := range hotHand {
		c.play(lucky, rollCraps(bets...), throws(dice))
		bets = nil
	}
	c.do(lucky, submit(c.openRound(), longShots(stake)...))
	require.Zero(t, c.bank().Unreserved())
	c.do(lucky, settle(c.rollRounds(hotHand...)-1, lucky))

	require.Zero(t, c.bank().Bankroll)
	require.EqualValues(t, uint64(math.MaxUint64-others), c.wallet(lucky).Balance)
	c.refuse(lucky, diceOver(50_00, 100), types.Reason_BANKROLL_TOO_SMALL)
	c.do(lucky, transfer(alice, math.MaxUint64-others))
}
