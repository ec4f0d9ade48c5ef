package verify

import (
	"bytes"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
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
	case tx != nil && !signedBy(tx, bet.Player, chainID):
		return invalid("the player did not sign the transaction that placed bet %d in block %d", id, block.Height)
	case tx != nil && !asked(bet, step, tx.Body.Instruction):
		return invalid("the player signed other terms for bet %d: {%v}", id, tx.Body.Instruction)
	default:
		return nil
	}
}

// checkEnding takes the receipt that settled a recomputed hand. A last step that drew nothing has no
// seal, and so must be that receipt's own transaction, or a timeout that the block took.
func checkEnding(bet *types.BetSettled, receipt *client.Receipt, chainID string) error {
	steps := bet.HandSteps()
	last, name := len(drawingSteps(bet)), types.BetName(bet.Tab, bet.Id)
	switch tx := receipt.Tx; {
	case last == len(steps):
		return nil
	case tx == nil && steps[last].Kind != types.HandStep_TIMEOUT:
		return invalid("no transaction in block %d ended hand %s", receipt.Height, name)
	case tx != nil && !signedBy(tx, bet.Player, chainID):
		return invalid("the player did not sign the transaction that ended hand %s in block %d", name, receipt.Height)
	case tx != nil && !asked(bet, last, tx.Body.Instruction):
		return invalid("the player signed other terms for the last step of hand %s: {%v}", name, tx.Body.Instruction)
	default:
		return nil
	}
}

func signedBy(tx *types.Tx, player []byte, chainID string) bool {
	return tx.Signer.Is(player) && tx.Verify(chainID)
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
	return wager.Stake == 0 && (wager.HandStep().GetKind() == types.HandStep_TIMEOUT || wager.Game == types.Game_CRAPS && wager.ClientSeed == "")
}

func sameWager(bet *types.BetSettled, step int, wager *types.Wager) bool {
	if !bytes.Equal(wager.Player, bet.Player) || wager.Currency != bet.Currency || wager.ClientSeed != bet.ClientSeed || wager.Nonce != bet.Nonce {
		return false
	}
	switch game := catalog.Must(bet.Game); {
	case game.ID == types.Game_PERFECT_PAIRS:
		return proto.Equal(wager.GetBlackjack(), &types.HandStep{Kind: types.HandStep_DEAL, BeaconHeight: bet.BeaconHeight})
	case wager.Game != game.ID:
		return false
	case game.Instant != nil:
		return wager.Stake == bet.Stake && proto.Equal(wager.OwnTerms(), bet.AsOutcome().Terms().Own())
	case game.Stepped != nil:
		return proto.Equal(wager.HandStep(), bet.HandSteps()[step])
	default:
		return game.ID == types.Game_CRAPS
	}
}

// asked reports whether an instruction asks for this step of the bet, at that price or a lower one.
func asked(bet *types.BetSettled, step int, instruction *types.Instruction) bool {
	deal, roll := instruction.GetDealBlackjack(), instruction.GetRollCraps()
	dealt := deal != nil && deal.Currency == bet.Currency && deal.ClientSeed == bet.ClientSeed
	switch {
	case step > 0:
		return bet.HandSteps()[step].Kind == types.HandStep_ACTION && proto.Equal(instruction, actFor(bet, step))
	case bet.Game == types.Game_CRAPS:
		return roll.GetCurrency() == bet.Currency && roll.GetClientSeed() == bet.ClientSeed && holdsBets(bet.GetCraps(), roll.GetBets())
	case bet.Game == types.Game_PERFECT_PAIRS:
		return dealt && deal.SideStake == bet.Stake
	case bet.Game == types.Game_BLACKJACK:
		return dealt && deal.Stake == bet.GetBlackjack().Game.Stake
	}
	play := instruction.AsPlay()
	return play.GetTerms().Game() == bet.Game && play.Currency == bet.Currency && play.ClientSeed == bet.ClientSeed && play.Stake == bet.Stake &&
		leadsTo(catalog.Must(bet.Game), play, bet.AsOutcome().Terms())
}

// actFor returns the instruction that takes a later step of a hand.
func actFor(bet *types.BetSettled, index int) *types.Instruction {
	step, tabCurrency := bet.HandSteps()[index], ""
	if bet.Tab != nil {
		tabCurrency = bet.Currency
	}
	if bet.Game == types.Game_BLACKJACK {
		act := &types.ActBlackjack{HandId: bet.Id, Step: uint32(index), Action: step.Action, TabCurrency: tabCurrency}
		return &types.Instruction{Kind: &types.Instruction_ActBlackjack{ActBlackjack: act}}
	}
	act := &types.Act{HandId: bet.Id, Step: uint32(index), Action: step.Move, TabCurrency: tabCurrency}
	return &types.Instruction{Kind: &types.Instruction_Act{Act: act}}
}

// leadsTo reports whether the chain can accept a play at these terms. In dice and limbo it names only the least price.
func leadsTo(game *family.Game, play *types.Play, terms *types.Terms) bool {
	switch dice, limbo := play.Terms.GetDice(), play.Terms.GetLimbo(); {
	case dice != nil:
		return proto.Equal(terms.GetDice(), &types.DiceTerms{Threshold: dice.Threshold, Above: dice.Above, Multiplier: max(dice.Multiplier, terms.GetDice().Multiplier)})
	case limbo != nil:
		return proto.Equal(terms.GetLimbo(), &types.LimboTerms{Target: limbo.Target, Rtp: max(limbo.Rtp, terms.GetLimbo().Rtp)})
	case game.Instant != nil:
		priced, err := game.Instant.Price(game.DefaultSettings(), play.Terms.Own(), play.Stake)
		return err == nil && proto.Equal(priced, terms.Own())
	case game.Stepped != nil:
		hand := new(types.OpenHand)
		_, err := game.Stepped.Open(hand, play.Terms.Own(), play.Stake)
		return err == nil && proto.Equal(hand.State.Terms(), terms)
	default:
		return false
	}
}
