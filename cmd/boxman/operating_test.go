package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/devcmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/nodecmd"
	"github.com/boxman-chain/boxman/testnet"
)

func unusedAddress(t *testing.T) string {
	address, err := testnet.ReserveAddress()
	require.NoError(t, err)
	return address
}

// fetchPage gives status 0 while nothing answers.
func fetchPage(url string) (int, string) {
	response, err := http.Get(url)
	if err != nil {
		return 0, err.Error()
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(body)
}

func awaitPage(t *testing.T, url string, status int, text string) {
	t.Helper()
	require.Eventually(t, func() bool {
		got, body := fetchPage(url)
		return got == status && strings.Contains(body, text)
	}, deadline, 100*time.Millisecond, "%s never gave %d with %q", url, status, text)
}

func readRepoFile(t *testing.T, path string) string {
	data, err := os.ReadFile(filepath.Join("..", "..", path))
	require.NoError(t, err)
	return string(data)
}

// manualCommands returns the arguments of the commands in one of a page's blocks that are marked for a test.
func manualCommands(t *testing.T, page string, number int, values map[string]string) (commands [][]string) {
	block := regexp.MustCompile("(?s)A test runs this block. -->\n```sh\n(.*?)\n```").FindAllStringSubmatch(readRepoFile(t, page), -1)[number]
	for line := range strings.Lines(block[1]) {
		commands = append(commands, strings.Fields(os.Expand(line, func(name string) string { return values[name] }))[1:])
	}
	return commands
}

func TestAFullNodeJoinsATestnetAsTheManualSays(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	require.Contains(t, s.fails(t, cli.ExitFailed, "testnet", "start"), "run boxman testnet init first")
	validators := decode[struct{ Validators []testnet.Validator }](t, s.ok(t, "testnet", "init", "--base-port", "0", "--json")).Validators
	require.Len(t, validators, 4)
	casino := s.start(t, "testnet", "start", "--bots", "1", "--listen", "127.0.0.1:0", "--json")
	t.Cleanup(func() { _ = casino.Process.Signal(syscall.SIGTERM); _ = casino.Wait() }) // a kill would orphan its validators
	require.Equal(t, validators[0].RPC, decode[testnet.Endpoints](t, casino.line(t)).RPC)

	first := validators[0].Home
	settings, err := first.LoadConfig()
	require.NoError(t, err)
	identity := decode[nodecmd.IdentityJSON](t, s.ok(t, "init", "--home", string(first), "--json"))
	genesis, err := os.ReadFile(settings.GenesisFile())
	require.NoError(t, err)
	metrics := unusedAddress(t)
	commands := manualCommands(t, "docs/operating.md", 0, map[string]string{
		"GENESIS": settings.GenesisFile(), "HASH": fmt.Sprintf("%X", sha256.Sum256(genesis)), "METRICS": metrics,
		"PEER": identity.PeerID + "@" + strings.TrimPrefix(settings.P2P.ListenAddress, "tcp://"),
	})
	joiner := newShell(t).withVariable("BOXMAN_P2P_LISTEN", unusedAddress(t)).withVariable("BOXMAN_RPC_LISTEN", "127.0.0.1:0").withVariable("BOXMAN_JSON", "true")
	require.Equal(t, identity.GenesisHash, decode[nodecmd.IdentityJSON](t, joiner.ok(t, commands[0]...)).GenesisHash)
	full := joiner.start(t, commands[1]...)
	rpc := decode[nodecmd.StartedJSON](t, full.line(t)).RPC

	awaitPage(t, rpc+"/health", http.StatusOK, "")
	require.Contains(t, s.ok(t, "play", "dice", "1", "--above", "50", "--from", "alice", "--node", rpc), "DBC")
	_, page := fetchPage("http://" + metrics + "/metrics")
	require.Contains(t, page, "cometbft_consensus_height")
	require.Regexp(t, `\nboxman_transactions_total\{reason="ACCEPTED"\} [1-9]`, page)
	for _, name := range regexp.MustCompile(`boxman_\w+`).FindAllString(readRepoFile(t, "deploy/alerts.yml")+readRepoFile(t, "docs/operating.md"), -1) {
		if name != "boxman_blocks_to_unknown_version" {
			require.Contains(t, page, "# HELP "+name+" ")
		}
	}

	// With its validators gone the full node still answers, and says that it is not well.
	require.NoError(t, casino.Process.Signal(syscall.SIGTERM))
	summary := decode[devcmd.DevSummaryJSON](t, casino.finish(t))
	for _, validator := range validators {
		status, _ := fetchPage(validator.RPC + "/status")
		require.Zero(t, status)
	}
	awaitPage(t, rpc+"/health", http.StatusInternalServerError, "has committed no block for")
	c, err := client.New(rpc)
	require.NoError(t, err)
	status, err := c.Status(t.Context())
	require.NoError(t, err)
	require.InDelta(t, summary.Height, status.Height, 20)

	require.NoError(t, full.Process.Signal(syscall.SIGTERM))
	require.Empty(t, full.finish(t))
	for line := range strings.Lines(full.stderr.String()) {
		require.True(t, json.Valid([]byte(line)), line)
	}
	require.Contains(t, full.stderr.String(), `"module":"consensus"`)
}

func TestStartSaysWhatAHomeLacks(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	require.Contains(t, s.fails(t, cli.ExitFailed, "start"), "has no genesis")
	validators := decode[struct{ Validators []testnet.Validator }](t, s.ok(t, "testnet", "init", "--validators", "2", "--base-port", "0", "--json")).Validators
	own, other := shell{home: string(validators[0].Home)}, string(validators[1].Home)
	share := filepath.Join("config", "beacon_share.json")
	start := func() string {
		output, err := own.command(t, "start").CombinedOutput()
		require.EqualError(t, err, "exit status 1", "%s", output)
		return string(output)
	}
	require.NoError(t, os.Rename(filepath.Join(other, share), filepath.Join(own.home, share)))
	require.Contains(t, start(), "another validator's")
	require.NoError(t, os.Remove(filepath.Join(own.home, share)))
	require.Contains(t, start(), "has no beacon share")
}

func TestInitKeepsKeysAndRefusesWhatCannotBeRight(t *testing.T) {
	t.Parallel()
	s, elsewhere := newShell(t), newShell(t)
	home := node.Home(s.home)
	first := s.ok(t, "init", "--json")
	requirePrivate(t, home.Config().PrivValidatorKeyFile())

	const comment = "# my own note\n"
	written, err := os.ReadFile(home.ConfigFile())
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(home.ConfigFile(), append([]byte(comment), written...), 0o600))
	require.Equal(t, first, s.ok(t, "init", "--json"))
	kept, err := os.ReadFile(home.ConfigFile())
	require.NoError(t, err)
	require.True(t, strings.HasPrefix(string(kept), comment))

	peer := strings.Repeat("ab", 20) + "@peer.invalid:26656"
	require.Equal(t, first, s.ok(t, "init", "--json", "--peer", " "+strings.ToUpper(peer), "--peer", peer))
	settings, err := home.LoadConfig()
	require.NoError(t, err)
	require.Equal(t, peer, settings.P2P.PersistentPeers)

	elsewhere.ok(t, "testnet", "init", "--validators", "1", "--base-port", "0")
	require.Contains(t, elsewhere.fails(t, cli.ExitFailed, "testnet", "init", "--validators", "1"), "already has a testnet")
	genesis := testnet.DevHome(elsewhere.home).FirstNode().Config().GenesisFile()
	require.Contains(t, s.fails(t, cli.ExitUsage, "init", "--peer", "somewhere:1"), "ID@HOST:PORT")
	require.Contains(t, s.fails(t, cli.ExitUsage, "init", "--p2p-listen", "26656"), "--p2p-listen")
	require.Contains(t, s.fails(t, cli.ExitUsage, "init", "--log-level", "loud"), "log level")
	require.Contains(t, s.fails(t, cli.ExitFailed, "init", "--genesis", genesis, "--genesis-hash", strings.Repeat("0", 64)), "another genesis")
	require.Contains(t, s.fails(t, cli.ExitFailed, "init", "--genesis", home.ConfigFile()), "not a genesis file")
	sound, err := os.ReadFile(genesis)
	require.NoError(t, err)
	for wrong, cause := range map[[2]string]string{{`"msPerView"`, `"msPerVew"`}: "msPerVew", {`"power": "10"`, `"power": "9"`}: "power must be 10"} {
		spoiled := filepath.Join(t.TempDir(), "genesis.json")
		require.NoError(t, os.WriteFile(spoiled, []byte(strings.Replace(string(sound), wrong[0], wrong[1], 1)), 0o600))
		require.Contains(t, s.fails(t, cli.ExitFailed, "init", "--genesis", spoiled), cause)
	}
	s.ok(t, "init", "--genesis", genesis)
	s.ok(t, "init", "--genesis", genesis)

	third := newShell(t)
	third.ok(t, "testnet", "init", "--validators", "1", "--base-port", "0")
	require.Contains(t, s.fails(t, cli.ExitFailed, "init", "--genesis", testnet.DevHome(third.home).FirstNode().Config().GenesisFile()), "a home serves one chain")
}
