//go:build unix

package main

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/admincmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

func TestPayRewards(t *testing.T) {
	t.Parallel()
	// It pays everyone, so it cannot share a casino.
	c := &casino{shell: newShell(t)}
	require.NoError(t, c.create(1, nil))
	require.Contains(t, c.fails(t, cli.ExitUsage, "admin", "pay-rewards"), "--gateway")
	dev := decode[testnet.Endpoints](t, c.start(t, "dev", "--bots=0", "--json", freePort).line(t))
	var err error
	c.client, err = client.New(dev.RPC)
	require.NoError(t, err)
	web := gatewaytest.Dial(t, dev.Gateway)

	// The edge of any seven is 1/6, of which dev gives 10% and 5%.
	alice := c.key(t, "alice")
	c.send(t, alice, &types.Instruction{Kind: &types.Instruction_SetReferrer{SetReferrer: &types.SetReferrer{Referrer: c.key(t, "bob").Address().Bytes()}}})
	roll := &types.RollCraps{Currency: testnet.Currency, Bets: []*types.Bet{{Type: types.Bet_ANY_SEVEN, Amount: 60 * testnet.Chip}}}
	c.send(t, alice, &types.Instruction{Kind: &types.Instruction_RollCraps{RollCraps: roll}})
	web.Await(http.StatusOK, "/v1/bets/1")
	before := c.wallet(t, "alice").Balance

	require.Equal(t, "1 DBC of rakeback for alice, due\n", c.ok(t, "admin", "pay-rewards", "--dry-run", "--min", "0.51"))
	require.Contains(t, c.fails(t, cli.ExitUsage, "admin", "pay-rewards", "--min", "0,5"), "--min")
	require.Contains(t, c.fails(t, cli.ExitUsage, "admin", "pay-rewards", "--gateway", "ftp://x"), "--gateway")
	require.Contains(t, c.fails(t, cli.ExitFailed, "admin", "pay-rewards", "--gateway", cli.DefaultNode), "cannot reach the gateway")
	require.Contains(t, c.fails(t, cli.ExitFailed, "admin", "pay-rewards", "--from", "bob"), "is not a cashier")
	c.ok(t, "admin", "role", "grant", "cashier", "bob")
	require.Regexp(t, "2 payments failed.*allowance", c.fails(t, cli.ExitFailed, "admin", "pay-rewards", "--from", "bob"))

	var paid []string
	for _, payment := range decodeLines[admincmd.PaymentJSON](t, c.ok(t, "admin", "pay-rewards", "--json", "--house", "bob")) {
		paid = append(paid, payment.Kind+" "+payment.Amount+" "+string(payment.Status))
	}
	require.ElementsMatch(t, []string{"rakeback 1 PAID", "referral 0.5 PAID"}, paid)
	require.Contains(t, c.run(t, "admin", "pay-rewards").stderr, "0 rewards paid")
	require.Equal(t, before+testnet.Chip, c.wallet(t, "alice").Balance)
	require.EqualValues(t, 1000.5*testnet.Chip, c.wallet(t, "bob").Balance)
}
