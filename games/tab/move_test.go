package tab_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

func TestASeedMayFillAMoveAndNoMore(t *testing.T) {
	for kind, room := range map[tab.Kind]int{tab.Dice: 52, tab.Limbo: 47, tab.Deal: 47, tab.Act: 62, tab.Rotate: 63} {
		move := tab.Move{Kind: kind, ClientSeed: strings.Repeat("x", room)}
		raw := encode(move)
		require.Len(t, raw, 64)
		read, err := tab.DecodeMove(raw)
		require.NoError(t, err)
		require.Equal(t, move, read)

		move.ClientSeed += "x"
		_, err = move.Encode()
		require.ErrorIs(t, err, types.Reason_INVALID_CLIENT_SEED)
		for _, bad := range [][]byte{append(slices.Clone(raw), 'x'), raw[:63-room]} {
			_, err = tab.DecodeMove(bad)
			require.ErrorIs(t, err, types.Reason_UNREADABLE_MOVE)
		}
	}
}

func TestWhatDoesNotFitIsNeverEncodedAsAnotherMove(t *testing.T) {
	for move, want := range map[tab.Move]types.Reason{
		{}:                                       types.Reason_UNREADABLE_MOVE,
		{Kind: tab.Rotate + 1}:                   types.Reason_UNREADABLE_MOVE,
		{Kind: tab.Close, ClientSeed: "x"}:       types.Reason_UNREADABLE_MOVE,
		{Kind: tab.Dice, Threshold: 1<<16 + 500}: types.Reason_INVALID_TARGET,
		{Kind: tab.Act, Action: 257}:             types.Reason_ACTION_NOT_ALLOWED,
		{Kind: tab.Act, Action: -255}:            types.Reason_ACTION_NOT_ALLOWED,
		{Kind: tab.Limbo, ClientSeed: "\xff"}:    types.Reason_INVALID_CLIENT_SEED,
		{Kind: tab.Deal, ClientSeed: "\u009b"}:   types.Reason_INVALID_CLIENT_SEED,
	} {
		_, err := move.Encode()
		require.ErrorIs(t, err, want, "%+v", move)
	}
}

func TestAResultThatNoHandCanHaveIsRefused(t *testing.T) {
	const header, stake = 34, 8
	hand := []byte{0, 0, 0, 2, 5, 6}
	good := slices.Concat(make([]byte, header+stake), []byte{0, 1, 51}, hand)
	_, err := tab.DecodeResult(good)
	require.NoError(t, err)

	bad := [][]byte{slices.Concat(good, hand, hand)}
	for size := range good {
		if size != header {
			bad = append(bad, good[:size])
		}
	}
	// Insurance, the dealer's count and card, then outcome, doubled, finished, count and a card.
	for offset, value := range []byte{5, 0, 52, 8, 2, 2, 3, 52} {
		raw := slices.Clone(good)
		raw[header+stake+offset] = value
		bad = append(bad, raw)
	}
	for _, raw := range bad {
		_, err := tab.DecodeResult(raw)
		require.Error(t, err, "%x", raw)
	}
}

// A move has one spelling, so what a player is shown of it is all that they signed.
func checkMove(t *testing.T, raw []byte) {
	move, err := tab.DecodeMove(raw)
	if err == nil {
		require.Equal(t, raw, encode(move))
		return
	}
	_, isRefusal := types.ReasonOf(err)
	require.True(t, isRefusal)
	require.Zero(t, move)
}

func checkResult(t *testing.T, raw []byte) {
	if result, err := tab.DecodeResult(raw); err == nil {
		require.Equal(t, raw, result.Append(nil))
	}
}
