package wheel

import (
	"encoding/json"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func typed(segments, risk string) family.Typed {
	return func(name string) string { return map[string]string{"segments": segments, "risk": risk}[name] }
}

func TestVectors(t *testing.T) {
	type params struct {
		Segments json.Number
		Risk     string
		Stake    uint64 `json:",string"`
	}
	type result struct {
		Segment uint32
		Payout  uint64 `json:",string"`
	}
	for _, play := range vectors.Read[params, result](t, "wheel") {
		options := typed(play.Params.Segments.String(), play.Params.Risk)
		terms, err := read(options)
		require.NoError(t, err)
		outcome, payout := Play(terms, play.Params.Stake, play.Stream())
		require.Equal(t, play.Outcome, result{outcome.Segment, payout})
		require.Equal(t, vectors.Hundredths(t, play.Multiplier), outcome.Multiplier)
		segment, _, err := Game.Offline.Result(options, play.Stream())
		require.NoError(t, err)
		require.Equal(t, play.Outcome.Segment, segment)
	}
}

func TestEveryTableIsAsPublishedAndReturns99Percent(t *testing.T) {
	count := 0
	for risk, bySegments := range vectors.Table[map[string]map[string][]*big.Rat](t, "wheel") {
		for segments, published := range bySegments {
			terms, err := read(typed(segments, risk))
			require.NoError(t, err)
			require.Equal(t, vectors.AllHundredths(t, published), Multipliers(terms))
			var paid, most uint64
			for segment := range terms.Segments {
				_, payout := Play(terms, 100, &vectors.Script{segment})
				paid, most = paid+payout, max(most, payout)
			}
			require.Equal(t, 99*uint64(terms.Segments), paid)
			require.Equal(t, "99/100", Return(terms).String())
			require.Equal(t, most-100, Profit(terms, 100))
			count++
		}
	}
	require.Equal(t, 15, count)
}

func TestRefusals(t *testing.T) {
	for says, terms := range map[string]*types.WheelTerms{
		"50 segments, not 0":               nil,
		"50 segments, not 15":              {Segments: 15, Risk: types.Risk_LOW},
		"50 segments, not 60":              {Segments: 60, Risk: types.Risk_LOW},
		`low, medium, high, not "classic"`: {Segments: 10, Risk: types.Risk_CLASSIC},
	} {
		_, err := Game.Instant.Price(nil, terms, 1)
		require.ErrorIs(t, err, types.Reason_INVALID_PICK)
		require.ErrorContains(t, err, says)
		require.Zero(t, Return(terms).Sign())
		require.NotEmpty(t, Game.Text.Describe(&types.WheelOutcome{Terms: terms}))
	}
	for _, options := range []family.Typed{typed("many", "low"), typed("15", "low"), typed("10", "wild")} {
		_, err := Game.Text.Read(options)
		require.ErrorIs(t, err, types.Reason_INVALID_PICK)
	}
	_, _, err := Game.Offline.Result(typed("0", ""), nil)
	require.ErrorIs(t, err, types.Reason_INVALID_PICK)
}

func TestReserveAtTheEdgeOf64Bits(t *testing.T) {
	const most = math.MaxUint64 * 2 / 99
	terms := &types.WheelTerms{Segments: 50, Risk: types.Risk_HIGH}
	require.Equal(t, uint64(most*99/2-most), Profit(terms, most))
	require.Equal(t, uint64(math.MaxUint64), Profit(terms, most+1))
}

func TestText(t *testing.T) {
	terms, err := read(typed(" 10 ", "Low"))
	require.NoError(t, err)
	outcome, _ := Play(terms, 1, &vectors.Script{0})
	require.Equal(t, "stopped on segment 0 of 10, which pays 1.5× at low risk", Game.Text.Describe(outcome))
	require.NotEmpty(t, Game.Text.Describe(nil))
	for nonce := range uint64(100) {
		terms, _ := sample(rng.New("samples", "wheel", nonce), 1)
		require.NoError(t, Check(terms))
	}
}
