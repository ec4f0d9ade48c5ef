package keyring_test

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/pbkdf2"
	"crypto/sha256"
	_ "embed"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/argon2"
	"golang.org/x/text/encoding/unicode"

	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/types"
)

const plainFile = `{
  "version": 1,
  "address": "` + address + `",
  "kdf": "none",
  "seed": "` + seedHex + `"
}
`

// webCryptoFile was written in JavaScript, with WebCrypto alone, from the format's description.
//
//go:embed testdata/webcrypto.json
var webCryptoFile string

// documented is a second implementation of the encrypted format.
type documented struct {
	Version    int    `json:"version"`
	Address    string `json:"address"`
	KDF        string `json:"kdf"`
	Iterations int    `json:"iterations"`
	MemoryKiB  int    `json:"memoryKiB"`
	Lanes      int    `json:"lanes"`
	Seed       string `json:"seed,omitempty"`
	Salt       string `json:"salt"`
	Nonce      string `json:"nonce"`
	Ciphertext string `json:"ciphertext"`
	Checksum   string `json:"checksum"`
}

func parse(t *testing.T, data []byte) (file documented) {
	require.NoError(t, json.Unmarshal(data, &file))
	return file
}

// signedOff returns the file with a right checksum.
func (d documented) signedOff(t *testing.T) []byte {
	d.Checksum = fmt.Sprintf("%x", sha256.Sum256(fmt.Appendf(nil, "%s:%s:%d:%d:%d:%s:%s:%s",
		d.Address, d.KDF, d.Iterations, d.MemoryKiB, d.Lanes, d.Salt, d.Nonce, d.Ciphertext)))
	data, err := json.Marshal(d)
	require.NoError(t, err)
	return data
}

func (d documented) cipher(t *testing.T) cipher.AEAD {
	key, err := pbkdf2.Key(sha256.New, passphrase, unhex(d.Salt), d.Iterations, 32)
	require.NoError(t, err)
	if d.KDF == "argon2id" {
		key = argon2.IDKey([]byte(passphrase), unhex(d.Salt), uint32(d.Iterations), uint32(d.MemoryKiB), uint8(d.Lanes), 32)
	}
	block, err := aes.NewCipher(key)
	require.NoError(t, err)
	aead, err := cipher.NewGCM(block)
	require.NoError(t, err)
	return aead
}

func TestReadsWhatWebCryptoWrote(t *testing.T) {
	ring, _ := newRing(t)
	entry, err := ring.Import("Browser", []byte(webCryptoFile), neverAsked(t))
	require.NoError(t, err)
	require.Equal(t, keyring.Entry{Name: "browser", Address: testKey.Address(), Encrypted: true}, entry)
	requireTestKey(t, ring, "browser", typing(decomposed))

	exported, err := ring.Export("browser")
	require.NoError(t, err)
	require.JSONEq(t, webCryptoFile, string(exported))
}

func TestWritesTheDocumentedFormat(t *testing.T) {
	ring, _ := newRing(t)
	_, err := ring.Import("alice", []byte(seedHex), typing(passphrase))
	require.NoError(t, err)
	stored, err := ring.Export("alice")
	require.NoError(t, err)
	forBrowser, err := ring.ExportForBrowser("alice", typing(passphrase))
	require.NoError(t, err)

	first, second := parse(t, stored), parse(t, forBrowser)
	require.Equal(t, []any{"argon2id", 3, 65536, 4}, []any{first.KDF, first.Iterations, first.MemoryKiB, first.Lanes})
	require.Equal(t, []any{"pbkdf2-sha256", 600_000}, []any{second.KDF, second.Iterations})
	require.NotEqual(t, first.Salt, second.Salt)
	require.NotEqual(t, first.Nonce, second.Nonce)
	for _, file := range []documented{first, second} {
		require.Empty(t, file.Seed)
		require.Equal(t, parse(t, file.signedOff(t)), file)
		seed, err := file.cipher(t).Open(nil, unhex(file.Nonce), unhex(file.Ciphertext), []byte("boxman/key/v1:"+address))
		require.NoError(t, err)
		require.Equal(t, unhex(seedHex), seed)
	}
}

func TestImportTakesWhatPeopleSave(t *testing.T) {
	crlf := strings.ReplaceAll(plainFile, "\n", "\r\n")
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(crlf)
	require.NoError(t, err)
	for _, input := range []string{
		plainFile, "\ufeff" + crlf, utf16, strings.Replace(plainFile, seedHex, strings.ToUpper(seedHex), 1),
		seedHex, "\ufeff " + strings.ToUpper(seedHex) + "\r\n", "0x" + seedHex,
	} {
		ring, _ := newRing(t)
		entry, err := ring.Import("alice", []byte(input), nil)
		require.NoError(t, err)
		require.False(t, entry.Encrypted)
		requireTestKey(t, ring, "alice", nil)
	}
}

func TestImportRefusesBadInput(t *testing.T) {
	altered := func(change func(*documented)) string {
		file := parse(t, []byte(webCryptoFile))
		change(&file)
		return string(file.signedOff(t))
	}
	argon := func(iterations, memoryKiB, lanes int) string {
		return altered(func(d *documented) {
			d.KDF, d.Iterations, d.MemoryKiB, d.Lanes = "argon2id", iterations, memoryKiB, lanes
		})
	}
	ring, dir := newRing(t)
	for _, bad := range []struct{ complaint, input string }{
		{"neither a key file nor a seed", ""},
		{"neither a key file nor a seed", seedHex[:63]},
		{"neither a key file nor a seed", seedHex + seedHex},
		{"neither a key file nor a seed", seedHex[:63] + "g"},
		{"neither a key file nor a seed", address},
		{"longer than 4096 bytes", plainFile + strings.Repeat(" ", 4096)},
		{"not a complete JSON object", "{}"},
		{"not a complete JSON object", plainFile[:len(plainFile)-6]},
		{"not a complete JSON object", plainFile + plainFile},
		{"has version 2", `{"version": 2, "kdf": {}}`},
		{"malformed", strings.Replace(plainFile, address, "box1"+seedHex, 1)},
		{"seed is not that of its address", strings.Replace(plainFile, "7f60", "7f61", 1)},
		{"seed is not that of its address", strings.Replace(plainFile, "7f60", "7f", 1)},
		{"its kdf is not", strings.Replace(plainFile, "none", seedHex, 1)},
		{"has a plain seed", altered(func(d *documented) { d.Seed = seedHex })},
		{"wrong length", altered(func(d *documented) { d.Salt = "" })},
		{"wrong length", altered(func(d *documented) { d.Nonce += "00" })},
		{"wrong length", altered(func(d *documented) { d.Ciphertext = d.Ciphertext[2:] })},
		{"iterations must be", altered(func(d *documented) { d.Iterations = 599_999 })},
		{"iterations must be", altered(func(d *documented) { d.Iterations = 10_000_001 })},
		{"iterations must be", argon(0, 65536, 4)},
		{"iterations must be", argon(11, 65536, 4)},
		{"memoryKiB must be", argon(3, 19455, 4)},
		{"memoryKiB must be", argon(3, 1<<20+1, 4)},
		{"lanes must be", argon(3, 65536, 0)},
		{"lanes must be", argon(3, 65536, 17)},
		{"malformed", argon(3, 65536, 260)},
	} {
		_, err := ring.Import("alice", []byte(bad.input), neverAsked(t))
		require.ErrorContains(t, err, bad.complaint)
		require.NotContains(t, err.Error(), seedHex[:8])
	}
	require.NoDirExists(t, dir)
}

// Damage is found before anyone is asked for a passphrase, so it never passes for a wrong one.
func TestEveryChangedByteIsNoticed(t *testing.T) {
	dir := t.TempDir()
	for _, sound := range []string{plainFile, webCryptoFile} {
		for i := range len(strings.TrimSpace(sound)) {
			data := []byte(sound)
			data[i] ^= 1
			require.NoError(t, os.WriteFile(filepath.Join(dir, "alice.json"), data, 0o600))
			_, err := keyring.Open(dir).Load("alice", neverAsked(t))
			require.ErrorIs(t, err, keyring.ErrDamaged, "%s", data)
			require.NotContains(t, err.Error(), seedHex[:8])
		}
	}
}

func TestTheAddressIsBoundToTheSeed(t *testing.T) {
	ring, _ := newRing(t)
	file := parse(t, []byte(webCryptoFile))
	file.Address = types.KeyFromSeed([32]byte{1}).Address().String()
	_, err := ring.Import("relabelled", file.signedOff(t), nil)
	require.NoError(t, err)
	_, err = ring.Load("relabelled", typing(passphrase))
	require.ErrorIs(t, err, keyring.ErrWrongPassphrase)

	file.Ciphertext = hex.EncodeToString(file.cipher(t).Seal(nil, unhex(file.Nonce), unhex(seedHex), []byte("boxman/key/v1:"+file.Address)))
	_, err = ring.Import("resealed", file.signedOff(t), nil)
	require.NoError(t, err)
	_, err = ring.Load("resealed", typing(passphrase))
	require.ErrorIs(t, err, keyring.ErrDamaged)
}
