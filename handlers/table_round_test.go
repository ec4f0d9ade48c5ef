package handlers_test

import (
	"crypto/sha256"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

// A gate is a refusal whose code and whole text gateways match on.
type gate struct{ code, text string }

var (
	unauthorized   = gate{"UNAUTHORIZED", "Unauthorized admin instruction"}
	minBetZero     = gate{"INVALID_BET", "Minimum bet must be greater than zero"}
	maxBetBelowMin = gate{"INVALID_BET", "Maximum bet must be >= minimum bet"}
	noBets         = gate{"INVALID_BET", "No bets provided"}
	timingZero     = gate{"INVALID_MOVE", "Timing windows must be greater than zero"}
	crapsOnly      = gate{"INVALID_MOVE", "Global table supports craps only"}
	configMissing  = gate{"INVALID_MOVE", "Global table config missing"}
	noRound        = gate{"INVALID_MOVE", "Round not initialized"}
	roundActive    = gate{"INVALID_MOVE", "Round already active"}
	roundMismatch  = gate{"INVALID_MOVE", "Round ID mismatch"}
	bettingClosed  = gate{"INVALID_MOVE", "Betting window closed"}
	notLocked      = gate{"INVALID_MOVE", "Round not locked"}
	notRevealed    = gate{"INVALID_MOVE", "Round outcome not revealed"}
	notRegistered  = gate{"INVALID_MOVE", "Player not registered for global table"}
	outOfOrder     = gate{"INVALID_MOVE", "Round already settled or out of order"}
)

func (c *casino) stopAt(want gate, signer types.Key, instructions ...*types.Instruction) {
	c.t.Helper()
	for _, instruction := range instructions {
		_, err := c.send(signer, instruction)
		require.EqualError(c.t, err, want.text, "%v at height %d", instruction, c.height)
		reason, _ := types.ReasonOf(err)
		require.Equal(c.t, want.code, reason.Code())
	}
}

func field(amount uint64) *types.Bet { return bet(types.Bet_FIELD, 0, amount) }
func fieldSpot() *types.Spot         { return spot(types.Bet_FIELD, 0) }

// slowTable has windows of 3, 2, 4 and 6 blocks; two of them end between blocks.
var slowTable = withTable(func(c *types.TableConfig) {
	c.BettingMs, c.LockMs, c.PayoutMs, c.CooldownMs, c.GraceMs = 3000, 1500, 4000, 5001, 7000
})

func TestGatesWithoutATableOrARound(t *testing.T) {
	c := newCasino(t, func(g *types.Genesis) { g.Tables = nil })
	inRound := []*types.Instruction{submit(1, field(5)), takeDown(1, fieldSpot()), lock(1), reveal(1), settle(1, alice), finalize(1)}
	c.stopAt(configMissing, dealer, append(inRound, open(1))...)
	c.do(admin, initTable(testTable()))
	c.stopAt(noRound, dealer, inRound...)
	c.stopAt(configMissing, dealer, in("XYZ", open(1)), in("", submit(1, field(5))))
}

func TestGatesThroughARound(t *testing.T) {
	c := newCasino(t, slowTable)
	// Each step is due when this runs, so only the signer or the round is wrong.
	take := func(step func(uint64) *types.Instruction, round uint64) events {
		c.stopAt(unauthorized, alice, step(round))
		c.stopAt(unauthorized, cashier, step(round))
		c.stopAt(roundMismatch, dealer, step(round-1), step(round+1))
		return c.do(dealer, step(round))
	}
	closed := func() { c.stopAt(bettingClosed, alice, submit(1, field(5)), takeDown(1, fieldSpot())) }

	requireSame(t, &types.Round{RoundId: 1, PhaseEndsAtMs: 4000, BeaconHeight: 4}, one[*types.GlobalTableRoundOpened](t, take(open, 1)).Round)
	c.stopAt(roundActive, dealer, open(1), open(2))
	c.waitFor(3)
	c.stopAt(roundMismatch, alice, submit(0, field(5)), submit(2, field(5)), takeDown(2, fieldSpot()))
	c.stopAt(noBets, alice, submit(1))
	c.stopAt(notRegistered, alice, takeDown(1, fieldSpot()))
	c.do(alice, submit(1, field(5)))
	c.do(alice, takeDown(1, fieldSpot()))
	c.refuse(alice, takeDown(1, fieldSpot()), types.Reason_NO_SUCH_POSITION)
	c.stopAt(noBets, alice, takeDown(1))
	c.do(alice, submit(1, field(5)))
	c.refuse(dealer, lock(1), types.Reason_PHASE_NOT_OVER)

	c.waitFor(4)
	closed()
	c.refuse(dealer, lock(1), types.Reason_BEACON_PENDING)
	c.stopAt(notLocked, dealer, reveal(1))
	c.stopAt(notRevealed, dealer, settle(1, alice), finalize(1))

	c.waitFor(5)
	require.EqualValues(t, 6500, one[*types.GlobalTableLocked](t, take(lock, 1)).Round.PhaseEndsAtMs)
	c.stopAt(outOfOrder, dealer, lock(1))
	c.waitFor(6)
	closed()
	c.refuse(dealer, reveal(1), types.Reason_PHASE_NOT_OVER)
	c.stopAt(notRevealed, dealer, settle(1, alice), finalize(1))
	c.stopAt(roundActive, dealer, open(2))

	c.waitFor(7)
	require.EqualValues(t, 11_000, one[*types.GlobalTableOutcome](t, take(reveal, 1)).Round.PhaseEndsAtMs)
	c.stopAt(notLocked, dealer, reveal(1))
	c.stopAt(outOfOrder, dealer, lock(1))
	c.stopAt(roundMismatch, bob, settle(0, alice), settle(2, alice))
	c.stopAt(notRegistered, bob, settle(1, bob), settle(1, stranger))
	c.do(bob, settle(1, alice))
	c.stopAt(outOfOrder, bob, settle(1, alice))
	c.waitFor(10)
	closed()
	c.refuse(dealer, finalize(1), types.Reason_PHASE_NOT_OVER)

	c.waitFor(11)
	c.stopAt(roundActive, dealer, open(2))
	require.EqualValues(t, 16_001, one[*types.GlobalTableFinalized](t, take(finalize, 1)).Round.PhaseEndsAtMs)
	c.stopAt(outOfOrder, dealer, finalize(1), lock(1))
	c.stopAt(notLocked, dealer, reveal(1))
	c.waitFor(16)
	closed()
	c.stopAt(roundActive, dealer, open(2))

	c.waitFor(17)
	take(open, 2)
	c.stopAt(roundMismatch, dealer, submit(1, field(5)), takeDown(1, fieldSpot()), lock(1), reveal(1), finalize(1))
}

func TestRoundEventsCarryTheWholeRound(t *testing.T) {
	c := newCasino(t)
	c.openRound()
	c.do(alice, submit(1, bet(types.Bet_PASS, 0, 10)))
	c.do(bob, submit(1, bet(types.Bet_PLACE, 8, 6), bet(types.Bet_PASS, 0, 5)))
	c.rigRound(51)
	seed := audit.RollSeed(c.beacon(2), dbc, 1)
	commit := sha256.Sum256(seed[:])
	want := &types.Round{
		RoundId: 1, Phase: types.Round_LOCKED, PhaseEndsAtMs: 4000, BeaconHeight: 2, Beacon: c.beacon(2), RollSeed: seed[:], RngCommit: commit[:],
		Totals: []*types.Bet{bet(types.Bet_PASS, 0, 15), bet(types.Bet_PLACE, 8, 6)},
	}
	requireSame(t, want, one[*types.GlobalTableLocked](t, c.step()).Round)

	want.Phase, want.PhaseEndsAtMs, want.D1, want.D2, want.MainPoint, want.EpochPointEstablished = types.Round_PAYOUT, 5000, 5, 1, 6, true
	requireSameList(t, c.step(), events{&types.GlobalTableOutcome{Currency: dbc, Round: want}}...)

	want.Phase, want.PhaseEndsAtMs = types.Round_COOLDOWN, 6000
	requireSame(t, want, one[*types.GlobalTableFinalized](t, c.step()).Round)

	want.RoundId, want.Phase, want.PhaseEndsAtMs, want.BeaconHeight = 2, types.Round_BETTING, 7000, 7
	want.Beacon, want.RollSeed, want.RngCommit = nil, nil, nil
	requireSame(t, want, one[*types.GlobalTableRoundOpened](t, c.step()).Round)
}

func TestRollHistoryAndTheShootersHand(t *testing.T) {
	c := newCasino(t)
	for i, want := range []struct {
		dice, pointBefore, madePoints uint32
		established                   bool
	}{
		{56, 0, 0, false}, {33, 0, 0, true}, {24, 6, 0b100, true}, {34, 0, 0b100, true},
		{46, 0, 0b100, true}, {55, 10, 0b100100, true}, {13, 0, 0b100100, true}, {61, 4, 0, false},
	} {
		id := c.openRound()
		round := c.roll(want.dice).Round
		require.Equal(t, want.madePoints, round.MadePointsMask)
		require.Equal(t, want.established, round.EpochPointEstablished)

		height := uint64(2 + 5*i)
		seed := audit.RollSeed(c.beacon(height), dbc, id)
		commit := sha256.Sum256(seed[:])
		requireSame(t, &types.Roll{
			RoundId: id, PointBefore: want.pointBefore, D1: want.dice / 10, D2: want.dice % 10,
			BeaconHeight: height, Beacon: c.beacon(height), RngCommit: commit[:],
		}, state.Get(c.live.view, types.RollKey(dbc, id)))
	}
	require.Nil(t, state.Get(c.live.view, types.RollKey(dbc, c.openRound())))
	require.EqualValues(t, 5, state.Get(c.live.view, types.RollKey(dbc, 1)).D1)
	require.Nil(t, state.Get(c.live.view, types.RollKey(eur, 1)))
}

func TestTheDiceDependOnTheRoundsBeaconAlone(t *testing.T) {
	for _, late := range [][2]uint64{{0, 0}, {1, 0}, {0, 1}, {3, 40}, {40, 3}} {
		c := newCasino(t, slowTable)
		busy := func(blocks uint64) {
			for range blocks {
				c.do(bob, diceOver(50_00, 1+c.height))
				c.do(admin, initTable(testTable()))
				c.do(admin, setPaused(true))
				c.do(admin, setPaused(false))
				c.wait(1)
			}
		}
		c.do(dealer, open(1))
		c.do(alice, submit(1, field(1+late[0])))
		c.waitFor(5)
		busy(late[0])
		c.do(dealer, lock(1))
		c.wait(2)
		busy(late[1])
		round := one[*types.GlobalTableOutcome](t, c.do(dealer, reveal(1))).Round

		seed := audit.RollSeed(signature(4, 0), dbc, 1)
		require.Equal(t, seed[:], round.RollSeed)
		require.Equal(t, audit.TableThrow(signature(4, 0), dbc, 1), 10*round.D1+round.D2)
	}
}

func TestPlayersFinishRoundsWithoutTheDealer(t *testing.T) {
	c := newCasino(t, slowTable)
	rescue := func(height uint64, step *types.Instruction) {
		c.waitFor(height - 1)
		c.stopAt(unauthorized, bob, step)
		c.waitFor(height)
		c.do(bob, step)
	}
	// Each height is the first that is 7 s past the end of the phase before.
	rescue(7, open(1))
	c.do(alice, submit(1, field(10)))
	c.rigRound(66)
	rescue(17, lock(1))
	c.waitFor(25)
	c.stopAt(unauthorized, bob, reveal(1))
	c.waitFor(26)
	c.stopAt(notRevealed, bob, finalize(1))
	c.stopAt(roundActive, bob, open(2))
	c.stopAt(unauthorized, bob, initTable(testTable()))
	c.do(bob, reveal(1))
	c.do(alice, settle(1, alice))
	c.requireGain(alice, 30)
	rescue(37, finalize(1))
	rescue(50, open(2))
}

func TestAPausedTableRollsOnlyWhileBetsStand(t *testing.T) {
	c := newCasino(t)
	c.do(admin, setPaused(true))
	c.refuse(dealer, open(1), types.Reason_PAUSED)
	c.do(admin, setPaused(false))
	c.do(dealer, open(1))
	c.do(alice, submit(1, bet(types.Bet_PASS, 0, 10), field(5)))

	c.do(admin, setPaused(true))
	c.refuse(alice, submit(1, field(5)), types.Reason_PAUSED)
	c.do(alice, takeDown(1, fieldSpot()))
	c.rollRounds(22, 11)
	c.refuse(alice, submit(3, bet(types.Bet_PASS_ODDS, 0, 10)), types.Reason_PAUSED)
	c.roll(13)
	c.do(dealer, settle(3, alice))
	c.requireGain(alice, 10)
	c.step()
	c.wait(10)
	c.refuse(dealer, open(4), types.Reason_PAUSED)
	c.refuse(alice, open(4), types.Reason_PAUSED)
	c.do(admin, setPaused(false))
	c.do(admin, open(4))
}
