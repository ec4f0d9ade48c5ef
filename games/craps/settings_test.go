package craps_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

func TestASessionWaitsFromAMillisecondToADay(t *testing.T) {
	const game, day = types.Game_CRAPS, 86_400_000
	require.EqualValues(t, 300_000, craps.Defaults().IdleTimeoutMs)
	for _, passed := range []*types.GameSettings{craps.Defaults(), {Game: game, IdleTimeoutMs: 1}, {Game: game, IdleTimeoutMs: day}} {
		require.NoError(t, craps.CheckSettings(passed))
	}
	for _, refused := range []*types.GameSettings{
		nil, {Game: game}, {Game: game, IdleTimeoutMs: day + 1}, {Game: types.Game_BLACKJACK, IdleTimeoutMs: 1},
		{Game: game, IdleTimeoutMs: 1, Rtp: 9900}, {Game: game, IdleTimeoutMs: 1, MinMultiplier: 101}, {Game: game, IdleTimeoutMs: 1, MaxMultiplier: 101},
	} {
		require.ErrorIs(t, craps.CheckSettings(refused), types.Reason_INVALID_SETTING, "%v", refused)
	}
}
