package render

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

var inCents = Narrator{Chain: &types.Chain{Currencies: []*types.Currency{{Code: "USD", Decimals: 2}}}}

func TestNoGameIsTakenForAnother(t *testing.T) {
	keno := &types.BetSettled_Played{Played: types.NewOutcome(types.Game_KENO, &types.KenoOutcome{})}
	require.Equal(t, "Bet 1, the unknown game 99", inCents.Bet(&types.BetSettled{Id: 1, Game: 99, Outcome: keno}))
	require.Equal(t, "Bet 1, plinko, with an outcome of keno", inCents.Bet(&types.BetSettled{Id: 1, Game: types.Game_PLINKO, Outcome: keno}))
	require.Equal(t, "Bet 1, plinko, no outcome", inCents.Bet(&types.BetSettled{Id: 1, Game: types.Game_PLINKO}))
}

func TestEmptyRecordsOfEveryGameAreTold(t *testing.T) {
	for _, game := range catalog.All() {
		if game.Text == nil {
			continue
		}
		outcome := types.NewOutcome(game.ID, types.NewOwn[*types.Outcome](game.ID))
		bet := &types.BetSettled{Game: game.ID, Outcome: &types.BetSettled_Played{Played: outcome}}
		require.Contains(t, strings.Join(inCents.HandPlayed(bet), "\n"), game.Name())
		require.NotEmpty(t, inCents.HandInPlay(&types.OpenHand{State: outcome}), game.Name())
	}
}

func TestTicketsAreToldAndStayText(t *testing.T) {
	for want, terms := range map[string]*types.Terms{
		`1 on red, 0.5 on \x1b[2J`: types.NewTerms(types.Game_ROULETTE, &types.Chips{Chips: []*types.Chip{{Spot: "red", Amount: 100}, {Spot: "\x1b[2J", Amount: 50}}}),
		"1.5 with target 2.5":      types.NewTerms(types.Game_CRASH, &types.CrashTerms{Target: 250}),
	} {
		changed := &types.TicketChanged{Currency: "USD", Game: terms.Game(), Balance: 900, Ticket: &types.Ticket{BetId: 7, RoundId: 3, Stake: 150, Terms: terms}}
		require.Equal(t, []string{"nobody has " + want + " in round 3 of " + terms.Game().Name() + " (bet 7); balance 9 USD"},
			inCents.Lines(&types.Event{Kind: &types.Event_TicketChanged{TicketChanged: changed}}))
	}
}

func TestAnOpenHandShowsItsCashOut(t *testing.T) {
	// One safe tile among three mines pays 0.99 × 25/22.
	state := &types.MinesOutcome{Terms: &types.MinesTerms{Mines: 3, Picks: []uint32{0}}, Opened: []uint32{0}}
	hand := &types.OpenHand{Currency: "USD", Stake: 1000, State: types.NewOutcome(types.Game_MINES, state)}
	require.Contains(t, inCents.HandInPlay(hand), "A cash-out now pays 11.25 USD")
	require.False(t, hand.State.GetMines().CashedOut)
}
