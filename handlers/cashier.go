package handlers

import (
	"strings"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// Credit and withdraw are the only ways in which chips enter and leave the chain.

// isTidy refuses a stray space, which would make a second reference for one payment.
func isTidy(text string) bool { return types.Printable(text) && strings.Trim(text, " ") == text }

// useReference lets each payment be made once.
func (b *Block) useReference(key types.StateKey[types.CreditReceipt], reference string) error {
	if reference == "" || !isTidy(reference) {
		return types.Reason_INVALID_SETTING.Withf("a payment needs a reference in printable text, with no space at either end")
	}
	if receipt := state.Get(b.view, key); receipt != nil {
		return types.Reason_REFERENCE_USED.Withf("at height %d", receipt.Height)
	}
	state.Put(b.view, key, &types.CreditReceipt{Height: b.height})
	return nil
}

func (b *Block) credit(cashier types.Address, credit *types.Credit) error {
	to, err := types.AddressFromBytes(credit.To)
	if err != nil {
		return err
	}
	if err := b.useReference(types.CreditKey(credit.Reference), credit.Reference); err != nil {
		return err
	}
	if _, err := b.openAccount(to); err != nil {
		return err
	}
	l, err := b.fundedLedger(to, credit.Currency, credit.Amount)
	if err != nil {
		return err
	}
	// An admin could set its own allowance to anything, so it needs none.
	if !b.chain().May(cashier, types.Grant_ADMIN) {
		own := b.mustLedger(cashier[:], credit.Currency).wallet
		if credit.Amount > own.Allowance {
			return types.Reason_ALLOWANCE_EXCEEDED.Withf("%s is left", l.currency.Text(own.Allowance))
		}
		own.Allowance -= credit.Amount
	}
	if err := l.mint(credit.Amount, memo{tag: types.BalanceUpdated_CREDIT}); err != nil {
		return err
	}
	credited := &types.Credited{
		Player: to[:], Currency: credit.Currency, Amount: credit.Amount,
		Reference: credit.Reference, Turnover: credit.Turnover, Cashier: cashier[:],
	}
	if credit.Turnover > 0 {
		if credited.HoldId, err = l.holds.add(b, credit); err != nil {
			return err
		}
	}
	b.emit(credited)
	return nil
}

func (b *Block) withdraw(player types.Address, withdraw *types.Withdraw) error {
	l, err := b.fundedLedger(player, withdraw.Currency, withdraw.Amount)
	if err != nil {
		return err
	}
	if !isTidy(withdraw.Destination) {
		return types.Reason_INVALID_SETTING.Withf("the destination must be printable text, with no space at either end")
	}
	if err := l.burn(withdraw.Amount); err != nil {
		return err
	}
	counters := state.Edit(b.view, types.CountersKey)
	counters.LastWithdrawalId++
	b.emit(&types.Withdrawn{
		Player: player[:], Currency: withdraw.Currency, Amount: withdraw.Amount,
		Destination: withdraw.Destination, WithdrawalId: counters.LastWithdrawalId,
	})
	return nil
}

func (b *Block) setAllowance(set *types.SetAllowance) error {
	cashier, err := types.AddressFromBytes(set.Cashier)
	if err != nil {
		return err
	}
	if findGrant(b.chain(), &types.Grant{Role: types.Grant_CASHIER, Address: set.Cashier}) < 0 {
		return types.Reason_INVALID_SETTING.Withf("%s is not a cashier", cashier)
	}
	l, err := b.ledger(cashier, set.Currency)
	if err != nil {
		return err
	}
	b.changeAllowance(cashier, l.wallet, set.Allowance)
	return nil
}

// clearAllowances keeps a key that is made a cashier again from starting with its old allowance.
func (b *Block) clearAllowances(cashier types.Address) {
	for _, wallet := range state.Edit(b.view, types.AccountKey(cashier)).Wallets {
		if wallet.Allowance > 0 {
			b.changeAllowance(cashier, wallet, 0)
		}
	}
}

func (b *Block) changeAllowance(cashier types.Address, wallet *types.Wallet, allowance uint64) {
	wallet.Allowance = allowance
	b.emit(&types.AllowanceSet{Currency: wallet.Currency, Cashier: cashier[:], Allowance: allowance})
}
