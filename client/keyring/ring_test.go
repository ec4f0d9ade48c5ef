package keyring_test

import (
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/types"
)

// The first key of RFC 8032, section 7.1, and the passphrase of testdata/webcrypto.json.
const (
	seedHex    = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60"
	address    = "box16adfsqvzky9t042tlmfujeq88g8wzuhnm2nzxfd0qgdx3ac82ydqvltknq"
	passphrase = "caf\u00e9 \U0001F3B2 boxcars"
	// decomposed is the same passphrase with its accent as a character of its own.
	decomposed = "cafe\u0301 \U0001F3B2 boxcars"
)

var testKey = types.KeyFromSeed([32]byte(unhex(seedHex)))

func unhex(text string) []byte {
	raw, err := hex.DecodeString(text)
	if err != nil {
		panic(err)
	}
	return raw
}

func newRing(t *testing.T) (keyring.Ring, string) {
	dir := filepath.Join(t.TempDir(), "home", "keys")
	return keyring.Open(dir), dir
}

func typing(text string) func() (string, error) {
	return func() (string, error) { return text, nil }
}

func neverAsked(t *testing.T) func() (string, error) {
	return func() (string, error) {
		t.Error("a passphrase was asked for")
		return "", nil
	}
}

func requireTestKey(t *testing.T, ring keyring.Ring, name string, ask func() (string, error)) {
	t.Helper()
	key, err := ring.Load(name, ask)
	require.NoError(t, err)
	require.Equal(t, [32]byte(unhex(seedHex)), key.Seed())
	require.Equal(t, address, key.Address().String())
}

func TestPlainKey(t *testing.T) {
	ring, dir := newRing(t)
	require.NoError(t, ring.Add("Alice", testKey, ""))
	requireTestKey(t, ring, " ALICE\r\n", neverAsked(t))

	entry, err := ring.Show("alice")
	require.NoError(t, err)
	require.Equal(t, keyring.Entry{Name: "alice", Address: testKey.Address()}, entry)

	exported, err := ring.Export("alice")
	require.NoError(t, err)
	require.JSONEq(t, plainFile, string(exported))
	forBrowser, err := ring.ExportForBrowser("alice", neverAsked(t))
	require.NoError(t, err)
	require.Equal(t, exported, forBrowser)

	for path, mode := range map[string]fs.FileMode{dir: 0o700, filepath.Join(dir, "alice.json"): 0o600} {
		info, err := os.Stat(path)
		require.NoError(t, err)
		require.Equal(t, mode, info.Mode().Perm())
	}
}

func TestEncryptedKey(t *testing.T) {
	ring, dir := newRing(t)
	require.NoError(t, ring.Add("alice", testKey, decomposed))
	requireTestKey(t, ring, "alice", typing(passphrase))

	stored, err := os.ReadFile(filepath.Join(dir, "alice.json"))
	require.NoError(t, err)
	require.NotContains(t, string(stored), seedHex)
	entry, err := ring.Show("alice")
	require.NoError(t, err)
	require.Equal(t, keyring.Entry{Name: "alice", Address: testKey.Address(), Encrypted: true}, entry)

	_, err = ring.Load("alice", typing(passphrase+" "))
	require.ErrorIs(t, err, keyring.ErrWrongPassphrase)
	require.NotContains(t, err.Error(), "boxcars")
	for _, ask := range []func() (string, error){nil, typing("")} {
		_, err = ring.Load("alice", ask)
		require.ErrorIs(t, err, keyring.ErrPassphraseNeeded)
		_, err = ring.ExportForBrowser("alice", ask)
		require.ErrorIs(t, err, keyring.ErrPassphraseNeeded)
	}
	interrupted := errors.New("interrupted")
	_, err = ring.Load("alice", func() (string, error) { return "", interrupted })
	require.ErrorIs(t, err, interrupted)
}

func TestAddRefusesBadInput(t *testing.T) {
	ring, dir := newRing(t)
	require.ErrorContains(t, ring.Add("alice", types.Key{}, ""), "no key to store")
	require.ErrorContains(t, ring.Add("alice", testKey, strings.Repeat("x", 1025)), "at most 1024 bytes")
	require.ErrorContains(t, ring.Add("alice", testKey, "caf\xe9"), "UTF-8")
	require.NoDirExists(t, dir)
}

func TestAKeyIsNeverReplaced(t *testing.T) {
	ring, _ := newRing(t)
	require.NoError(t, ring.Add("alice", testKey, ""))
	require.ErrorIs(t, ring.Add("ALICE", types.GenerateKey(), ""), keyring.ErrExists)
	_, err := ring.Import("Alice", []byte(strings.Repeat("7", 64)), neverAsked(t))
	require.ErrorIs(t, err, keyring.ErrExists)
	requireTestKey(t, ring, "alice", nil)

	// The name is taken while the person is still typing.
	_, err = ring.Import("bob", []byte(strings.Repeat("7", 64)), func() (string, error) { return "", ring.Add("bob", testKey, "") })
	require.ErrorIs(t, err, keyring.ErrExists)
	requireTestKey(t, ring, "bob", nil)
}

func TestConcurrentAddsHaveOneWinner(t *testing.T) {
	ring, _ := newRing(t)
	winners := make(chan types.Address, 8)
	var adders sync.WaitGroup
	for range cap(winners) {
		adders.Go(func() {
			key := types.GenerateKey()
			if err := ring.Add("alice", key, ""); err != nil {
				assert.ErrorIs(t, err, keyring.ErrExists)
				return
			}
			winners <- key.Address()
		})
	}
	adders.Wait()
	require.Len(t, winners, 1)
	entries, err := ring.List()
	require.NoError(t, err)
	require.Equal(t, []keyring.Entry{{Name: "alice", Address: <-winners}}, entries)
}

func TestNames(t *testing.T) {
	ring, dir := newRing(t)
	for _, name := range []string{
		"", " ", ".", "..", "../alice", "/alice", `a\b`, "a/b", "a b", "a\x00", "a\nb", "-a", ".a", "alice.json",
		"\u212aate", "zo\u00eb", strings.Repeat("a", 33), seedHex, address,
	} {
		require.ErrorContains(t, ring.Add(name, testKey, ""), "1 to 32 letters", "%q", name)
		_, err := ring.Show(name)
		require.ErrorContains(t, err, "1 to 32 letters", "%q", name)
		require.NotContains(t, err.Error(), seedHex[:8])
	}
	require.NoDirExists(t, filepath.Dir(dir))

	for _, name := range []string{"a", "7", "Bot-12_b", strings.Repeat("a", 32)} {
		require.NoError(t, ring.Add(name, testKey, ""))
		require.FileExists(t, filepath.Join(dir, strings.ToLower(name)+".json"))
	}
}

func TestMissingKey(t *testing.T) {
	ring, dir := newRing(t)
	entries, err := ring.List()
	require.NoError(t, err)
	require.Empty(t, entries)
	_, err = ring.Load("alice", neverAsked(t))
	require.ErrorIs(t, err, keyring.ErrNotFound)
	require.ErrorContains(t, err, filepath.Join(dir, "alice.json"))
	_, err = ring.Export("alice")
	require.ErrorIs(t, err, keyring.ErrNotFound)
	require.NoDirExists(t, dir)
}

func TestAFolderFilledByHand(t *testing.T) {
	dir := t.TempDir()
	ring := keyring.Open(dir)
	for name, content := range map[string]string{
		"Zoe.JSON": plainFile, "bob.json": webCryptoFile, "bob-2.json": plainFile,
		"cut.json": plainFile[:40], "my key.json": plainFile,
		"notes.txt": "", "._bob.json": "", ".bob.json.1.tmp": "",
	} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}

	entries, err := ring.List()
	require.Equal(t, []keyring.Entry{
		{Name: "bob", Address: testKey.Address(), Encrypted: true},
		{Name: "bob-2", Address: testKey.Address()},
		{Name: "zoe", Address: testKey.Address()},
	}, entries)
	require.ErrorIs(t, err, keyring.ErrDamaged)
	require.ErrorContains(t, err, "cut.json")
	require.ErrorContains(t, err, "my key.json")
	require.Len(t, strings.Split(err.Error(), "\n"), 2)

	requireTestKey(t, ring, "zoe", nil)
	require.ErrorIs(t, ring.Add("zoe", testKey, ""), keyring.ErrExists)
	require.ErrorIs(t, ring.Add("cut", testKey, ""), keyring.ErrExists)
}

func TestFilesThatDifferOnlyInCase(t *testing.T) {
	ring, dir := newRing(t)
	require.NoError(t, ring.Add("alice", testKey, ""))
	twin := filepath.Join(dir, "Alice.json")
	if _, err := os.Stat(twin); err == nil {
		t.Skip("this file system ignores letter case")
	}
	require.NoError(t, os.WriteFile(twin, []byte(webCryptoFile), 0o600))
	_, err := ring.Load("alice", neverAsked(t))
	require.ErrorContains(t, err, "differ only in letter case")
}
