package main

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"net"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

const (
	// deadline is for anything that should take seconds, on a machine that is busy with other work.
	deadline = nettest.Patience
	// childVariable makes the test binary act as boxman. Its value is the default node.
	childVariable = "TEST_AS_BOXMAN"
)

// scratch outlives single tests.
var scratch string

func TestMain(m *testing.M) {
	if cli.DefaultNode = os.Getenv(childVariable); cli.DefaultNode != "" {
		main()
	}
	if err := runTests(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// runTests keeps the tests away from the user's variables, home and node.
func runTests(m *testing.M) (err error) {
	if scratch, err = os.MkdirTemp("", "boxman-test-"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	for _, pair := range os.Environ() {
		if name, _, _ := strings.Cut(pair, "="); strings.HasPrefix(name, "BOXMAN_") {
			_ = os.Unsetenv(name)
		}
	}
	if err := os.Setenv("HOME", scratch); err != nil {
		return err
	}
	deaf, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	defer deaf.Close()
	go hangUp(deaf)
	cli.DefaultNode = deaf.Addr().String()
	// Most tests wait for blocks, not for a core.
	if err := flag.Set("test.parallel", "4"); err != nil {
		return err
	}
	m.Run()
	return stopShared()
}

func hangUp(listener net.Listener) {
	for {
		caller, err := listener.Accept()
		if err != nil {
			return
		}
		_ = caller.Close()
	}
}

// A shell runs commands in this process, in one home. Its with methods return changed copies.
type shell struct {
	home      string
	stdin     string
	variables []string
}

// newShell has an empty home and no node.
func newShell(t *testing.T) shell { return shell{home: t.TempDir()} }

func (s shell) withStdin(text string) shell {
	s.stdin = text
	return s
}

func (s shell) withVariable(name, value string) shell {
	s.variables = append([]string{name + "=" + value}, s.variables...)
	return s
}

func (s shell) getenv(name string) string {
	for _, pair := range s.variables {
		if value, found := strings.CutPrefix(pair, name+"="); found {
			return value
		}
	}
	if name == "BOXMAN_HOME" {
		return s.home
	}
	return ""
}

type result struct {
	status         int
	stdout, stderr string
}

func (s shell) run(t *testing.T, args ...string) result {
	ctx, cancel := context.WithTimeout(t.Context(), deadline)
	defer cancel()
	var stdout, stderr bytes.Buffer
	e := &cli.Env{Stdin: strings.NewReader(s.stdin), Stdout: &stdout, Stderr: &stderr, Getenv: s.getenv}
	status := run(ctx, e, args)
	return result{status, stdout.String(), stderr.String()}
}

// ok runs a command that must succeed, and returns its stdout.
func (s shell) ok(t *testing.T, args ...string) string {
	t.Helper()
	r := s.run(t, args...)
	require.Equal(t, cli.ExitDone, r.status, "%v: %s", args, r.stderr)
	return r.stdout
}

// fails runs a command that must end with a status, and returns its stderr.
func (s shell) fails(t *testing.T, status int, args ...string) string {
	t.Helper()
	r := s.run(t, args...)
	require.Equal(t, status, r.status, "%v: %s%s", args, r.stdout, r.stderr)
	return r.stderr
}

// decode reads output that is one JSON value on one line.
func decode[T any](t *testing.T, output string) T {
	t.Helper()
	values := decodeLines[T](t, output)
	require.Len(t, values, 1, output)
	return values[0]
}

func decodeLines[T any](t *testing.T, output string) (values []T) {
	t.Helper()
	for line := range strings.Lines(output) {
		var value T
		require.NoError(t, json.Unmarshal([]byte(line), &value), line)
		values = append(values, value)
	}
	return values
}
