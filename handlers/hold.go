package handlers

import (
	"slices"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

var errTurnoverOverflow = types.Reason_INVALID_AMOUNT.Withf("the account's turnover would pass the largest amount")

// A holder marks which of a wallet's chips cannot leave yet. It moves none: the ledger tells it of
// each movement once that is made.
type holder interface {
	// free is how much may leave the account.
	free() uint64
	add(b *Block, credit *types.Credit) (id uint64, err error)
	staked(bet betRef, stake uint64, parts []part)
	moved(bet betRef, from, to uint32)
	returned(bet betRef, parts []part)
	decided(bet betRef, stake, payout uint64, parts []part)
}

// holderOf migrates a wallet when it is first used, since an upgrade cannot visit every account.
func (b *Block) holderOf(wallet *types.Wallet, hand *types.OpenHand) holder {
	if !b.rules.HoldPerCredit {
		return pooledHold{wallet}
	}
	if migrated := b.rules.Migrated(wallet); migrated != wallet {
		wallet.Held, wallet.TurnoverLeft, wallet.Holds = migrated.Held, migrated.TurnoverLeft, migrated.Holds
		creditHolds{wallet}.placeOldStakes(hand)
	}
	return creditHolds{wallet}
}

// creditHolds keeps each credit by itself. A stake is the player's own chips as far as they go, and
// then those of the oldest holds. Its payout goes back in the same proportions, which are fixed
// before anyone can know the result. So no credit changes what the player's own chips win or lose.
type creditHolds struct{ *types.Wallet }

// atRest is what the holds have in the balance and the vault. It counts against the balance first.
func (w creditHolds) atRest() (amount uint64) {
	for _, hold := range w.Holds {
		amount += hold.Amount
	}
	return amount
}

func (w creditHolds) free() uint64 { return w.Balance + w.Vault - w.atRest() }

func (w creditHolds) add(b *Block, credit *types.Credit) (id uint64, err error) {
	switch _, fits := types.Add(w.TurnoverLeft, credit.Turnover); {
	case !types.TurnoverFits(credit.Amount, credit.Turnover):
		return 0, types.Reason_INVALID_AMOUNT.Withf("a turnover is at most %d times its credit", types.MaxTurnoverMultiple)
	case !fits:
		return 0, errTurnoverOverflow
	case len(w.Holds) == types.MaxHolds:
		return 0, types.Reason_LIMIT_REACHED.Withf("a player has at most %d held credits in a currency", types.MaxHolds)
	}
	counters := state.Edit(b.view, types.CountersKey)
	counters.LastHoldId++
	w.Holds = append(w.Holds, &types.Hold{Id: counters.LastHoldId, Reference: credit.Reference, Amount: credit.Amount, TurnoverLeft: credit.Turnover})
	w.tidy()
	return counters.LastHoldId, nil
}

func (w creditHolds) staked(bet betRef, stake uint64, parts []part) {
	if len(w.Holds) == 0 {
		return
	}
	before := w.Balance + stake
	own := before - min(before, w.atRest())
	for _, part := range orWhole(parts, stake, 0) {
		short := part.stake - min(part.stake, own)
		own -= part.stake - short
		for _, hold := range w.Holds {
			if amount := min(short, hold.Amount); amount > 0 {
				move(&hold.Amount, &potOf(bet, part.name).ensureIn(hold).Amount, amount)
				short -= amount
			}
		}
	}
}

func (w creditHolds) moved(bet betRef, from, to uint32) {
	for _, hold := range w.Holds {
		if held := potOf(bet, from).in(hold); held != nil {
			held.Part = to
		}
	}
}

func (w creditHolds) returned(bet betRef, parts []part) {
	for _, part := range parts {
		w.shareOut(bet, part)
	}
	w.tidy()
}

// decided counts a stake towards the oldest turnover first, so that no credit delays an earlier one.
func (w creditHolds) decided(bet betRef, stake, payout uint64, parts []part) {
	if len(w.Holds) == 0 {
		return
	}
	for _, part := range orWhole(parts, stake, payout) {
		w.shareOut(bet, part)
	}
	for _, hold := range w.Holds {
		counted := min(stake, hold.TurnoverLeft)
		hold.TurnoverLeft, stake = hold.TurnoverLeft-counted, stake-counted
	}
	w.tidy()
}

// shareOut gives each hold its share of a part's payout.
// The player's own share rounds down, or small bets would free held chips a unit at a time.
func (w creditHolds) shareOut(bet betRef, ended part) {
	if len(w.Holds) == 0 || ended.stake == 0 {
		return
	}
	staked, own := w.unstake(potOf(bet, ended.name), ended.stake)
	ownPayout, _ := types.MulDiv(ended.payout, own, ended.stake)
	stake, payout := ended.stake-own, ended.payout-ownPayout
	for i, hold := range w.Holds {
		if staked[i] > 0 {
			share, _ := types.MulDiv(payout, staked[i], stake)
			hold.Amount, stake, payout = hold.Amount+share, stake-staked[i], payout-share
		}
	}
}

// unstake empties a pot, and returns what each hold and the player had in it.
func (w creditHolds) unstake(ended pot, stake uint64) (staked [types.MaxHolds]uint64, own uint64) {
	own = stake
	for i, hold := range w.Holds {
		if held := ended.in(hold); held != nil {
			move(&own, &staked[i], held.Amount)
			held.Amount = 0
		}
	}
	// What placeOldStakes has left was sealed under version 1, so it ends before any later bet.
	if held := (pot{}).in(w.Holds[0]); held != nil {
		amount := min(held.Amount, own)
		staked[0], own, held.Amount = staked[0]+amount, own-amount, held.Amount-amount
	}
	return staked, own
}

// tidy ends the holds that are met or lost, and sums up the rest.
func (w creditHolds) tidy() {
	w.Held, w.TurnoverLeft = 0, 0
	w.Holds = slices.DeleteFunc(w.Holds, func(hold *types.Hold) bool {
		return hold.TurnoverLeft == 0 || hold.Amount+hold.Staked() == 0
	})
	for _, hold := range w.Holds {
		hold.Stakes = slices.DeleteFunc(hold.Stakes, func(held *types.HeldStake) bool { return held.Amount == 0 })
		w.Held, w.TurnoverLeft = w.Held+hold.Amount+hold.Staked(), w.TurnoverLeft+hold.TurnoverLeft
	}
}

// forfeitHold waits for the hold's bets, or else their winnings would have no hold to go back to.
func (b *Block) forfeitHold(player types.Address, forfeit *types.ForfeitHold) error {
	l, err := b.ledger(player, forfeit.Currency)
	if err != nil {
		return err
	}
	i := slices.IndexFunc(l.wallet.Holds, func(hold *types.Hold) bool { return hold.Id == forfeit.HoldId })
	if i < 0 {
		return types.Reason_NO_SUCH_HOLD.Withf("%d in %s", forfeit.HoldId, forfeit.Currency)
	}
	hold := l.wallet.Holds[i]
	if staked := hold.Staked(); staked > 0 {
		return types.Reason_WAGER_PENDING.Withf("%s of the hold is in bets, which must be decided or taken down first", l.currency.Text(staked))
	}
	l.wallet.Holds = slices.Delete(l.wallet.Holds, i, i+1)
	creditHolds{l.wallet}.tidy()
	if err := l.surrender(hold.Amount); err != nil {
		return err
	}
	b.emit(&types.HoldForfeited{Player: player[:], Currency: forfeit.Currency, HoldId: hold.Id, Amount: hold.Amount})
	return nil
}
