package craps_test

import (
	"bytes"
	"encoding/json"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
)

func play(t *testing.T, line []byte) (craps.ScenarioResult, error) {
	var scenario craps.Scenario
	require.NoError(t, json.Unmarshal(line, &scenario))
	return scenario.Play()
}

func TestAgreesWithCrapssim(t *testing.T) {
	text, err := os.ReadFile("testdata/craps.jsonl")
	require.NoError(t, err)
	lines := bytes.Split(bytes.TrimSpace(text), []byte("\n"))
	require.Len(t, lines, 200)
	for _, line := range lines {
		var want craps.ScenarioResult
		require.NoError(t, json.Unmarshal(line, &want))
		got, err := play(t, line)
		require.NoError(t, err, want.Name)
		require.Equal(t, want, got)
	}
}

func TestScenarioIgnoresExpectedValues(t *testing.T) {
	for line, want := range map[string]string{
		`{"name":"none"}`: `{"name":"none","steps":[]}`,
		`{"name":"a","steps":[{"bets":[{"type":"pass","amount":5},{"type":"field","amount":3}],"dice":[3,3],"point":9,"equity":"?"}]}`: `{"name":"a","steps":[{"point":6,"equity":-3,"on_table":5}]}`,
	} {
		result, err := play(t, []byte(line))
		require.NoError(t, err)
		text, err := json.Marshal(result)
		require.NoError(t, err)
		require.Equal(t, want, string(text))
	}
}

func TestScenarioNamesTheStepAtFault(t *testing.T) {
	const half = `"amount":9223372036854775807}`
	for _, c := range []struct{ step, want string }{
		{`{}`, "step 2: dice must list two faces, not 0"},
		{`{"dice":[1,2,3]}`, "step 2: dice must list two faces, not 3"},
		{`{"dice":[0,6]}`, "step 2: a die shows 1 to 6, not 0"},
		{`{"dice":[1,-1]}`, "step 2: a die shows 1 to 6, not -1"},
		{`{"dice":[4294967297,1]}`, "step 2: a die shows 1 to 6, not 4294967297"},
		{`{"dice":[1,1],"bets":[{"type":"feild","amount":1}]}`, "step 2: bet 1: Unknown bet"},
		{`{"dice":[1,1],"bets":[{"type":"pass","amount":1},{"type":"come","amount":1}]}`, "step 2: bet 2: Bet needs a point"},
		{`{"dice":[1,1],"bets":[{"type":"fire",` + half + `]}`, "step 2: bet 1: Stake is above the maximum"},
		{`{"dice":[1,1],"bets":[{"type":"pass",` + half + `,{"type":"big_6",` + half + `,{"type":"big_8",` + half + `]}`, "step 2: bet 3: the stakes"},
		{`{"dice":[3,4],"bets":[{"type":"big_6",` + half + `,{"type":"big_8",` + half + `]}`, "step 2: equity of -18446744073709551614"},
	} {
		_, err := play(t, []byte(`{"steps":[{"dice":[1,1]},`+c.step+`]}`))
		require.ErrorContains(t, err, c.want)
	}
}

func TestScenarioRefusesOtherFieldPaytables(t *testing.T) {
	for _, table := range []string{`{"2":2,"12":2}`, `{"2":2}`, `{}`, `{"2":2,"12":3,"3":2}`} {
		_, err := play(t, []byte(`{"field_paytable":`+table+`}`))
		require.EqualError(t, err, `unknown field_paytable: the only one is {"2":2,"12":3}`)
	}
}
