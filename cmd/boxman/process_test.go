//go:build unix

package main

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/devcmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/nodecmd"
	"github.com/boxman-chain/boxman/testnet"
)

// A process is boxman running on its own, as the test binary under another name.
type process struct {
	*exec.Cmd
	stdout *bufio.Reader
	stderr bytes.Buffer
}

func (s shell) command(t *testing.T, args ...string) *exec.Cmd {
	self, err := os.Executable()
	require.NoError(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), deadline)
	cmd := exec.CommandContext(ctx, self, args...)
	cmd.Env = append(append(os.Environ(), childVariable+"="+cli.DefaultNode, "BOXMAN_HOME="+s.home), s.variables...)
	t.Cleanup(func() {
		cancel()
		_ = cmd.Wait() // so that it is gone before its home is
	})
	return cmd
}

func (s shell) start(t *testing.T, args ...string) *process {
	p := &process{Cmd: s.command(t, args...)}
	stdout, err := p.StdoutPipe()
	require.NoError(t, err)
	p.stdout, p.Stderr = bufio.NewReader(stdout), &p.stderr
	require.NoError(t, p.Start())
	return p
}

func (p *process) line(t *testing.T) string {
	t.Helper()
	line, err := p.stdout.ReadString('\n')
	if err != nil {
		require.FailNow(t, "it ended early", "%v: %s", p.Wait(), &p.stderr)
	}
	return line
}

// finish waits for a clean exit, and returns the rest of stdout.
func (p *process) finish(t *testing.T) string {
	t.Helper()
	rest, err := io.ReadAll(p.stdout)
	require.NoError(t, err)
	require.NoError(t, p.Wait(), "%s", &p.stderr)
	return string(rest)
}

func (p *process) killAfter(t *testing.T, delay time.Duration) {
	t.Helper()
	time.Sleep(delay)
	require.NoError(t, p.Process.Kill())
	require.EqualError(t, p.Wait(), "signal: killed", "%s", &p.stderr)
}

// requireReplays checks dev's last line against a replay of its home.
func (s shell) requireReplays(t *testing.T, lastLine string) devcmd.DevSummaryJSON {
	t.Helper()
	summary := decode[map[string]any](t, lastLine)
	require.Len(t, summary, 4)
	require.Regexp(t, `^[0-9a-f]{64}$`, summary["appHash"])
	require.Equal(t, map[string]any{"height": summary["height"], "appHash": summary["appHash"]}, decode[map[string]any](t, s.ok(t, "replay", "--json")))
	return decode[devcmd.DevSummaryJSON](t, lastLine)
}

func TestFourValidatorsPlayAndReplay(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	dev := s.start(t, "dev", "--validators", "4", "--bots", "5", "--rounds", "2", "--json")
	require.Regexp(t, `^\{"rpc":"http://127.0.0.1:\d+","gateway":"[^"]*","chainId":"[\w-]+"\}\n$`, dev.line(t))
	require.Contains(t, s.ok(t, "table", "bet", "field:0.01", "--from", "alice"), "balance 999.99 DBC")
	require.Regexp(t, `\nbot\d (bets|wins|loses) `, s.ok(t, "table", "watch", "--rounds", "1"))

	lastLine := dev.finish(t)
	summary := s.requireReplays(t, lastLine)
	require.Equal(t, 2, summary.Rounds)
	require.Greater(t, summary.Bets, 5)
	other := decode[nodecmd.ReplayJSON](t, s.ok(t, "replay", "--json", "--home", filepath.Join(s.home, "dev", "chain", "node3")))
	require.InDelta(t, summary.Height, other.Height, float64(summary.Height)/2, "a node's own home replays too")
	for _, name := range []string{"admin", "alice", "bob"} {
		requirePrivate(t, filepath.Join(s.home, "keys", name+".json"))
	}
	require.Contains(t, s.fails(t, cli.ExitFailed, "dev", "--validators", "2"), "has 4 validators")
}

func TestOneDevForEachHome(t *testing.T) {
	t.Parallel()
	s, other := newShell(t), newShell(t)
	first, second := s.start(t, "dev", "--json"), other.start(t, "dev")
	endpoints := decode[testnet.Endpoints](t, first.line(t))
	banner := second.line(t)
	require.Regexp(t, `^Node +http://127.0.0.1:\d+ +chain `, banner)
	require.NotContains(t, banner, endpoints.RPC+" ")
	require.NotContains(t, banner, endpoints.ChainID)

	intruder := s.command(t, "dev")
	output, err := intruder.CombinedOutput()
	require.EqualError(t, err, "exit status 1")
	require.Contains(t, string(output), "already running")
	for _, home := range []shell{s, other} {
		require.Contains(t, home.ok(t, "table", "bet", "field:1", "--from", "bob"), "balance 999 DBC")
		require.NotZero(t, decode[nodecmd.ReplayJSON](t, home.ok(t, "replay", "--json")).Height, "from the running node")
	}

	require.NoError(t, first.Process.Signal(os.Interrupt))
	require.NoError(t, second.Process.Signal(syscall.SIGTERM))
	s.requireReplays(t, first.finish(t))
	require.Regexp(t, `(?s)Keys +admin, alice, bob.*--home `+other.home+`.*Stopped at block \d+.*\nApp hash [0-9a-f]{64}\n$`, second.finish(t))
	require.Contains(t, s.fails(t, cli.ExitFailed, "table", "show"), `"boxman dev"`)
}

func TestDevResumesFromAKillDuringItsFirstStart(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(2, 7))
	// Each of these appears at a later stage of the first start.
	for _, stage := range []string{"dev/lock", "keys/admin.json", "dev/chain.new", "dev/chain", "dev/chain/node0/data/blockstore.db", "dev/chain/node0/data/cs.wal"} {
		s := newShell(t)
		dev := s.start(t, "dev", "--json")
		require.Eventually(t, func() bool {
			_, late := testnet.DevHome(s.home).Endpoints()
			_, err := os.Stat(filepath.Join(s.home, stage))
			return err == nil || late
		}, deadline, time.Millisecond)
		dev.killAfter(t, time.Duration(random.IntN(5000))*time.Microsecond)

		dev = s.start(t, "dev", "--json")
		dev.line(t)
		require.NoError(t, dev.Process.Signal(os.Interrupt))
		s.requireReplays(t, dev.finish(t))
	}
}

func TestDevResumesFromKillsDuringPlay(t *testing.T) {
	t.Parallel()
	random, c := rand.New(rand.NewPCG(2, 9)), &casino{shell: newShell(t)}
	require.NoError(t, c.create(4, nil))
	for kill := range 4 {
		dev := c.start(t, "dev", "--json")
		// The others may come while it recovers from the kill before.
		if kill%2 == 0 {
			dev.line(t)
		}
		dev.killAfter(t, time.Duration(random.IntN(1500))*time.Millisecond)
	}
	dev := c.start(t, "dev", "--rounds", "2", "--json")
	dev.line(t)
	summary := c.requireReplays(t, dev.finish(t))
	require.Equal(t, 2, summary.Rounds)
	require.NotZero(t, summary.Bets)
}
