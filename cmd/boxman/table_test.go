package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/tablecmd"
	"github.com/boxman-chain/boxman/testnet"
)

type tableEvent struct {
	Type   string
	Height uint64
	Data   struct {
		RoundID uint64
		Balance string
		Round   struct{ RoundID, D1, D2 uint64 }
	}
}

func TestWatchPrintsEachEventOnce(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	var steps []string
	for _, event := range decodeLines[tableEvent](t, c.ok(t, "table", "watch", "--rounds", "2", "--json")) {
		require.NotZero(t, event.Height)
		require.True(t, strings.HasPrefix(event.Type, "GlobalTable"), event.Type)
		if round := event.Data.Round; event.Type == "GlobalTableOutcome" {
			roll, err := c.client.Roll(t.Context(), testnet.Currency, round.RoundID)
			require.NoError(t, err)
			require.Equal(t, []uint64{uint64(roll.D1), uint64(roll.D2)}, []uint64{round.D1, round.D2})
		}
		if event.Data.Round.RoundID > 0 {
			steps = append(steps, strings.TrimPrefix(event.Type, "GlobalTable"))
		}
	}
	require.Equal(t, []string{"Finalized", "RoundOpened", "Locked", "Outcome", "Finalized"}, steps[len(steps)-5:])
}

func TestWatchOnAPipeIsPlainLines(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	lines := c.ok(t, "table", "watch", "--rounds", "2")
	require.Regexp(t, `(?s)place your bets.*no more bets.*rolled [1-6]-[1-6]\. .*Round \d+ is over\n$`, lines)
	require.NotContains(t, lines, "\x1b")
	c.ok(t, "table", "watch", "--timeout", "300ms")
}

func TestRollsAreTheChainsOwn(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	c.ok(t, "table", "watch", "--rounds", "3")
	rolls := decodeLines[struct{ RoundID, D1, D2 uint64 }](t, c.ok(t, "table", "rolls", "--last", "2", "--json"))
	require.Len(t, rolls, 2)
	require.Equal(t, rolls[0].RoundID+1, rolls[1].RoundID)
	require.GreaterOrEqual(t, rolls[1].RoundID, uint64(3))

	first, err := c.client.Roll(t.Context(), testnet.Currency, 1)
	require.NoError(t, err)
	require.Regexp(t, fmt.Sprintf(`^round.*\n1 +off +%d-%d +%d `, first.D1, first.D2, first.D1+first.D2), c.ok(t, "table", "rolls", "--last", "1000"))
}

func TestBetsAreListedOffline(t *testing.T) {
	s := newShell(t)
	bets := decodeLines[struct {
		Name  string
		Edges []tablecmd.EdgeJSON
	}](t, s.ok(t, "table", "bets", "--json"))
	require.Len(t, bets, 40)
	require.Equal(t, "pass", bets[0].Name)
	require.Equal(t, []tablecmd.EdgeJSON{{Edge: "7/495", Percent: "1.41"}}, bets[0].Edges)

	list := s.ok(t, "table", "bets")
	require.Regexp(t, `\nplace:N +7:6 to 9:5 +1.52% to 6.67% +any time\n`, list)
	require.Regexp(t, `\n7:5 +5, 9 +edge 4.00%\n`, s.ok(t, "table", "bets", "Place"))
	for _, bet := range bets {
		require.Regexp(t, `\n`+bet.Name+`[: ]`, list)
		require.Regexp(t, `\nPlaced +\w.*\nTaken down +\w.*\nA come-out roll +\w`, s.ok(t, "table", "bets", bet.Name))
	}
}
