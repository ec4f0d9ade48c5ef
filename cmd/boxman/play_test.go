package main

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

func words(line string) []string { return strings.Fields(line) }

func unitsOf(t *testing.T, text string) uint64 {
	t.Helper()
	units, err := types.ParseAmount(text, 8)
	require.NoError(t, err)
	return units
}

func TestPlayDice(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	output := c.ok(t, words("play dice 0.1 --above 50 --count 3 --json --from "+player)...)
	balance := uint64(1000 * testnet.Chip)
	for _, bet := range decodeLines[map[string]any](t, output) {
		won := bet["randomValue"].(float64) > 50
		payout := map[bool]string{true: "0.198", false: "0"}[won]
		require.Equal(t, map[string]any{
			"betId": bet["betId"].(string), "currencyId": "DBC", "betAmount": "0.1", "payout": payout,
			"multiplier": 1.98, "randomValue": bet["randomValue"], "threshold": 50.0, "above": true, "didWin": won,
		}, bet)
		balance += unitsOf(t, payout) - unitsOf(t, "0.1")
	}
	require.Equal(t, balance, c.wallet(t, player).Balance)
	require.EqualValues(t, 3, c.wallet(t, player).Bets)

	require.Regexp(t, `^Bet (\d+), dice below 25.5 at 3.88×, rolled \d+\.\d\d: (won 2.88|lost 1) DBC.*\n.*boxman verify bet \d+\n$`,
		c.ok(t, words("play dice 1 --below 25.5 --from "+player)...))
}

func TestPlayLimboStopsAtALimit(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	r := c.run(t, words("play limbo 0.1 --target 2 --count 50 --stop-profit 0.1 --stop-loss 0.1 --json --from "+player)...)
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	bet := decode[houseapi.LimboBet](t, r.stdout)
	reached, _ := new(big.Rat).SetString(bet.RandomMultiplier.String())
	require.Equal(t, reached.Cmp(big.NewRat(2, 1)) >= 0, bet.DidWin)
	want := map[bool][3]string{true: {"0.2", "2", "net 0.1 DBC; stopped at the profit"}, false: {"0", "0", "net -0.1 DBC; stopped at the loss"}}[bet.DidWin]
	require.Equal(t, want[:2], []string{bet.Payout, bet.Multiplier.String()})
	require.Contains(t, r.stderr, want[2])
}

func TestBadStakesAreRefusedByName(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	for stake, message := range map[string]string{
		"0": "greater than zero", "-1": "-1 is negative", "-.5": "-.5 is negative", "NaN": `"NaN" is not a decimal`,
		"1e30": "above the largest", "18446744073709551615": "above the largest", "184467440737.09551615": "above the maximum bet",
		"0.000000001": "more than 8 decimals", "1,5": "comma", "0.001": "below the minimum",
	} {
		for _, game := range []string{"dice % --above 50", "limbo % --target 2", "blackjack % --auto", "craps field:%"} {
			r := c.run(t, words("play "+strings.Replace(game, "%", stake, 1)+" --from "+player)...)
			require.NotEqual(t, cli.ExitDone, r.status, game, stake)
			require.Contains(t, r.stderr, message, game)
		}
	}
	account, err := c.client.Account(t.Context(), c.key(t, player).Address())
	require.NoError(t, err)
	require.Zero(t, account.BetNonce)
	require.EqualValues(t, 1000*testnet.Chip, account.Wallets[0].Balance)
}

func TestPlayRefusesBadFlags(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	for line, message := range map[string]string{
		"dice 1":                                "give --above N or --below N",
		"limbo 1 --target 2.001x":               "2.001 has more than 2 decimals",
		"dice 1 --above 5 --below 5":            "above below",
		"dice 1 --above 50.001":                 "--above: Invalid amount: 50.001 has more than 2 decimals",
		"dice 1 --above 42949723":               "too large",
		"dice 1 --above 50 --count 0":           "--count is from 1",
		"dice 1 --above 50 --stop-loss 1":       "need --count",
		"dice 1 --above 5 --count 2 -x":         "unknown shorthand",
		"limbo 1":                               `"target" not set`,
		"limbo 1 --target 2 --stop-profit 0":    "greater than zero",
		"blackjack --side 1":                    "need a STAKE",
		"blackjack 1 --actions hit,surrender":   `"surrender" is not an action`,
		"blackjack 1 --actions stand --count 2": "actions count",
		"craps field:1 --rolls 0":               "--rolls is from 1",
	} {
		require.Contains(t, c.fails(t, cli.ExitUsage, words("play "+line+" --from alice")...), message, line)
	}
	require.Contains(t, c.fails(t, cli.ExitFailed, words("play dice 1 --above 50 --from alice --client-seed "+strings.Repeat("x", 65))...), "longer than 64")
}

type crapsAnswer struct {
	houseapi.Bet
	Roll struct {
		D1, D2    int
		Positions []struct{ Type, Stake string }
	}
	Removed []struct{ Type, Stake string }
}

func TestPlayCraps(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	roll := decode[crapsAnswer](t, c.ok(t, words("play craps field:5 --rolls 9 --json --from "+player)...))
	payout := map[int]string{2: "15", 3: "10", 4: "10", 5: "0", 6: "0", 7: "0", 8: "0", 9: "10", 10: "10", 11: "10", 12: "20"}[roll.Roll.D1+roll.Roll.D2]
	require.Equal(t, []string{"5", payout}, []string{roll.BetAmount, roll.Payout})
	require.Equal(t, unitsOf(t, "995")+unitsOf(t, payout), c.wallet(t, player).Balance)

	// A place bet sleeps through a new table's first roll.
	player = c.player(t)
	script := c.withStdin("\ufeffBet place:6:12 field:1\r\n\r\ndown field\r\nroll\r\nbet horn:4\r\n")
	r := script.run(t, "play", "craps", "--from", player)
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	require.Contains(t, r.stdout, "Standing: 12 on place:6;")
	require.Contains(t, r.stderr, "Not placed, since no roll followed: 1 bet")
	require.Contains(t, r.stderr, "left standing")
	require.Equal(t, unitsOf(t, "988"), c.wallet(t, player).Balance)

	require.Contains(t, c.withStdin("show\nfold\nroll\n").fails(t, cli.ExitUsage, "play", "craps", "--from", player), `line 2: "fold" is not a command`)
	require.Contains(t, c.withStdin("down lay:4\nroll\n").fails(t, cli.ExitFailed, "play", "craps", "--from", player), "line 1: No such bet is standing")
	down := decode[crapsAnswer](t, c.withStdin("down place:6\nquit\nroll field:1\n").ok(t, "play", "craps", "--json", "--from", player))
	require.Equal(t, "12", down.Removed[0].Stake)
	require.Equal(t, unitsOf(t, "1000"), c.wallet(t, player).Balance)
}
