package tab_test

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

func legOfVersion(t *testing.T, version uint32) *tab.Leg {
	leg, err := tab.NewLeg(&types.TabTerms{
		Commitment: tab.Seed{}.Commitment(), Balance: 1000, HouseStake: 1000,
		Settings: &types.TabSettings{
			ProtocolVersion: version, Games: []*types.GameSettings{dice.Defaults()},
			Limits: []*types.Limits{{Game: types.Game_DICE, MinBet: 1, MaxBet: 10, MaxProfit: 100}},
		},
	}, tab.Seed{})
	require.NoError(t, err)
	return leg
}

func TestATabReadsOnlyTheMovesOfItsOwnVersion(t *testing.T) {
	bet, err := tab.Move{Kind: tab.Bet, Stake: 1, Terms: types.NewTerms(types.Game_DICE, &types.DiceTerms{Threshold: 50_00})}.Encode()
	require.NoError(t, err)
	result, err := legOfVersion(t, 2).Play(bet)
	require.NoError(t, err)
	require.Equal(t, types.Reason_ACCEPTED, result.Reason)
	for kind := 7; kind <= 255; kind++ {
		bet[0] = byte(kind)
		result, err := legOfVersion(t, 1).Play(bet)
		require.NoError(t, err)
		require.Equal(t, tab.Result{Reason: types.Reason_UNREADABLE_MOVE, Balance: 1000}, result)
	}
}

func TestOnlyALaterTabTakesLongMoves(t *testing.T) {
	long := bytes.Repeat([]byte{byte(tab.Bet)}, 65)
	require.ErrorIs(t, legOfVersion(t, 1).Takes(long), types.Reason_UNREADABLE_MOVE)
	require.NoError(t, legOfVersion(t, 2).Takes(long))
	require.ErrorIs(t, legOfVersion(t, 2).Takes(make([]byte, 2049)), types.Reason_UNREADABLE_MOVE)
	require.Equal(t, 1, tab.Work(types.RulesOf(1), tab.AppendMove(nil, long)))
	require.Equal(t, 16, tab.Work(types.RulesOf(2), tab.AppendMove(nil, long)))
}

func TestNoLegOutgrowsOneTransaction(t *testing.T) {
	for _, size := range []int{64, 65, 127, 128, 255, 256, 257, 258, 2047, 2048} {
		leg, move := legOfVersion(t, 2), bytes.Repeat([]byte{0xff}, size)
		var transcript []byte
		for leg.Takes(move) == nil {
			_, err := leg.Play(move)
			require.NoError(t, err)
			transcript = tab.AppendMove(transcript, move)
		}
		require.LessOrEqual(t, len(transcript), 650_000, size)
		require.Greater(t, len(transcript), 320_000, size)
		require.NoError(t, leg.Takes([]byte{byte(tab.Close)}))
		moves, err := tab.Split(transcript)
		require.NoError(t, err)
		require.Len(t, moves, int(leg.Moves))
		require.Equal(t, move, moves[len(moves)-1])
	}
}

func TestWhatAnOlderTabPlaysBeforeADamagedLongMoveCountsAsWork(t *testing.T) {
	transcript := append(bytes.Repeat([]byte{1, 99}, 500), 0, 1, 0)
	require.Equal(t, 500, tab.Work(types.RulesOf(2), transcript))
}
