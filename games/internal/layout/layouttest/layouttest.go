// Package layouttest holds the checks that every game on a layout must pass.
package layouttest

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/layout"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// Bet is a chip as the vectors write it.
type Bet struct {
	Bet   string
	On    []int
	Stake uint64 `json:",string"`
}

// Params are those of a vector.
type Params struct{ Bets []Bet }

// Replay plays a vector alone and at a table, holds both to its payouts, and returns the outcome.
func Replay[O layout.Outcome, V any](t *testing.T, game *family.Game, play vectors.Play[Params, V], payouts []string, spell func(Bet) string) O {
	t.Helper()
	require.Len(t, payouts, len(play.Params.Bets))
	terms := new(types.Chips)
	var paid []*types.Chip
	var stake, want uint64
	for i, bet := range play.Params.Bets {
		spot, err := game.Layout.ReadSpot(spell(bet))
		require.NoError(t, err)
		terms.Chips, stake = append(terms.Chips, &types.Chip{Spot: spot, Amount: bet.Stake}), stake+bet.Stake
		amount, err := types.ParseAmount(payouts[i], 0)
		require.NoError(t, err)
		if want += amount; amount > 0 {
			paid = append(paid, &types.Chip{Spot: spot, Amount: amount})
		}
	}
	priced, err := game.Instant.Price(nil, terms, stake)
	require.NoError(t, err)
	played, payout := game.Instant.Play(priced, stake, play.Stream())
	outcome, ok := played.(O)
	require.True(t, ok)
	require.Equal(t, want, payout)
	require.True(t, proto.Equal(&types.Chips{Chips: paid}, &types.Chips{Chips: outcome.GetPaid()}), "paid %v", outcome.GetPaid())
	require.True(t, proto.Equal(terms, types.NewOutcome(game.ID, outcome).Terms().Own()))

	drawn, over := game.Shared.Tickets.Draw(nil, play.Stream())
	require.True(t, over)
	ticket, payout := game.Shared.Tickets.Pay(drawn, terms, stake)
	require.Equal(t, want, payout)
	require.True(t, proto.Equal(outcome, ticket))
	require.Nil(t, types.NewOutcome(game.ID, drawn).Terms(), "paying leaves the round as it is")
	return outcome
}

// Spell writes a bet with all of its numbers.
func Spell(bet Bet) string {
	if len(bet.On) == 0 {
		return bet.Bet
	}
	return layout.Name(bet.Bet, bet.On...)
}

// One returns a bet of one chip.
func One(spot string, amount uint64) *types.Chips {
	return &types.Chips{Chips: []*types.Chip{{Spot: spot, Amount: amount}}}
}

// Return plays a spot on every script, all equally likely, and holds the stated return to their mean.
func Return(t *testing.T, game *family.Game, spot string, scripts []vectors.Script) *big.Rat {
	t.Helper()
	var paid uint64
	for _, script := range scripts {
		_, payout := game.Instant.Play(One(spot, 100), 100, &script)
		paid += payout
	}
	mean := big.NewRat(int64(paid), 100*int64(len(scripts)))
	require.Equal(t, mean.String(), game.Return(One(spot, 7)).String(), spot)
	return mean
}

// Reserves holds the reserve of random sets of chips to their best payout over scripts that give every result.
func Reserves(t *testing.T, game *family.Game, scripts []vectors.Script) {
	t.Helper()
	spots := game.Layout.Spots()
	for nonce := range uint64(200) {
		deck := rng.New("reserves", game.Name(), nonce)
		terms := new(types.Chips)
		count, scale := 1+deck.Below(uint32(min(len(spots), types.MaxChips))), uint32(2)<<deck.Below(31)
		var stake, most uint64
		for _, at := range family.Take(deck, family.Span(0, uint32(len(spots)-1)), int(count)) {
			amount := 1 + uint64(deck.Below(scale))
			terms.Chips, stake = append(terms.Chips, &types.Chip{Spot: spots[at], Amount: amount}), stake+amount
		}
		for _, script := range scripts {
			_, payout := game.Instant.Play(terms, stake, &script)
			most = max(most, payout)
		}
		require.Equal(t, max(most, stake)-stake, game.Instant.Profit(terms, stake), "%v", terms)
		require.Equal(t, max(most, stake)-stake, game.Shared.Tickets.Profit(terms, stake))
	}
}

// Names checks that there are so many spots, whose names fit the schema and read as themselves, and that samples are accepted.
func Names(t *testing.T, game *family.Game, count int) {
	t.Helper()
	seen := map[string]bool{}
	for _, name := range game.Layout.Spots() {
		require.Regexp(t, `^[a-z0-9_:-]{1,16}$`, name)
		read, err := game.Layout.ReadSpot(name)
		require.NoError(t, err)
		require.Equal(t, name, read)
		seen[name] = true
	}
	require.Len(t, game.Layout.Spots(), count)
	require.Len(t, seen, count)
	for nonce := range uint64(100) {
		terms, stake := game.Text.Sample(rng.New("samples", game.Name(), nonce), 5)
		_, err := game.Instant.Price(nil, terms, stake)
		require.NoError(t, err)
	}
}
