package limbo

import (
	"cmp"
	"fmt"
	"math"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// Game is the catalog's entry.
var Game = &family.Game{
	ID:       types.Game_LIMBO,
	Summary:  "Bet that a random multiplier reaches a target",
	Settings: &family.Settings{Defaults: Defaults, Check: CheckSettings},
	Instant: family.NewInstant(family.InstantRules[*types.LimboTerms, *types.LimboOutcome]{
		Price: accept, Profit: Profit, Play: play, Return: Return, Offered: offered,
	}),
	Text: family.NewText(family.TextRules[*types.LimboTerms, family.NoAction, *types.LimboOutcome]{Describe: describe, Sample: sample}),
	Offline: &family.Offline{
		Options: []family.Option{{Name: "rtp", Usage: "the `SHARE` of stakes that returns to players", Default: "0.99"}},
		Result:  offline,
	},
}

func offered(terms *types.LimboTerms, _ uint64) error {
	settings := Defaults()
	settings.Rtp = terms.GetRtp()
	_, err := Price(settings, terms.GetTarget())
	return cmp.Or(err, CheckSettings(settings))
}

func offline(typed family.Typed, deck family.Deck) (any, string, error) {
	rtp, err := types.ParseAmount(typed("rtp"), 4)
	if err != nil {
		return nil, "", fmt.Errorf("rtp: %w", err)
	}
	settings := Defaults()
	settings.Rtp = uint32(min(rtp, math.MaxUint32))
	if err := CheckSettings(settings); err != nil {
		return nil, "", err
	}
	text := family.TwoPlaces(resultOf(settings.Rtp, deck.Uint32()))
	return text, text, nil
}

func describe(outcome *types.LimboOutcome) string {
	return fmt.Sprintf("reached %s×, needing %s×", family.Hundredths(outcome.GetResult()), family.Hundredths(outcome.GetTerms().GetTarget()))
}

func sample(deck family.Deck, unit uint64) (*types.LimboTerms, uint64) {
	return &types.LimboTerms{Target: 1_01 + uint64(deck.Below(20_00))}, unit
}
