package simulate

import (
	"context"
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

var coinFlip = &types.DiceTerms{Threshold: 50_00, Above: true, Multiplier: 1_98}

func TestIntervalsHoldTheExactReturnAbout95TimesIn100(t *testing.T) {
	for name, c := range map[string]struct {
		simulate func(Options) (Report, error)
		exact    string
	}{
		"dice": {func(o Options) (Report, error) { return Dice(t.Context(), coinFlip, o) }, "0.989901"},
		"limbo": {func(o Options) (Report, error) {
			return Limbo(t.Context(), &types.LimboTerms{Target: 10_00, Rtp: 9900}, o)
		}, "0.990000"},
		"blackjack": {func(o Options) (Report, error) { return Blackjack(t.Context(), o) }, "0.996623"},
	} {
		held := 0
		for seed := range 400 {
			report, err := c.simulate(Options{Seed: strconv.Itoa(seed), Bets: 500})
			require.NoError(t, err)
			require.Equal(t, c.exact, report.Exact.FloatString(6))
			if exact, _ := report.Exact.Float64(); report.Low <= exact && exact <= report.High {
				held++
			}
		}
		require.InDelta(t, 380, held, 13, name) // three standard deviations
	}
}

func TestARunIsTheBetsOfItsSeed(t *testing.T) {
	const bets = 2*batch + 5
	wins := 0
	for nonce := uint64(1); nonce <= bets; nonce++ {
		if rng.New("seed", "simulate", nonce).Below(10001) > 50_00 {
			wins++
		}
	}
	var told []uint64
	report, err := Dice(t.Context(), coinFlip, Options{Seed: "seed", Bets: bets, Progress: func(done uint64) { told = append(told, done) }})
	require.NoError(t, err)
	require.EqualValues(t, bets, report.Bets)
	require.InDelta(t, 1.98*float64(wins)/bets, report.Measured, 1e-12)
	require.Equal(t, []uint64{batch, 2 * batch, bets}, told)
}

func TestALongShotThatNeverWonStillHasAnInterval(t *testing.T) {
	report, err := Limbo(t.Context(), &types.LimboTerms{Target: 1_000_000_00, Rtp: 9900}, Options{Seed: "seed", Bets: 1000})
	require.NoError(t, err)
	require.Zero(t, report.Measured)
	require.InDelta(t, 0, report.Low, 1e-9)
	require.InDelta(t, 1e6*3.8415/1003.8415, report.High, 0.1) // z² / (n + z²)
}

func TestCancelStopsARun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := Blackjack(ctx, Options{Bets: MaxBets, Progress: func(uint64) { cancel() }})
	require.ErrorIs(t, err, context.Canceled)
	require.ErrorContains(t, err, "stopped after 16384 of")
}

func TestTheNumberOfBetsIsBounded(t *testing.T) {
	for _, bets := range []uint64{0, MinBets - 1, MaxBets + 1, math.MaxUint64} {
		_, err := Dice(t.Context(), coinFlip, Options{Bets: bets})
		require.ErrorContains(t, err, "choose from 100 to 10000000000")
	}
}
