package gateway_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestStatsAndBetsAreOfThePeriodGameAndCurrencyAskedFor(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{})
	// 31 January 2030 is a Thursday.
	s.block(s.bet(alice, chip, 0), s.bet(bob, 2*chip, 0))
	s.at("2030-02-01T00:00:00Z").block(s.rolled(alice, lost(types.Bet_FIELD, 0, 4*chip)), inGems(s.bet(alice, 400, 0)))
	s.at("2030-02-04T00:00:00Z").block(s.bet(alice, 20*chip, 0))
	for query, want := range map[string]string{
		"": "all 5 37", "date=2030-01-31": "2030-01-31 2 3", "period=day": "2030-02-04 1 20", "date=2030-02-02": "2030-02-02 0 0",
		"period=week&date=2030-02-03": "2030-W05 4 17", "period=Month": "2030-02 3 34", "period=month&game=dice": "2030-02 2 30", "currency=gem": "all 1 10",
	} {
		require.Equal(t, want, s.Get("/v1/stats?%s", query).Text("period", "bets", "usdWagered"), query)
	}
	require.Equal(t, []string{"craps DBC 4", "dice DBC 1", "dice GEM 4"},
		rows(s.Get("/v1/accounts/%s/stats?period=week&date=2030-01-28", alice).List("games"), "gameId", "currencyId", "wagered"))

	for query, want := range map[string]string{"game=DICE": "5 4 1", "game=craps": "3", "game=dice&currency=DBC": "5 1", "game=global-table": ""} {
		var ids []string
		for cursor := ""; cursor != "null"; {
			page := s.Get("/v1/accounts/%s/bets?limit=1&cursor=%s&%s", alice, cursor, query)
			ids, cursor = append(ids, rows(page.List("items"), "id")...), page.Text("nextCursor")
		}
		require.Equal(t, want, strings.Join(ids, " "), query)
		require.Equal(t, 1+len(ids), strings.Count(s.Get("/v1/accounts/%s/bets.csv?%s", alice, query).Body, "\n"), query)
	}
	s.Do(get, "/v1/stats?game=poker", "").Fails(http.StatusBadRequest, "BAD_REQUEST", "one of craps, dice")
	s.Do(get, "/v1/stats?date=yesterday", "").Fails(http.StatusBadRequest, "BAD_REQUEST", "2030-01-31")
}

func TestAParameterThatIsNotReadIsNamed(t *testing.T) {
	t.Parallel()
	s := startScript(t, gateway.Config{})
	answer := s.Get("/v1/feeds/latest?gmae=dice&limit=1&limit=2")
	want := []string{`"gmae" is ignored: this route takes cursor, limit`, `"limit" is given more than once, and only the first counts`}
	require.Equal(t, want, answer.Header.Values("Boxman-Warning"))
	require.Equal(t, want, rows(answer.List("warnings"), ""))
	require.Contains(t, s.Get("/v1/accounts/%s/ledger.csv?from=1", alice).Header.Get("Boxman-Warning"), "takes no parameters")
	require.NotContains(t, s.Get("/v1/feeds/latest?limit=1").Body, "warnings")
}

func TestTheHouseAtAHeightAndWithOneCurrencyPaused(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Edit: func(genesis *types.Genesis) {
		genesis.Currencies = append(genesis.Currencies, &types.Currency{Code: "GEM", Decimals: 2, AccountFee: 1})
	}})
	paused := n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_SetPaused{SetPaused: &types.SetPaused{Paused: true, Currency: "DBC"}}}).Height
	funded := n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_FundBankroll{FundBankroll: &types.Funds{Currency: "DBC", Amount: 7 * chip}}}).Height
	trusted, err := n.Client.Block(n.Ctx, funded)
	require.NoError(t, err)
	s := gatewaytest.Start(t, gateway.Config{Nodes: n.RPCs, Trust: &client.TrustPoint{Height: funded, Hash: trusted.Hash}})
	s.WaitIndexed(funded)

	for query, want := range map[string]string{"": "false true false", "currency=dbc": "true true", "currency=GEM": "false false"} {
		house := s.Get("/v1/house?%s", query)
		require.Equal(t, want, house.Text("paused")+" "+strings.Join(rows(house.List("banks"), "paused"), " "), query)
	}
	for height, want := range map[uint64]string{paused - 1: "false 100000000 1000", paused: "true 100000000 1000", funded: "true 100000007 993"} {
		house := s.Get("/v1/house?height=%d", height)
		require.Equal(t, want, house.Text("banks.0.paused", "banks.0.bankroll")+" "+s.Get("/v1/accounts/%s?height=%d", n.Admin.Address(), height).Text("balances.DBC"))
		require.Equal(t, height, s.Get("/v1/table?height=%d", height).Uint("height"))
		require.NotContains(t, house.Body, `"play"`, "that is known only as it stands")
	}
	s.Do(get, "/v1/house?height=9999999", "").Fails(http.StatusNotFound, "NOT_FOUND", "no state of height 9999999")
	require.Contains(t, s.Get("/v1/quotes/dice?target=42949722.96").Text("refusal"), "threshold 42949722.96 is not")
}
