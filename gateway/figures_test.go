package gateway_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/types"
)

// playThreeDays has stakes that make each expected edge a round number.
func playThreeDays(t *testing.T) *script {
	s := startScript(t, gateway.Config{Policy: tenAndFive})
	// A Thursday. Field 1/36: 1.
	s.block(settled(alice, roll(1, lost(types.Bet_FIELD, 0, 36*chip), moved(10*chip))))
	s.block(
		&types.ReferrerSet{Player: alice[:], Referrer: carol[:]},
		&types.GlobalTableBetsRemoved{Player: alice[:], Currency: "DBC", Removed: []*types.Position{{Type: types.Bet_BIG_6, Stake: 500 * chip}}},
		&types.CrapsBetsChanged{Player: alice[:], Currency: "DBC", Removed: []*types.Position{{Type: types.Bet_BIG_8, Stake: 500 * chip}}},
		// Place 6 1/66 and odds 0: 1. Come 7/495: 0.14.
		settled(alice, roll(2, moved(9.9*chip)),
			roll(3, won(types.Bet_PLACE, 6, 66*chip, 143*chip), won(types.Bet_PASS_ODDS, 0, 20*chip, 44*chip)),
			roll(4, lost(types.Bet_COME, 6, 9.9*chip))))
	// Friday, in another month. Pass 7/495: 7.
	s.at("2030-02-01T00:00:00Z").block(s.rolled(bob, lost(types.Bet_PASS, 0, 495*chip)))
	// Monday. Any seven 1/6: 10 GEM. Don't pass 3/220, pushes counted: 0.3.
	push := &types.PositionResult{Type: types.Bet_DONT_PASS, Stake: 22 * chip, Payout: 22 * chip, Outcome: types.PositionResult_PUSH}
	undecided := s.rolled(carol, moved(50*chip))
	undecided.Stake = 0
	s.at("2030-02-04T23:59:59Z").block(inGems(s.rolled(bob, won(types.Bet_ANY_SEVEN, 0, 60_00, 300_00))), s.rolled(carol, push), undecided)
	return s
}

func TestStatistics(t *testing.T) {
	t.Parallel()
	s := playThreeDays(t)
	columns := []string{"gameId", "currencyId", "bets", "wins", "wagered", "paid", "profit", "usdWagered", "usdProfit"}
	all := s.Get("/v1/stats")
	require.Equal(t, "6 2 798.9 160.1", all.Text("bets", "wins", "usdWagered", "usdProfit"))
	require.Equal(t, []string{
		"craps DBC 2 0 517 22 -495 517 -495",
		"global_table DBC 3 1 131.9 187 55.1 131.9 55.1",
		"craps GEM 1 1 60 300 240 150 600",
	}, rows(all.List("games"), columns...))
	his := s.Get("/v1/accounts/%s/stats", bob)
	require.Equal(t, "2 1 645 105", his.Text("bets", "wins", "usdWagered", "usdProfit"))
	require.Equal(t, []string{"craps DBC 1 0 495 0 -495 495 -495", "craps GEM 1 1 60 300 240 150 600"}, rows(his.List("games"), columns...))

	hours := func(query string) []string {
		return rows(s.Get("/v1/house/profit?%s", query).List("hours"), "hour", "bets", "wagered", "houseProfit")
	}
	require.Equal(t, []string{"2030-02-04T23:00:00Z 1 22 0", "2030-02-01T00:00:00Z 1 495 495", "2030-01-31T12:00:00Z 3 131.9 -55.1"}, hours(""))
	require.Equal(t, []string{"2030-02-04T23:00:00Z 1 60 -240"}, hours("currency=gem"))

	require.Equal(t, []string{"4 9.9 0 0 0.14", "3 86 187 2.1744 1", "1 36 0 0 1"},
		rows(s.All(2, "/v1/accounts/%s/bets", alice), "roundId", "amount", "payout", "multiplier", "commissionGgrUsdAmount"))
	require.Equal(t, "0 0", s.Get("/v1/bets/2").Text("amount", "commissionGgrUsdAmount"), "a roll that decided nothing can be looked up")
	require.Len(t, s.All(50, "/v1/feeds/latest"), 6)
}

func TestLeaderboards(t *testing.T) {
	t.Parallel()
	s := playThreeDays(t)
	a, b, c := alice.String(), bob.String(), carol.String()
	for query, want := range map[string][]string{
		"":                                      {"2030-02-04", "1 " + b + " 150 600", "2 " + c + " 22 0"},
		"period=all":                            {"all", "1 " + b + " 645 105", "2 " + a + " 131.9 55.1", "3 " + c + " 22 0"},
		"period=ALL&limit=1":                    {"all", "1 " + b + " 645 105"},
		"period=week&date=2030-02-03":           {"2030-W05", "1 " + b + " 495 -495", "2 " + a + " 131.9 55.1"},
		"period=week&date=2030-01-28&by=profit": {"2030-W05", "1 " + a + " 131.9 55.1", "2 " + b + " 495 -495"},
		"period=month&by=profit":                {"2030-02", "1 " + b + " 645 105", "2 " + c + " 22 0"},
		"date=2030-01-31":                       {"2030-01-31", "1 " + a + " 131.9 55.1"},
		"date=2030-02-02":                       {"2030-02-02"},
	} {
		board := s.Get("/v1/leaderboard?%s", query)
		require.Equal(t, want, append([]string{board.Text("period")}, rows(board.List("items"), "rank", "player", "usdWagered", "usdProfit")...), query)
	}
	s.block(s.bet(carol, 1000*chip, 0))
	require.Equal(t, c+" 1022", s.Get("/v1/leaderboard").Text("items.0.player", "items.0.usdWagered"), "a board lasts one block")
}

func TestRewardsAreSharesOfTheEdgeOfDecidedBets(t *testing.T) {
	t.Parallel()
	require.ElementsMatch(t, []string{
		alice.String() + " rakeback DBC 0.214",
		bob.String() + " rakeback DBC 0.7",
		bob.String() + " rakeback GEM 1",
		carol.String() + " rakeback DBC 0.03",
		// Not of the bet from before alice named her.
		carol.String() + " referral DBC 0.057",
	}, rows(playThreeDays(t).All(2, "/v1/rewards"), "player", "kind", "currencyId", "owed"))
}

func TestExpectedEdges(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{})
	hand := func(game *types.Blackjack) func(*types.BetSettled) {
		return func(bet *types.BetSettled) {
			bet.Game, bet.Outcome = types.Game_BLACKJACK, &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: game}}
		}
	}
	for name, test := range map[string]struct {
		change func(*types.BetSettled)
		edge   float64
	}{
		"dice: 5000 of 10001 rolls pay 1.98": {func(*types.BetSettled) {}, 100 * (1 - 1.98*5000/10001)},
		"limbo": {func(bet *types.BetSettled) {
			bet.Game, bet.Outcome = types.Game_LIMBO, &types.BetSettled_Limbo{Limbo: &types.LimboOutcome{Terms: &types.LimboTerms{Target: 200, Rtp: 9700}}}
		}, 3},
		"pairs": {func(bet *types.BetSettled) {
			bet.Game, bet.Outcome = types.Game_PERFECT_PAIRS, &types.BetSettled_PerfectPairs{PerfectPairs: new(types.PairsOutcome)}
		}, 100.0 / 52},
		"a double is not two hands": {hand(&types.Blackjack{Stake: 50 * chip, Hands: []*types.PlayerHand{{Doubled: true}}}), 0.337678 / 2},
		"insurance":                 {hand(&types.Blackjack{Stake: 100 * chip, Insurance: types.Blackjack_BOUGHT_PAYS_OUT}), 0.337678 + 50.0/13},
	} {
		bet := s.bet(alice, 100*chip, 0)
		test.change(bet)
		s.block(bet)
		edge, _ := decimal(t, s.Get("/v1/bets/%d", bet.Id).Text("commissionGgrUsdAmount")).Float64()
		require.InDelta(t, test.edge, edge, 1e-6, name)
	}
	require.Empty(t, s.All(5, "/v1/rewards"), "there is no policy")
}

func TestFeedsAtTheirThresholds(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{})
	s.block(
		s.bet(alice, 100*chip, 0), s.bet(alice, 100*chip-1, 0), // 1, 2
		s.bet(alice, chip, 10*chip), s.bet(alice, chip, 10*chip-1), // 3, 4
		s.bet(alice, 50*chip, 150*chip), s.bet(alice, 50*chip, 150*chip-1), // 5, 6
		inGems(s.bet(bob, 40_00, 400_00)), inGems(s.bet(bob, 39_99, 79_98)), // 7, 8
		&types.CurrencyConfigured{Settings: &types.Currency{Code: "GEM", Decimals: 2, UsdRate: 0.5e10}},
		inGems(s.bet(bob, 40_00, 0)), // 9
	)
	shielded := roll(1, lost(types.Bet_FIELD, 0, 200*chip))
	shielded.Modifier, shielded.Bonus = types.Modifier_SHIELD, 25*chip
	s.block(settled(carol, shielded))
	table := "DBC-1-" + carol.String()
	for feed, want := range map[string][]string{
		"latest":       {table, "9", "8", "7", "6", "5", "4", "3", "2", "1"},
		"high-rollers": {table, "7", "1"},
		"lucky-wins":   {"7", "3"},
		"big-wins":     {"7", "5"},
	} {
		require.Equal(t, want, rows(s.All(3, "/v1/feeds/%s", feed), "id"), feed)
	}
	require.Equal(t, []string{"20 0", "99.975 199.95", "100 1000"}, rows(s.All(1, "/v1/accounts/%s/bets", bob), "usdAmount", "usdPayout"),
		"a bet keeps the rate that it was settled at")
	require.Equal(t, "25 0.125", s.Get("/v1/bets/%s", table).Text("payout", "multiplier"))
}

func TestSumsOutgrow64Bits(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{Policy: tenAndFive})
	s.block(&types.CurrencyConfigured{Settings: &types.Currency{Code: "GEM", Decimals: 2, UsdRate: math.MaxUint64}}, s.bet(bob, chip, 0))
	for range 2 {
		s.block(inGems(s.rolled(alice, lost(types.Bet_ANY_SEVEN, 0, 18e18))))
	}
	// 1844674407.3709551615 dollars for each of 3.6e17 GEM.
	require.Equal(t, "360000000000000000 664082786653543858140000000 6000000000000000",
		s.Get("/v1/accounts/%s/stats", alice).Text("games.0.wagered", "usdWagered", "rewards.0.owed"))
	require.Equal(t, "332041393326771929070000000", s.Get("/v1/bets/3").Text("usdAmount"))
	require.Equal(t, []string{alice.String(), bob.String()}, rows(s.Get("/v1/leaderboard").List("items"), "player"))
}

func TestPagesNeitherSkipNorRepeatWhileBetsArrive(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{})
	three := func() []proto.Message {
		return []proto.Message{s.bet(alice, 1, 0), s.bet(bob, 1, 0), s.bet(alice, 1, 0)}
	}
	s.block(three()...)
	s.block(three()...)
	first := s.Get("/v1/accounts/%s/bets?limit=2", alice)
	s.block(three()...)
	second := s.Get("/v1/accounts/%s/bets?limit=2&cursor=%s", alice, first.Text("nextCursor"))
	require.Equal(t, []string{"6", "4", "3", "1"}, rows(append(first.List("items"), second.List("items")...), "id"))
	require.Equal(t, "null", second.Text("nextCursor"))
}
