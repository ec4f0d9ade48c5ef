package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/simulatecmd"
)

func TestSimulateMeasuresEveryInstantGame(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	measure := func(bet string) simulatecmd.MeasuredJSON {
		return decode[simulatecmd.MeasuredJSON](t, s.ok(t, words("simulate "+bet+" --bets 2e4 --seed test --json")...))
	}
	for _, game := range gameargs.Readable() {
		if game.Instant == nil {
			continue
		}
		bet := game.Text.Example
		if game.Layout == nil {
			_, bet, _ = strings.Cut(bet, " ")
		}
		report := measure(game.Name() + " " + bet)
		require.Equal(t, game.Name(), report.Game)
		require.InDelta(t, report.Exact, report.Measured, report.High-report.Low, game.Name())
		require.Less(t, report.High-report.Low, 0.3, game.Name())
	}
	require.InDelta(t, 36.0/37, measure("roulette red:1 straight:0:0.00000001").Exact, 1e-12)
	require.InDelta(t, 2*105.0/216, measure("sicbo big:1").Exact, 1e-12)
	for line, want := range map[string]string{
		"plinko --rows 7":          "not 7",
		"keno":                     "give --picks",
		"roulette":                 "at least one bet",
		"roulette green:1":         "not on the layout",
		"roulette red:10000000000": "smaller chips",
		"mines":                    "unknown command",
	} {
		require.Contains(t, s.fails(t, cli.ExitUsage, words("simulate "+line)...), want, line)
	}
}
