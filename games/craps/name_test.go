package craps_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

func requireType(t *testing.T, want types.Bet_Type, text string) {
	t.Helper()
	got, err := craps.ParseType(text)
	require.NoError(t, err)
	require.Equal(t, want, got, text)
}

func TestNamesAsPeopleTypeThem(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		require.Equal(t, stated.name, craps.Name(stated.bet))
		for _, separator := range []string{"_", "-", " ", ""} {
			text := strings.ReplaceAll(stated.name, "_", separator)
			requireType(t, stated.bet, text)
			requireType(t, stated.bet, " "+strings.ToUpper(text)+"\r\n")
		}
	})
	requireType(t, types.Bet_DONT_PASS, "Don't Pass")
	requireType(t, types.Bet_DONT_COME_ODDS, "don’t come odds")
	requireType(t, types.Bet_C_AND_E, "C&E")
}

func TestUnknownNamesGetSuggestions(t *testing.T) {
	for text, want := range map[string]string{
		"feild":                 "names are field,",
		"dont pas":              "names are dont_pass, dont_pass_odds,",
		"hard":                  "names are hardway_4, hardway_6, hardway_8, hardway_10",
		"hard 8":                "names are hardway_8,",
		"small":                 "names are ats_small,",
		"\x1b[2J\xff":           `"\x1b[2J\xff"`,
		" ":                     "missing",
		strings.Repeat("x", 65): "longer than 64",
	} {
		_, err := craps.ParseType(text)
		require.ErrorIs(t, err, types.Reason_UNKNOWN_BET)
		require.ErrorContains(t, err, want)
	}
}
