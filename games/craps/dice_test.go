package craps_test

import (
	"encoding/hex"
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/rng"
)

// The expected values were computed with Python's hashlib and hmac.
func TestRoundDice(t *testing.T) {
	beacon := make([]byte, 48)
	for i := range beacon {
		beacon[i] = byte(i)
	}
	for _, want := range []struct {
		currency         string
		round            uint64
		dice             craps.Dice
		seed, commitment string
	}{
		{"DBC", 1, craps.Dice{D1: 6, D2: 6},
			"874eb70e358f6a13aeda7d5d66a62287412a2c605f3033a804dab97075fc9170",
			"2acc9788e80decfe1511233dc9d25a6f42620a521f1c39ba86bcc1d4d8b92974",
		},
		{"DBC", 2, craps.Dice{D1: 5, D2: 5},
			"e310df646ef811774d07203976044d9aabfda2d86793da311c4789c6932c1740",
			"901629dddd26bcefa851a73a53590d5f69fbc0b8443bf1708d29050fe4f0f6c9",
		},
		{"USDT", 1, craps.Dice{D1: 5, D2: 4},
			"f7bf7f559a0661daf54c71633dd1283dd4ed1feaf091911c0eb7d2760f9e0adb",
			"91c2ef76af7a1ee1677068063dc0f32b2da316b0be5642d04db6f81648cd2afc",
		},
		{"DBC", 18446744073709551615, craps.Dice{D1: 5, D2: 4},
			"cdd482f796bad0776ab1e29629c169455c6dea33217e861e2b71f928922ddde9",
			"fcb225614c951f23855ca6bcac3d1a12fdb9fead438b625f2c96a7c5f5cb1838",
		},
	} {
		seed := craps.RollSeed(beacon, want.currency, want.round)
		require.Equal(t, want.seed, hex.EncodeToString(seed))
		require.Equal(t, want.commitment, hex.EncodeToString(craps.Commitment(seed)))
		require.Equal(t, want.dice, craps.RoundDice(seed, want.currency, want.round))
	}
}

func TestThrowsAreEven(t *testing.T) {
	const each = 1000
	seen := map[craps.Dice]float64{}
	stream := rng.New("server", "client", 1)
	for range each * len(throws) {
		seen[craps.Throw(stream)]++
	}
	require.Len(t, seen, len(throws))
	var chiSquared float64
	for _, dice := range throws {
		chiSquared += (seen[dice] - each) * (seen[dice] - each) / each
	}
	require.Less(t, chiSquared, 66.6, "the 99.9th percentile with 35 degrees of freedom")
}

func TestTableFollowsTheHand(t *testing.T) {
	g := newGame(t, 0)
	for _, step := range []struct {
		dice        string
		point, made uint32
		established bool
	}{
		{"34 11 12 56 66", 0, 0, false},
		{"13", 4, 0, true},
		{"11 56 55", 4, 0, true},
		{"22", 0, 0b000001, true},
		{"34", 0, 0b000001, true},
		{"55 64", 0, 0b100001, true},
		{"44 44", 0, 0b101001, true},
		{"44 44", 0, 0b101001, true},
		{"23 23", 0, 0b101011, true},
		{"45 45", 0, 0b111011, true},
		{"33 33 33", 6, 0b111111, true},
		{"61", 0, 0, false},
	} {
		g.roll(step.dice)
		require.Equal(t, craps.Table{Point: step.point, MadePoints: step.made, PointEstablished: step.established}, g.table, step.dice)
	}
}

func TestImpossibleRollsChangeNothing(t *testing.T) {
	check := func(point uint32, dice craps.Dice) {
		g := fullLayout(t)
		g.table.Point = point
		table, before := g.table, snapshot(g.positions)
		require.Empty(t, g.throw(dice))
		require.Equal(t, before, snapshot(g.positions))
		require.Equal(t, table, g.table)
	}
	for _, dice := range []craps.Dice{{}, {D1: 0, D2: 6}, {D1: 7, D2: 1}, {D1: math.MaxUint32, D2: 8}} {
		check(0, dice)
		check(6, dice)
	}
	for _, point := range []uint32{2, 3, 7, 11, math.MaxUint32} {
		for _, dice := range throws {
			check(point, dice)
		}
	}
}
