package gameargs

import (
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/games/roulette"
	"github.com/boxman-chain/boxman/types"
)

func TestChipsAsPeopleTypeThem(t *testing.T) {
	terms, stake, err := ParseChips([]string{"Red:1", "straight:17:0.5", "split:2-1:1", " RED : 2"}, roulette.Game, cents)
	require.NoError(t, err)
	require.Equal(t, uint64(450), stake)
	want := &types.Chips{Chips: []*types.Chip{{Spot: "red", Amount: 300}, {Spot: "straight:17", Amount: 50}, {Spot: "split:1-2", Amount: 100}}}
	require.True(t, proto.Equal(want, terms.GetRoulette()), "%v", terms)
}

func TestBadChipsAreWrongUsage(t *testing.T) {
	for text, want := range map[string]string{
		"red":                       "SPOT:AMOUNT",
		"straight:17":               "write straight:17:AMOUNT",
		"straight:37:1":             "straight:36",
		"split:1-5:1":               "try split:",
		"red:":                      "not a decimal number",
		"red:-1":                    "negative",
		"red:0.001":                 "more than 2 decimals",
		"red:184467440737095516.15": "64 bits",
	} {
		_, _, err := ParseChips([]string{"black:1", text}, roulette.Game, cents)
		require.ErrorContains(t, err, want, text)
		require.True(t, cli.IsError[cli.UsageError](err), text)
	}
}
