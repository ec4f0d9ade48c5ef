package house

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/hkdf"
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"fmt"
	"strconv"
	"time"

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

// A legName is all that sets one leg apart from every other of a house.
type legName struct {
	chainID string
	tabKey
	number, leg uint64
}

// seeds returns a leg's seed for each Unix minute. They come from the key so that a lost one can be found
// again. The minute gives another try if the chain has seen a commitment, or was started anew.
func (s secrets) seeds(name legName) func(minute int64) tab.Seed {
	key := s.derive(fmt.Sprintf("seed %x %s %d %d %s", name.player[:], name.currency, name.number, name.leg, name.chainID))
	mac := hmac.New(sha256.New, key[:])
	return func(minute int64) tab.Seed {
		mac.Reset()
		mac.Write(strconv.AppendInt(nil, minute, 10))
		return tab.Seed(mac.Sum(nil))
	}
}

// newSeed returns a leg's server seed only as its commitment and its encrypted form.
func (s secrets) newSeed(name legName) (commitment, sealed []byte) {
	return s.seal(s.seeds(name)(time.Now().Unix() / 60))
}

// findSeed returns the encrypted seed of a commitment that was made in the last 90 days, or nil.
func (s secrets) findSeed(name legName, commitment []byte) (sealed []byte) {
	// The clock of the machine that made it may have been ahead.
	const ahead, behind = 60, 90 * 24 * 60
	seedAt, now := s.seeds(name), time.Now().Unix()/60
	for minute := now + ahead; minute >= now-behind; minute-- {
		if seed := seedAt(minute); bytes.Equal(seed.Commitment(), commitment) {
			_, sealed = s.seal(seed)
			break
		}
	}
	return sealed
}

func (s secrets) seal(seed tab.Seed) (commitment, sealed []byte) {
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
