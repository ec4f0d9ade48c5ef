package craps

import (
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
)

const faces = 6

// Dice is one throw of two dice.
type Dice struct{ D1, D2 uint32 }

// Total returns the sum of the two faces.
func (d Dice) Total() uint32 { return d.D1 + d.D2 }

// Valid reports whether both faces are from 1 to 6.
func (d Dice) Valid() bool { return min(d.D1, d.D2) >= 1 && max(d.D1, d.D2) <= faces }

func (d Dice) pair() bool { return d.D1 == d.D2 }

// hop returns the target of the hop bet that these dice win.
func (d Dice) hop() uint32 { return 10*min(d.D1, d.D2) + max(d.D1, d.D2) }

// Throw draws two dice from a stream, D1 first.
func Throw(stream *rng.Stream) Dice {
	return Dice{D1: 1 + stream.Below(faces), D2: 1 + stream.Below(faces)}
}

// RollSeed derives the seed of a shared table's round from the beacon signature that fixes it.
func RollSeed(beacon []byte, currency string, roundID uint64) []byte {
	return table.Seed(beacon, currency, roundID)
}

// Commitment returns the hash that a locked round publishes for its seed.
func Commitment(seed []byte) []byte { return family.Commitment(seed) }

// RoundDice returns the dice of a shared table's round.
func RoundDice(seed []byte, currency string, roundID uint64) Dice {
	return Throw(family.RoundStream(seed, currency, roundID))
}
