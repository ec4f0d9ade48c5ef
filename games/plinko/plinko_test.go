package plinko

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

func typed(rows, risk string) family.Typed {
	return func(name string) string { return map[string]string{"rows": rows, "risk": risk}[name] }
}

func TestVectors(t *testing.T) {
	type params struct {
		Rows  json.Number
		Risk  string
		Stake uint64 `json:",string"`
	}
	type result struct {
		Path   string
		Slot   uint32
		Payout uint64 `json:",string"`
	}
	for _, play := range vectors.Read[params, result](t, "plinko") {
		options := typed(play.Params.Rows.String(), play.Params.Risk)
		terms, err := read(options)
		require.NoError(t, err)
		outcome, payout := Play(terms, play.Params.Stake, play.Stream())
		require.Equal(t, play.Outcome, result{outcome.Path, outcome.Slot, payout})
		require.Equal(t, vectors.Hundredths(t, play.Multiplier), outcome.Multiplier)
		path, _, err := Game.Offline.Result(options, play.Stream())
		require.NoError(t, err)
		require.Equal(t, play.Outcome.Path, path)
	}
}

func TestEveryTableIsAsPublishedAndReturnsWhatItStates(t *testing.T) {
	lowest, highest, count := "1", "0", 0
	for risk, byRows := range vectors.Table[map[string]map[string][]*big.Rat](t, "plinko") {
		for rows, published := range byRows {
			terms, err := read(typed(rows, risk))
			require.NoError(t, err)
			require.Equal(t, vectors.AllHundredths(t, published), Multipliers(terms))

			var paid, most uint64
			var script vectors.Script
			turns := make(vectors.Script, terms.Rows)
			for path := range uint32(1) << terms.Rows {
				for row := range turns {
					turns[row] = path >> row & 1
				}
				script = turns
				_, payout := Play(terms, 100, &script)
				paid, most = paid+payout, max(most, payout)
			}
			mean := big.NewRat(int64(paid), 100<<terms.Rows)
			require.Equal(t, mean.String(), Return(terms).String())
			require.Equal(t, most-100, Profit(terms, 100))
			lowest, highest, count = min(lowest, mean.FloatString(6)), max(highest, mean.FloatString(6)), count+1
		}
	}
	require.Equal(t, []any{"0.989063", "0.991602", 27}, []any{lowest, highest, count})
}

func TestRefusals(t *testing.T) {
	for says, terms := range map[string]*types.PlinkoTerms{
		"8 to 16 rows, not 0":              nil,
		"8 to 16 rows, not 7":              {Rows: 7, Risk: types.Risk_LOW},
		"8 to 16 rows, not 17":             {Rows: 17, Risk: types.Risk_LOW},
		`low, medium, high, not "classic"`: {Rows: 8, Risk: types.Risk_CLASSIC},
		`low, medium, high, not "-1"`:      {Rows: 8, Risk: -1},
	} {
		_, err := Game.Instant.Price(nil, terms, 1)
		require.ErrorIs(t, err, types.Reason_INVALID_PICK)
		require.ErrorContains(t, err, says)
		require.Zero(t, Return(terms).Sign())
		require.NotEmpty(t, Game.Text.Describe(&types.PlinkoOutcome{Terms: terms}))
	}
	for _, options := range []family.Typed{typed("many", "low"), typed("17", "low"), typed("8", "wild")} {
		_, err := Game.Text.Read(options)
		require.ErrorIs(t, err, types.Reason_INVALID_PICK)
	}
	_, _, err := Game.Offline.Result(typed("4000000000", ""), nil)
	require.ErrorIs(t, err, types.Reason_INVALID_PICK)
}

func TestReserveAtTheEdgeOf64Bits(t *testing.T) {
	const most = math.MaxUint64 / 1000
	terms := &types.PlinkoTerms{Rows: 16, Risk: types.Risk_HIGH}
	require.Equal(t, uint64(999*most), Profit(terms, most))
	require.Equal(t, uint64(math.MaxUint64), Profit(terms, most+1))
}

func TestText(t *testing.T) {
	terms, err := read(typed(" 8 ", "Low"))
	require.NoError(t, err)
	outcome, _ := Play(terms, 1, &vectors.Script{1, 0, 0, 0, 0, 0, 0, 0})
	require.Equal(t, `fell "RLLLLLLL" into slot 1, which pays 2.1× at low risk`, Game.Text.Describe(outcome))
	require.NotEmpty(t, Game.Text.Describe(nil))
	for nonce := range uint64(100) {
		terms, _ := sample(rng.New("samples", "plinko", nonce), 1)
		require.NoError(t, Check(terms))
	}
}
