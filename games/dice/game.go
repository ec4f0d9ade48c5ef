package dice

import (
	"fmt"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// Game is the catalog's entry.
var Game = &family.Game{
	ID:       types.Game_DICE,
	Summary:  "Bet that a roll of 0.00 to 100.00 lands above or below a threshold",
	Settings: &family.Settings{Defaults: Defaults, Check: CheckSettings},
	Instant: family.NewInstant(family.InstantRules[*types.DiceTerms, *types.DiceOutcome]{
		Price: accept, Profit: Profit, Play: play, Return: Return, Offered: offered,
	}),
	Text: family.NewText(family.TextRules[*types.DiceTerms, family.NoAction, *types.DiceOutcome]{Describe: describe, Sample: sample}),
	Offline: &family.Offline{Result: func(_ family.Typed, deck family.Deck) (any, string, error) {
		text := family.TwoPlaces(uint64(roll(deck)))
		return text, text, nil
	}},
}

// offered goes by the default settings, which are the most generous.
func offered(terms *types.DiceTerms, _ uint64) error {
	best := Defaults()
	if _, err := accept(best, terms, 0); err != nil || terms.Multiplier >= best.MinMultiplier {
		return err
	}
	return types.Reason_MULTIPLIER_OUT_OF_RANGE.Withf("no win pays as little as %s", family.Hundredths(terms.Multiplier))
}

func describe(outcome *types.DiceOutcome) string {
	side := "below"
	if outcome.GetTerms().GetAbove() {
		side = "above"
	}
	return fmt.Sprintf("rolled %s, needing %s %s", family.Hundredths(uint64(outcome.GetRoll())), side, family.Hundredths(uint64(outcome.GetTerms().GetThreshold())))
}

func sample(deck family.Deck, unit uint64) (*types.DiceTerms, uint64) {
	return &types.DiceTerms{Threshold: 5_00 + deck.Below(90_00), Above: deck.Below(2) == 1}, unit
}
