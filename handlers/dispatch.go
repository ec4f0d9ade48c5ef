package handlers

import "github.com/boxman-chain/boxman/types"

// dispatch checks the signer's authority and runs the instruction.
func (b *Block) dispatch(signer types.Address, instruction *types.Instruction) error {
	if err := b.authorize(signer, instruction); err != nil {
		return err
	}
	switch kind := instruction.Kind.(type) {
	case *types.Instruction_SubmitBets:
		return b.submitBets(signer, kind.SubmitBets)
	case *types.Instruction_TakeDown:
		return b.takeDown(signer, kind.TakeDown)
	case *types.Instruction_Settle:
		return b.settle(kind.Settle)
	case *types.Instruction_PlayDice:
		return b.playDice(signer, kind.PlayDice)
	case *types.Instruction_PlayLimbo:
		return b.playLimbo(signer, kind.PlayLimbo)
	case *types.Instruction_DealBlackjack:
		return b.dealBlackjack(signer, kind.DealBlackjack)
	case *types.Instruction_ActBlackjack:
		return b.actBlackjack(signer, kind.ActBlackjack)
	case *types.Instruction_RollCraps:
		return b.rollCraps(signer, kind.RollCraps)
	case *types.Instruction_TakeDownCraps:
		return b.takeDownCraps(signer, kind.TakeDownCraps)
	case *types.Instruction_OpenTab:
		return b.openTab(signer, kind.OpenTab)
	case *types.Instruction_ClaimTab:
		return b.claimTab(signer, kind.ClaimTab)
	case *types.Instruction_SettleTab:
		return b.settleTab(signer, kind.SettleTab)
	case *types.Instruction_AnnounceTabClose:
		return b.announceTabClose(signer, kind.AnnounceTabClose)
	case *types.Instruction_Transfer:
		return b.transfer(signer, kind.Transfer)
	case *types.Instruction_VaultDeposit:
		return b.moveFunds(signer, kind.VaultDeposit, (*ledger).intoVault)
	case *types.Instruction_VaultWithdraw:
		return b.moveFunds(signer, kind.VaultWithdraw, (*ledger).outOfVault)
	case *types.Instruction_Withdraw:
		return b.withdraw(signer, kind.Withdraw)
	case *types.Instruction_SelfExclude:
		return b.selfExclude(signer, kind.SelfExclude)
	case *types.Instruction_SetReferrer:
		return b.setReferrer(signer, kind.SetReferrer)
	case *types.Instruction_ForfeitHold:
		return b.forfeitHold(signer, kind.ForfeitHold)
	case *types.Instruction_PayReward:
		return b.payReward(signer, kind.PayReward)
	case *types.Instruction_OpenRound:
		return b.openRound(kind.OpenRound)
	case *types.Instruction_LockRound:
		return b.lockRound(kind.LockRound)
	case *types.Instruction_RevealRound:
		return b.revealRound(kind.RevealRound)
	case *types.Instruction_FinalizeRound:
		return b.finalizeRound(kind.FinalizeRound)
	case *types.Instruction_Enact:
		return b.enact(kind.Enact)
	case *types.Instruction_Credit:
		return b.credit(signer, kind.Credit)
	case *types.Instruction_InitTable:
		return b.initTable(kind.InitTable)
	case *types.Instruction_GrantRole:
		return b.grantRole(kind.GrantRole)
	case *types.Instruction_RevokeRole:
		return b.revokeRole(kind.RevokeRole)
	case *types.Instruction_SetPaused:
		return b.setPaused(kind.SetPaused)
	case *types.Instruction_FundBankroll:
		return b.moveFunds(signer, kind.FundBankroll, (*ledger).intoBankroll)
	case *types.Instruction_WithdrawBankroll:
		return b.moveFunds(signer, kind.WithdrawBankroll, (*ledger).outOfBankroll)
	case *types.Instruction_SetCurrency:
		return b.setCurrency(kind.SetCurrency)
	case *types.Instruction_SetGame:
		return b.setGame(kind.SetGame)
	case *types.Instruction_SetAllowance:
		return b.setAllowance(kind.SetAllowance)
	case *types.Instruction_GrantModifier:
		return b.grantModifier(kind.GrantModifier)
	case *types.Instruction_SetTabWindows:
		return b.setTabWindows(kind.SetTabWindows)
	default:
		return types.Reason_MALFORMED.Withf("it has no instruction")
	}
}

func (b *Block) authorize(signer types.Address, instruction *types.Instruction) error {
	role := requiredRole(instruction)
	if role == types.Grant_NO_ROLE || b.chain().May(signer, role) || tableOverdue(b.view, b.height, instruction) {
		return nil
	}
	return types.Reason_UNAUTHORIZED
}

// requiredRole lists what is open to others, so that a new instruction is the admin's until it is named here.
func requiredRole(instruction *types.Instruction) types.Grant_Role {
	switch instruction.Kind.(type) {
	case *types.Instruction_SubmitBets, *types.Instruction_TakeDown, *types.Instruction_Settle,
		*types.Instruction_PlayDice, *types.Instruction_PlayLimbo,
		*types.Instruction_DealBlackjack, *types.Instruction_ActBlackjack,
		*types.Instruction_RollCraps, *types.Instruction_TakeDownCraps,
		*types.Instruction_OpenTab, *types.Instruction_ClaimTab, *types.Instruction_SettleTab, *types.Instruction_AnnounceTabClose,
		*types.Instruction_Transfer, *types.Instruction_VaultDeposit, *types.Instruction_VaultWithdraw,
		*types.Instruction_Withdraw, *types.Instruction_SelfExclude, *types.Instruction_SetReferrer,
		*types.Instruction_ForfeitHold, *types.Instruction_Enact:
		return types.Grant_NO_ROLE
	case *types.Instruction_PayReward:
		return types.Grant_HOUSE
	case *types.Instruction_OpenRound, *types.Instruction_LockRound,
		*types.Instruction_RevealRound, *types.Instruction_FinalizeRound:
		return types.Grant_DEALER
	case *types.Instruction_Credit:
		return types.Grant_CASHIER
	default:
		return types.Grant_ADMIN
	}
}
