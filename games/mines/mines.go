// Package mines is the game of opening tiles on a board of 25. The mines are laid afresh for every
// action, so an open hand has no secret.
package mines

import (
	"math"
	"math/big"
	"slices"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

const (
	// Tiles are numbered from 0, row by row.
	Tiles = side * side
	side  = 5

	returnPercent = 99
)

// ways[n][k] is C(n, k). A multiplier is the ratio of two of them.
var ways = func() (table [Tiles + 1][Tiles + 1]uint64) {
	for n := range table {
		table[n][0] = 1
		for k := 1; k <= n; k++ {
			table[n][k] = table[n-1][k-1] + table[n-1][k]
		}
	}
	return table
}()

// Multiplier returns what cashing out pays after some safe tiles, or 0 if no board has that many.
func Multiplier(mines uint32, safe int) *big.Rat {
	numerator, denominator := multiplier(mines, safe)
	return big.NewRat(int64(numerator), int64(denominator))
}

func multiplier(mines uint32, safe int) (numerator, denominator uint64) {
	if mines == 0 || mines >= Tiles || safe < 0 || safe > Tiles-int(mines) {
		return 0, 1
	}
	return returnPercent * ways[Tiles][safe], 100 * ways[Tiles-mines][safe]
}

// Open returns the hand before any draw, and its first action.
func Open(terms *types.MinesTerms) (*types.MinesOutcome, *types.MinesAction, error) {
	if err := checkMines(terms.GetMines()); err != nil {
		return nil, nil, err
	}
	hand := &types.MinesOutcome{Terms: &types.MinesTerms{Mines: terms.Mines, Picks: slices.Clone(terms.Picks)}}
	if err := checkPicks(hand, terms.Picks); err != nil {
		return nil, nil, err
	}
	return hand, &types.MinesAction{Picks: slices.Clone(terms.Picks)}, nil
}

// Check refuses an action, or returns what cashing out right after it would gain: MaxUint64 if that overflows.
func Check(hand *types.MinesOutcome, action *types.MinesAction, stake uint64) (profit uint64, draws bool, err error) {
	if err := allow(hand, action); err != nil {
		return 0, false, err
	}
	payout, fits := pay(hand, len(action.Picks), stake)
	if !fits {
		return math.MaxUint64, !action.CashOut, nil
	}
	return payout - min(payout, stake), !action.CashOut, nil
}

func allow(hand *types.MinesOutcome, action *types.MinesAction) error {
	if err := checkMines(hand.GetTerms().GetMines()); err != nil {
		return err
	}
	switch {
	case !action.GetCashOut():
		return checkPicks(hand, action.GetPicks())
	case len(action.Picks) > 0:
		return types.Reason_ACTION_NOT_ALLOWED.Withf("an action opens tiles or cashes out, not both")
	default:
		return nil
	}
}

func checkMines(mines uint32) error {
	if mines == 0 || mines >= Tiles {
		return types.Reason_INVALID_PICK.Withf("a board has 1 to %d mines, not %d", Tiles-1, mines)
	}
	return nil
}

func checkPicks(hand *types.MinesOutcome, picks []uint32) error {
	const invalid = types.Reason_INVALID_PICK
	if len(picks) == 0 {
		return types.Reason_ACTION_NOT_ALLOWED.Withf("no tile is named; pick at least one of 0 to %d", Tiles-1)
	}
	if left := SafeLeft(hand); len(picks) > left {
		return invalid.Withf("only %d of the closed tiles can be safe, and the action names %d", left, len(picks))
	}
	for i, tile := range picks {
		switch {
		case tile >= Tiles:
			return invalid.Withf("the tiles are 0 to %d, not %d", Tiles-1, tile)
		case slices.Contains(hand.Opened, tile):
			return invalid.Withf("tile %d is open already", tile)
		case slices.Contains(picks[:i], tile):
			return invalid.Withf("tile %d is named twice", tile)
		}
	}
	return nil
}

// SafeLeft returns how many of an open hand's closed tiles have no mine.
func SafeLeft(hand *types.MinesOutcome) int {
	return max(0, Tiles-int(min(hand.GetTerms().GetMines(), Tiles))-len(hand.GetOpened()))
}

// Act plays, in place, an action that Check has passed.
func Act(hand *types.MinesOutcome, action *types.MinesAction, deck family.Deck) {
	if action.CashOut {
		hand.CashedOut = true
		return
	}
	hand.Board = family.Take(deck, closed(hand), int(hand.Terms.Mines))
	hand.Opened = append(hand.Opened, action.Picks...)
	hand.Lost = slices.ContainsFunc(action.Picks, func(tile uint32) bool { return slices.Contains(hand.Board, tile) })
	hand.CashedOut = !hand.Lost && SafeLeft(hand) == 0
}

func closed(hand *types.MinesOutcome) []uint32 { return family.Span(0, Tiles-1, hand.GetOpened()...) }

// Idle returns the action of a player who has left: a cash-out.
func Idle(*types.MinesOutcome) *types.MinesAction { return &types.MinesAction{CashOut: true} }

// Over reports whether a hand has ended.
func Over(hand *types.MinesOutcome) bool { return hand.GetLost() || hand.GetCashedOut() }

// Payout returns what a hand pays as it stands, its stake included. Check must have shown that it fits.
func Payout(hand *types.MinesOutcome, stake uint64) uint64 {
	if hand.GetLost() {
		return 0
	}
	payout, _ := pay(hand, 0, stake)
	return payout
}

// pay returns the payout after some more safe tiles.
func pay(hand *types.MinesOutcome, more int, stake uint64) (payout uint64, fits bool) {
	numerator, denominator := multiplier(hand.GetTerms().GetMines(), len(hand.GetOpened())+more)
	return types.MulDiv(stake, numerator, denominator)
}

// Return is the same for any way of playing.
func Return() *big.Rat { return big.NewRat(returnPercent, 100) }
