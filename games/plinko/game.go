package plinko

import (
	"fmt"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

var rowsOption = family.Option{Name: "rows", Usage: "the `number` of rows of pegs, 8 to 16", Default: "16"}

// Game is the catalog's entry.
var Game = &family.Game{
	ID:      types.Game_PLINKO,
	Summary: "Drop a ball through rows of pegs into a slot with a multiplier",
	Instant: family.NewInstant(family.InstantRules[*types.PlinkoTerms, *types.PlinkoOutcome]{
		Price: price, Profit: Profit, Play: Play, Return: Return,
	}),
	Text: family.NewText(family.TextRules[*types.PlinkoTerms, family.NoAction, *types.PlinkoOutcome]{
		Options: []family.Option{rowsOption, {Name: "risk", Usage: "the `level` of risk: low, medium or high", Default: "medium"}},
		Read:    read, Example: "1 --rows 8 --risk low", Describe: describe, Sample: sample,
	}),
	Offline: &family.Offline{Options: []family.Option{rowsOption}, Result: offline},
}

func price(_ *types.GameSettings, asked *types.PlinkoTerms, _ uint64) (*types.PlinkoTerms, error) {
	if err := Check(asked); err != nil {
		return nil, err
	}
	return asked, nil
}

func readRows(typed family.Typed) (uint32, error) {
	rows, err := family.ReadNumber("rows", typed("rows"))
	if err != nil {
		return 0, err
	}
	return rows, checkRows(rows)
}

func read(typed family.Typed) (*types.PlinkoTerms, error) {
	rows, err := readRows(typed)
	if err != nil {
		return nil, err
	}
	risk, err := family.ReadRisk(typed("risk"), risks)
	if err != nil {
		return nil, err
	}
	return &types.PlinkoTerms{Rows: rows, Risk: risk}, nil
}

func describe(outcome *types.PlinkoOutcome) string {
	return fmt.Sprintf("fell %.*q into slot %d, which pays %s× at %s risk", MaxRows, outcome.GetPath(), outcome.GetSlot(),
		family.Hundredths(outcome.GetMultiplier()), family.Word(outcome.GetTerms().GetRisk()))
}

func sample(deck family.Deck, unit uint64) (*types.PlinkoTerms, uint64) {
	return &types.PlinkoTerms{Rows: MinRows + deck.Below(MaxRows-MinRows+1), Risk: risks[deck.Below(uint32(len(risks)))]}, unit
}

func offline(typed family.Typed, deck family.Deck) (any, string, error) {
	rows, err := readRows(typed)
	if err != nil {
		return nil, "", err
	}
	path, slot := drop(rows, deck)
	return path, fmt.Sprintf("%s, into slot %d", path, slot), nil
}
