package main

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/accountcmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	gatewayhouse "github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/testnet"
)

func TestHistoryHasTabsAndForfeits(t *testing.T) {
	t.Parallel()
	c, server := casinoWithHouse(t)
	c.ok(t, "admin", "tab-windows", "--answer", "2ms")
	s := c.withVariable("BOXMAN_FROM", "alice")
	s.ok(t, "tab", "open", "10", "--gateway", server.URL)
	s.ok(t, words("play dice 1 --above 50 --tab")...)
	s.ok(t, words("play limbo 2 --target 2")...)
	history := func(args ...string) (lines []string) {
		for _, line := range decodeLines[accountcmd.HistoryLine](t, s.ok(t, append(words("account history --json"), args...)...)) {
			lines = append(lines, line.Game+" "+line.BetID+" "+line.Stake+" "+line.Status)
		}
		return lines
	}
	require.Equal(t, []string{"DICE t1-1-1 1 PROVISIONAL", "LIMBO 1 2 SETTLED"}, history("--gateway", server.URL))
	require.Equal(t, []string{"LIMBO  2 "}, history())
	require.Contains(t, s.run(t, "account", "history").stderr, "name a --gateway")
	require.Contains(t, s.fails(t, cli.ExitUsage, "account", "history", "--limit", "501"), "1 to 500")
	dev, _ := testnet.DevHome(sharedCasino(t).home).Endpoints()
	require.Contains(t, s.fails(t, cli.ExitFailed, "account", "history", "--gateway", dev.Gateway), "the gateway is on chain")

	server.Stop()
	require.Contains(t, s.ok(t, "tab", "claim"), "has paid 20 DBC")
	server = gatewaytest.Start(t, gateway.Config{Dir: server.Dir, Nodes: []string{c.rpc}, House: &gatewayhouse.Config{Key: c.key(t, "admin")}})
	require.NoError(t, server.Gateway.WaitReady(t.Context(), 1))
	require.Equal(t, []string{"LIMBO 1 2 SETTLED", "TAB  0 FORFEIT"}, history("--gateway", server.URL, "--limit", "2"))
	const date = ` +\d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC`
	require.Regexp(t, `^bet t1-1-1 +dice .*`+date+` +did not count.*\nbet 1 +limbo .*`+date+`\ntab 1 +forfeit +won 10 DBC, the house's stake`+date+`\n$`,
		s.ok(t, "account", "history", "--gateway", server.URL))
}
