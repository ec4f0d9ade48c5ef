package sicbo

import (
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/internal/layout/layouttest"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/types"
)

func everyThrow() (scripts []vectors.Script) {
	for throw := range uint32(216) {
		scripts = append(scripts, vectors.Script{throw / 36, throw / 6 % 6, throw % 6})
	}
	return scripts
}

func TestVectors(t *testing.T) {
	for _, play := range vectors.Read[layouttest.Params, struct {
		Dice    []uint32
		Payouts []string
	}](t, "sicbo") {
		outcome := layouttest.Replay[*types.SicBoOutcome](t, Game, play, play.Outcome.Payouts, layouttest.Spell)
		require.Equal(t, play.Outcome.Dice, outcome.Dice)
		result, _, err := Game.Offline.Result(nil, play.Stream())
		require.NoError(t, err)
		require.Equal(t, play.Outcome.Dice, result)
	}
}

func TestEverySpotPaysAsPublished(t *testing.T) {
	layouttest.Names(t, Game, 52)
	published := vectors.Table[struct {
		Small, Big, Odd, Even, Combination, Double, Triple *big.Rat
		AnyTriple                                          *big.Rat `json:"any_triple"`
		Total                                              map[int]*big.Rat
		Single                                             []*big.Rat
	}](t, "sicbo")
	// What a spot pays over all 216 throws: its multiplier times the throws that win.
	times := func(throws uint64, multiplier *big.Rat) uint64 { return throws * vectors.Hundredths(t, multiplier) }
	paid := map[string]uint64{
		"small": times(105, published.Small), "big": times(105, published.Big), "odd": times(105, published.Odd), "even": times(105, published.Even),
		"combination": times(30, published.Combination), "double": times(16, published.Double),
		"triple": times(1, published.Triple), "any_triple": times(6, published.AnyTriple),
		"single": times(75, published.Single[1]) + times(15, published.Single[2]) + times(1, published.Single[3]),
	}
	for i, throws := range []uint64{3, 6, 10, 15, 21, 25, 27, 27, 25, 21, 15, 10, 6, 3} {
		paid["total:"+strconv.Itoa(4+i)] = times(throws, published.Total[4+i])
	}
	lowest, highest := "1", "0"
	for _, spot := range Game.Layout.Spots() {
		kind, _, _ := strings.Cut(spot, ":")
		mean := layouttest.Return(t, Game, spot, everyThrow())
		require.Equal(t, big.NewRat(int64(max(paid[kind], paid[spot])), 216_00).String(), mean.String(), spot)
		lowest, highest = min(lowest, mean.FloatString(6)), max(highest, mean.FloatString(6))
	}
	require.Equal(t, []string{"0.810185", "0.972222"}, []string{lowest, highest})
}

func TestReserveIsTheWorstJointResult(t *testing.T) { layouttest.Reserves(t, Game, everyThrow()) }

func TestReadSpot(t *testing.T) {
	for typed, want := range map[string]string{"Any Triple": "any_triple", "combination 6,3": "combination:3-6", "double:2-2": "double:2"} {
		got, err := Game.Layout.ReadSpot(typed)
		require.NoError(t, err)
		require.Equal(t, want, got)
	}
	_, err := Game.Layout.ReadSpot("total:3")
	require.ErrorContains(t, err, "from total:4 to total:17")
}

func TestDescribe(t *testing.T) {
	outcome, _ := Play(layouttest.One("big", 5), &vectors.Script{5, 4, 0})
	require.Equal(t, "rolled 6 5 1, a total of 12; paid on big", Game.Text.Describe(outcome))
}

func TestForgedDicePayNothing(t *testing.T) {
	for _, forged := range []*types.SicBoOutcome{nil, {Dice: []uint32{1, 1}}, {Dice: []uint32{1, 1, 0}}, {Dice: []uint32{1, 1, 7}}} {
		_, payout := Pay(forged, layouttest.One("single:1", 5))
		require.Zero(t, payout)
		require.NotEmpty(t, Game.Text.Describe(forged))
	}
}
