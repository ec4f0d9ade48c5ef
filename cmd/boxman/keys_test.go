package main

import (
	"encoding/hex"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// The first test vector of RFC 8032.
const (
	rfcSeed      = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60"
	rfcPublicKey = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"
)

func requirePrivate(t *testing.T, path string) {
	t.Helper()
	info, err := os.Stat(path)
	require.NoError(t, err)
	if runtime.GOOS != "windows" {
		require.Equal(t, os.FileMode(0o600), info.Mode().Perm(), path)
	}
}

func fileHolding(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func TestKeysAreEncryptedUnlessPlain(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	refusal := s.fails(t, cli.ExitFailed, "keys", "add", "carol")
	for _, way := range []string{"BOXMAN_PASSPHRASE", "--passphrase-file", "--plain"} {
		require.Contains(t, refusal, way)
	}
	require.Empty(t, s.ok(t, "keys", "list", "--json"))

	carol := decode[keyring.Entry](t, s.withVariable("BOXMAN_PASSPHRASE", "open sesame").ok(t, "keys", "add", "Carol", "--json"))
	dave := decode[keyring.Entry](t, s.ok(t, "keys", "add", "dave", "--plain", "--json"))
	require.True(t, carol.Encrypted)
	require.False(t, dave.Encrypted)
	requirePrivate(t, filepath.Join(s.home, "keys", "carol.json"))
	requirePrivate(t, filepath.Join(s.home, "keys", "dave.json"))

	require.Contains(t, s.fails(t, cli.ExitFailed, "keys", "add", "CAROL"), "already exists")
	require.Contains(t, s.fails(t, cli.ExitFailed, "keys", "add", "../x", "--plain"), "a key's name is")
	require.Contains(t, s.fails(t, cli.ExitFailed, "keys", "show", "carl"), "has carol, dave")
	require.Equal(t, []keyring.Entry{carol, dave}, decodeLines[keyring.Entry](t, s.ok(t, "keys", "list", "--json")))
	require.Equal(t, carol.Address.String(), decode[map[string]any](t, s.ok(t, "keys", "show", "carol", "--json"))["address"])
}

func TestADamagedKeyDoesNotHideTheOthers(t *testing.T) {
	s := newShell(t)
	s.ok(t, "keys", "add", "good", "--plain")
	require.NoError(t, os.WriteFile(filepath.Join(s.home, "keys", "bad.json"), []byte("{"), 0o600))
	r := s.run(t, "keys", "list")
	require.Equal(t, cli.ExitFailed, r.status)
	require.Contains(t, r.stdout, "good")
	require.Contains(t, r.stderr, "bad.json")
}

func TestKeysMoveBetweenHomes(t *testing.T) {
	t.Parallel()
	from, to := newShell(t).withVariable("BOXMAN_PASSPHRASE", "open sesame"), newShell(t)
	entry := decode[keyring.Entry](t, from.withStdin(rfcSeed+"\r\n").ok(t, "keys", "import", "rfc", "--json"))
	require.Equal(t, rfcPublicKey, hex.EncodeToString(entry.Address[:]))

	exported := from.ok(t, "keys", "export", "rfc")
	require.Equal(t, "argon2id", decode[map[string]any](t, exported)["kdf"])
	require.NotContains(t, exported, rfcSeed)
	require.Equal(t, entry, decode[keyring.Entry](t, to.withStdin(exported).ok(t, "keys", "import", "rfc", "-", "--json")))

	file := filepath.Join(t.TempDir(), "web.json")
	from.ok(t, "keys", "export", "rfc", "--browser", "--output", file)
	requirePrivate(t, file)
	require.Contains(t, from.fails(t, cli.ExitFailed, "keys", "export", "rfc", "--output", file), "exists")
	to.ok(t, "keys", "import", "web", file)
	require.Contains(t, to.ok(t, "keys", "export", "web"), "pbkdf2-sha256")
	key, err := testnet.DevHome(to.home).Keys().Load("web", func() (string, error) { return "open sesame", nil })
	require.NoError(t, err)
	require.Equal(t, entry.Address, key.Address())
}

func TestImportNeverRepeatsASecret(t *testing.T) {
	s := newShell(t)
	for _, r := range []result{
		s.run(t, "keys", "import", "x", rfcSeed),
		s.run(t, "keys", "import", rfcSeed),
		s.withStdin(rfcSeed[:63]).run(t, "keys", "import", "x", "--plain"),
		s.withStdin(strings.Repeat(rfcSeed, 100)).run(t, "keys", "import", "x", "--plain"),
		s.run(t, "table", "settle", "--from", rfcSeed),
	} {
		require.NotEqual(t, cli.ExitDone, r.status)
		require.NotContains(t, r.stdout+r.stderr, rfcSeed[:32])
	}
}

func TestAnEncryptedKeySigns(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	seed := c.key(t, c.player(t)).Seed()
	s := newShell(t).withVariable("BOXMAN_NODE", c.rpc)
	s.withStdin(hex.EncodeToString(seed[:])).withVariable("BOXMAN_PASSPHRASE", " sésame ").ok(t, "keys", "import", "carol")
	bet := []string{"table", "bet", "field:1", "--json", "--from", types.KeyFromSeed(seed).Address().String()}

	locked := decode[map[string]string](t, s.fails(t, cli.ExitFailed, bet...))
	require.Equal(t, "KEY_LOCKED", locked["code"])
	require.Contains(t, locked["message"], "BOXMAN_PASSPHRASE")

	s = s.withVariable("BOXMAN_PASSPHRASE", "sésame")
	require.Contains(t, s.fails(t, cli.ExitFailed, bet...), "wrong passphrase")
	for text, want := range map[string]string{"\nsecond": "is empty", "\xff\xfes\x00": "not UTF-8", strings.Repeat("x", 5000): "longer than"} {
		require.Contains(t, s.withVariable("BOXMAN_PASSPHRASE_FILE", fileHolding(t, text)).fails(t, cli.ExitFailed, bet...), want)
	}
	require.Contains(t, s.ok(t, append(bet, "--passphrase-file", fileHolding(t, "\ufeff sésame \r\n"))...), "GlobalTableBetAccepted")
}
