package client

import (
	"cmp"
	"context"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/types"
)

// NameTerms returns the instruction with the chain's present terms as the worst that it accepts,
// where it names none itself. The admin then cannot reprice it on its way to a block.
func NameTerms(chain *types.Chain, instruction *types.Instruction) *types.Instruction {
	if play := instruction.GetPlay(); play != nil {
		// Dice and limbo name their prices as their own instructions do. No other game's is a setting.
		instruction = play.Instruction()
	}
	if !chain.Rules().NamedTerms || !lacksTerms(instruction) {
		return instruction
	}
	instruction = instruction.CloneVT()
	switch kind := instruction.Kind.(type) {
	case *types.Instruction_PlayDice:
		// A bet that has no price now names the highest, so that no later one is a surprise.
		settings := chain.Game(types.Game_DICE)
		terms, _ := dice.Price(settings, kind.PlayDice.Threshold, kind.PlayDice.Above)
		kind.PlayDice.MinMultiplier = cmp.Or(terms.GetMultiplier(), settings.MaxMultiplier)
	case *types.Instruction_PlayLimbo:
		kind.PlayLimbo.MinRtp = chain.Game(types.Game_LIMBO).Rtp
	case *types.Instruction_DealBlackjack:
		kind.DealBlackjack.MinIdleTimeoutMs = chain.Game(types.Game_BLACKJACK).IdleTimeoutMs
	case *types.Instruction_Play:
		kind.Play.MinIdleTimeoutMs = chain.Game(kind.Play.Terms.Game()).GetIdleTimeoutMs()
	case *types.Instruction_Transfer:
		currency, _ := chain.Currency(kind.Transfer.Currency) // the chain refuses an unknown one
		kind.Transfer.MaxFee = currency.GetAccountFee()
	}
	return instruction
}

func lacksTerms(instruction *types.Instruction) bool {
	switch kind := instruction.GetKind().(type) {
	case *types.Instruction_PlayDice:
		return kind.PlayDice != nil && kind.PlayDice.MinMultiplier == 0
	case *types.Instruction_PlayLimbo:
		return kind.PlayLimbo != nil && kind.PlayLimbo.MinRtp == 0
	case *types.Instruction_DealBlackjack:
		return kind.DealBlackjack != nil && kind.DealBlackjack.MinIdleTimeoutMs == 0
	case *types.Instruction_Play:
		if own := kind.Play.Instruction(); own.GetPlay() != kind.Play {
			return lacksTerms(own)
		}
		game, err := catalog.Solo(kind.Play.GetTerms())
		return err == nil && game.Stepped != nil && kind.Play.MinIdleTimeoutMs == 0
	case *types.Instruction_Transfer:
		return kind.Transfer != nil && kind.Transfer.MaxFee == 0
	default:
		return false
	}
}

// fit names an instruction's terms, and refuses one that the chain's version cannot read.
// The settings that the sender remembers serve for all else, since a version never goes back.
func (s *Sender) fit(ctx context.Context, known *types.Chain, instruction *types.Instruction) (*types.Instruction, error) {
	if !lacksTerms(instruction) && known.Rules().Check(instruction) == nil {
		return instruction, nil
	}
	chain, err := s.client.Chain(ctx)
	if err != nil {
		return nil, err
	}
	return NameTerms(chain, instruction), chain.Rules().Check(instruction)
}
