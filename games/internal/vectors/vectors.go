// Package vectors gives tests the reference plays and the published pay tables in games/testdata.
// It finds them from the folder of a game's package.
package vectors

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"math/big"
	"os"
	"testing"

	"github.com/boxman-chain/boxman/rng"
)

const playsPerGame = 40

// Play is one reference play, with a game's own params P and outcome O. Amounts in them are decimal strings.
type Play[P, O any] struct {
	Game, ServerSeed, ClientSeed string
	Nonce                        uint64
	Params                       P
	Outcome                      O
	// Multiplier is exact. With several bets it is their mean, weighted by stake.
	Multiplier *big.Rat
}

// Stream returns the play's draws.
func (p Play[P, O]) Stream() *rng.Stream { return rng.New(p.ServerSeed, p.ClientSeed, p.Nonce) }

// Reseeded returns the play under the server seed that stands in for its next beacon.
func (p Play[P, O]) Reseeded() Play[P, O] {
	next := sha256.Sum256([]byte(p.ServerSeed))
	p.ServerSeed = hex.EncodeToString(next[:])
	return p
}

// Read returns all the plays of a game.
func Read[P, O any](t testing.TB, game string) (plays []Play[P, O]) {
	t.Helper()
	for line := range bytes.Lines(file(t, "vectors.jsonl")) {
		if decode[struct{ Game string }](t, line).Game == game {
			plays = append(plays, decode[Play[P, O]](t, line))
		}
	}
	if len(plays) != playsPerGame {
		t.Fatalf("%s has %d plays, not %d", game, len(plays), playsPerGame)
	}
	return plays
}

// Table returns one published table. Its multipliers decode as *big.Rat.
func Table[T any](t testing.TB, name string) T {
	t.Helper()
	return decode[T](t, decode[map[string]json.RawMessage](t, file(t, "paytables.json"))[name])
}

// Hundredths returns a published multiplier as the engines hold it.
func Hundredths(t testing.TB, multiplier *big.Rat) uint64 {
	t.Helper()
	scaled := new(big.Rat).Mul(multiplier, big.NewRat(100, 1))
	if !scaled.IsInt() {
		t.Fatalf("%s is not a number of hundredths", multiplier)
	}
	return scaled.Num().Uint64()
}

// AllHundredths is Hundredths for a list.
func AllHundredths(t testing.TB, multipliers []*big.Rat) (all []uint64) {
	t.Helper()
	for _, multiplier := range multipliers {
		all = append(all, Hundredths(t, multiplier))
	}
	return all
}

func file(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("../testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func decode[T any](t testing.TB, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatal(err)
	}
	return value
}
