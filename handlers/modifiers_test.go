package handlers_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

const (
	double = types.Modifier_DOUBLE
	shield = types.Modifier_SHIELD
)

func stock(kind types.Modifier_Kind, value uint64, count uint32) *types.ModifierStock {
	return &types.ModifierStock{Kind: kind, Value: value, Count: count}
}

func TestWhatArmedModifiersPay(t *testing.T) {
	pass := func(amount uint64) *types.Bet { return bet(types.Bet_PASS, 0, amount) }
	both := []*types.ModifierStock{stock(double, 50, 1), stock(shield, 40, 1)}
	for name, want := range map[string]struct {
		bets  []*types.Bet
		dice  uint32
		acted types.Modifier_Kind
		bonus uint64
		gain  int64
		left  []*types.ModifierStock
	}{
		"a win is doubled":          {[]*types.Bet{pass(30)}, 34, double, 30, 60, both[1:]},
		"up to the value":           {[]*types.Bet{pass(80)}, 34, double, 50, 130, both[1:]},
		"only the net win":          {[]*types.Bet{pass(30), field(10)}, 34, double, 20, 40, both[1:]},
		"a loss is refunded":        {[]*types.Bet{pass(30)}, 11, shield, 30, 0, both[:1]},
		"refunded up to the value":  {[]*types.Bet{pass(80)}, 11, shield, 40, -40, both[:1]},
		"only the net loss":         {[]*types.Bet{pass(30), field(10)}, 11, shield, 10, 0, both[:1]},
		"an even roll uses neither": {[]*types.Bet{pass(10), field(10)}, 34, 0, 0, 0, both},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCasino(t)
			c.do(admin, grantModifier(alice, double, 50, 1))
			c.do(admin, grantModifier(alice, shield, 40, 1))
			c.do(alice, arming(shield, 0, arming(double, 0, submit(c.openRound(), want.bets...))))
			require.Empty(t, c.wallet(alice).Modifiers)
			c.roll(want.dice)
			result := one[*types.GlobalTablePlayerSettled](t, c.do(dealer, settle(1, alice))).Rolls[0]
			require.Equal(t, want.acted, result.Modifier)
			require.Equal(t, want.bonus, result.Bonus)
			c.requireGain(alice, want.gain)
			requireSameList(t, c.wallet(alice).Modifiers, want.left...)
		})
	}
}

func TestAModifierHoldsForOneRollHoweverLateItIsSettled(t *testing.T) {
	c := newCasino(t)
	c.do(admin, grantModifier(alice, double, 50, 1))
	c.do(alice, arming(double, 0, submit(c.openRound(), bet(types.Bet_PASS, 0, 30))))
	c.rollRounds(22, 22)
	c.do(dealer, settle(2, alice))
	c.requireGain(alice, 30)
	requireSameList(t, c.wallet(alice).Modifiers, stock(double, 50, 1))
}

func TestAModifierComesBackIfItsBetsAreTakenDown(t *testing.T) {
	c := newCasino(t)
	c.do(admin, grantModifier(alice, shield, 40, 2))
	c.do(alice, arming(shield, 0, submit(c.openRound(), field(10))))
	c.do(alice, takeDown(1, fieldSpot()))
	require.EqualValues(t, 40, c.bank().Reserved)
	c.rollRounds(34, 34)
	c.do(alice, submit(3, field(10)))
	require.EqualValues(t, 30, c.bank().Reserved)
	requireSameList(t, c.wallet(alice).Modifiers, stock(shield, 40, 2))
}

func TestArmingReservesTheValue(t *testing.T) {
	c := newCasino(t, withBankroll(79), withTable(func(c *types.TableConfig) { c.MaxExposure, c.MaxTableExposure = 82, 85 }))
	c.openRound()
	c.do(admin, grantModifier(alice, double, 50, 1))
	c.do(admin, grantModifier(bob, double, 3, 1))
	c.refuse(alice, arming(double, 0, submit(1, field(10))), types.Reason_BANKROLL_TOO_SMALL)
	c.do(admin, fundBankroll(1000))
	c.refuse(alice, arming(double, 0, submit(1, field(11))), types.Reason_ABOVE_PLAYER_EXPOSURE)
	c.do(alice, arming(double, 0, submit(1, field(10))))
	c.refuse(alice, submit(1, field(1)), types.Reason_ABOVE_PLAYER_EXPOSURE)
	c.refuse(bob, arming(double, 0, submit(1, field(1))), types.Reason_ABOVE_TABLE_EXPOSURE)
	require.EqualValues(t, 80, c.bank().Reserved)
}

func TestChoosingAModifier(t *testing.T) {
	c := newCasino(t)
	for _, value := range []uint64{20, 70, 50} {
		c.do(admin, grantModifier(alice, double, value, 1))
		c.do(admin, grantModifier(alice, shield, value, 1))
	}
	c.do(admin, in(eur, grantModifier(bob, double, 20, 1)))
	c.openRound()
	c.refuse(bob, arming(double, 0, submit(1, field(1))), types.Reason_NO_SUCH_MODIFIER)
	c.refuse(alice, arming(double, 21, submit(1, field(1))), types.Reason_NO_SUCH_MODIFIER)
	c.refuse(alice, arming(types.Modifier_NO_MODIFIER, 0, submit(1, field(1))), types.Reason_NO_SUCH_MODIFIER)
	c.refuse(alice, arming(double, 0, arming(double, 0, submit(1, field(1)))), types.Reason_MODIFIER_ARMED)
	c.stopAt(noBets, alice, arming(double, 0, submit(1)))

	accepted := one[*types.GlobalTableBetAccepted](t, c.do(alice, arming(shield, 20, arming(double, 0, submit(1, field(1))))))
	requireSameList(t, accepted.Armed, &types.Modifier{Kind: double, Value: 70}, &types.Modifier{Kind: shield, Value: 20})
	c.refuse(alice, arming(double, 0, submit(1, field(1))), types.Reason_MODIFIER_ARMED)
}

func TestGrantsOfModifiersAreBounded(t *testing.T) {
	c := newCasino(t)
	c.refuse(admin, grantModifier(stranger, double, 1, 1), types.Reason_UNKNOWN_ACCOUNT)
	c.refuse(admin, grantModifier(alice, types.Modifier_NO_MODIFIER, 1, 1), types.Reason_INVALID_SETTING)
	c.refuse(admin, grantModifier(alice, double, 0, 1), types.Reason_INVALID_AMOUNT)
	c.refuse(admin, grantModifier(alice, double, 1, 0), types.Reason_INVALID_SETTING)
	c.refuse(admin, grantModifier(alice, double, 1, math.MaxUint32), types.Reason_INVALID_SETTING)
	for value := range uint64(8) {
		grant := grantModifier(alice, double, value+1, 1_000_000)
		requireSame(t, grant.GetGrantModifier(), one[*types.ModifierGranted](t, c.do(admin, grant)).Grant)
	}
	c.refuse(admin, grantModifier(alice, double, 1, 1), types.Reason_LIMIT_REACHED)
	c.refuse(admin, grantModifier(alice, shield, 1, 1), types.Reason_LIMIT_REACHED)
}
