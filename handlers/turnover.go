package handlers

import "github.com/boxman-chain/boxman/types"

// holdings is all that a wallet owns. Its Held is never above it.
func holdings(wallet *types.Wallet) uint64 { return wallet.Balance + wallet.Vault + wallet.Staked }

// hold keeps a credit that was just paid from leaving the account until turnover has been wagered.
func hold(wallet *types.Wallet, credit, turnover uint64) error {
	if turnover == 0 {
		return nil
	}
	left, fits := types.Add(wallet.TurnoverLeft, turnover)
	if !fits {
		return types.Reason_INVALID_AMOUNT.Withf("the account's turnover would pass the largest amount")
	}
	wallet.Held, wallet.TurnoverLeft = wallet.Held+credit, left
	return nil
}

// workOffHold counts a decided stake. Losses come out of the player's own money first, so that
// opposite bets cannot turn held chips into free ones; a credit that is lost holds nothing.
func workOffHold(wallet *types.Wallet, stake uint64) {
	wallet.TurnoverLeft -= min(stake, wallet.TurnoverLeft)
	wallet.Held = min(wallet.Held, holdings(wallet))
	if wallet.TurnoverLeft == 0 || wallet.Held == 0 {
		wallet.Held, wallet.TurnoverLeft = 0, 0
	}
}
