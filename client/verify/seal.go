package verify

import (
	"bytes"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// checkSeal looks for a step of a recomputed bet in the block before its beacon's height: the last
// block that is final before anyone can know that beacon.
func checkSeal(bet *types.BetSettled, step int, block *client.Block, chainID string) error {
	id := bet.Id
	if pairs := bet.GetPerfectPairs(); pairs != nil {
		if id = pairs.HandId; bet.Id != id+1 {
			return invalid("side bet %d does not belong to hand %d", bet.Id, id)
		}
	}
	wager, tx := findWager(block, bet.Tab, id)
	switch {
	case wager == nil:
		return invalid("block %d did not seal bet %d to beacon %d", block.Height, id, block.Height+1)
	case wager.BeaconHeight != block.Height+1 || !sameWager(bet, step, wager):
		return invalid("block %d sealed bet %d on other terms: {%v}", block.Height, id, wager)
	case tx == nil && !isTimeout(wager):
		return invalid("no transaction in block %d placed bet %d", block.Height, id)
	case tx != nil && (!tx.Signer.Is(bet.Player) || !tx.Verify(chainID)):
		return invalid("the player did not sign the transaction that placed bet %d in block %d", id, block.Height)
	case tx != nil && !asked(bet, step, tx.Body.Instruction):
		return invalid("the player signed other terms for bet %d: {%v}", id, tx.Body.Instruction)
	default:
		return nil
	}
}

// findWager gives no transaction for a wager that the block itself sealed.
func findWager(block *client.Block, leg *types.TabLeg, id uint64) (*types.Wager, *types.Tx) {
	for _, receipt := range block.Receipts {
		for _, event := range receipt.Events {
			if wager := event.GetBetPlaced().GetWager(); wager != nil && wager.Id == id && proto.Equal(wager.Tab, leg) {
				return wager, receipt.Tx
			}
		}
	}
	return nil, nil
}

// isTimeout reports whether a wager is one that the chain makes for an idle player.
func isTimeout(wager *types.Wager) bool {
	return wager.Stake == 0 && (wager.GetBlackjack().GetKind() == types.HandStep_TIMEOUT || wager.Game == types.Game_CRAPS && wager.ClientSeed == "")
}

func sameWager(bet *types.BetSettled, step int, wager *types.Wager) bool {
	if !bytes.Equal(wager.Player, bet.Player) || wager.Currency != bet.Currency || wager.ClientSeed != bet.ClientSeed || wager.Nonce != bet.Nonce {
		return false
	}
	switch bet.Game {
	case types.Game_DICE:
		return wager.Stake == bet.Stake && proto.Equal(wager.GetDice(), bet.GetDice().Terms)
	case types.Game_LIMBO:
		return wager.Stake == bet.Stake && proto.Equal(wager.GetLimbo(), bet.GetLimbo().Terms)
	case types.Game_BLACKJACK:
		return proto.Equal(wager.GetBlackjack(), bet.GetBlackjack().Steps[step])
	case types.Game_PERFECT_PAIRS:
		return proto.Equal(wager.GetBlackjack(), &types.HandStep{Kind: types.HandStep_DEAL, BeaconHeight: bet.BeaconHeight})
	default:
		return wager.Game == bet.Game
	}
}

// asked reports whether an instruction asks for this step of the bet, at that price or a lower one.
func asked(bet *types.BetSettled, step int, instruction *types.Instruction) bool {
	deal, roll := instruction.GetDealBlackjack(), instruction.GetRollCraps()
	switch {
	case bet.Game == types.Game_DICE:
		terms := bet.GetDice().Terms
		return proto.Equal(instruction.GetPlayDice(), &types.PlayDice{
			Currency: bet.Currency, Stake: bet.Stake, Threshold: terms.Threshold, Above: terms.Above, ClientSeed: bet.ClientSeed,
			MinMultiplier: min(instruction.GetPlayDice().GetMinMultiplier(), terms.Multiplier),
		})
	case bet.Game == types.Game_LIMBO:
		terms := bet.GetLimbo().Terms
		return proto.Equal(instruction.GetPlayLimbo(), &types.PlayLimbo{
			Currency: bet.Currency, Stake: bet.Stake, Target: terms.Target, ClientSeed: bet.ClientSeed,
			MinRtp: min(instruction.GetPlayLimbo().GetMinRtp(), terms.Rtp),
		})
	case bet.Game == types.Game_CRAPS:
		return roll.GetCurrency() == bet.Currency && roll.GetClientSeed() == bet.ClientSeed && holdsBets(bet.GetCraps(), roll.GetBets())
	case step > 0:
		act := &types.ActBlackjack{HandId: bet.Id, Step: uint32(step), Action: bet.GetBlackjack().Steps[step].Action}
		if bet.Tab != nil {
			act.TabCurrency = bet.Currency
		}
		return proto.Equal(instruction.GetActBlackjack(), act)
	case deal == nil || deal.Currency != bet.Currency || deal.ClientSeed != bet.ClientSeed:
		return false
	case bet.Game == types.Game_PERFECT_PAIRS:
		return deal.SideStake == bet.Stake
	default:
		return deal.Stake == bet.GetBlackjack().Game.Stake
	}
}
