package keno

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func typed(picks, risk string) family.Typed {
	return func(name string) string { return map[string]string{"picks": picks, "risk": risk}[name] }
}

func TestVectors(t *testing.T) {
	type params struct {
		Picks []uint32
		Risk  string
		Stake uint64 `json:",string"`
	}
	type result struct {
		Drawn  []uint32
		Hits   uint32
		Payout uint64 `json:",string"`
	}
	for _, play := range vectors.Read[params, result](t, "keno") {
		terms, err := read(typed(family.Numbers(play.Params.Picks), play.Params.Risk))
		require.NoError(t, err)
		outcome, payout := Play(terms, play.Params.Stake, play.Stream())
		require.Equal(t, play.Outcome, result{outcome.Drawn, outcome.Hits, payout})
		require.Equal(t, vectors.Hundredths(t, play.Multiplier), outcome.Multiplier)
		drawn, _, err := Game.Offline.Result(nil, play.Stream())
		require.NoError(t, err)
		require.Equal(t, play.Outcome.Drawn, drawn)
	}
}

// enumerate plays every order of hits and misses on the picks 1 to n. The lowest number left stands for any
// hit and the highest for any miss, weighted by how many there are.
func enumerate(terms *types.KenoTerms) (mean *big.Rat, most uint64) {
	paid, all := new(big.Int), new(big.Int)
	for pattern := range 1 << 10 {
		script, ways := make(vectors.Script, 10), int64(1)
		picked, left := int64(len(terms.Picks)), int64(40)
		for i := range script {
			if pattern>>i&1 == 1 {
				ways, picked = ways*picked, picked-1
			} else {
				ways, script[i] = ways*(left-picked), uint32(left-1)
			}
			left--
		}
		if ways > 0 {
			_, payout := Play(terms, 100, &script)
			paid.Add(paid, new(big.Int).Mul(big.NewInt(ways), big.NewInt(int64(payout))))
			all.Add(all, big.NewInt(100*ways))
			most = max(most, payout)
		}
	}
	return new(big.Rat).SetFrac(paid, all), most
}

func TestEveryTableIsAsPublishedAndReturnsWhatItStates(t *testing.T) {
	lowest, highest, count := "1", "0", 0
	for risk, byPicks := range vectors.Table[map[string]map[uint32][]*big.Rat](t, "keno") {
		for picks, published := range byPicks {
			terms, err := read(typed(family.Numbers(family.Span(1, picks)), risk))
			require.NoError(t, err)
			require.Equal(t, vectors.AllHundredths(t, published), Multipliers(terms))
			mean, most := enumerate(terms)
			require.Equal(t, mean.String(), Return(terms).String(), "%v", terms)
			require.Equal(t, most-100, Profit(terms, 100))
			lowest, highest, count = min(lowest, mean.FloatString(6)), max(highest, mean.FloatString(6)), count+1
		}
	}
	require.Equal(t, []any{"0.986538", "0.990689", 40}, []any{lowest, highest, count})
}

func TestRefusals(t *testing.T) {
	for says, terms := range map[string]*types.KenoTerms{
		"1 to 10 picks, not 0":  nil,
		"1 to 10 picks, not 11": {Picks: family.Span(1, 11), Risk: types.Risk_LOW},
		"1 to 40, not 0":        {Picks: []uint32{0}, Risk: types.Risk_LOW},
		"1 to 40, not 41":       {Picks: []uint32{40, 41}, Risk: types.Risk_LOW},
		"5 is picked twice":     {Picks: []uint32{5, 6, 5}, Risk: types.Risk_LOW},
		`not "no risk"`:         {Picks: []uint32{5}},
	} {
		_, err := Game.Instant.Price(nil, terms, 1)
		require.ErrorIs(t, err, types.Reason_INVALID_PICK)
		require.ErrorContains(t, err, says)
		require.Zero(t, Return(terms).Sign())
		require.NotEmpty(t, Game.Text.Describe(&types.KenoOutcome{Terms: terms}))
	}
	for _, options := range []family.Typed{typed("", "low"), typed("1,x", "low"), typed("1,1", "low"), typed("1", "wild")} {
		_, err := Game.Text.Read(options)
		require.ErrorIs(t, err, types.Reason_INVALID_PICK)
	}
}

func TestReserveAtTheEdgeOf64Bits(t *testing.T) {
	const most = math.MaxUint64 / 1000
	terms := &types.KenoTerms{Picks: family.Span(1, 10), Risk: types.Risk_HIGH}
	require.Equal(t, uint64(999*most), Profit(terms, most))
	require.Equal(t, uint64(math.MaxUint64), Profit(terms, most+1))
}

func TestText(t *testing.T) {
	terms, err := read(typed("40, 3", " Classic"))
	require.NoError(t, err)
	lowestTen := make(vectors.Script, 10)
	outcome, _ := Play(terms, 1, &lowestTen)
	require.Equal(t, "drew 1 2 3 4 5 6 7 8 9 10, hitting 1 of the picks 40 3, which pays 1.9× at classic risk", Game.Text.Describe(outcome))
	require.NotEmpty(t, Game.Text.Describe(nil))
	for nonce := range uint64(100) {
		terms, _ := sample(rng.New("samples", "keno", nonce), 1)
		require.NoError(t, Check(terms))
	}
}
