package handlers_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/types"
)

func TestATransactionRunsOnceAndInTime(t *testing.T) {
	c := newCasino(t)
	run := func(signer types.Key, nonce, expiry, amount uint64) error {
		_, err := c.execute(c.sign(signer, &types.TxBody{Nonce: nonce, ExpiryHeight: expiry, Instruction: transfer(bob, amount)}))
		return err
	}
	c.waitFor(5)
	require.ErrorIs(t, run(stranger, 0, 0, 1), types.Reason_UNKNOWN_SIGNER)
	require.ErrorIs(t, run(alice, types.NonceWindow, 0, 1), types.Reason_NONCE_TOO_HIGH)
	require.ErrorIs(t, run(alice, 3, 4, 1), types.Reason_EXPIRED)
	require.NoError(t, run(alice, 3, 5, 1))
	require.NoError(t, run(alice, 0, 0, 10))
	require.ErrorIs(t, run(alice, 1, 0, startingBalance), types.Reason_INSUFFICIENT_FUNDS)
	for range 2 {
		for _, used := range []uint64{0, 1, 3} {
			require.ErrorIs(t, run(alice, used, 0, 10), types.Reason_NONCE_USED)
		}
		c.wait(1)
	}
	c.requireGain(alice, -11)
}

func TestRolesHaveAHigherCap(t *testing.T) {
	c := newCasino(t)
	capOf := func(key types.Key) int { return handlers.TxCap(c.live.view, key.Address()) }
	require.Equal(t, []int{64, 512, 512, 512}, []int{capOf(alice), capOf(admin), capOf(dealer), capOf(cashier)})
	c.do(admin, revokeRole(types.Grant_DEALER, dealer))
	require.Equal(t, 64, capOf(dealer))
}

func TestWorkIsTheMostRollsThatAnInstructionReplays(t *testing.T) {
	require.Equal(t, 32, handlers.Work(submit(1, field(1))))
	require.Equal(t, 32, handlers.Work(takeDown(1, fieldSpot())))
	require.Equal(t, 288+32, handlers.Work(settle(1, alice, bob)))
	require.Less(t, handlers.Work(settle(1, crowd(types.MaxPlayersPerSettle)...)), handlers.BlockWork)
}

func (c *casino) requireLane(want handlers.Lane, signer types.Key, instructions ...*types.Instruction) {
	c.t.Helper()
	for _, instruction := range instructions {
		tx := c.sign(signer, &types.TxBody{Instruction: instruction})
		require.Equal(c.t, want, handlers.LaneOf(c.live.view, c.height, tx), "%v at height %d", instruction, c.height)
	}
}

func TestOnlyWorkInARoleGetsAhead(t *testing.T) {
	c := newCasino(t)
	c.requireLane(handlers.StaffLane, dealer, open(1), lock(1), reveal(1), finalize(1))
	c.requireLane(handlers.StaffLane, cashier, credit(alice, 1, "a", 0))
	c.requireLane(handlers.StaffLane, admin, setPaused(true), open(1))
	c.requireLane(handlers.SettleLane, dealer, settle(1, alice))
	c.requireLane(handlers.PlayerLane, admin, diceOver(50_00, 1), transfer(bob, 1))
	c.requireLane(handlers.PlayerLane, cashier, open(1), settle(1, alice), setPaused(true))
	c.requireLane(handlers.PlayerLane, alice, open(1), settle(1, alice), submit(1, field(1)), credit(alice, 1, "a", 0))
}

func TestAPlayerGetsAheadOnlyWithTheStepThatIsOverdue(t *testing.T) {
	c := newCasino(t)
	c.waitFor(4)
	c.requireLane(handlers.PlayerLane, alice, open(1))
	c.waitFor(5)
	c.requireLane(handlers.RescueLane, alice, open(1))
	c.requireLane(handlers.PlayerLane, alice, open(2), lock(0), lock(1), in("XYZ", open(1)), settle(1, alice))
}

func TestAPausedEmptyTableHasNothingToRescue(t *testing.T) {
	c := newCasino(t)
	c.do(alice, submit(c.openRound(), bet(types.Bet_BIG_6, 0, 5)))
	c.do(dealer, in(eur, open(1)))
	c.do(admin, setPaused(true))
	c.roll(11)
	c.step()
	c.wait(10)
	c.requireLane(handlers.RescueLane, alice, open(2), in(eur, lock(1)))

	c.openRound()
	c.do(alice, takeDown(2, spot(types.Bet_BIG_6, 0)))
	c.roll(11)
	c.step()
	c.wait(10)
	c.requireLane(handlers.PlayerLane, alice, open(3))
}
