package handlers_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestEachRoleMayDoItsOwnWorkAndTheAdminAll(t *testing.T) {
	c := newCasino(t)
	c.do(admin, grantRole(types.Grant_HOUSE, carol))
	for _, adminOnly := range []*types.Instruction{
		initTable(testTable()), grantRole(types.Grant_DEALER, bob), revokeRole(types.Grant_DEALER, bob), setPaused(false),
		fundBankroll(1), withdrawBankroll(1), setCurrency(testCurrency(dbc, 8)), setAllowance(cashier, 1),
		setGame(&types.GameSettings{Game: types.Game_CRAPS, IdleTimeoutMs: 1}), grantModifier(alice, double, 1, 1),
	} {
		for _, other := range []types.Key{alice, dealer, cashier, carol} {
			c.stopAt(unauthorized, other, adminOnly)
		}
		c.do(admin, adminOnly)
	}
	for _, other := range []types.Key{alice, carol} {
		c.stopAt(unauthorized, other, open(1), credit(alice, 1, "a", 0))
	}
	c.stopAt(unauthorized, dealer, credit(alice, 1, "a", 0))
	c.do(admin, open(1))
	c.do(admin, credit(alice, 1, "a", 0))
}

func TestRolesAreGrantedAndRevoked(t *testing.T) {
	c := newCasino(t)
	c.refuse(admin, grantRole(types.Grant_NO_ROLE, bob), types.Reason_INVALID_SETTING)
	c.refuse(admin, grantRole(types.Grant_DEALER, dealer), types.Reason_INVALID_SETTING)
	c.refuse(admin, revokeRole(types.Grant_CASHIER, dealer), types.Reason_INVALID_SETTING)
	c.refuse(admin, instruction("grant_role", &types.Grant{Role: types.Grant_ADMIN, Address: make([]byte, 32)}), types.Reason_INVALID_ADDRESS)

	grant := role(types.Grant_DEALER, stranger)
	requireSameList(t, c.do(admin, grantRole(types.Grant_DEALER, stranger)),
		events{&types.AccountOpened{Player: grant.Address}, &types.RoleChanged{Grant: grant, Held: true}}...)
	c.do(stranger, open(1))
	requireSameList(t, c.do(admin, revokeRole(types.Grant_DEALER, stranger)), events{&types.RoleChanged{Grant: grant}}...)
	c.stopAt(unauthorized, stranger, in(eur, open(1)))

	for _, key := range crowd(64 - 3) {
		c.do(admin, grantRole(types.Grant_HOUSE, key))
	}
	c.refuse(admin, grantRole(types.Grant_HOUSE, bob), types.Reason_LIMIT_REACHED)
}

func TestTheLastAdminCannotBeRemoved(t *testing.T) {
	c := newCasino(t)
	c.refuse(admin, revokeRole(types.Grant_ADMIN, admin), types.Reason_LAST_ADMIN)
	c.do(admin, grantRole(types.Grant_ADMIN, bob))
	c.do(admin, revokeRole(types.Grant_ADMIN, admin))
	c.stopAt(unauthorized, admin, setPaused(true))
	c.refuse(bob, revokeRole(types.Grant_ADMIN, bob), types.Reason_LAST_ADMIN)
	c.do(bob, setPaused(true))
}

func TestOnlyTheUnreservedBankrollCanBeWithdrawnAndItIsNoProfit(t *testing.T) {
	c := newCasino(t, withBankroll(0))
	requireSame(t, &types.BankrollUpdated{Currency: dbc, Tag: types.BalanceUpdated_BANKROLL, After: 1000},
		one[*types.BankrollUpdated](t, c.do(admin, fundBankroll(1000))))
	c.rigWager(c.do(alice, diceOver(50_00, 100)), high)
	c.refuse(admin, withdrawBankroll(0), types.Reason_INVALID_AMOUNT)
	c.refuse(admin, withdrawBankroll(903), types.Reason_BANKROLL_TOO_SMALL)
	c.do(admin, withdrawBankroll(902))
	c.wait(2)
	c.requireGain(alice, 98)
	c.requireGain(admin, -98)
	require.EqualValues(t, -98, c.bank().Profit().Int64())

	c.do(admin, fundBankroll(1000))
	c.play(bob, diceOver(50_00, 300), low)
	c.do(bob, transfer(stranger, 1))
	require.EqualValues(t, -98+300+accountFee, c.bank().Profit().Int64())
}

func TestSettingsAreAnnouncedAndPriceLaterBets(t *testing.T) {
	c := newCasino(t)
	requireSameList(t, c.do(admin, setPaused(true)), events{&types.PauseChanged{Paused: true}}...)
	requireSameList(t, c.do(admin, setPaused(false)), events{&types.PauseChanged{}}...)

	dice := &types.GameSettings{Game: types.Game_DICE, Rtp: 9000, MinMultiplier: 1_01, MaxMultiplier: 100_00}
	requireSameList(t, c.do(admin, setGame(dice)), events{&types.GameConfigured{Settings: dice}}...)
	require.EqualValues(t, 1_80, one[*types.BetPlaced](t, c.do(alice, diceOver(50_00, 5))).Wager.GetDice().Multiplier)
	dice.Rtp = 9901
	for _, refused := range []*types.GameSettings{
		dice, {}, {Game: types.Game_GLOBAL_TABLE}, {Game: types.Game_PERFECT_PAIRS},
		{Game: types.Game_LIMBO}, {Game: types.Game_BLACKJACK}, {Game: types.Game_CRAPS},
	} {
		c.refuse(admin, setGame(refused), types.Reason_INVALID_SETTING)
	}

	currency := testCurrency(dbc, 8)
	currency.UsdRate, currency.AccountFee, currency.Limits[1].MinBet = 1_2500000000, 3, 6
	requireSameList(t, c.do(admin, setCurrency(currency)), events{&types.CurrencyConfigured{Settings: currency}}...)
	c.refuse(alice, diceOver(50_00, 5), types.Reason_BELOW_MIN_BET)
	c.do(bob, transfer(stranger, 1))
	c.requireGain(bob, -4)
	requireSameList(t, c.chain().Currencies, currency, testCurrency(eur, 2))
}

func TestCurrencySettingsAreChecked(t *testing.T) {
	c := newCasino(t)
	refuse := func(reason types.Reason, edit func(*types.Currency)) {
		t.Helper()
		currency := testCurrency("GOLD", 12)
		edit(currency)
		c.refuse(admin, setCurrency(currency), reason)
	}
	const invalid = types.Reason_INVALID_SETTING
	refuse(invalid, func(c *types.Currency) { c.Code = "gold" })
	refuse(invalid, func(c *types.Currency) { c.Code = dbc })
	refuse(invalid, func(c *types.Currency) { c.Decimals = 13 })
	refuse(invalid, func(c *types.Currency) { c.AccountFee = 0 })
	refuse(invalid, func(c *types.Currency) { c.Limits[1].Game = types.Game_NO_GAME })
	refuse(invalid, func(c *types.Currency) { c.Limits[1].Game = types.Game_GLOBAL_TABLE })
	refuse(invalid, func(c *types.Currency) { c.Limits[1].Game = c.Limits[0].Game })
	refuse(invalid, func(c *types.Currency) { c.Limits[1].MaxProfit = 0 })
	refuse(types.Reason_MIN_BET_ZERO, func(c *types.Currency) { c.Limits[1].MinBet = 0 })
	refuse(types.Reason_MAX_BET_BELOW_MIN, func(c *types.Currency) { c.Limits[1].MaxBet = 0 })

	for i := range 16 - 2 {
		c.do(admin, setCurrency(testCurrency(fmt.Sprint("C", i), 12)))
	}
	refuse(types.Reason_LIMIT_REACHED, func(*types.Currency) {})
	c.do(admin, setCurrency(testCurrency(dbc, 8)))
}
