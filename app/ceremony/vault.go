package ceremony

import (
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/types"
)

// A vault is what a home keeps of ceremonies, in its folder "ceremony": one secret from joining
// until it has responded, and a copy of each file that it has signed under a plan.
type vault string

// A secret is all of a participant's randomness. It is a function so that fmt cannot see into it.
type secret func() [32]byte

func (s secret) seed() [32]byte { return s() }

func (s secret) signer() types.Key {
	seed := s()
	return types.KeyFromSeed(sha256.Sum256(append([]byte("boxman/ceremony/signing-key/v1\x00"), seed[:]...)))
}

func (v vault) path(name string) string { return filepath.Join(string(v), "ceremony", name) }

func (v vault) key() (secret, error) {
	data, err := os.ReadFile(v.path("secret"))
	if err != nil {
		return nil, err
	}
	if len(data) != 32 {
		return nil, fmt.Errorf("%s is damaged; delete it and join a new ceremony", v.path("secret"))
	}
	return func() [32]byte { return [32]byte(data) }, nil
}

func (v vault) ensureKey() (secret, error) {
	var seed [32]byte
	_, _ = rand.Read(seed[:]) // never fails
	if err := v.keepFirst("secret", seed[:]); err != nil {
		return nil, err
	}
	return v.key()
}

// forgetKey makes the folder's encrypted shares unreadable for good. It also takes the copies that a crash may have left.
func (v vault) forgetKey() error {
	leftovers, err := fs.Glob(os.DirFS(v.path("")), ".secret.*.tmp")
	for _, name := range append(leftovers, "secret") {
		if failed := os.Remove(v.path(name)); !errors.Is(failed, fs.ErrNotExist) {
			err = errors.Join(err, failed)
		}
	}
	return err
}

// keepFirst stores data durably, unless an earlier or a concurrent run has stored its own.
func (v vault) keepFirst(name string, data []byte) error {
	err := atomicfile.MkdirAll(v.path(""), 0o700)
	if err == nil {
		err = atomicfile.Create(v.path(name), data, 0o600)
	}
	if errors.Is(err, fs.ErrExist) {
		return nil
	}
	return err
}

func copyName(planID types.Hex, kind string) string { return planID.String() + "." + kind + ".json" }

// signed returns the deal or the response that the home has made under a plan, or nil.
func (v vault) signed(planID types.Hex, kind string) (*file, error) {
	path := v.path(copyName(planID, kind))
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	f, err := parseFile(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	f.name = f.Author + "." + kind + ".json"
	return f, nil
}

// sign returns the one file of its kind that the home will ever let out under the plan.
func (v vault) sign(key secret, f *file) (*file, error) {
	f.Signature = key.signer().Sign(signedMessage(f.kind(), f.PlanID, f.receipt().Digest))
	if err := v.keepFirst(copyName(f.PlanID, f.kind()), f.encode()); err != nil {
		return nil, err
	}
	return v.signed(f.PlanID, f.kind())
}
