package layout

import (
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// maxSampleChips is the most chips in a made-up bet.
const maxSampleChips = 3

// Outcome is the message that says what came of a spin, a deal or a roll.
type Outcome interface {
	proto.Message
	GetPaid() []*types.Chip
}

// Rules are what one game on a layout has of its own.
type Rules[O Outcome] struct {
	ID               types.Game
	Summary, Example string
	Layout           *Layout
	// Draw gives an outcome without chips.
	Draw func(family.Deck) O
	// Pay gives a new outcome: what was drawn, with the chips and what they came to.
	Pay func(drawn O, terms *types.Chips) (outcome O, payout uint64)
	// Describe puts what was drawn into words, and Offline gives it as public verifiers do.
	Describe func(O) string
	Offline  func(O) any
}

// NewGame returns the catalog's entry for a game that is played both alone and at a shared table.
func NewGame[O Outcome](rules Rules[O]) *family.Game {
	l := rules.Layout
	return &family.Game{
		ID: rules.ID, Summary: rules.Summary, Layout: l,
		Instant: family.NewInstant(family.InstantRules[*types.Chips, O]{
			Price: l.price, Profit: l.Profit, Return: l.Return,
			Play: func(terms *types.Chips, _ uint64, deck family.Deck) (O, uint64) {
				return rules.Pay(rules.Draw(deck), terms)
			},
		}),
		Shared: family.NewShared(rules.ID, family.TicketRules[*types.Chips, O]{
			Join: l.join, Profit: l.Profit, Return: l.Return,
			Chips: func(terms *types.Chips, _ uint64) []*types.Chip { return copyChips(terms.GetChips(), 0) },
			Draw:  func(_ O, deck family.Deck) (O, bool) { return rules.Draw(deck), true },
			Pay:   func(drawn O, terms *types.Chips, _ uint64) (O, uint64) { return rules.Pay(drawn, terms) },
		}),
		Text: family.NewText(family.TextRules[*types.Chips, family.NoAction, O]{
			Example: rules.Example, Sample: l.sample,
			Describe: func(outcome O) string { return rules.Describe(outcome) + l.describePaid(outcome.GetPaid()) },
		}),
		Offline: &family.Offline{Result: func(_ family.Typed, deck family.Deck) (any, string, error) {
			drawn := rules.Draw(deck)
			return rules.Offline(drawn), rules.Describe(drawn), nil
		}},
	}
}

func (l *Layout) price(_ *types.GameSettings, asked *types.Chips, stake uint64) (*types.Chips, error) {
	if err := l.Check(asked, stake); err != nil {
		return nil, err
	}
	return asked, nil
}

func (l *Layout) describePaid(paid []*types.Chip) string {
	if len(paid) == 0 {
		return ""
	}
	names := make([]string, len(paid))
	for i, chip := range paid {
		// A forged name could hold anything, such as a terminal's control codes.
		if names[i] = chip.GetSpot(); l.byName[names[i]] == nil {
			names[i] = "?"
		}
	}
	return "; paid on " + strings.Join(names, ", ")
}

func (l *Layout) sample(deck family.Deck, unit uint64) (terms *types.Chips, stake uint64) {
	terms = new(types.Chips)
	for _, at := range family.Take(deck, family.Span(0, uint32(len(l.spots)-1)), 1+int(deck.Below(maxSampleChips))) {
		terms.Chips, stake = append(terms.Chips, &types.Chip{Spot: l.spots[at].name, Amount: unit}), stake+unit
	}
	return terms, stake
}
