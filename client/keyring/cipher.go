package keyring

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/pbkdf2"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"

	"github.com/boxman-chain/boxman/types"
)

const (
	kdfNone     = "none"
	kdfArgon2id = "argon2id"
	kdfPBKDF2   = "pbkdf2-sha256"

	keyDomain          = "boxman/key/v1:"
	cipherKeySize      = 32
	maxPassphraseBytes = 1024
)

// derivation says how a passphrase becomes the cipher's key.
type derivation struct {
	KDF        string `json:"kdf"`
	Iterations uint32 `json:"iterations,omitempty"`
	MemoryKiB  uint32 `json:"memoryKiB,omitempty"`
	Lanes      uint8  `json:"lanes,omitempty"`
}

// The costs that new files get. Argon2id's are RFC 9106's second recommendation.
var (
	argon2id     = derivation{KDF: kdfArgon2id, Iterations: 3, MemoryKiB: 64 << 10, Lanes: 4}
	pbkdf2SHA256 = derivation{KDF: kdfPBKDF2, Iterations: 600_000}
)

// checkCost refuses a file that is weakly protected, or that would exhaust the machine that opens it.
func (d derivation) checkCost() error {
	switch d.KDF {
	case kdfPBKDF2:
		return checkRange("iterations", d.Iterations, 600_000, 10_000_000)
	case kdfArgon2id:
		return errors.Join(
			checkRange("iterations", d.Iterations, 1, 10),
			checkRange("memoryKiB", d.MemoryKiB, 19<<10, 1<<20),
			checkRange("lanes", uint32(d.Lanes), 1, 16),
		)
	}
	return damaged("its kdf is not %q, %q or %q", kdfNone, kdfArgon2id, kdfPBKDF2)
}

func checkRange(field string, value, least, most uint32) error {
	if value < least || value > most {
		return damaged("%s must be from %d to %d", field, least, most)
	}
	return nil
}

func (d derivation) deriveKey(passphrase string, salt []byte) ([]byte, error) {
	// Keyboards differ in whether they send an accented letter as one character or two.
	passphrase = norm.NFC.String(passphrase)
	if len(passphrase) > maxPassphraseBytes || !utf8.ValidString(passphrase) {
		return nil, fmt.Errorf("a passphrase is UTF-8 text of at most %d bytes", maxPassphraseBytes)
	}
	if d.KDF == kdfPBKDF2 {
		return pbkdf2.Key(sha256.New, passphrase, salt, int(d.Iterations), cipherKeySize)
	}
	return argon2.IDKey([]byte(passphrase), salt, d.Iterations, d.MemoryKiB, d.Lanes, cipherKeySize), nil
}

func (f keyFile) cipher(passphrase string) (cipher.AEAD, error) {
	key, err := f.deriveKey(passphrase, f.Salt)
	if err != nil {
		return nil, err
	}
	block, err := aes.NewCipher(key)
	if err != nil {
		return nil, err
	}
	return cipher.NewGCM(block)
}

func (f keyFile) associatedData() []byte { return []byte(keyDomain + f.Address.String()) }

// encrypt fills in the salt, nonce, ciphertext and checksum.
func (f *keyFile) encrypt(seed [seedSize]byte, passphrase string) error {
	f.Salt, f.Nonce = randomBytes(saltSize), randomBytes(nonceSize)
	aead, err := f.cipher(passphrase)
	if err != nil {
		return err
	}
	f.Ciphertext = aead.Seal(nil, f.Nonce, seed[:], f.associatedData())
	f.Checksum = f.checksum()
	return nil
}

// decrypt opens a file that has passed check, so a failure is the passphrase's.
func (f keyFile) decrypt(passphrase string) (types.Key, error) {
	if passphrase == "" {
		return types.Key{}, ErrPassphraseNeeded
	}
	aead, err := f.cipher(passphrase)
	if err != nil {
		return types.Key{}, err
	}
	seed, err := aead.Open(nil, f.Nonce, f.Ciphertext, f.associatedData())
	if err != nil {
		return types.Key{}, ErrWrongPassphrase
	}
	key := types.KeyFromSeed([seedSize]byte(seed))
	if key.Address() != f.Address {
		return types.Key{}, damaged("its seed is not that of its address")
	}
	return key, nil
}

func randomBytes(size int) []byte {
	random := make([]byte, size)
	_, _ = rand.Read(random) // never fails
	return random
}
