package handlers_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestAPrivateRollReportsAllThatDecidedIt(t *testing.T) {
	c := newCasino(t)
	c.stopAt(noBets, alice, rollCraps())
	c.play(alice, rollCraps(bet(types.Bet_PASS, 0, 10)), throws(22))
	require.Zero(t, c.wallet(alice).Bets, "no stake was decided")

	bets := []*types.Bet{bet(types.Bet_PASS_ODDS, 0, 30), bet(types.Bet_BIG_6, 0, 5)}
	placed := c.do(alice, rollCraps(bets...))
	requireSameList(t, one[*types.CrapsBetsChanged](t, placed).Placed, bets...)
	c.rigWager(placed, throws(31))
	settled := one[*types.BetSettled](t, c.wait(2))
	require.Equal(t, []uint64{40, 110}, []uint64{settled.Stake, settled.Payout})
	requireSame(t, &types.CrapsOutcome{
		PointBefore: 4, D1: 3, D2: 1,
		PositionsBefore: []*types.Position{
			{Type: types.Bet_PASS, Stake: 10, Rolled: true}, {Type: types.Bet_PASS_ODDS, Stake: 30}, {Type: types.Bet_BIG_6, Stake: 5},
		},
		Results: []*types.PositionResult{
			{Type: types.Bet_PASS, Stake: 10, Outcome: types.PositionResult_WIN, Payout: 20},
			{Type: types.Bet_PASS_ODDS, Stake: 30, Outcome: types.PositionResult_WIN, Payout: 90},
		},
		Positions: []*types.Position{{Type: types.Bet_BIG_6, Stake: 5, Rolled: true}},
	}, settled.GetCraps())

	c.play(alice, rollCraps(), throws(34))
	require.Nil(t, c.wallet(alice).Craps)
}

func TestPrivateLimitsCountWhatAlreadyStands(t *testing.T) {
	c := newCasino(t, withLimits(1, 100, 150))
	c.play(alice, rollCraps(bet(types.Bet_BIG_6, 0, 90)), throws(11))
	c.refuse(alice, rollCraps(bet(types.Bet_BIG_6, 0, 11)), types.Reason_ABOVE_MAX_BET)
	c.refuse(alice, rollCraps(bet(types.Bet_BIG_8, 0, 61)), types.Reason_ABOVE_MAX_PROFIT)
	c.do(alice, rollCraps(bet(types.Bet_BIG_6, 0, 10), bet(types.Bet_BIG_8, 0, 50)))
}

func TestStandingPrivateBetsCanAlwaysBeFinished(t *testing.T) {
	c := newCasino(t)
	big6 := spot(types.Bet_BIG_6, 0)
	c.refuse(alice, takeDownCraps(big6), types.Reason_NO_SUCH_POSITION)
	c.play(alice, rollCraps(bet(types.Bet_PASS, 0, 10), bet(types.Bet_BIG_6, 0, 5)), throws(22))
	c.do(alice, selfExclude(1_000_000))
	c.refuse(alice, rollCraps(field(1)), types.Reason_SELF_EXCLUDED)
	c.do(admin, setPaused(true))
	c.do(admin, setCurrency(&types.Currency{Code: dbc, Decimals: 8, AccountFee: 1}))

	c.refuse(alice, takeDownCraps(big6, spot(types.Bet_PASS, 0)), types.Reason_CANNOT_TAKE_DOWN)
	removed := one[*types.CrapsBetsChanged](t, c.do(alice, takeDownCraps(big6))).Removed
	requireSameList(t, removed, &types.Position{Type: types.Bet_BIG_6, Stake: 5, Rolled: true})
	c.play(alice, rollCraps(), throws(13))
	c.requireGain(alice, 10)
}

func TestTheChainRollsForAnIdlePlayerUntilNothingStands(t *testing.T) {
	c := newCasino(t)
	c.play(alice, rollCraps(bet(types.Bet_PASS, 0, 10)), throws(22))
	c.wait(idleViews - 1)
	c.play(alice, rollCraps(), throws(11))
	for _, dice := range []uint32{66, 13} {
		require.Empty(t, c.wait(idleViews-1))
		c.rigWager(c.wait(1), throws(dice))
		c.refuse(alice, rollCraps(), types.Reason_WAGER_PENDING)
		c.wait(2)
	}
	c.requireGain(alice, 10)
	require.Empty(t, c.wait(2*idleViews))
}

func TestAnIdleSessionWithoutBetsIsForgotten(t *testing.T) {
	c := newCasino(t)
	c.play(alice, rollCraps(field(10)), throws(22))
	require.EqualValues(t, 4, c.wallet(alice).Craps.MainPoint)
	require.Empty(t, c.wait(idleViews))
	require.Nil(t, c.wallet(alice).Craps)
}

// manySessions has a crowd, and then Alice, open sessions that all fall idle in one block.
// No first roll decides a fire bet.
func manySessions(t *testing.T, size int) (*casino, []types.Key) {
	players := crowd(size)
	c := newCasino(t, withPlayers(players...), func(g *types.Genesis) { g.Games[1].IdleTimeoutMs = 2 * viewMs })
	for _, player := range append(players, alice) {
		c.do(player, rollCraps(bet(types.Bet_FIRE, 0, 1)))
	}
	c.wait(2)
	return c, players
}

func TestTimeoutsAboveABlocksShareWaitForTheNext(t *testing.T) {
	t.Parallel()
	c, _ := manySessions(t, 4096+2)
	require.Len(t, all[*types.BetPlaced](c.wait(2)), 4096)
	require.Len(t, all[*types.BetPlaced](c.wait(1)), 3)
}

func TestPlayersWhoCameBackDoNotHoldUpATimeout(t *testing.T) {
	t.Parallel()
	c, players := manySessions(t, 4096)
	c.wait(1)
	for _, player := range players {
		c.do(player, rollCraps())
	}
	require.Equal(t, addressOf(alice), one[*types.BetPlaced](t, c.wait(1)).Wager.Player)
}

func TestEachMoveRestartsTheIdleTime(t *testing.T) {
	c := newCasino(t)
	c.play(alice, deal(100, 0), cards(0, "2 3 9"))
	c.move(alice, hit, "4")
	require.Empty(t, c.wait(idleViews-1))
	require.Len(t, c.wait(1), 1)

	c = newCasino(t)
	c.play(alice, rollCraps(bet(types.Bet_PASS, 0, 10)), throws(22))
	c.play(alice, rollCraps(), throws(11))
	require.Empty(t, c.wait(idleViews-1))
	require.Len(t, c.wait(1), 1)
}
