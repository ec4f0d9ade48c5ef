package main

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/accountcmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/types"
)

func (c *casino) statement(t *testing.T, who string) accountcmd.AccountJSON {
	t.Helper()
	return decode[accountcmd.AccountJSON](t, c.ok(t, "account", "show", who, "--json"))
}

func TestAccountShowAndSend(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player, stranger := c.player(t), types.GenerateKey().Address().String()
	shown := decode[map[string]any](t, c.ok(t, "account", "show", player, "--json"))
	require.Equal(t, map[string]any{"DBC": "1000"}, shown["balances"])
	require.Equal(t, c.key(t, player).Address().String(), shown["address"])
	require.False(t, c.statement(t, stranger).Exists)
	require.Contains(t, c.ok(t, "account", "show", stranger), "No account yet")

	require.Contains(t, c.ok(t, "account", "send", stranger, "1.5", "--from", player), "-0.01 DBC (account fee)")
	require.NotContains(t, c.ok(t, "account", "send", stranger, "2", "--from", player), "fee")
	require.Equal(t, "3.5", c.statement(t, stranger).Balances["DBC"])
	require.Regexp(t, `balance +996.49 DBC`, c.ok(t, "account", "show", "--from", player))

	require.Contains(t, c.fails(t, cli.ExitUsage, "account", "send", stranger, "-1", "--from", player), "-1 is negative")
	require.Contains(t, c.fails(t, cli.ExitUsage, "account", "send", stranger[:50], "1", "--from", player), "mistyped")
	require.Contains(t, c.fails(t, cli.ExitFailed, "account", "send", stranger, "997", "--from", player), "Insufficient funds")
	require.Contains(t, c.fails(t, cli.ExitFailed, "account", "send", "nobody", "1", "--from", player), "nobody")
	require.Contains(t, c.fails(t, cli.ExitUsage, "account", "send", "1.5", stranger, "--from", player), "and then the amount")
	require.Contains(t, c.fails(t, cli.ExitUsage, "account", "withdraw", "1", "--to", " ", "--from", player), "--to is blank")
	c.fails(t, cli.ExitUsage, "account", "show")
	require.Equal(t, unitsOf(t, "996.49"), c.wallet(t, player).Balance)
}

func TestVaultWithdrawalReferrerAndHistory(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	c.ok(t, words("account vault deposit 100 --from "+player)...)
	c.ok(t, words("account vault withdraw 40 --from "+player)...)
	require.Contains(t, c.fails(t, cli.ExitFailed, words("account vault out 61 --from "+player)...), "the vault holds 60 DBC")
	require.Regexp(t, `Withdrawal \d+: 50 DBC to "cage-7"`, c.ok(t, words("account withdraw 50 --to cage-7 --from "+player)...))
	c.ok(t, words("account refer bob --from "+player)...)
	require.Contains(t, c.fails(t, cli.ExitFailed, words("account refer alice --from "+player)...), "already set")
	require.Empty(t, c.ok(t, "account", "history", player))

	roll := decode[crapsAnswer](t, c.ok(t, words("play craps place:6:12 field:1 --json --from "+player)...))
	shown := c.statement(t, player)
	require.Equal(t, unitsOf(t, "877")+unitsOf(t, roll.Payout), unitsOf(t, shown.Balances["DBC"]))
	require.Equal(t, []string{"60", "12"}, []string{shown.Vault["DBC"], shown.Stakes["DBC"]})
	require.Equal(t, accountcmd.TotalsJSON{Bets: 1, Wagered: "1", Paid: roll.Payout}, shown.Totals["DBC"])
	require.Len(t, shown.Positions["DBC"].Craps, 1)
	require.Equal(t, c.key(t, "bob").Address(), *shown.Referrer)
	require.Regexp(t, `(?s)vault +60 DBC.*private craps +12 on place:6.*referrer +bob`, c.ok(t, "account", "show", player))

	require.JSONEq(t, `{"game":"CRAPS","id":`+roll.BetID+`,"currency":"DBC","stake":"1","payout":"`+roll.Payout+`"}`, c.ok(t, "account", "history", player, "--json", "--node", c.rpc))
	require.Contains(t, c.ok(t, "account", "history", player, "--json"), `{"game":"CRAPS","id":`+roll.BetID+`,"currency":"DBC","stake":"1","payout":"`+roll.Payout+`",`)
	require.Regexp(t, `^bet `+roll.BetID+` +craps +(won|lost)`, c.ok(t, "account", "history", player))
}

func TestExclusion(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	require.Nil(t, c.statement(t, player).ExcludedUntilHeight)
	receipt := decode[struct{ Height uint64 }](t, c.ok(t, words("account exclude 30d --json --from "+player)...))
	require.Equal(t, receipt.Height+30*24*3600*1000/50, *c.statement(t, player).ExcludedUntilHeight)
	require.Contains(t, c.fails(t, cli.ExitFailed, words("play dice 1 --above 50 --json --from "+player)...), "USER_SELF_EXCLUDED")
	require.Contains(t, c.fails(t, cli.ExitFailed, words("account exclude 24h --from "+player)...), "only be lengthened")
	require.Contains(t, c.fails(t, cli.ExitUsage, words("account exclude 30 --from "+player)...), "not a duration")
	require.Contains(t, c.ok(t, "account", "show", player), "at least 29d23h")
}
