// Package family says what a game must supply to be played. A game is instant, stepped or shared, or
// more than one of these, and each family has one pipeline on chain and one in a tab.
//
// A game writes its rules for its own messages. The constructors here turn them into rules for
// proto.Message, so that the pipelines name no game. A message of another game reads as an empty one.
package family

import (
	"fmt"
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// Game is one entry of the catalog.
type Game struct {
	// ID has the protocol version that brings the game, in the schema.
	ID types.Game
	// Summary is one line that starts with a verb, such as "Drop a ball through rows of pegs".
	Summary string
	// Settings is nil for a game whose rules leave nothing to set.
	Settings *Settings

	Instant *Instant
	Stepped Stepped
	Shared  *Shared
	// Layout is set if the game's terms are chips.
	Layout Layout

	// Text is nil for a game that has no Terms: craps, blackjack and its side bet.
	Text *Text
	// Offline is nil unless one set of seeds shows the game's draws.
	Offline *Offline
	// Edge is for a game without Terms: what the house expects to keep of such a bet, in base units.
	Edge func(*types.BetSettled) *big.Rat
}

// Settings are what the admin may change about a game.
type Settings struct {
	Defaults func() *types.GameSettings
	// Check refuses settings that are out of range or that the game does not use.
	Check func(*types.GameSettings) error
}

// Layout is the spots that chips can go on.
type Layout interface {
	// Spots returns their names as the chain takes them.
	Spots() []string
	// ReadSpot returns the name of a spot as a person wrote it.
	ReadSpot(text string) (string, error)
}

// Name returns the game's name in commands and routes.
func (g *Game) Name() string { return g.ID.Name() }

// HasLimits reports whether a currency sets the game's limits. A table has its own.
func (g *Game) HasLimits() bool {
	return g.Shared == nil || g.Shared.Tickets == nil || g.Instant != nil
}

// DefaultSettings returns those of a new chain, or nil if the game has none.
func (g *Game) DefaultSettings() *types.GameSettings {
	if g.Settings == nil {
		return nil
	}
	return g.Settings.Defaults()
}

// ExpectedEdge returns what the house expects to keep of such a bet, in base units, whatever came of this one.
func (g *Game) ExpectedEdge(bet *types.BetSettled) *big.Rat {
	if g.Edge != nil {
		return g.Edge(bet)
	}
	edge := big.NewRat(1, 1)
	return Part(bet.Stake, edge.Sub(edge, g.Return(bet.AsOutcome().Terms().Own())))
}

// Return returns the exact expected payout for each unit staked on priced terms, under best play and
// before rounding. The game must be one with Terms.
func (g *Game) Return(terms proto.Message) *big.Rat {
	switch {
	case g.Instant != nil:
		return g.Instant.Return(terms)
	case g.Stepped != nil:
		return g.Stepped.Return()
	default:
		return g.Shared.Tickets.Return(terms)
	}
}

// CheckStakes holds a bet's stake to limits or, on a layout, each of its chips.
func CheckStakes(currency *types.Currency, limits *types.Limits, terms proto.Message, stake uint64) error {
	chips, onLayout := terms.(*types.Chips)
	if !onLayout {
		return currency.CheckStake(limits, stake, stake)
	}
	for _, chip := range chips.GetChips() {
		if err := currency.CheckStake(limits, chip.Amount, chip.Amount); err != nil {
			return errOnSpot(err, chip.Spot)
		}
	}
	return nil
}

// CheckBet holds a bet, which can win profit at most, to its game's limits in a currency.
func CheckBet(currency *types.Currency, game types.Game, terms proto.Message, stake, profit uint64) error {
	limits, err := currency.LimitsOf(game)
	if err != nil {
		return err
	}
	if err := CheckStakes(currency, limits, terms, stake); err != nil {
		return err
	}
	return currency.CheckProfit(limits, profit)
}

func errOnSpot(err error, spot string) error { return fmt.Errorf("%w (%s)", err, spot) }

// as gives a nil message for one of another type.
func as[M proto.Message](message proto.Message) M {
	own, _ := message.(M)
	return own
}
