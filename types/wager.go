package types

import (
	"slices"

	"google.golang.org/protobuf/proto"
)

// Dice, limbo and blackjack keep the fields that version 1 gave them. These methods hide that.

// AsPlay returns an instruction that places an instant bet or opens a hand other than blackjack, or nil.
func (i *Instruction) AsPlay() *Play {
	switch kind := i.GetKind().(type) {
	case *Instruction_PlayDice:
		bet := kind.PlayDice
		terms := &DiceTerms{Threshold: bet.GetThreshold(), Above: bet.GetAbove(), Multiplier: bet.GetMinMultiplier()}
		return &Play{Currency: bet.GetCurrency(), Stake: bet.GetStake(), ClientSeed: bet.GetClientSeed(), Terms: &Terms{Of: &Terms_Dice{Dice: terms}}}
	case *Instruction_PlayLimbo:
		bet := kind.PlayLimbo
		terms := &LimboTerms{Target: bet.GetTarget(), Rtp: bet.GetMinRtp()}
		return &Play{Currency: bet.GetCurrency(), Stake: bet.GetStake(), ClientSeed: bet.GetClientSeed(), Terms: &Terms{Of: &Terms_Limbo{Limbo: terms}}}
	default:
		return i.GetPlay()
	}
}

// Instruction is the reverse of AsPlay, in the form that the earliest version reads.
func (p *Play) Instruction() *Instruction {
	switch dice, limbo := p.GetTerms().GetDice(), p.GetTerms().GetLimbo(); {
	case dice != nil:
		return &Instruction{Kind: &Instruction_PlayDice{PlayDice: &PlayDice{
			Currency: p.Currency, Stake: p.Stake, ClientSeed: p.ClientSeed, Threshold: dice.Threshold, Above: dice.Above, MinMultiplier: dice.Multiplier,
		}}}
	case limbo != nil:
		return &Instruction{Kind: &Instruction_PlayLimbo{PlayLimbo: &PlayLimbo{
			Currency: p.Currency, Stake: p.Stake, ClientSeed: p.ClientSeed, Target: limbo.Target, MinRtp: limbo.Rtp,
		}}}
	default:
		return &Instruction{Kind: &Instruction_Play{Play: p}}
	}
}

// SetOwnTerms stores the terms of the wager's instant game.
func (w *Wager) SetOwnTerms(own proto.Message) {
	switch own := own.(type) {
	case *DiceTerms:
		w.Terms = &Wager_Dice{Dice: own}
	case *LimboTerms:
		w.Terms = &Wager_Limbo{Limbo: own}
	default:
		w.Terms = &Wager_Instant{Instant: NewTerms(w.Game, own)}
	}
}

// OwnTerms returns those of an instant game's wager, or nil.
func (w *Wager) OwnTerms() proto.Message {
	switch terms := w.GetTerms().(type) {
	case *Wager_Dice:
		return terms.Dice
	case *Wager_Limbo:
		return terms.Limbo
	default:
		return w.GetInstant().Own()
	}
}

// SetHandStep stores the step that the wager seals.
func (w *Wager) SetHandStep(step *HandStep) {
	if w.Game == Game_BLACKJACK {
		w.Terms = &Wager_Blackjack{Blackjack: step}
	} else {
		w.Terms = &Wager_Step{Step: step}
	}
}

// HandStep returns the step that a hand's wager seals, or nil.
func (w *Wager) HandStep() *HandStep {
	if step := w.GetBlackjack(); step != nil {
		return step
	}
	return w.GetStep()
}

// SetOwnOutcome stores the outcome of the bet's game, which must be one that an Outcome can hold.
func (b *BetSettled) SetOwnOutcome(own proto.Message) {
	switch own := own.(type) {
	case *DiceOutcome:
		b.Outcome = &BetSettled_Dice{Dice: own}
	case *LimboOutcome:
		b.Outcome = &BetSettled_Limbo{Limbo: own}
	default:
		b.Outcome = &BetSettled_Played{Played: NewOutcome(b.Game, own)}
	}
}

// AsOutcome returns the bet's outcome. It is nil for blackjack, its side bet and craps.
func (b *BetSettled) AsOutcome() *Outcome {
	switch outcome := b.GetOutcome().(type) {
	case *BetSettled_Dice:
		return &Outcome{Of: &Outcome_Dice{Dice: outcome.Dice}}
	case *BetSettled_Limbo:
		return &Outcome{Of: &Outcome_Limbo{Limbo: outcome.Limbo}}
	default:
		return b.GetPlayed()
	}
}

// HandSteps returns the steps of a hand of any game, or none for another bet.
func (b *BetSettled) HandSteps() []*HandStep {
	if hand := b.GetBlackjack(); hand != nil {
		return hand.Steps
	}
	return b.GetSteps()
}

// Kind returns the hand's game.
func (h *OpenHand) Kind() Game {
	if h.GetGame() != nil {
		return Game_BLACKJACK
	}
	return h.GetState().Game()
}

// HandOf returns the account's open hand of a game, or nil.
func (a *Account) HandOf(game Game) *OpenHand {
	if game == Game_BLACKJACK {
		return a.GetHand()
	}
	if i := slices.IndexFunc(a.GetOtherHands(), func(hand *OpenHand) bool { return hand.Kind() == game }); i >= 0 {
		return a.OtherHands[i]
	}
	return nil
}

// SetHand makes a hand the account's open one of a game. Nil leaves it none.
func (a *Account) SetHand(game Game, hand *OpenHand) {
	if game == Game_BLACKJACK {
		a.Hand = hand
		return
	}
	if a.OtherHands = slices.DeleteFunc(a.OtherHands, func(open *OpenHand) bool { return open.Kind() == game }); hand != nil {
		a.OtherHands = append(a.OtherHands, hand)
	}
}

// WaitingHand returns the hand of a HandUpdated or a HandStepped with its tab's leg, or nil.
func (e *Event) WaitingHand() (*OpenHand, *TabLeg) {
	if stepped := e.GetHandStepped(); stepped != nil {
		return stepped.Hand, stepped.Tab
	}
	return e.GetHandUpdated().GetHand(), e.GetHandUpdated().GetTab()
}
