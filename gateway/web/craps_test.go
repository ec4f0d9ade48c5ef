package web_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// The page has a craps engine of its own. _browser/fair.test.js plays it the same rolls, and reads the same file.
func TestTheCrapsDigestsAreTheEngines(t *testing.T) {
	var lines strings.Builder
	for _, bet := range craps.Describe() {
		digest, payouts := sha256.New(), map[uint64]bool{}
		for _, target := range bet.Targets {
			playLoadedDice(bet.Type, target, func(roll int, result *types.PositionResult) {
				fmt.Fprintln(digest, roll, result.Target, result.Outcome, result.Payout)
				payouts[result.Payout] = true
			})
		}
		for _, pay := range bet.Pays {
			require.True(t, payouts[stake+stake*pay.Win/pay.Per], "no roll paid %s %d to %d", bet.Name, pay.Win, pay.Per)
		}
		fmt.Fprintf(&lines, "%s %s %x\n", bet.Name, strings.ReplaceAll(fmt.Sprint(bet.Targets), " ", ","), digest.Sum(nil)[:8])
	}
	stored, err := os.ReadFile("testdata/craps.txt")
	require.NoError(t, err)
	require.Equal(t, lines.String(), string(stored))
}

// stake is prime, so that every fraction rounds.
const stake = 100_003

// playLoadedDice keeps one bet up through 10,000 rolls. In each thousand sevens grow rarer, for the long shots.
func playLoadedDice(bet types.Bet_Type, target uint32, seen func(int, *types.PositionResult)) {
	state := uint32(1)
	below := func(limit uint32) uint32 {
		state = state*1664525 + 1013904223
		return (state >> 16) % limit
	}
	var table craps.Table
	var positions []*types.Position
	for roll := range 10_000 {
		dice := craps.Dice{D1: 1 + below(6), D2: 1 + below(6)}
		if dice.Total() == 7 && below(uint32(1+roll/1000)) > 0 {
			continue
		}
		if len(positions) == 0 && (table.Point != 0 || !strings.HasSuffix(craps.Name(bet), "pass_odds")) {
			positions = []*types.Position{{Type: bet, Target: target, Stake: stake}}
		}
		var results []*types.PositionResult
		if positions, results = craps.Roll(positions, table.Point, dice); len(results) > 0 {
			seen(roll, results[0])
		}
		table = table.After(dice)
	}
}
