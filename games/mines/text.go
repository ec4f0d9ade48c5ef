package mines

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/cashout"
	"github.com/boxman-chain/boxman/types"
)

func readMines(typed family.Typed) (uint32, error) {
	mines, err := family.ReadNumber("mines", typed("mines"))
	if err != nil {
		return 0, err
	}
	return mines, checkMines(mines)
}

func read(typed family.Typed) (*types.MinesTerms, error) {
	mines, err := readMines(typed)
	if err != nil {
		return nil, err
	}
	picks, err := family.ReadNumbers("picks", typed("picks"))
	if err != nil {
		return nil, err
	}
	terms := &types.MinesTerms{Mines: mines, Picks: picks}
	_, _, err = Open(terms)
	return terms, err
}

func readAction(hand *types.MinesOutcome, text string) (*types.MinesAction, error) {
	if cashout.Typed(text) {
		return &types.MinesAction{CashOut: true}, nil
	}
	picks, err := family.ReadNumbers("a pick", text)
	if err != nil {
		return nil, fmt.Errorf("%w; type tiles, or cash", err)
	}
	action := &types.MinesAction{Picks: picks}
	return action, allow(hand, action)
}

func describe(hand *types.MinesOutcome) string {
	mines, noun := hand.GetTerms().GetMines(), "mines"
	if mines == 1 {
		noun = "mine"
	}
	opened := fmt.Sprintf("%d %s, opened %s", mines, noun, family.Numbers(hand.GetOpened()))
	switch {
	case hand.GetLost():
		hit := slices.DeleteFunc(slices.Clone(hand.Opened), func(tile uint32) bool { return !slices.Contains(hand.Board, tile) })
		return opened + ", hit a mine on " + family.Numbers(hit)
	case hand.GetCashedOut():
		return opened + ", cashed out at " + times(hand, 0)
	default:
		return opened + ", now at " + times(hand, 0)
	}
}

// times writes the multiplier after some more safe tiles, cut to hundredths.
func times(hand *types.MinesOutcome, more int) string {
	hundredths, _ := pay(hand, more, 100)
	return family.Hundredths(hundredths) + "×"
}

func show(hand *types.MinesOutcome) []string {
	var lines []string
	for row := range uint32(side) {
		var line strings.Builder
		for column := range uint32(side) {
			fmt.Fprintf(&line, "%3s", face(hand, row*side+column))
		}
		lines = append(lines, line.String())
	}
	lines = append(lines, describe(hand))
	if Over(hand) {
		return lines
	}
	return append(lines, fmt.Sprintf("Type tiles to open (%d of %d are safe; one more makes %s), or cash (c)",
		SafeLeft(hand), len(closed(hand)), times(hand, 1)))
}

// face hides an open hand's last board, which says nothing about the next.
func face(hand *types.MinesOutcome, tile uint32) string {
	switch {
	case Over(hand) && slices.Contains(hand.Board, tile):
		return "*"
	case slices.Contains(hand.GetOpened(), tile):
		return "✓"
	default:
		return strconv.Itoa(int(tile))
	}
}
