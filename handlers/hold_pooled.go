package handlers

import "github.com/boxman-chain/boxman/types"

// A pooledHold is version 1's: one sum for all of a wallet's credits, and one turnover.
// Its winnings are free at once, and it cannot be given up.
type pooledHold struct{ *types.Wallet }

// holdings is all that the wallet owns. Its Held is never above it.
func (w pooledHold) holdings() uint64 { return w.Balance + w.Vault + w.Staked }

func (w pooledHold) free() uint64 { return w.holdings() - w.Held }

func (w pooledHold) add(_ *Block, credit *types.Credit) (id uint64, err error) {
	left, fits := types.Add(w.TurnoverLeft, credit.Turnover)
	if !fits {
		return 0, errTurnoverOverflow
	}
	w.Held, w.TurnoverLeft = w.Held+credit.Amount, left
	return 0, nil
}

func (pooledHold) staked(betRef, uint64, []part) {}
func (pooledHold) moved(betRef, uint32, uint32)  {}
func (pooledHold) returned(betRef, []part)       {}

// decided takes losses out of the player's own money first, so that opposite bets cannot turn
// held chips into free ones. A credit that is lost holds nothing.
func (w pooledHold) decided(_ betRef, stake, _ uint64, _ []part) {
	w.TurnoverLeft -= min(stake, w.TurnoverLeft)
	w.Held = min(w.Held, w.holdings())
	if w.TurnoverLeft == 0 || w.Held == 0 {
		w.Held, w.TurnoverLeft = 0, 0
	}
}
