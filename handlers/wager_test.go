package handlers_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

func betMoved(game types.Game, id, before, after uint64) *types.BalanceUpdated {
	return &types.BalanceUpdated{
		Player: addressOf(alice), Currency: dbc, Tag: types.BalanceUpdated_BET, Before: before, After: after, Game: game, BetId: id,
	}
}

// everyWager makes a bet of one stake in each game that a beacon of its own decides.
var everyWager = map[string]func(stake uint64) *types.Instruction{
	"dice":      func(stake uint64) *types.Instruction { return diceOver(50_00, stake) },
	"limbo":     func(stake uint64) *types.Instruction { return limboAt(2_00, stake) },
	"blackjack": func(stake uint64) *types.Instruction { return deal(stake, 0) },
	"craps":     func(stake uint64) *types.Instruction { return rollCraps(field(stake)) },
}

func TestADiceWinIsPaidTwoBlocksLater(t *testing.T) {
	c := newCasino(t)
	c.waitFor(7)
	terms := &types.DiceTerms{Threshold: 50_00, Above: true, Multiplier: 1_98}
	placed := c.do(alice, diceOver(50_00, chip/10))
	requireSameList(t, placed, events{
		betMoved(types.Game_DICE, 1, 1000_00000000, 999_90000000),
		&types.BetPlaced{Wager: &types.Wager{
			Id: 1, Player: addressOf(alice), Currency: dbc, Game: types.Game_DICE, Stake: chip / 10,
			ClientSeed: playerSeed, Nonce: 1, BeaconHeight: 8, Terms: &types.Wager_Dice{Dice: terms},
		}},
	}...)
	c.rigWager(placed, high)
	require.Empty(t, c.waitFor(8))

	roll := audit.WagerStream(c.beacon(8), alice.Address(), playerSeed, 1).DiceRoll()
	requireSameList(t, c.waitFor(9), events{
		betMoved(types.Game_DICE, 1, 999_90000000, 1000_09800000),
		&types.BetSettled{
			Id: 1, Player: addressOf(alice), Currency: dbc, Game: types.Game_DICE, Stake: chip / 10, Payout: 19800000,
			ClientSeed: playerSeed, Nonce: 1, BeaconHeight: 8, Bankroll: startingBankroll - 9800000,
			Outcome: &types.BetSettled_Dice{Dice: &types.DiceOutcome{Terms: terms, Roll: roll}},
		},
	}...)
	require.Empty(t, c.wait(3))
	height, err := c.live.store.BetHeight(1)
	require.NoError(t, err)
	require.EqualValues(t, 9, height)
}

func TestALossWritesNoDeposit(t *testing.T) {
	c := newCasino(t)
	happened := c.play(alice, diceOver(50_00, chip/10), func(s stream) bool { return s.DiceRoll() == 50_00 })
	require.Len(t, happened, 1)
	require.Zero(t, one[*types.BetSettled](t, happened).Payout)
	c.requireGain(alice, -chip/10)
}

func TestLimboPaysTheTargetRoundedDown(t *testing.T) {
	c := newCasino(t)
	c.play(alice, limboAt(2_55, 99), func(s stream) bool { return s.LimboResult(9900) == 2_55 })
	c.requireGain(alice, 252-99)
	c.play(bob, limboAt(2_55, 99), func(s stream) bool { return s.LimboResult(9900) == 2_54 })
	c.requireGain(bob, -99)
}

func TestNoTwoWagersShareADraw(t *testing.T) {
	c := newCasino(t)
	for range 2 {
		c.do(alice, limboAt(2_00, 5))
		c.do(bob, limboAt(2_00, 5))
		c.do(alice, in(eur, limboAt(2_00, 5)))
	}
	var ids, nonces []uint64
	results := map[uint64]bool{}
	for _, settled := range all[*types.BetSettled](c.wait(2)) {
		ids, nonces, results[settled.GetLimbo().Result] = append(ids, settled.Id), append(nonces, settled.Nonce), true
	}
	require.Equal(t, []uint64{1, 2, 3, 4, 5, 6}, ids)
	require.Equal(t, []uint64{1, 1, 2, 3, 2, 4}, nonces)
	require.Len(t, results, 6)
}

func TestNothingSentLaterChangesASealedWager(t *testing.T) {
	allWin := func(beacon []byte) bool {
		draws := func(nonce uint64) stream { return audit.WagerStream(beacon, alice.Address(), playerSeed, nonce) }
		return draws(3).Throw() == 66 && cards(0, "A T")(draws(4)) && draws(1).DiceRoll() > 50_00 && draws(2).LimboResult(9900) >= 1_50
	}
	run := func(meddle bool) (settled []*types.BetSettled) {
		c := newCasino(t)
		for _, wager := range []*types.Instruction{diceOver(50_00, 100), limboAt(1_50, 100), rollCraps(field(100)), deal(100, 10)} {
			c.do(alice, wager)
		}
		c.rig(2, allWin)
		c.wait(1)
		if meddle {
			c.refuse(alice, takeDownCraps(fieldSpot()), types.Reason_WAGER_PENDING)
			c.refuse(alice, rollCraps(field(1)), types.Reason_WAGER_PENDING)
			c.refuse(alice, act(c.account(alice).Hand, hit), types.Reason_WAGER_PENDING)
			c.refuse(alice, deal(1, 0), types.Reason_HAND_OPEN)
			c.do(alice, in(eur, diceOver(50_00, 7)))
			c.do(alice, transfer(bob, c.wallet(alice).Balance))
			c.do(alice, selfExclude(1_000_000))
			c.do(admin, setPaused(true))
			c.do(admin, setCurrency(&types.Currency{Code: dbc, Decimals: 8, AccountFee: 1}))
			for _, game := range []types.Game{types.Game_DICE, types.Game_LIMBO} {
				c.do(admin, setGame(&types.GameSettings{Game: game, Rtp: 101, MinMultiplier: 1_01, MaxMultiplier: 1_01}))
			}
			const reserved = 98 + 50 + 300 + 400 + 250
			c.refuse(admin, withdrawBankroll(startingBankroll-reserved+1), types.Reason_BANKROLL_TOO_SMALL)
			c.do(admin, withdrawBankroll(startingBankroll-reserved))
		}
		// These come before any transaction of their block.
		settled = all[*types.BetSettled](c.wait(1))
		for _, bet := range settled {
			bet.Bankroll = 0
		}
		return settled
	}
	undisturbed := run(false)
	var payouts []uint64
	for _, bet := range undisturbed {
		payouts = append(payouts, bet.Payout)
	}
	require.Equal(t, []uint64{198, 150, 400, 0, 250}, payouts)
	requireSameList(t, run(true), undisturbed...)
}

func TestNoRecordOrEventDependsOnABeaconBeforeItIsDue(t *testing.T) {
	// Two chains differ only in the beacon of height 2, which block 3 carries.
	run := func(attempt uint64) (hashes [][]byte, happened events) {
		c := newCasino(t)
		c.rigged[2] = signature(2, attempt)
		happened = append(c.do(dealer, open(1)), c.do(alice, submit(1, field(5)))...)
		for _, wager := range []*types.Instruction{diceOver(50_00, 5), limboAt(2_00, 5), deal(5, 5), rollCraps(field(5))} {
			happened = append(happened, c.do(alice, wager)...)
		}
		happened = append(happened, c.wait(1)...)
		requireSame(t, &types.Blackjack{Stake: 5}, c.account(alice).Hand.Game)
		for range 2 {
			c.wait(1)
			hashes = append(hashes, c.live.store.Committed().Hash)
		}
		return hashes, happened
	}
	hashes, happened := run(1)
	otherHashes, otherHappened := run(2)
	requireSameList(t, otherHappened, happened...)
	require.Equal(t, hashes[0], otherHashes[0], "block 2")
	require.NotEqual(t, hashes[1], otherHashes[1], "block 3")
}

func TestBadWagersLeaveTheBalanceAndTheBetNonceAlone(t *testing.T) {
	for name, wager := range everyWager {
		t.Run(name, func(t *testing.T) {
			c := newCasino(t, withLimits(10, 2000*chip, math.MaxUint64), func(g *types.Genesis) { g.Currencies[1].Limits = nil })
			c.refuse(alice, wager(0), types.Reason_ZERO_STAKE)
			c.refuse(alice, wager(9), types.Reason_BELOW_MIN_BET)
			c.refuse(alice, wager(2000*chip+1), types.Reason_ABOVE_MAX_BET)
			c.refuse(alice, wager(math.MaxUint64), types.Reason_ABOVE_MAX_BET)
			c.refuse(alice, wager(startingBalance+1), types.Reason_INSUFFICIENT_FUNDS)
			c.refuse(alice, in("XYZ", wager(10)), types.Reason_UNKNOWN_CURRENCY)
			c.refuse(alice, in(eur, wager(10)), types.Reason_GAME_NOT_OFFERED)
			for _, seed := range []string{"a\n", "\x1b[2J", "\u0085"} {
				c.refuse(alice, withText(wager(10), "client_seed", seed), types.Reason_INVALID_CLIENT_SEED)
			}
			c.do(admin, setPaused(true))
			c.refuse(alice, wager(10), types.Reason_PAUSED)
			c.do(admin, setPaused(false))
			c.requireGain(alice, 0)

			placed := one[*types.BetPlaced](t, c.do(alice, withText(wager(startingBalance), "client_seed", "é/🎲:1"))).Wager
			require.Equal(t, []uint64{1, 1, startingBalance}, []uint64{placed.Id, placed.Nonce, placed.Stake})
			c.wait(2)
		})
	}
}

func TestTermsOutOfRangeAreRefused(t *testing.T) {
	c := newCasino(t)
	c.refuse(alice, diceOver(0, 5), types.Reason_INVALID_TARGET)
	c.refuse(alice, diceOver(100_00, 5), types.Reason_INVALID_TARGET)
	c.refuse(alice, diceOver(1_98, 5), types.Reason_MULTIPLIER_OUT_OF_RANGE)
	c.refuse(alice, limboAt(1_00, 5), types.Reason_MULTIPLIER_OUT_OF_RANGE)
	c.refuse(alice, limboAt(1_000_000_01, 5), types.Reason_MULTIPLIER_OUT_OF_RANGE)
}

func TestTheLargestWinMustFitTheProfitLimitAndTheBankroll(t *testing.T) {
	for name, win := range map[string]uint64{"dice": 98, "limbo": 100, "blackjack": 400, "craps": 300} {
		t.Run(name, func(t *testing.T) {
			wager := everyWager[name]
			c := newCasino(t, withLimits(1, 1000, win), withBankroll(2*win-1))
			c.refuse(alice, wager(102), types.Reason_ABOVE_MAX_PROFIT)
			c.do(alice, wager(100))
			c.refuse(bob, wager(100), types.Reason_BANKROLL_TOO_SMALL)
			c.do(admin, fundBankroll(1))
			c.do(bob, wager(100))
			c.wait(2)
		})
	}
}

func TestHistoryIsBoundedAndTotalsAreNot(t *testing.T) {
	c := newCasino(t)
	var want []*types.PastBet
	for id := uint64(1); id <= 12; id++ {
		c.play(alice, diceOver(50_00, 100*id), []func(stream) bool{low, high}[id%2])
		want = append(want, &types.PastBet{Game: types.Game_DICE, Id: id, Currency: dbc, Stake: 100 * id, Payout: id % 2 * 198 * id})
	}
	c.do(alice, submit(c.openRound(), field(10), bet(types.Bet_PASS, 0, 7)))
	c.roll(22)
	c.do(dealer, settle(1, alice))
	want = append(want, &types.PastBet{Game: types.Game_GLOBAL_TABLE, Id: 1, Currency: dbc, Stake: 10, Payout: 20})
	requireSameList(t, c.account(alice).History, want[3:]...)

	wallet := c.wallet(alice)
	require.Equal(t, []uint64{13, 7800 + 10, 198*36 + 20}, []uint64{wallet.Bets, wallet.Wagered.Low, wallet.Paid.Low})
	require.Zero(t, c.account(alice).Wallet(eur).Bets)
}
