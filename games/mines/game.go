package mines

import (
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/idle"
	"github.com/boxman-chain/boxman/types"
)

var minesOption = family.Option{Name: "mines", Usage: "the `number` of mines, 1 to 24", Default: "3"}

// Game is the catalog's entry.
var Game = &family.Game{
	ID:       types.Game_MINES,
	Summary:  "Open tiles on a board of 25, and cash out before you hit a mine",
	Settings: idle.Settings(types.Game_MINES),
	Stepped: family.NewStepped(types.Game_MINES, family.StepRules[*types.MinesTerms, *types.MinesAction, *types.MinesOutcome]{
		Open: Open, Check: Check, Act: Act, Idle: Idle, Over: Over, Payout: Payout, Return: Return,
	}),
	Text: family.NewText(family.TextRules[*types.MinesTerms, *types.MinesAction, *types.MinesOutcome]{
		Options: []family.Option{
			minesOption,
			{Name: "picks", Usage: "the `tiles` to open, 0 to 24, such as 0,7,12", Ask: "Which tiles? They are 0 to 24, in rows of five"},
		},
		Example: "1 --mines 3 --picks 0,7,12",
		Read:    read, Describe: describe, Sample: sample, Show: show, ReadAction: readAction, SampleAction: sampleAction,
	}),
	Offline: &family.Offline{Options: []family.Option{minesOption}, Result: firstBoard},
}

func firstBoard(typed family.Typed, deck family.Deck) (any, string, error) {
	mines, err := readMines(typed)
	if err != nil {
		return nil, "", err
	}
	board := family.Take(deck, family.Span(0, Tiles-1), int(mines))
	return board, "mines on " + family.Numbers(board), nil
}

func sample(deck family.Deck, unit uint64) (*types.MinesTerms, uint64) {
	mines, picks := 1+deck.Below(5), 1+int(deck.Below(3))
	return &types.MinesTerms{Mines: mines, Picks: family.Take(deck, family.Span(0, Tiles-1), picks)}, unit
}

func sampleAction(hand *types.MinesOutcome, deck family.Deck) *types.MinesAction {
	picks := min(int(deck.Below(3)), SafeLeft(hand))
	if picks == 0 {
		return &types.MinesAction{CashOut: true}
	}
	return &types.MinesAction{Picks: family.Take(deck, closed(hand), picks)}
}
