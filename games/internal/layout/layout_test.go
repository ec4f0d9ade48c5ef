package layout_test

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/baccarat"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/games/roulette"
	"github.com/boxman-chain/boxman/games/sicbo"
	"github.com/boxman-chain/boxman/types"
)

func on(spot string, amount uint64) *types.Chip { return &types.Chip{Spot: spot, Amount: amount} }
func chips(all ...*types.Chip) *types.Chips     { return &types.Chips{Chips: all} }

// first puts one base unit on each of the first spots of roulette.
func first(count int) *types.Chips {
	terms := chips()
	for _, spot := range roulette.Game.Layout.Spots()[:count] {
		terms.Chips = append(terms.Chips, on(spot, 1))
	}
	return terms
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		terms  proto.Message
		stake  uint64
		reason types.Reason
		says   string
	}{
		{nil, 1, types.Reason_NO_BETS, "at least one"},
		{&types.KenoTerms{}, 1, types.Reason_NO_BETS, "at least one"},
		{chips(nil), 0, types.Reason_UNKNOWN_BET, "written like straight:0, split:0-1"},
		{chips(on("Red", 1)), 1, types.Reason_UNKNOWN_BET, "write it as red"},
		{chips(on("split:3-4", 1)), 1, types.Reason_UNKNOWN_BET, "split:2-3, split:3-6, split:4-5"},
		{chips(on("straight:37", 1)), 1, types.Reason_UNKNOWN_BET, "from straight:0 to straight:36"},
		{chips(on("dozen:4", 1)), 1, types.Reason_UNKNOWN_BET, "dozen:1, dozen:2, dozen:3"},
		{chips(on("red", 1), on("red", 1)), 2, types.Reason_UNKNOWN_BET, "red is listed twice"},
		{chips(on("red", 1), on("odd", 0)), 1, types.Reason_ZERO_STAKE, "odd"},
		{chips(on("red", 1), on("odd", 2)), 4, types.Reason_INVALID_AMOUNT, "4 base units, but the chips add up to 3"},
		{chips(on("red", math.MaxUint64), on("odd", 2)), 1, types.Reason_INVALID_AMOUNT, "64 bits"},
		{first(65), 65, types.Reason_TOO_MANY_BETS, "64 spots at most, not 65"},
	} {
		_, alone := roulette.Game.Instant.Price(nil, c.terms, c.stake)
		_, atTable := roulette.Game.Shared.Tickets.Join(nil, c.terms, c.stake)
		for _, err := range []error{alone, atTable} {
			require.ErrorIs(t, err, c.reason)
			require.ErrorContains(t, err, c.says)
		}
	}
	require.NoError(t, roulette.Check(first(64), 64))
}

func TestJoinMergesIntoANewMessage(t *testing.T) {
	tickets := roulette.Game.Shared.Tickets
	held, asked := chips(on("red", 1), on("odd", 2)), chips(on("low", 4), on("red", 8))
	joined, err := tickets.Join(held, asked, 12)
	require.NoError(t, err)
	want := chips(on("red", 9), on("odd", 2), on("low", 4))
	require.True(t, proto.Equal(want, joined))

	parts := tickets.Chips(joined, 15)
	require.True(t, proto.Equal(want, chips(parts...)))
	parts[0].Amount++
	require.True(t, proto.Equal(want, joined))
	require.True(t, proto.Equal(chips(on("red", 1), on("odd", 2)), held))
	require.True(t, proto.Equal(chips(on("low", 4), on("red", 8)), asked))

	_, err = tickets.Join(first(64), first(64), 64)
	require.NoError(t, err)
	_, err = tickets.Join(first(64), chips(on("red", 1)), 1)
	require.ErrorIs(t, err, types.Reason_TOO_MANY_BETS)
	for _, spot := range []string{"red", "odd"} {
		_, err = tickets.Join(chips(on("red", math.MaxUint64)), chips(on(spot, 1)), 1)
		require.ErrorIs(t, err, types.Reason_INVALID_AMOUNT)
	}
}

func TestReserveAtTheEdges(t *testing.T) {
	const most, overflow = math.MaxUint64 / 36, uint64(math.MaxUint64)
	straight := chips(on("straight:1", most))
	require.Equal(t, uint64(35*most), roulette.Profit(straight, most))
	_, payout := roulette.Play(straight, &vectors.Script{1})
	require.Equal(t, uint64(36*most), payout)
	require.Equal(t, overflow, roulette.Profit(chips(on("straight:1", most+1)), most+1))

	// 2⁶⁴ − 1 − 36 × most is 15, and the number 1 is red.
	require.Equal(t, uint64(35*most+7), roulette.Profit(chips(on("straight:1", most), on("red", 7)), most+7))
	require.Equal(t, overflow, roulette.Profit(chips(on("straight:1", most), on("red", 8)), most+8))
	require.Equal(t, uint64(35*most-8), roulette.Profit(chips(on("straight:1", most), on("black", 8)), most+8))

	require.Zero(t, roulette.Profit(first(37), 37), "every spin loses")
	require.Equal(t, overflow, sicbo.Profit(chips(on("single:6", 1<<62)), 1<<62), "only three sixes overflow")
	require.Zero(t, baccarat.Profit(chips(on("banker", 1)), 1), "1.95 rounds down to 1")
}

func TestReturnIsWeightedByStake(t *testing.T) {
	// (3 × 210 + 181) / (4 × 216)
	require.Equal(t, "811/864", sicbo.Return(chips(on("big", 3<<61), on("triple:1", 1<<61))).String())
	require.Zero(t, sicbo.Return(nil).Sign())
}

func TestReadSpot(t *testing.T) {
	for typed, want := range map[string]string{
		" RED ": "red", "Straight 17": "straight:17", "straight-07": "straight:7", "split: 2, 1": "split:1-2", "split 1/4": "split:1-4",
		"street:21,19,20": "street:19-21", "corner 35 34 32 31": "corner:31-35", "line:31-32-33-34-35-36": "line:31-36",
		"line:36-31": "line:31-36", "first-four": "first_four", "First Four": "first_four", "trio:2-0-1": "trio:0-1-2",
	} {
		got, err := roulette.Game.Layout.ReadSpot(typed)
		require.NoError(t, err)
		require.Equal(t, want, got)
	}
	for _, typed := range []string{
		"", "17", "straight", "straight:-1", "straight:1.5", "straight:1x", "straight:99999999999999999999", "split:1-1",
		"red:1", "corner:3-7", "street:2-4", "street:19-20", "\xff", strings.Repeat("red", 1000),
	} {
		_, err := roulette.Game.Layout.ReadSpot(typed)
		require.ErrorIs(t, err, types.Reason_UNKNOWN_BET, typed)
	}
}

func BenchmarkProfitOf64Chips(b *testing.B) {
	terms := chips()
	for _, spot := range roulette.Game.Layout.Spots()[157-types.MaxChips:] {
		terms.Chips = append(terms.Chips, on(spot, 1))
	}
	for b.Loop() {
		roulette.Profit(terms, types.MaxChips)
	}
}

func BenchmarkPayATicket(b *testing.B) {
	drawn, terms := &types.RouletteOutcome{Pocket: 1}, chips(on("red", 1), on("straight:17", 1), on("dozen:1", 1))
	for b.Loop() {
		roulette.Game.Shared.Tickets.Pay(drawn, terms, 3)
	}
}
