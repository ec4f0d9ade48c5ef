package main

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/simulatecmd"
	"github.com/boxman-chain/boxman/games/craps"
)

func TestSimulateCrapsMatchesTheVectors(t *testing.T) {
	t.Parallel()
	const path = "../../games/craps/testdata/craps.jsonl"
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	want := decodeLines[craps.ScenarioResult](t, string(data))
	require.Len(t, want, 200)
	require.Equal(t, want, decodeLines[craps.ScenarioResult](t, newShell(t).ok(t, "simulate", "craps", path)))
}

func TestSimulateCrapsReadsFilesAsTheyAreSaved(t *testing.T) {
	t.Parallel()
	const (
		scenario = `{"name":"é","steps":[{"bets":[{"type":"pass","amount":5},{"type":"Field","amount":3}],"dice":[3,3],"equity":99}]}`
		result   = `{"name":"é","steps":[{"point":6,"equity":-3,"on_table":5}]}` + "\n"
	)
	s := newShell(t)
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(scenario + "\r\n" + scenario)
	require.NoError(t, err)
	for _, input := range []string{scenario + "\n" + scenario, "\ufeff" + scenario + "\r\n\r\n \n\ufeff" + scenario + "\r\n", utf16} {
		require.Equal(t, result+result, s.withStdin(input).ok(t, "simulate", "craps", "-"))
		require.Equal(t, result+result, s.withStdin(input).ok(t, "simulate", "craps", "-", "--json"))
	}
	for line, message := range map[string]string{
		`{"steps":[{"dice":[7,1]}]}`:                         "step 1: a die shows 1 to 6",
		`{"steps":[{"bets":[{"type":"pas"}],"dice":[1,1]}]}`: "nearest names are pass",
		`{"steps":[{"bets":[{"type":"pass","amount":-1}]}]}`: "steps.bets.amount must be a whole number",
		`{"name":"a"}`:                     `no "steps"`,
		`{"name":`:                         "one JSON object on a line",
		`[` + scenario + `]`:               "a JSON list",
		"{\"name\":\"\xe9\",\"steps\":[]}": "not UTF-8",
		`{"name":"` + strings.Repeat("x", 16<<20) + `"}`: "longer than 16777216 bytes",
	} {
		r := s.withStdin(scenario+"\n\n"+line+"\n"+scenario).run(t, "simulate", "craps", "-")
		require.Equal(t, cli.ExitFailed, r.status, message)
		require.Equal(t, result, r.stdout)
		require.Contains(t, r.stderr, "line 3: ")
		require.Contains(t, r.stderr, message)
	}
	require.Contains(t, s.fails(t, cli.ExitFailed, "simulate", "craps", "-"), "no scenario")
	require.Contains(t, s.fails(t, cli.ExitFailed, "simulate", "craps", s.home+"/missing.jsonl"), "missing.jsonl")
}

func TestSimulateMeasuresReturns(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	for game, exact := range map[string]float64{
		"dice": 1.98 * 5000 / 10001, "dice --below 10 --rtp 0.9": 9.0 * 1000 / 10001, "limbo --target 3": 0.99, "blackjack": 1 - 0.00337678,
	} {
		args := words("simulate " + game + " --bets 1e5 --seed test --json")
		r := s.run(t, args...)
		report := decode[simulatecmd.MeasuredJSON](t, r.stdout)
		require.Contains(t, r.stderr, "100000 of 100000 bets")
		require.InDelta(t, exact, report.Exact, 1e-7, game)
		require.InDelta(t, exact, report.Measured, report.High-report.Low, game)
		require.Less(t, report.High-report.Low, 0.04)
		require.Equal(t, r.stdout, s.ok(t, args...))
	}
	require.Contains(t, s.ok(t, words("simulate blackjack --bets 100")...), "a house edge of 0.337678%")
	require.Contains(t, s.fails(t, cli.ExitUsage, words("simulate dice --bets 99")...), "--bets is from 100")
	require.Contains(t, s.fails(t, cli.ExitUsage, words("simulate limbo --target 1")...), "target 1 is not from 1.01")
}
