package limbo

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func settings(rtp uint32, lowest, highest uint64) *types.GameSettings {
	return &types.GameSettings{Game: types.Game_LIMBO, Rtp: rtp, MinMultiplier: lowest, MaxMultiplier: highest}
}

// edgeStream is a stream from the vectors, which the dice package's tests run in full.
func edgeStream(nonce uint64) *rng.Stream {
	return rng.New("5f1c0e7a9b3d4268a1e0c7f25b8d9364c2a7e1f04d6b8935e7c1a0f2d4b69873", "edge", nonce)
}

// The nonces at which edgeStream gives 56.32 and 2768240.64.
const modestNonce, hugeNonce = 354132807, 334202061

func TestResult(t *testing.T) {
	require.Equal(t, uint64(math.MaxUint64), resultOf(9900, 0))
	require.Equal(t, uint64(99<<32), resultOf(9900, 1))
	require.Equal(t, uint64(1_98), resultOf(9900, 1<<31))
	require.Equal(t, uint64(1_97), resultOf(9900, 1<<31+1))
	require.Equal(t, uint64(3_80), resultOf(9505, 1<<30))
	require.Equal(t, uint64(1_00), resultOf(9900, math.MaxUint32))
	require.True(t, Won(&types.LimboOutcome{Terms: &types.LimboTerms{Target: 1_000_000_00}, Result: resultOf(101, 0)}))
}

func TestPrice(t *testing.T) {
	narrow := settings(9500, 1_50, 10_00)
	for _, target := range []uint64{1_50, 10_00} {
		terms, err := Price(narrow, target)
		require.NoError(t, err)
		require.Equal(t, &types.LimboTerms{Target: target, Rtp: 9500}, terms)
	}
	for _, target := range []uint64{0, 1_49, 10_01, math.MaxUint64} {
		_, err := Price(narrow, target)
		require.ErrorIs(t, err, types.Reason_MULTIPLIER_OUT_OF_RANGE)
		require.ErrorContains(t, err, "from 1.5 to 10")
	}
}

func TestPlay(t *testing.T) {
	for _, c := range []struct {
		rtp                           uint32
		target, stake, result, payout uint64
	}{
		{9900, 2_00, 1000, 56_32, 2000},
		{9900, 56_32, 1000, 56_32, 56_320},
		{9900, 56_33, 1000, 56_32, 0},
		{9900, 1_01, 99, 56_32, 99},
		{4950, 28_17, 1000, 28_16, 0},
	} {
		terms := &types.LimboTerms{Target: c.target, Rtp: c.rtp}
		outcome, payout := Play(terms, c.stake, edgeStream(modestNonce))
		require.Equal(t, &types.LimboOutcome{Terms: terms, Result: c.result}, outcome)
		require.Equal(t, c.payout, payout)
		require.Equal(t, c.payout > 0, Won(outcome))
	}
	require.False(t, Won(nil))
}

func TestAWinPaysTheRoundedDownProductThatWasReserved(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := &types.LimboTerms{Rtp: 9900, Target: rapid.Uint64Range(1_01, 1_000_000_00).Draw(t, "target")}
		stake := rapid.Uint64().Draw(t, "stake")
		want := new(big.Int).SetUint64(stake)
		want.Mul(want, new(big.Int).SetUint64(terms.Target)).Div(want, big.NewInt(100))
		if !want.IsUint64() {
			require.Equal(t, uint64(math.MaxUint64), Profit(terms, stake))
			return
		}
		_, payout := Play(terms, stake, edgeStream(hugeNonce))
		require.Equal(t, want.Uint64(), payout)
		require.Equal(t, payout-stake, Profit(terms, stake))
	})
}

func TestProfitAtTheEdgeOf64Bits(t *testing.T) {
	double := &types.LimboTerms{Target: 2_00}
	require.Equal(t, uint64(1<<63-1), Profit(double, 1<<63-1))
	require.Equal(t, uint64(math.MaxUint64), Profit(double, 1<<63))
}

func TestCheckSettings(t *testing.T) {
	require.Equal(t, settings(9900, 1_01, 1_000_000_00), Defaults())
	require.NoError(t, CheckSettings(Defaults()))
	require.NoError(t, CheckSettings(settings(101, 2_00, 2_00)))
	idle := Defaults()
	idle.IdleTimeoutMs = 1
	for particulars, refused := range map[string]*types.GameSettings{
		"for NO_GAME":                  nil,
		"for DICE":                     {Game: types.Game_DICE, Rtp: 9900, MinMultiplier: 1_01, MaxMultiplier: 2_00},
		"rtp is 0.01;":                 settings(100, 1_01, 2_00),
		"rtp is 0.9901":                settings(9901, 1_01, 2_00),
		"min_multiplier is 1;":         settings(9900, 1_00, 2_00),
		"max_multiplier is 1000000.01": settings(9900, 1_01, 1_000_000_01),
		"2 is below min_multiplier":    settings(9900, 2_01, 2_00),
		"idle_timeout_ms":              idle,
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
		terms, err := Price(defaults, 2_00)
		if err != nil {
			b.Fatal(err)
		}
		Profit(terms, 10_000_000)
		Play(terms, 10_000_000, rng.New(serverSeed, "client seed", nonce))
	}
}
