package keno

import (
	"fmt"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// Game is the catalog's entry.
var Game = &family.Game{
	ID:      types.Game_KENO,
	Summary: "Pick up to ten of forty numbers, and win by how many are drawn",
	Instant: family.NewInstant(family.InstantRules[*types.KenoTerms, *types.KenoOutcome]{
		Price: price, Profit: Profit, Play: Play, Return: Return,
	}),
	Text: family.NewText(family.TextRules[*types.KenoTerms, family.NoAction, *types.KenoOutcome]{
		Options: []family.Option{
			{Name: "picks", Usage: "1 to 10 different `numbers` from 1 to 40, with commas between"},
			{Name: "risk", Usage: "the `level` of risk: classic, low, medium or high", Default: "classic"},
		},
		Read: read, Example: "1 --picks 1,5,9 --risk classic", Describe: describe, Sample: sample,
	}),
	Offline: &family.Offline{Result: func(_ family.Typed, deck family.Deck) (any, string, error) {
		drawn := Draw(deck)
		return drawn, family.Numbers(drawn), nil
	}},
}

func price(_ *types.GameSettings, asked *types.KenoTerms, _ uint64) (*types.KenoTerms, error) {
	if err := Check(asked); err != nil {
		return nil, err
	}
	return asked, nil
}

func read(typed family.Typed) (*types.KenoTerms, error) {
	picks, err := family.ReadNumbers("picks", typed("picks"))
	if err != nil {
		return nil, err
	}
	risk, err := family.ReadRisk(typed("risk"), risks)
	if err != nil {
		return nil, err
	}
	return price(nil, &types.KenoTerms{Picks: picks, Risk: risk}, 0)
}

func describe(outcome *types.KenoOutcome) string {
	terms := outcome.GetTerms()
	return fmt.Sprintf("drew %s, hitting %d of the picks %s, which pays %s× at %s risk", family.Numbers(outcome.GetDrawn()),
		outcome.GetHits(), family.Numbers(terms.GetPicks()), family.Hundredths(outcome.GetMultiplier()), family.Word(terms.GetRisk()))
}

func sample(deck family.Deck, unit uint64) (*types.KenoTerms, uint64) {
	return &types.KenoTerms{Picks: take(deck, 1+int(deck.Below(MaxPicks))), Risk: risks[deck.Below(uint32(len(risks)))]}, unit
}
