package simulate

import (
	"math"
	"math/big"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func chipsOn(game types.Game, spot string, amount uint64) *types.Terms {
	return types.NewTerms(game, &types.Chips{Chips: []*types.Chip{{Spot: spot, Amount: amount}}})
}

func TestEveryInstantGamesIntervalHoldsItsExactReturn(t *testing.T) {
	for _, game := range catalog.All() {
		if game.Instant == nil {
			continue
		}
		held := 0
		for seed := range 100 {
			terms, _ := game.Text.Sample(rng.New("terms", "", uint64(seed)), 1)
			report, err := Instant(t.Context(), types.NewTerms(game.ID, terms), Options{Seed: strconv.Itoa(seed), Bets: 300})
			require.NoError(t, err, game.Name())
			require.True(t, report.Low <= report.Measured && report.Measured <= report.High, "%s: %+v", game.Name(), report)
			if exact, _ := report.Exact.Float64(); report.Low <= exact && exact <= report.High {
				held++
			}
		}
		require.GreaterOrEqual(t, held, 89, game.Name())
	}
}

func TestTheSmallestChipIsNotRounded(t *testing.T) {
	options := Options{Seed: "a", Bets: 1000}
	small, err := Instant(t.Context(), chipsOn(types.Game_BACCARAT, "banker", 1), options)
	require.NoError(t, err)
	large, err := Instant(t.Context(), chipsOn(types.Game_BACCARAT, "banker", 1e8), options)
	require.NoError(t, err)
	require.InDelta(t, large.Measured, small.Measured, 1e-12)

	red, err := Instant(t.Context(), chipsOn(types.Game_ROULETTE, "red", 1), options)
	require.NoError(t, err)
	require.Zero(t, red.Exact.Cmp(big.NewRat(36, 37)))
}

func TestInstantRefusesWhatItCannotPlay(t *testing.T) {
	for terms, want := range map[*types.Terms]types.Reason{
		nil: types.Reason_UNKNOWN_GAME,
		types.NewTerms(types.Game_MINES, &types.MinesTerms{Mines: 3}): types.Reason_UNKNOWN_GAME,
		chipsOn(types.Game_ROULETTE, "green", 1):                      types.Reason_UNKNOWN_BET,
		chipsOn(types.Game_ROULETTE, "red", math.MaxUint64):           types.Reason_INVALID_AMOUNT,
		chipsOn(types.Game_ROULETTE, "red", math.MaxUint64/200):       types.Reason_INVALID_AMOUNT,
	} {
		_, err := Instant(t.Context(), terms, Options{Bets: MinBets})
		require.ErrorIs(t, err, want, "%v", terms)
	}
}
