package dice

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const above, below = true, false

func settings(rtp uint32, lowest, highest uint64) *types.GameSettings {
	return &types.GameSettings{Game: types.Game_DICE, Rtp: rtp, MinMultiplier: lowest, MaxMultiplier: highest}
}

// rollsFifty is a stream from the vectors whose roll is 50.00.
func rollsFifty() *rng.Stream {
	return rng.New("27accbc958545ee3d1644a87e09974a9ff42a583cc36c14e9c4b674f8a08a078", "e83b314050", 3782)
}

func TestPrice(t *testing.T) {
	for _, c := range []struct {
		settings   *types.GameSettings
		threshold  uint32
		above      bool
		multiplier uint64
	}{
		{Defaults(), 50_00, below, 1_98},
		{Defaults(), 50_00, above, 1_98},
		{Defaults(), 1, below, 9900_00},
		{Defaults(), 99_99, above, 9900_00},
		{Defaults(), 98_01, below, 1_01},
		{Defaults(), 1_99, above, 1_01},
		// Exactly half a hundredth, which doubles round the wrong way.
		{Defaults(), 10_56, below, 9_38},
		{Defaults(), 89_44, above, 9_38},
		{Defaults(), 68_32, above, 3_13},
		{Defaults(), 85_60, above, 6_88},
		{Defaults(), 70_00, below, 1_41}, // 1.414…
		{settings(9000, 1_01, 9900_00), 50_00, below, 1_80},
		{settings(9900, 1_01, 10_00), 1_00, below, 10_00}, // 99, capped
		{settings(9900, 1_98, 10_00), 50_00, below, 1_98},
	} {
		terms, err := Price(c.settings, c.threshold, c.above)
		require.NoError(t, err)
		require.Equal(t, &types.DiceTerms{Threshold: c.threshold, Above: c.above, Multiplier: c.multiplier}, terms)
	}
}

func TestPriceRefuses(t *testing.T) {
	for _, threshold := range []uint32{0, 100_00, 100_01, math.MaxUint32} {
		for _, side := range []bool{above, below} {
			_, err := Price(Defaults(), threshold, side)
			require.ErrorIs(t, err, types.Reason_INVALID_TARGET)
		}
	}
	// Each of these would round up to the minimum.
	_, err := Price(Defaults(), 98_02, below)
	require.ErrorIs(t, err, types.Reason_MULTIPLIER_OUT_OF_RANGE)
	require.ErrorContains(t, err, "98.02% pays less than 1.01; the best chance on offer is 98.01%")
	_, err = Price(Defaults(), 1_98, above)
	require.ErrorIs(t, err, types.Reason_MULTIPLIER_OUT_OF_RANGE)
	_, err = Price(settings(9900, 1_98, 10_00), 50_01, below)
	require.ErrorIs(t, err, types.Reason_MULTIPLIER_OUT_OF_RANGE)
}

func TestPlay(t *testing.T) {
	for _, c := range []struct {
		threshold     uint32
		above         bool
		stake, payout uint64
	}{
		{50_00, above, 10_000_000, 0},
		{50_00, below, 10_000_000, 0},
		{49_99, above, 10_000_000, 19_800_000},
		{50_01, below, 10_000_000, 19_800_000},
		{50_01, above, 10_000_000, 0},
		{49_99, below, 10_000_000, 0},
		{50_01, below, 1, 1},
		{50_01, below, 49, 97},
		{50_01, below, 5e18, 99e17},
	} {
		terms, err := Price(Defaults(), c.threshold, c.above)
		require.NoError(t, err)
		outcome, payout := Play(terms, c.stake, rollsFifty())
		require.Equal(t, &types.DiceOutcome{Terms: terms, Roll: 50_00}, outcome)
		require.Equal(t, c.payout, payout)
		require.Equal(t, c.payout > 0, Won(outcome))
	}
	require.False(t, Won(nil))
}

func TestAWinPaysTheRoundedDownProductThatWasReserved(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := &types.DiceTerms{Threshold: 60_00, Multiplier: rapid.Uint64Range(1_01, 9900_00).Draw(t, "multiplier")}
		stake := rapid.Uint64().Draw(t, "stake")
		want := new(big.Int).SetUint64(stake)
		want.Mul(want, new(big.Int).SetUint64(terms.Multiplier)).Div(want, big.NewInt(100))
		if !want.IsUint64() {
			require.Equal(t, uint64(math.MaxUint64), Profit(terms, stake))
			return
		}
		_, payout := Play(terms, stake, rollsFifty())
		require.Equal(t, want.Uint64(), payout)
		require.Equal(t, payout-stake, Profit(terms, stake))
	})
}

func TestProfitAtTheEdgeOf64Bits(t *testing.T) {
	double := &types.DiceTerms{Multiplier: 2_00}
	require.Equal(t, uint64(1<<63-1), Profit(double, 1<<63-1))
	require.Equal(t, uint64(math.MaxUint64), Profit(double, 1<<63))
}

func TestCheckSettings(t *testing.T) {
	require.Equal(t, settings(9900, 1_01, 9900_00), Defaults())
	require.NoError(t, CheckSettings(Defaults()))
	require.NoError(t, CheckSettings(settings(101, 2_00, 2_00)))
	idle := Defaults()
	idle.IdleTimeoutMs = 1
	for particulars, refused := range map[string]*types.GameSettings{
		"for NO_GAME":               nil,
		"for LIMBO":                 {Game: types.Game_LIMBO, Rtp: 9900, MinMultiplier: 1_01, MaxMultiplier: 2_00},
		"rtp is 0.01;":              settings(100, 1_01, 2_00),
		"rtp is 0.9901":             settings(9901, 1_01, 2_00),
		"min_multiplier is 1;":      settings(9900, 1_00, 2_00),
		"max_multiplier is 9900.01": settings(9900, 1_01, 9900_01),
		"2 is below min_multiplier": settings(9900, 2_01, 2_00),
		"idle_timeout_ms":           idle,
	} {
		err := CheckSettings(refused)
		require.ErrorIs(t, err, types.Reason_INVALID_SETTING)
		require.ErrorContains(t, err, particulars)
	}
}

func BenchmarkBet(b *testing.B) {
	defaults, serverSeed := Defaults(), rng.Commitment("benchmark")
	b.ReportAllocs()
	for nonce := uint64(1); b.Loop(); nonce++ {
		terms, err := Price(defaults, 50_00, above)
		if err != nil {
			b.Fatal(err)
		}
		Profit(terms, 10_000_000)
		Play(terms, 10_000_000, rng.New(serverSeed, "client seed", nonce))
	}
}
