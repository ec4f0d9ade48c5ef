package handlers_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

func TestOnlyTheTransferThatOpensAnAccountPaysTheFee(t *testing.T) {
	c := newCasino(t)
	c.refuse(alice, transfer(stranger, startingBalance-accountFee+1), types.Reason_INSUFFICIENT_FUNDS)
	require.Nil(t, c.account(stranger))

	const afterFee = startingBalance - accountFee
	from, to := addressOf(alice), addressOf(stranger)
	requireSameList(t, c.do(alice, transfer(stranger, 70)), events{
		&types.AccountOpened{Player: to},
		&types.BalanceUpdated{Player: from, Currency: dbc, Tag: types.BalanceUpdated_ACCOUNT_FEE, Before: startingBalance, After: afterFee},
		&types.BankrollUpdated{Currency: dbc, Tag: types.BalanceUpdated_ACCOUNT_FEE, Before: startingBankroll, After: startingBankroll + accountFee},
		&types.BalanceUpdated{Player: from, Currency: dbc, Tag: types.BalanceUpdated_TRANSFER, Before: afterFee, After: afterFee - 70, Counterparty: to},
		&types.BalanceUpdated{Player: to, Currency: dbc, Tag: types.BalanceUpdated_TRANSFER, After: 70, Counterparty: from},
	}...)
	require.Len(t, c.do(alice, in(eur, transfer(stranger, 5))), 2)
	c.do(stranger, transfer(alice, 70))
	c.requireGain(alice, -accountFee)
}

func TestTransfersThatWouldLoseMoneyAreRefused(t *testing.T) {
	c := newCasino(t)
	to := func(address []byte) *types.Instruction {
		return instruction("transfer", &types.Transfer{Currency: dbc, Amount: 5, To: address})
	}
	c.refuse(alice, to(nil), types.Reason_INVALID_ADDRESS)
	c.refuse(alice, to(make([]byte, 32)), types.Reason_INVALID_ADDRESS)
	c.refuse(alice, transfer(alice, 5), types.Reason_INVALID_ADDRESS)
}

func TestEveryMovementChecksItsAmountAndCurrency(t *testing.T) {
	c := newCasino(t)
	c.do(admin, vaultDeposit(1))
	toBob := func(amount uint64) *types.Instruction { return transfer(bob, amount) }
	for _, movement := range []func(uint64) *types.Instruction{toBob, vaultDeposit, vaultWithdraw, withdraw, fundBankroll} {
		c.refuse(admin, movement(0), types.Reason_INVALID_AMOUNT)
		c.refuse(admin, movement(startingBalance), types.Reason_INSUFFICIENT_FUNDS)
		c.refuse(admin, movement(math.MaxUint64), types.Reason_INSUFFICIENT_FUNDS)
		c.refuse(admin, in("dbc", movement(1)), types.Reason_UNKNOWN_CURRENCY)
	}
}

func TestChipsInTheVaultCannotBeBet(t *testing.T) {
	c := newCasino(t)
	requireSame(t, &types.BalanceUpdated{
		Player: addressOf(alice), Currency: dbc, Tag: types.BalanceUpdated_VAULT, Before: startingBalance, After: 5, Vault: startingBalance - 5,
	}, one[*types.BalanceUpdated](t, c.do(alice, vaultDeposit(startingBalance-5))))
	c.refuse(alice, diceOver(50_00, 6), types.Reason_INSUFFICIENT_FUNDS)
	c.refuse(alice, in(eur, vaultWithdraw(1)), types.Reason_INSUFFICIENT_FUNDS)
	require.EqualValues(t, startingBalance-6, one[*types.BalanceUpdated](t, c.do(alice, vaultWithdraw(1))).Vault)
	c.do(alice, diceOver(50_00, 6))
}

func TestSelfExclusionStopsNewWagersAndNothingElse(t *testing.T) {
	c := newCasino(t, slowTable)
	c.do(alice, submit(c.openRound(), field(10), bet(types.Bet_BIG_6, 0, 5)))
	require.EqualValues(t, 21_000, one[*types.SelfExcluded](t, c.do(alice, selfExclude(20_000))).UntilMs)
	for _, wager := range everyWager {
		c.refuse(alice, wager(5), types.Reason_SELF_EXCLUDED)
		c.refuse(alice, in(eur, wager(5)), types.Reason_SELF_EXCLUDED)
	}
	c.refuse(alice, submit(1, field(5)), types.Reason_SELF_EXCLUDED)
	c.do(alice, takeDown(1, spot(types.Bet_BIG_6, 0)))
	c.roll(11)
	for _, allowed := range []*types.Instruction{settle(1, alice), vaultDeposit(1), vaultWithdraw(1), transfer(bob, 5), withdraw(15)} {
		c.do(alice, allowed)
	}
	c.requireGain(alice, 0)

	c.waitFor(11)
	c.refuse(alice, selfExclude(1), types.Reason_EXCLUSION_NOT_LONGER)
	c.refuse(alice, selfExclude(10_000), types.Reason_EXCLUSION_NOT_LONGER)
	c.refuse(alice, selfExclude(0), types.Reason_INVALID_SETTING)
	c.refuse(alice, selfExclude(math.MaxUint64), types.Reason_INVALID_SETTING)
	c.do(alice, selfExclude(11_000))
	c.waitFor(21)
	c.refuse(alice, diceOver(50_00, 5), types.Reason_SELF_EXCLUDED)
	c.waitFor(22)
	c.do(alice, diceOver(50_00, 5))
}

func TestAReferrerIsSetOnce(t *testing.T) {
	c := newCasino(t)
	c.refuse(alice, setReferrer(alice), types.Reason_INVALID_ADDRESS)
	c.refuse(alice, instruction("set_referrer", new(types.SetReferrer)), types.Reason_INVALID_ADDRESS)
	c.refuse(alice, setReferrer(stranger), types.Reason_UNKNOWN_ACCOUNT)
	requireSameList(t, c.do(alice, setReferrer(bob)), events{&types.ReferrerSet{Player: addressOf(alice), Referrer: addressOf(bob)}}...)
	c.refuse(alice, setReferrer(carol), types.Reason_REFERRER_SET)
	require.Equal(t, addressOf(bob), c.account(alice).Referrer)
}

func TestCurrenciesKeepSeparateBooksAndTables(t *testing.T) {
	c := newCasino(t)
	c.do(admin, setCurrency(testCurrency("GOLD", 0)))
	c.refuse(alice, in("GOLD", diceOver(50_00, 100)), types.Reason_INSUFFICIENT_FUNDS)
	c.do(admin, in("GOLD", credit(alice, 100, "gold for alice", 0)))
	c.refuse(alice, in("GOLD", diceOver(50_00, 100)), types.Reason_BANKROLL_TOO_SMALL)
	c.do(admin, in("GOLD", credit(admin, 98, "gold for the house", 0)))
	c.do(admin, in("GOLD", fundBankroll(98)))
	c.play(alice, in("GOLD", diceOver(50_00, 100)), high)
	require.EqualValues(t, 198, c.account(alice).Wallet("GOLD").Balance)

	// One beacon rolls both tables, each with dice of its own.
	both := func(signer types.Key, i *types.Instruction) {
		c.do(signer, i)
		c.do(signer, in(eur, i))
	}
	both(dealer, open(1))
	both(bob, submit(1, field(10)))
	c.rig(c.height+1, func(beacon []byte) bool {
		return audit.TableThrow(beacon, dbc, 1) == 66 && audit.TableThrow(beacon, eur, 1) == 34
	})
	c.wait(2)
	both(dealer, lock(1))
	c.wait(1)
	both(dealer, reveal(1))
	both(dealer, settle(1, bob))
	c.requireGain(bob, 30)
	require.EqualValues(t, startingBalance-10, c.account(bob).Wallet(eur).Balance)
}
