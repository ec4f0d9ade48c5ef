package handlers_test

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// A scenario is bets and dice, with how an outside simulator stood after each roll.
type scenario struct {
	Name  string
	Steps []struct {
		Bets []struct {
			Type   string
			Target uint32
			Amount uint64
		}
		Dice    [2]uint32
		Point   uint32
		Equity  int64
		OnTable uint64 `json:"on_table"`
	}
}

func (s scenario) bets(step int) (bets []*types.Bet) {
	for _, named := range s.Steps[step].Bets {
		bets = append(bets, bet(types.Bet_Type(types.Bet_Type_value[strings.ToUpper(named.Type)]), named.Target, named.Amount))
	}
	return bets
}

func TestScenariosAtTheTableAndInPrivate(t *testing.T) {
	t.Parallel()
	text, err := os.ReadFile("../games/craps/testdata/craps.jsonl")
	require.NoError(t, err)
	lines := slices.Collect(strings.Lines(string(text)))
	require.Len(t, lines, 200)
	for i := 0; i < len(lines); i += 5 {
		var s scenario
		require.NoError(t, json.Unmarshal([]byte(lines[i]), &s))
		t.Run(s.Name, func(t *testing.T) {
			s.playAtTheTable(newCasino(t))
			s.playInPrivate(newCasino(t))
		})
	}
}

func (s scenario) playAtTheTable(c *casino) {
	for n, step := range s.Steps {
		round := c.openRound()
		if bets := s.bets(n); bets != nil {
			c.do(alice, submit(round, bets...))
		}
		require.Equal(c.t, step.Point, c.roll(10*step.Dice[0]+step.Dice[1]).Round.MainPoint)
		if c.wallet(alice).Seat != nil {
			c.do(dealer, settle(round, alice))
		}
		require.Equal(c.t, step.OnTable, c.wallet(alice).Staked, "step %d", n+1)
		c.requireGain(alice, step.Equity-int64(step.OnTable))
	}
}

func (s scenario) playInPrivate(c *casino) {
	var wasted int64
	for n, step := range s.Steps {
		bets, dice := s.bets(n), 10*step.Dice[0]+step.Dice[1]
		// A session starts only with a bet, so one that loses stands in.
		if bets == nil && c.wallet(alice).Craps == nil {
			bets, wasted = []*types.Bet{bet(types.Bet_HOP, map[bool]uint32{true: 66, false: 11}[dice == 11], 1)}, wasted+1
		}
		c.play(alice, rollCraps(bets...), throws(dice))
		require.Equal(c.t, step.Point, c.wallet(alice).Craps.GetMainPoint())
		require.Equal(c.t, step.OnTable, c.wallet(alice).Staked, "step %d", n+1)
		c.requireGain(alice, step.Equity-int64(step.OnTable)-wasted)
	}
}

func TestSettlementReportsEachPosition(t *testing.T) {
	c := newCasino(t)
	c.openRound()
	c.do(alice, submit(1, bet(types.Bet_PASS, 0, 10), bet(types.Bet_PLACE, 6, 10)))
	c.rollRounds(22)
	c.do(alice, submit(2, bet(types.Bet_COME, 0, 5), field(3)))
	c.rollRounds(33, 11, 13)
	requireSame(t, &types.GlobalTablePlayerSettled{
		Player: addressOf(alice), Currency: dbc, RoundId: 4, Payout: 41, Balance: startingBalance + 13, Bankroll: startingBankroll - 18,
		Positions: []*types.Position{{Type: types.Bet_COME, Target: 6, Stake: 5, Rolled: true}},
		Rolls: []*types.RollResult{
			{RoundId: 2, PointBefore: 4, D1: 3, D2: 3, Results: []*types.PositionResult{
				{Type: types.Bet_COME, Stake: 5, Outcome: types.PositionResult_MOVED},
				{Type: types.Bet_FIELD, Stake: 3, Outcome: types.PositionResult_LOSS},
				{Type: types.Bet_PLACE, Target: 6, Stake: 10, Outcome: types.PositionResult_WIN, Payout: 21},
			}},
			{RoundId: 4, PointBefore: 4, D1: 1, D2: 3, Results: []*types.PositionResult{
				{Type: types.Bet_PASS, Stake: 10, Outcome: types.PositionResult_WIN, Payout: 20},
			}},
		},
	}, one[*types.GlobalTablePlayerSettled](t, c.do(bob, settle(4, alice))))
}

// stayAway has two players make the same bets. Alice is settled after each of 1,000 rounds and Bob
// only at the end. It returns how many instructions that takes him. Dice of 0 are left to chance.
func stayAway(c *casino, dice []uint32, bets ...*types.Bet) (settlements int) {
	c.openRound()
	for _, player := range []types.Key{alice, bob} {
		c.do(admin, grantModifier(player, types.Modifier_SHIELD, 50, 1))
		c.do(player, arming(types.Modifier_SHIELD, 0, submit(1, bets...)))
	}
	for i, throw := range dice {
		if throw != 0 {
			c.rigRound(throw)
		}
		c.openRound()
		c.do(dealer, settle(uint64(i+1), alice))
	}
	for ; c.wallet(bob).Seat.LastSettledRound < 1000; settlements++ {
		c.do(bob, settle(1000, bob))
	}
	requireSame(c.t, c.wallet(alice), c.wallet(bob))
	requireSameList(c.t, c.account(bob).History, c.account(alice).History...)
	require.Zero(c.t, c.bank().Stakes)
	return settlements
}

func TestAThousandRoundsAway(t *testing.T) {
	t.Parallel()
	bets := append(longShots(100),
		bet(types.Bet_PASS, 0, 100), bet(types.Bet_DONT_PASS, 0, 70), field(33), bet(types.Bet_PLACE, 6, 100),
		bet(types.Bet_BUY, 4, 100), bet(types.Bet_LAY, 10, 100), bet(types.Bet_NO, 2, 100), bet(types.Bet_MUGGSY, 0, 100))
	require.Equal(t, 1, stayAway(newCasino(t), make([]uint32, 1000), bets...), "with no bets left, a player skips ahead")
}

func TestAThousandRoundsAwayWithBetsThatLast(t *testing.T) {
	t.Parallel()
	c := newCasino(t)
	dice := slices.Concat(
		slices.Repeat([]uint32{14, 23, 15, 24, 26, 35, 36, 45, 12, 56}, 99), slices.Repeat([]uint32{66}, 8), []uint32{22, 34})
	settlements := stayAway(c, dice,
		bet(types.Bet_PASS, 0, 100), bet(types.Bet_HARDWAY_4, 0, 100), bet(types.Bet_LAY, 10, 100), bet(types.Bet_PLACE, 4, 100),
		bet(types.Bet_FIRE, 0, 100), bet(types.Bet_REPLAY, 0, 100), bet(types.Bet_RIDE_LINE, 0, 100))
	require.Equal(t, 4, settlements)
	// The place bet sleeps through the come-out 4 and loses to the seven.
	c.requireGain(bob, 100+700+47-100+2400+50_000+10_000)
}

func TestCatchingUpIsBoundedAndKeepsItsProgress(t *testing.T) {
	t.Parallel()
	c := newCasino(t)
	big6 := spot(types.Bet_BIG_6, 0)
	c.openRound()
	for _, player := range []types.Key{alice, bob, carol} {
		c.do(player, submit(1, bet(types.Bet_BIG_6, 0, 10)))
	}
	round := c.rollRounds(slices.Repeat([]uint32{11}, 321)...)
	settledTo := func(player types.Key) uint64 { return c.wallet(player).Seat.LastSettledRound }

	// Each player gets 32 rolls, and all of them share 256 more.
	c.do(dealer, settle(321, alice, bob))
	require.Equal(t, []uint64{288, 32, 0}, []uint64{settledTo(alice), settledTo(bob), settledTo(carol)})
	c.refuse(alice, takeDown(round, big6), types.Reason_NOT_CAUGHT_UP)
	c.refuse(alice, submit(round, field(1)), types.Reason_NOT_CAUGHT_UP)

	c.do(alice, settle(289, alice))
	require.EqualValues(t, 289, settledTo(alice))
	happened := c.do(alice, takeDown(round, big6))
	require.EqualValues(t, 321, one[*types.GlobalTablePlayerSettled](t, happened).RoundId)
	c.requireGain(alice, 0)

	// One with nothing standing has nothing to replay.
	c.do(alice, submit(c.rollRounds(slices.Repeat([]uint32{11}, 40)...), field(1)))
}

func TestOneInstructionSettlesManyPlayers(t *testing.T) {
	t.Parallel()
	players := crowd(types.MaxPlayersPerSettle - 3)
	c := newCasino(t, withPlayers(players...))
	c.openRound()
	for i, player := range players {
		c.do(player, submit(1, field(uint64(i+1))))
	}
	require.Len(t, c.roll(11).Round.Totals, 1)
	c.refuse(dealer, settle(1), types.Reason_INVALID_ADDRESS)
	c.do(players[7], settle(1, players[7]))

	// Those who are settled, named twice, not seated or unknown are passed over.
	happened := c.do(dealer, settle(1, slices.Concat([]types.Key{stranger, alice, players[0]}, players)...))
	require.Len(t, all[*types.GlobalTablePlayerSettled](happened), len(players)-1)
	for i, player := range players {
		c.requireGain(player, 2*int64(i+1))
	}
	c.stopAt(outOfOrder, dealer, settle(1, players...))
}

func crowd(size int) (players []types.Key) {
	for i := range size {
		players = append(players, keyOf(fmt.Sprint("player ", i)))
	}
	return players
}

func TestTheLongestOddsTakeTheWholeBankrollAndNoMore(t *testing.T) {
	c := newCasino(t, withBankroll(7*longShotOdds-1))
	c.openRound()
	c.refuse(alice, submit(1, longShots(7)...), types.Reason_BANKROLL_TOO_SMALL)
	c.do(admin, fundBankroll(1))
	c.do(alice, submit(1, longShots(7)...))
	c.do(alice, settle(c.rollRounds(hotHand...)-1, alice))
	c.requireGain(alice, 7*longShotOdds)
	require.Zero(t, c.bank().Bankroll)
}
