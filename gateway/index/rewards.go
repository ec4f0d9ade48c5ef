package index

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"fmt"
	"math/big"
	"strings"

	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

const (
	// RewardIDBytes is the length of a reward's id, which is written in hex.
	RewardIDBytes = 20
	// ReferencePrefix starts the cashier's reference of every payment of a reward.
	ReferencePrefix = "reward/"

	rakebackKind, referralKind = "rakeback", "referral"
)

// accrualScale keeps fractions of a base unit, so that small bets add up to their due.
var accrualScale = big.NewInt(1e9)

// Reward is what one payer owes one player, of one kind and currency.
type Reward struct {
	ID     string
	Player types.Address
	// Kind is "rakeback" or "referral".
	Kind     string
	Currency string
	// House is the key that owes it, for bets on its tabs. It is empty if the casino does.
	House []byte
	// Paid is in base units.
	Paid    big.Int
	accrued big.Int
}

// Accrued returns all that the player has earned, in whole base units.
func (r *Reward) Accrued() *big.Int { return new(big.Int).Quo(&r.accrued, accrualScale) }

// Owed returns what has not been paid.
func (r *Reward) Owed() *big.Int {
	owed := r.Accrued()
	if owed.Sub(owed, &r.Paid).Sign() < 0 {
		return new(big.Int)
	}
	return owed
}

// Reference returns the cashier's reference for the next payment. It holds what was paid before,
// so a payer who has not yet seen a payment repeats its reference, and the chain refuses that.
func (r *Reward) Reference() string { return ReferencePrefix + r.ID + "/" + r.Paid.String() }

func (w *writer) accrue(bet Bet) {
	rakeback, referral := w.policy.Rakeback.at(w.head.Height), w.policy.Referral.at(w.head.Height)
	if rakeback == 0 && referral == 0 {
		return
	}
	// A house can play against itself for free, so rewards on its tabs are its own debt.
	edge, house := bet.ExpectedEdge(), bet.Record.GetTabSeed().GetHouse()
	w.addReward(&Reward{Kind: rakebackKind, Player: bet.Player, Currency: bet.Currency.Code, House: house}, edge, rakeback)
	var referrer []byte
	if referral > 0 && w.tx.Get(`SELECT referrer FROM referrers WHERE player = ?`, []any{bet.Player[:]}, &referrer) {
		w.addReward(&Reward{Kind: referralKind, Player: types.Address(referrer), Currency: bet.Currency.Code, House: house}, edge, referral)
	}
}

func (w *writer) addReward(blank *Reward, edge *big.Rat, share uint64) {
	earned := new(big.Int).SetUint64(share)
	earned.Mul(earned, accrualScale).Mul(earned, edge.Num()).Quo(earned, edge.Denom()).Quo(earned, big.NewInt(wholeShare))
	if earned.Sign() <= 0 {
		return
	}
	blank.ID = rewardID(blank.Kind, blank.Currency, blank.Player[:], blank.House)
	if w.rewards[blank.ID] == nil {
		w.tx.Get(`SELECT accrued FROM rewards WHERE id = ?`, []any{blank.ID}, number{&blank.accrued})
		w.rewards[blank.ID] = blank
	}
	accrued := &w.rewards[blank.ID].accrued
	accrued.Add(accrued, earned)
}

func rewardID(kind, currency string, player, house []byte) string {
	hash := sha256.Sum256(fmt.Appendf(nil, "%s %s %x %x", kind, currency, player, house))
	return fmt.Sprintf("%x", hash[:RewardIDBytes])
}

// noteHousePayment counts a house's payment only towards what that house owes.
func (w *writer) noteHousePayment(paid *types.RewardPaid) {
	for _, kind := range []string{rakebackKind, referralKind} {
		if strings.HasPrefix(types.FoldReference(paid.Reference), ReferencePrefix+rewardID(kind, paid.Currency, paid.Player, paid.House)+"/") {
			w.notePayment(&types.Credited{Player: paid.Player, Currency: paid.Currency, Amount: paid.Amount, Reference: paid.Reference})
		}
	}
}

// notePayment counts a credit towards the reward that its reference names, if player and currency match.
func (w *writer) notePayment(credit *types.Credited) {
	rest, isPayment := strings.CutPrefix(types.FoldReference(credit.Reference), ReferencePrefix)
	if !isPayment {
		return
	}
	id, _, _ := strings.Cut(rest, "/")
	key, paid := []any{id, credit.Player, credit.Currency}, new(big.Int)
	w.tx.Get(`SELECT paid FROM payments WHERE id = ? AND player = ? AND currency = ?`, key, number{paid})
	paid.Add(paid, new(big.Int).SetUint64(credit.Amount))
	w.tx.Exec(`INSERT OR REPLACE INTO payments VALUES (?, ?, ?, ?)`, append(key, paid.String())...)
}

func (w *writer) flushRewards() {
	for _, r := range w.rewards {
		w.tx.Exec(`INSERT OR REPLACE INTO rewards VALUES (?, ?, ?, ?, ?, ?)`, r.ID, r.Player[:], r.Kind, r.Currency, r.House, r.accrued.String())
	}
}

const selectRewards = `SELECT rewards.*, coalesce(paid, '0') FROM rewards LEFT JOIN payments USING (id, player, currency) `

// Rewards returns rewards in order of their ids, from after one.
func (x *Index) Rewards(ctx context.Context, afterID string, limit int) ([]*Reward, error) {
	return database.List(ctx, x.db, scanReward, selectRewards+`WHERE id > ? ORDER BY id LIMIT ?`, afterID, limit)
}

// RewardsOf returns one player's rewards.
func (x *Index) RewardsOf(ctx context.Context, player types.Address) ([]*Reward, error) {
	return database.List(ctx, x.db, scanReward, selectRewards+`WHERE player = ? ORDER BY currency, kind, house`, player[:])
}

func scanReward(row *sql.Rows) (*Reward, error) {
	r := new(Reward)
	return r, row.Scan(&r.ID, address{&r.Player}, &r.Kind, &r.Currency, &r.House, number{&r.accrued}, number{&r.Paid})
}
