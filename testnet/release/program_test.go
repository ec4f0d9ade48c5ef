//go:build release

package release

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

var (
	releasedPath = flag.String("released", "", "the released binary")
	currentPath  = flag.String("current", "", "this build's binary")
)

const patience = 4 * time.Minute

// A program is one of the binaries, with a home and perhaps a node.
type program struct {
	t         *testing.T
	path      string
	variables []string
}

func programs(t *testing.T, home string) (released, current program) {
	variables := []string{"BOXMAN_JSON=1", "BOXMAN_HOME=" + home}
	return program{t, *releasedPath, variables}, program{t, *currentPath, variables}
}

func (p program) with(variables ...string) program {
	p.variables = append(variables, p.variables...)
	return p
}

// command splits its line at spaces before it fills in the values, which may then have some.
func (p program) command(line string, values ...any) *exec.Cmd {
	args := strings.Split(fmt.Sprintf(strings.Join(strings.Fields(line), "\x00"), values...), "\x00")
	ctx, cancel := context.WithTimeout(p.t.Context(), patience)
	cmd := exec.CommandContext(ctx, p.path, args...)
	cmd.Env = append(os.Environ(), p.variables...)
	p.t.Cleanup(func() {
		cancel()
		_ = cmd.Wait() // so that it is gone before its home is
	})
	return cmd
}

func (p program) output(line string, values ...any) string {
	p.t.Helper()
	var stderr bytes.Buffer
	cmd := p.command(line, values...)
	cmd.Stderr = &stderr
	stdout, err := cmd.Output()
	require.NoError(p.t, err, "%s: %s", cmd, &stderr)
	return string(stdout)
}

// run returns the last JSON value that a command prints.
func (p program) run(line string, values ...any) value {
	p.t.Helper()
	printed := decodeAll(p.t, p.output(line, values...))
	require.NotEmpty(p.t, printed, line)
	return printed[len(printed)-1]
}

// A process is a command that keeps running.
type process struct {
	*exec.Cmd
	t              *testing.T
	stdout, stderr string
}

func (p program) start(line string, values ...any) *process {
	dir := p.t.TempDir()
	started := &process{p.command(line, values...), p.t, filepath.Join(dir, "stdout"), filepath.Join(dir, "stderr")}
	stdout, err := os.Create(started.stdout)
	require.NoError(p.t, err)
	defer stdout.Close()
	stderr, err := os.Create(started.stderr)
	require.NoError(p.t, err)
	defer stderr.Close()
	started.Stdout, started.Stderr = stdout, stderr
	require.NoError(p.t, started.Start())
	return started
}

func (p *process) read(file string) string {
	text, err := os.ReadFile(file)
	require.NoError(p.t, err)
	return string(text)
}

// first waits for the first JSON value that it prints.
func (p *process) first() value {
	p.t.Helper()
	await(p.t, func() bool { return strings.Contains(p.read(p.stdout), "\n") }, func() string { return p.String() + ": " + p.read(p.stderr) })
	line, _, _ := strings.Cut(p.read(p.stdout), "\n")
	return decodeAll(p.t, line)[0]
}

func (p *process) stop() {
	p.t.Helper()
	require.NoError(p.t, p.Process.Signal(os.Interrupt))
	require.NoError(p.t, p.Wait(), "%s: %s", p, p.read(p.stderr))
}

// fails waits for it to end with status 1, and returns what it said.
func (p *process) fails() string {
	p.t.Helper()
	require.EqualError(p.t, p.Wait(), "exit status 1", "%s: %s", p, p.read(p.stderr))
	return p.read(p.stderr)
}

func await(t *testing.T, condition func() bool, explain func() string) {
	t.Helper()
	for started := time.Now(); !condition(); time.Sleep(50 * time.Millisecond) {
		if time.Since(started) > patience/2 {
			require.FailNow(t, "it never happened", explain())
		}
	}
}

// awaitHeight waits for a node that may not be up yet.
func (p program) awaitHeight(node string, height int) {
	p.t.Helper()
	var said []byte
	await(p.t, func() bool {
		var status struct{ Height int }
		said, _ = p.command("status --node %s", node).CombinedOutput()
		return json.Unmarshal(said, &status) == nil && status.Height >= height
	}, func() string { return fmt.Sprintf("height %d at %s: %s", height, node, said) })
}

var portsTaken atomic.Int32

// freePorts returns the first of so many in a row: above a node's usual ones, and below those that a system hands out.
func freePorts(t *testing.T, count int) int {
	for {
		first, free := 27_000+int(portsTaken.Add(int32(count)))-count, true
		for port := first; port < first+count && free; port++ {
			listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
			if free = err == nil; free {
				require.NoError(t, listener.Close())
			}
		}
		if free {
			return first
		}
	}
}

// initChain lays out a chain that dev can run too, with quick blocks and rounds.
func (p program) initChain(validators int) []value {
	made := p.run("testnet init --validators %d --base-port %d", validators, freePorts(p.t, 10*validators)).list("validators")
	for _, validator := range made {
		path := filepath.Join(validator.text("home"), "config", "genesis.json")
		genesis, err := os.ReadFile(path)
		require.NoError(p.t, err)
		for name, ms := range map[string]int{"msPerView": 150, "bettingMs": 3000, "lockMs": 150, "payoutMs": 150, "cooldownMs": 150, "answerMs": 1} {
			genesis = regexp.MustCompile(`"`+name+`": *[1-9]\d*`).ReplaceAll(genesis, fmt.Appendf(nil, "%q: %d", name, ms))
		}
		require.NoError(p.t, os.WriteFile(path, genesis, 0o600))
	}
	return made
}
