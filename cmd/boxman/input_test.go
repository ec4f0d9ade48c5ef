package main

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/ceremony"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/accountcmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/types"
)

func TestNoSecretOfAURLReachesAnError(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	s.ok(t, "keys", "add", "ann", "--plain")
	for _, url := range []string{"http://secret:secret@" + cli.DefaultNode + "/secret?key=secret,secret", `http://me:secret"@` + cli.DefaultNode, "http://secret@" + cli.DefaultNode + "/secret"} {
		for _, command := range []string{"status --node", "replay --node", "account show ann --node", "login --from ann --gateway"} {
			r := s.run(t, append(strings.Fields(command), url)...)
			require.NotEqual(t, cli.ExitDone, r.status)
			require.NotContains(t, r.stdout+r.stderr, "secret", command)
		}
	}
}

func TestASeedIsShownExactly(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	name := c.player(t)
	for seed, shown := range map[string]string{"a ": `"%/a "`, "a\u00a0\\t": `"%/a\u00a0\\t"`, "lucky": "%/lucky"} { //nolint:gocritic // the space is the point
		bet := decode[map[string]any](t, c.withVariable("BOXMAN_CLIENT_SEED", seed).ok(t, "play", "dice", "1", "--above", "50", "--from", name, "--json"))
		line := regexp.MustCompile(`client seed +(.*)\n`).FindStringSubmatch(c.ok(t, "verify", "bet", bet["betId"].(string)))
		require.Equal(t, strings.Replace(shown, "%", c.key(t, name).Address().String(), 1), line[1])
	}
}

func TestAFlagWithoutEffectGetsAWarning(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	name := c.player(t)
	for command, want := range map[string]string{
		"keys list --node a:1":                                 "--node has no effect",
		"table bets --currency EUR":                            "--currency has no effect",
		"account show alice --from bob":                        "--from has no effect",
		"account exclude 1s --currency DBC --from " + name:     "--currency does not narrow",
		"account withdraw 1 --from " + name:                    "without --to, 1 DBC is burned",
		"account withdraw 1 --to cage --from " + name:          "",
		"account show --currency dbc --node " + c.rpc + " bob": "",
	} {
		r := c.withVariable("BOXMAN_PASSPHRASE_FILE", "unused").run(t, strings.Fields(command)...)
		require.Equal(t, cli.ExitDone, r.status, r.stderr)
		require.Contains(t, r.stderr, want)
		require.Equal(t, want == "", r.stderr == "", r.stderr)
	}
}

func TestImportChecksThePassphrase(t *testing.T) {
	t.Parallel()
	from := newShell(t).withVariable(cli.PassphraseVariable, "right")
	from.ok(t, "keys", "add", "ann")
	to := newShell(t).withStdin(from.ok(t, "keys", "export", "ann"))
	require.Contains(t, to.withVariable(cli.PassphraseVariable, "wrong").fails(t, cli.ExitFailed, "keys", "import", "ann"), "wrong passphrase")
	require.Empty(t, to.withVariable(cli.PassphraseVariable, "right").run(t, "keys", "import", "ann").stderr)
	unchecked := to.run(t, "keys", "import", "bob")
	require.Equal(t, cli.ExitDone, unchecked.status)
	require.Contains(t, unchecked.stderr, "not checked")
}

func TestAPlanTakesAnyDecimals(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	s.ok(t, "init")
	s.ok(t, "keys", "add", "admin", "--plain")
	for decimals, bankroll := range map[uint32]uint64{0: 5, 2: 500, 12: 5e12} {
		folder := t.TempDir()
		s.ok(t, "ceremony", "join", folder, "--name", "ann", "--address", "ann.invalid:1")
		plan := []string{"ceremony", "plan", folder, "--chain-id", "c", "--admin", "admin", "--currency", "eur", "--bankroll", "5", "--decimals"}
		require.Contains(t, s.fails(t, cli.ExitUsage, append(plan, "13")...), "from 0 to 12")
		s.ok(t, append(plan, strconv.Itoa(int(decimals)))...)
		written, err := ceremony.Open(folder)
		require.NoError(t, err)
		state, err := written.Plan.Genesis.State()
		require.NoError(t, err)
		require.Equal(t, []any{"EUR", decimals, bankroll}, []any{state.Currencies[0].Code, state.Currencies[0].Decimals, state.Bankrolls[0].Amount})
	}
}

func TestASecondCurrencyByTheManualIsPlayedAndPausedByItself(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, nil)
	c.ok(t, "keys", "add", "myhouse", "--plain")
	c.ok(t, "admin", "role", "grant", "cashier", "bob")
	c.ok(t, "admin", "role", "grant", "house", "myhouse")
	for _, command := range manualCommands(t, "docs/admin.md", 0, nil) {
		c.ok(t, command...)
	}
	euros := c.withVariable("BOXMAN_FROM", "alice").withVariable("BOXMAN_CURRENCY", "EUR")
	euros.ok(t, "admin", "credit", "alice", "100", "--reference", "wire-1", "--from", "bob")
	_, web := c.startGateway(t, "--house", "myhouse")
	opened := euros.run(t, "tab", "open", "10", "--gateway", web.URL)
	require.Equal(t, cli.ExitDone, opened.status, opened.stderr)
	require.Contains(t, opened.stderr, `"boxman tab watch --from alice --currency EUR"`)
	require.Equal(t, map[string]string{"EUR": "90"}, decode[accountcmd.AccountJSON](t, euros.ok(t, "account", "show", "--json")).Balances)

	bet := func(currency string) result {
		return c.run(t, "play", "dice", "1", "--above", "50", "--from", "alice", "--currency", currency)
	}
	require.Contains(t, c.ok(t, "admin", "pause", "--currency", "eur"), "EUR is paused")
	require.Contains(t, bet("EUR").stderr, "paused: only in EUR")
	require.Equal(t, cli.ExitDone, bet("DBC").status)
	require.Contains(t, c.ok(t, "admin", "resume"), "except in EUR")
	require.Contains(t, c.ok(t, "admin", "resume", "--currency", "EUR"), "EUR is open")
	require.Equal(t, cli.ExitDone, bet("EUR").status)
	for _, source := range [][]string{nil, {"--gateway", web.URL}} {
		history := c.ok(t, append(words("account history alice --currency dbc --limit 1 --json"), source...)...)
		require.Equal(t, "DBC", decode[accountcmd.HistoryLine](t, history).Currency)
	}
}

func TestAFirstVersionChainRefusesToPauseOneCurrency(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, func(genesis *types.Genesis) { genesis.ProtocolVersion = 1 })
	require.Regexp(t, `protocol +version 1\n`, c.ok(t, "admin", "show"))
	require.Contains(t, c.fails(t, cli.ExitFailed, "admin", "pause", "--currency", "DBC"), "version 2")
	c.ok(t, "play", "dice", "1", "--above", "50", "--from", "alice")
}
