// Package rng turns a server seed, a client seed and a nonce into the draws that decide a bet.
// It follows the format that provably fair casinos publish, so their verifiers can check it.
package rng

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"hash"
	"slices"
	"strconv"
)

const (
	drawSize      = 4
	drawsPerRound = sha256.Size / drawSize
	// maxDigits is the length of the largest uint64 in decimal.
	maxDigits = 20
)

// Stream is one bet's sequence of draws. Round r of it is the HMAC-SHA256 of
// "<clientSeed>:<nonce>:<r>", keyed with the server seed's text. It is not safe for concurrent use.
type Stream struct {
	mac    hash.Hash
	prefix []byte // the message up to the round, with room for the round behind it
	block  [sha256.Size]byte
	filled bool // block holds the round of the latest draw
	draws  uint64
}

// New returns a bet's stream at its first draw. A server seed that must stay secret behind its
// Commitment has at most 64 bytes: HMAC hashes a longer key, which makes the commitment the key.
func New(serverSeed, clientSeed string, nonce uint64) *Stream {
	return Resume(serverSeed, clientSeed, nonce, 0)
}

// Resume returns a bet's stream as it stands after a number of draws.
func Resume(serverSeed, clientSeed string, nonce, draws uint64) *Stream {
	s := &Stream{mac: hmac.New(sha256.New, []byte(serverSeed))}
	return s.Switch(clientSeed, nonce, draws)
}

// Switch makes this the stream that Resume would return under the same server seed. It saves
// keying the HMAC again, which is half the cost of a bet.
func (s *Stream) Switch(clientSeed string, nonce, draws uint64) *Stream {
	if s.filled {
		s.mac.Reset()
	}
	prefix := slices.Grow(s.prefix[:0], len(clientSeed)+2*(1+maxDigits))
	prefix = append(append(prefix, clientSeed...), ':')
	s.prefix, s.filled, s.draws = append(strconv.AppendUint(prefix, nonce, 10), ':'), false, draws
	return s
}

// Uint32 draws the next four bytes as a big-endian number.
func (s *Stream) Uint32() uint32 {
	index := s.draws % drawsPerRound
	if index == 0 || !s.filled {
		s.fill(s.draws / drawsPerRound)
	}
	s.draws++
	return binary.BigEndian.Uint32(s.block[index*drawSize:])
}

// Below takes one draw x and returns ⌊x × limit / 2³²⌋.
func (s *Stream) Below(limit uint32) uint32 {
	return uint32(uint64(s.Uint32()) * uint64(limit) >> 32)
}

// Draws returns the stream's position, which Resume takes.
func (s *Stream) Draws() uint64 { return s.draws }

func (s *Stream) fill(round uint64) {
	// The first Reset allocates, and most bets need one round only.
	if s.filled {
		s.mac.Reset()
	}
	_, _ = s.mac.Write(strconv.AppendUint(s.prefix, round, 10)) // never fails
	s.mac.Sum(s.block[:0])
	s.filled = true
}

// Commitment returns the SHA-256 of a server seed's text, in lower-case hex.
func Commitment(serverSeed string) string {
	sum := sha256.Sum256([]byte(serverSeed))
	return hex.EncodeToString(sum[:])
}
