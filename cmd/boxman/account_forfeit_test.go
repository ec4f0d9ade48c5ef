package main

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/testnet"
)

func TestAHoldLocksOnlyItselfAndCanBeGivenUp(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, nil)
	c.ok(t, "admin", "role", "grant", "cashier", "bob")
	c.ok(t, "admin", "allowance", "bob", "100")
	require.Contains(t, c.fails(t, cli.ExitFailed, "admin", "credit", "alice", "1", "--reference", "trap", "--turnover", "101", "--from", "bob"), "100")
	c.ok(t, "admin", "credit", "alice", "10", "--reference", "bonus", "--turnover", "1000", "--from", "bob")
	s := c.withVariable("BOXMAN_FROM", "alice")
	s.fails(t, cli.ExitFailed, "account", "withdraw", "1001", "--to", "cage")
	s.ok(t, "account", "withdraw", "990", "--to", "cage")

	hold := regexp.MustCompile(`(?i)hold (\d+)`).FindStringSubmatch(s.ok(t, "account", "show"))
	require.NotNil(t, hold)
	s.fails(t, cli.ExitUsage, "account", "forfeit", "bonus")
	s.ok(t, "account", "forfeit", hold[1])
	s.fails(t, cli.ExitFailed, "account", "forfeit", hold[1])
	require.EqualValues(t, 10*testnet.Chip, c.wallet(t, "alice").Balance)
	s.ok(t, "account", "withdraw", "10", "--to", "cage")
}
