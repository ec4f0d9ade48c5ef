package simulate

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/mathext"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

const (
	beaconCount, wagersPerBeacon = 300, 500
	// significance is the chance that a fair source fits too badly, and again that it fits too well.
	significance = 0.0001
	// The biased source decides one wager in so many by the lower of two beacons' outcomes.
	groundOneIn = 16
)

// A luck is one wager's place in the randomness of a height.
type luck struct {
	signature              []byte
	serverSeed, clientSeed string
	number                 uint64
}

func (l luck) stream() *rng.Stream { return rng.New(l.serverSeed, l.clientSeed, l.number) }

// A distribution sorts outcomes into cells, and knows each cell's exact chance.
type distribution struct {
	name    string
	chances []float64
	cell    func(luck) uint32
}

func distributions() []distribution {
	throw := func(d craps.Dice) uint32 { return 6*(d.D1-1) + d.D2 - 1 }
	dealt := func(l luck) *types.Blackjack { return blackjack.Deal(1, l.stream()) }
	roll := func(l luck) uint32 { return dice.Roll(l.stream()) }
	ranks := grouped(evenly(52), 13, func(card int) int { return card / 4 })
	tenths := grouped(evenly(10001), 10, func(roll int) int { return roll / 1001 })
	return []distribution{
		{"the table's two dice", pairs(evenly(6)), func(l luck) uint32 {
			return throw(craps.RoundDice(craps.RollSeed(l.signature, "DBC", l.number), "DBC", l.number))
		}},
		{"a private session's two dice", pairs(evenly(6)), func(l luck) uint32 { return throw(craps.Throw(l.stream())) }},
		{"the dice roll", grouped(evenly(10001), 73, func(roll int) int { return roll / 137 }), func(l luck) uint32 { return roll(l) / 137 }},
		{"the dice roll's decimals", grouped(evenly(10001), 100, func(roll int) int { return roll % 100 }), func(l luck) uint32 { return roll(l) % 100 }},
		{"two players' dice rolls", pairs(tenths), func(l luck) uint32 {
			other := l
			other.clientSeed += "2"
			return 10*(roll(l)/1001) + roll(other)/1001
		}},
		{"the first card", evenly(52), func(l luck) uint32 { return dealt(l).Hands[0].Cards[0] }},
		{"the dealer's card", evenly(52), func(l luck) uint32 { return dealt(l).DealerCards[0] }},
		{"the ranks of a hand", pairs(ranks), func(l luck) uint32 {
			cards := dealt(l).Hands[0].Cards
			return 13*(cards[0]/4) + cards[1]/4
		}},
		{"the limbo result", limboChances(), func(l luck) (cell uint32) {
			for result := limbo.Result(9900, l.stream()); int(cell) < len(limboTargets) && result >= limboTargets[cell]; {
				cell++
			}
			return cell
		}},
	}
}

func TestOutcomesOfThresholdBeaconsFitTheirExactDistributions(t *testing.T) {
	signatures := thresholdBeacons(t, beaconCount+1)
	clientSeed := types.KeyFromSeed([32]byte{1}).Address().ClientSeed("lucky")
	for _, d := range distributions() {
		t.Run(d.name, func(t *testing.T) {
			fair, biased := make([]int, len(d.chances)), make([]int, len(d.chances))
			for height, signature := range signatures[:beaconCount] {
				next := signatures[height+1]
				wager, second := luck{signature, beacon.ServerSeed(signature), clientSeed, 0}, luck{next, beacon.ServerSeed(next), clientSeed, 0}
				for number := range uint64(wagersPerBeacon) {
					wager.number, second.number = number+1, number+1+wagersPerBeacon
					cell := d.cell(wager)
					fair[cell]++
					if number%groundOneIn == 0 {
						cell = min(cell, d.cell(second))
					}
					biased[cell]++
				}
			}
			fairP, fairText := chiSquare(t, fair, d.chances)
			biasedP, biasedText := chiSquare(t, biased, d.chances)
			t.Logf("fair: %s; biased: %s", fairText, biasedText)
			require.True(t, significance < fairP && fairP < 1-significance, fairText)
			require.Less(t, biasedP, significance, "the test cannot see a bias")
		})
	}
}

// thresholdBeacons are those of four validators with a fixed key, each height by another quorum of three.
func thresholdBeacons(t *testing.T, count int) (signatures [][]byte) {
	group, secrets, err := beacon.Deal(4, rand.NewChaCha8([32]byte{1}))
	require.NoError(t, err)
	for height := uint64(1); len(signatures) < count; height++ {
		shares := make([][]byte, len(secrets))
		for member, secret := range secrets {
			if uint64(member) != height%4 {
				shares[member] = secret.Sign(height)
			}
		}
		signature, err := group.Recover(height, shares)
		require.NoError(t, err)
		signatures = append(signatures, signature)
	}
	return signatures
}

// chiSquare returns the chance that a fair source fits as badly as these counts, or worse.
func chiSquare(t *testing.T, counts []int, chances []float64) (p float64, text string) {
	var statistic, total float64
	for cell, chance := range chances {
		expected := chance * beaconCount * wagersPerBeacon
		require.Greater(t, expected, 10.0, "the approximation needs fuller cells")
		statistic += (float64(counts[cell]) - expected) * (float64(counts[cell]) - expected) / expected
		total += chance
	}
	require.InDelta(t, 1, total, 1e-9)
	freedom := len(chances) - 1
	p = mathext.GammaIncRegComp(float64(freedom)/2, statistic/2)
	return p, fmt.Sprintf("χ² = %.1f at %d degrees of freedom, p = %.2g", statistic, freedom, p)
}

// evenly gives the chances of ⌊x × count / 2³²⌋ for a draw x of 32 bits.
func evenly(count uint64) (chances []float64) {
	drawsUnder := func(value uint64) uint64 { return (value<<32 + count - 1) / count }
	for value := range count {
		chances = append(chances, float64(drawsUnder(value+1)-drawsUnder(value))/(1<<32))
	}
	return chances
}

func grouped(chances []float64, groups int, groupOf func(int) int) []float64 {
	sums := make([]float64, groups)
	for value, chance := range chances {
		sums[groupOf(value)] += chance
	}
	return sums
}

// pairs gives the chances of two independent outcomes.
func pairs(chances []float64) (joint []float64) {
	for _, first := range chances {
		for _, second := range chances {
			joint = append(joint, first*second)
		}
	}
	return joint
}

var limboTargets = []uint64{1_01, 1_10, 1_25, 1_50, 2_00, 3_00, 5_00, 10_00, 20_00, 100_00, 1000_00}

// limboChances are those of the bands between the targets. A draw reaches a target if it is at most 0.99 × 2³² / target.
func limboChances() (chances []float64) {
	reached := 1.0
	for _, target := range limboTargets {
		next := float64(99<<32/target+1) / (1 << 32)
		chances, reached = append(chances, reached-next), next
	}
	return append(chances, reached)
}
