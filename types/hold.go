package types

const (
	// MaxTurnoverMultiple is the largest turnover of a credit, as a multiple of its amount.
	MaxTurnoverMultiple = 100
	// MaxHolds is the most holds of one wallet.
	MaxHolds = 8
)

// TurnoverFits reports whether a credit of this amount may have this turnover.
func TurnoverFits(amount, turnover uint64) bool {
	most, fits := MulDiv(amount, MaxTurnoverMultiple, 1)
	return !fits || turnover <= most
}

// Migrated returns a wallet as these rules read it, which is a copy if that differs from how it is
// stored. One that nothing has touched since the upgrade still has only version 1's sum. That is
// one hold, or none if its turnover is above what a credit may have.
func (r Rules) Migrated(wallet *Wallet) *Wallet {
	if !r.HoldPerCredit || wallet.GetHeld() == 0 || len(wallet.Holds) > 0 {
		return wallet
	}
	w := wallet.CloneVT()
	if !TurnoverFits(w.Held, w.TurnoverLeft) {
		w.Held, w.TurnoverLeft = 0, 0
		return w
	}
	hold := &Hold{Amount: min(w.Held, w.Balance+w.Vault), TurnoverLeft: w.TurnoverLeft}
	if staked := w.Held - hold.Amount; staked > 0 {
		hold.Stakes = []*HeldStake{{Amount: staked}}
	}
	w.Holds = []*Hold{hold}
	return w
}

// Staked returns the hold's chips in live stakes.
func (h *Hold) Staked() (staked uint64) {
	for _, stake := range h.Stakes {
		staked += stake.Amount
	}
	return staked
}
