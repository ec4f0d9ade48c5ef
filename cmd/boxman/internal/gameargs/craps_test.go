package gameargs

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

var cents = &types.Currency{Code: "USD", Decimals: 2}

func TestBetsAsPeopleTypeThem(t *testing.T) {
	for text, want := range map[string]*types.Bet{
		"pass:10":         {Type: types.Bet_PASS, Amount: 1000},
		"Don't Pass: 0.5": {Type: types.Bet_DONT_PASS, Amount: 50},
		"place:6:12":      {Type: types.Bet_PLACE, Target: 6, Amount: 1200},
		"come-odds:10:1":  {Type: types.Bet_COME_ODDS, Target: 10, Amount: 100},
		"hop:3-4:1":       {Type: types.Bet_HOP, Target: 34, Amount: 100},
		"hop:34:1":        {Type: types.Bet_HOP, Target: 34, Amount: 100},
		"HOP:6-1:1":       {Type: types.Bet_HOP, Target: 16, Amount: 100},
	} {
		require.NoError(t, CheckBets([]string{text}), text)
		bets, err := ParseBets([]string{text}, cents)
		require.NoError(t, err, text)
		require.True(t, proto.Equal(want, bets[0]), "%s gave %v", text, bets[0])
	}
}

func TestBadBetsAreWrongUsage(t *testing.T) {
	for text, want := range map[string]string{
		"":                   "NAME:AMOUNT",
		"pass":               "NAME:AMOUNT",
		"place:6:1:2":        "NAME:AMOUNT",
		"pass:":              "not a decimal number",
		"pass:-1":            "negative",
		"pass:1,5":           "comma",
		"pass:0.001":         "more than 2 decimals",
		"pass:6:1":           "pass takes none",
		"come:6:1":           "come takes none",
		"place:12":           "4, 5, 6, 8, 9, 10",
		"place:7:1":          "4, 5, 6, 8, 9, 10",
		"place:4294967302:1": "4, 5, 6, 8, 9, 10",
		"hop:3-7:1":          "two faces",
		"hop:1":              "two faces",
		"hop:-34:1":          "two faces",
	} {
		_, err := ParseBets([]string{"field:1", text}, cents)
		require.ErrorContains(t, err, want, text)
		require.True(t, cli.IsError[cli.UsageError](err), text)
	}
	_, err := ParseBets(slices.Repeat([]string{"field:1"}, 65), cents)
	require.ErrorContains(t, err, "at most 64")
}

func TestEverySpotReadsBackAsItIsShown(t *testing.T) {
	spots := []*types.Spot{{Type: types.Bet_COME, Target: 8}, {Type: types.Bet_DONT_COME, Target: 4}}
	for _, bet := range craps.Describe() {
		for _, target := range bet.Targets {
			spots = append(spots, &types.Spot{Type: bet.Type, Target: target})
		}
	}
	for _, want := range spots {
		got, err := ParseSpots([]string{render.Spot(want.Type, want.Target)})
		require.NoError(t, err)
		require.True(t, proto.Equal(want, got[0]), "%v gave %v", want, got[0])
	}
}
