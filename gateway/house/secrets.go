package house

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// secrets derives all of a house's other keys from its own, so that its database alone reveals nothing.
type secrets struct {
	key    types.Key
	sealer cipher.AEAD
}

func newSecrets(key types.Key) (s secrets, err error) {
	s.key = key
	sealing := s.derive("seeds at rest")
	block, err := aes.NewCipher(sealing[:])
	if err != nil {
		return s, err
	}
	s.sealer, err = cipher.NewGCMWithRandomNonce(block)
	return s, err
}

func (s secrets) derive(purpose string) [32]byte {
	seed := s.key.Seed()
	derived, err := hkdf.Key(sha256.New, seed[:], nil, "boxman/house/v1 "+purpose, 32)
	if err != nil {
		panic(err) // only for a length that HKDF cannot give
	}
	return [32]byte(derived)
}

func (s secrets) tokenKey(chainID string) []byte {
	key := s.derive("login tokens " + chainID)
	return key[:]
}

// hostedKey is the bet key of one tab, if its player lets the house hold it.
func (s secrets) hostedKey(chainID string, player []byte, number uint64) types.Key {
	return types.KeyFromSeed(s.derive(fmt.Sprintf("hosted %x %d %s", player, number, chainID)))
}

// newSeed returns a fresh server seed only as its commitment and its encrypted form.
func (s secrets) newSeed() (commitment, sealed []byte) {
	var seed tab.Seed
	_, _ = rand.Read(seed[:]) // never fails
	commitment = seed.Commitment()
	return commitment, s.sealer.Seal(nil, nil, seed[:], commitment)
}

func (s secrets) unseal(commitment, sealed []byte) (tab.Seed, error) {
	seed, err := s.sealer.Open(nil, nil, sealed, commitment)
	if err != nil || len(seed) != len(tab.Seed{}) {
		return tab.Seed{}, errors.New("its seed is missing or damaged")
	}
	return tab.Seed(seed), nil
}
