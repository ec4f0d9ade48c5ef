package baccarat

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/layout/layouttest"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/types"
)

func TestVectors(t *testing.T) {
	for _, play := range vectors.Read[layouttest.Params, struct {
		Player, Banker, Totals []uint32
		Winner                 string
		Payouts                []string
	}](t, "baccarat") {
		want := play.Outcome
		outcome := layouttest.Replay[*types.BaccaratOutcome](t, Game, play, want.Payouts, layouttest.Spell)
		require.Equal(t, want.Player, outcome.PlayerCards)
		require.Equal(t, want.Banker, outcome.BankerCards)
		require.Equal(t, want.Totals, []uint32{outcome.PlayerTotal, outcome.BankerTotal})
		require.Equal(t, want.Winner, family.Word(outcome.Winner))

		var drawn []uint32
		for stream := play.Stream(); len(drawn) < len(want.Player)+len(want.Banker); {
			drawn = append(drawn, stream.Below(52))
		}
		result, _, err := Game.Offline.Result(nil, play.Stream())
		require.NoError(t, err)
		require.Equal(t, drawn, result)
	}
}

// everyDeal visits each run of ranks that a deal uses, with the number of runs of six that start so.
func everyDeal(visit func(script vectors.Script, drawn *types.BaccaratOutcome, runs int64)) {
	for number := 0; number < 13*13*13*13*13*13; {
		script := make(vectors.Script, 6)
		for i, rest := 5, number; i >= 0; i, rest = i-1, rest/13 {
			script[i] = uint32(rest%13*4 + i%4)
		}
		left := script
		drawn := Deal(&left)
		runs := []int{1, 13, 13 * 13}[len(left)]
		visit(script, drawn, int64(runs))
		number += runs
	}
}

func TestReturnsAndReservesOverEveryDeal(t *testing.T) {
	spots := Game.Layout.Spots()
	var paid [5]int64
	var different []vectors.Script
	seen := map[[5]uint64]bool{}
	everyDeal(func(script vectors.Script, drawn *types.BaccaratOutcome, runs int64) {
		var pays [5]uint64
		for i, spot := range spots {
			pays[i] = Multiplier(spot, drawn)
			paid[i] += runs * int64(pays[i])
		}
		if !seen[pays] {
			seen[pays], different = true, append(different, script)
		}
	})
	want := map[string]string{"player": "0.987719", "banker": "0.989360", "tie": "0.858830", "player_pair": "0.923077", "banker_pair": "0.923077"}
	for i, spot := range spots {
		mean := big.NewRat(paid[i], 100*13*13*13*13*13*13)
		require.Equal(t, want[spot], mean.FloatString(6), spot)
		require.Equal(t, mean.String(), Return(layouttest.One(spot, 3)).String(), spot)
	}
	require.Len(t, different, 12)
	layouttest.Reserves(t, Game, different)
}

func TestPaysAsPublished(t *testing.T) {
	layouttest.Names(t, Game, 5)
	published := vectors.Table[map[string]*big.Rat](t, "baccarat")
	const two, four, nine, ten, king = 0, 8, 28, 32, 44
	for _, c := range []struct {
		spot, pay string
		cards     vectors.Script
	}{
		{"player", "player", vectors.Script{nine, ten, two, two}},
		{"banker", "banker", vectors.Script{two, two, nine, ten}},
		{"tie", "tie", vectors.Script{nine, ten, nine, ten}},
		{"player", "push", vectors.Script{nine, ten, nine, ten}},
		{"banker", "push", vectors.Script{nine, ten, nine, ten}},
		{"player_pair", "player_pair", vectors.Script{four, four + 3, ten, king}},
		{"banker_pair", "banker_pair", vectors.Script{ten, king, four, four + 3}},
	} {
		require.Equal(t, vectors.Hundredths(t, published[c.pay]), Multiplier(c.spot, Deal(&c.cards)), c.pay)
	}
	require.Zero(t, Multiplier("player_pair", Deal(&vectors.Script{ten, king, four, four})))
}

func TestDescribe(t *testing.T) {
	outcome, _ := Play(layouttest.One("player", 5), &vectors.Script{28, 33, 2, 51})
	require.Equal(t, "player 9♦ 10♥ (9), banker 2♠ A♣ (3): player wins; paid on player", Game.Text.Describe(outcome))
}

func TestForgedDealsPayNothing(t *testing.T) {
	for _, forged := range []*types.BaccaratOutcome{nil, {Winner: -7}, {Winner: 9}, {Winner: tie, PlayerCards: []uint32{99}}} {
		_, payout := Pay(forged, layouttest.One("player_pair", 5))
		require.Zero(t, payout)
		require.NotEmpty(t, Game.Text.Describe(forged))
	}
}
