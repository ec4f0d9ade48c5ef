package handlers_test

import (
	"crypto/sha256"
	"crypto/sha512"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

// The handlers trust their beacon, so a test may try signatures until one gives the luck it wants.

func signature(height, attempt uint64) []byte {
	bytes := sha512.Sum384(binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(nil, height), attempt))
	return bytes[:]
}

func (c *casino) beacon(height uint64) []byte {
	if rigged := c.rigged[height]; rigged != nil || height == 0 {
		return rigged
	}
	return signature(height, 0)
}

// rig picks the beacon of a height. The block after that height must not have begun.
func (c *casino) rig(height uint64, wanted func(beacon []byte) bool) {
	c.t.Helper()
	require.GreaterOrEqual(c.t, height, c.height, "that beacon is on chain already")
	for attempt := uint64(1); ; attempt++ {
		if beacon := signature(height, attempt); wanted(beacon) {
			c.rigged[height] = beacon
			return
		}
	}
}

type stream = audit.Stream

// rigWager picks the luck of a wager that was sealed in the open block.
func (c *casino) rigWager(sealed events, wanted func(stream) bool) {
	c.t.Helper()
	wager := one[*types.BetPlaced](c.t, sealed).Wager
	clientSeed := types.Address(wager.Player).String() + "/" + wager.ClientSeed
	c.rig(c.height+1, func(beacon []byte) bool {
		return wanted(audit.NewStream(sha256.Sum256(beacon), clientSeed, wager.Nonce))
	})
}

// play sends a wager, gives it the wanted luck and returns what happens two blocks later.
func (c *casino) play(player types.Key, wager *types.Instruction, wanted func(stream) bool) events {
	c.t.Helper()
	c.rigWager(c.do(player, wager), wanted)
	return c.wait(2)
}

func high(s stream) bool { return s.DiceRoll() > 90_00 }
func low(s stream) bool  { return s.DiceRoll() < 10_00 }

func throws(dice uint32) func(stream) bool {
	return func(s stream) bool { return s.Throw() == dice }
}

// cards wants draws such as "A 8♥ T" from an index on. T is any card worth ten.
func cards(from uint64, text string) func(stream) bool {
	ranks, suits, names := strings.Split("23456789TTTTA", ""), []string{"♦", "♥", "♠", "♣"}, strings.Fields(text)
	return func(s stream) bool {
		for i, name := range names {
			card := s.Below(from+uint64(i), 52)
			if rank := ranks[card/4]; name != rank && name != rank+suits[card%4] {
				return false
			}
		}
		return true
	}
}

func (c *casino) step() events { return c.stepAt(tableID("craps")) }

// openRound moves the table on to the next betting window and returns its round id.
func (c *casino) openRound() uint64 {
	c.t.Helper()
	for {
		if opened := all[*types.GlobalTableRoundOpened](c.step()); opened != nil {
			return opened[0].Round.RoundId
		}
	}
}

func (c *casino) rigRound(dice uint32) {
	c.t.Helper()
	round := c.table().Round
	c.rig(round.BeaconHeight, func(beacon []byte) bool { return audit.TableThrow(beacon, dbc, round.RoundId) == dice })
}

// roll locks the open round and reveals these dice.
func (c *casino) roll(dice uint32) *types.GlobalTableOutcome {
	c.t.Helper()
	c.rigRound(dice)
	c.step()
	return one[*types.GlobalTableOutcome](c.t, c.step())
}

// rollRounds rolls the open round and those after it, and opens one more.
func (c *casino) rollRounds(dice ...uint32) (round uint64) {
	c.t.Helper()
	for _, throw := range dice {
		c.roll(throw)
		round = c.openRound()
	}
	return round
}

// hotHand is a shooter's hand that wins the top award of each of longShots.
var hotHand = slices.Concat(
	slices.Repeat([]uint32{22, 13}, 4),
	[]uint32{14, 23, 15, 24, 33, 33, 26, 35, 44, 44, 36, 45, 46, 55, 11, 66, 12, 56, 22, 34},
)

// longShots win 999 + 30 + 30 + 150 + 100 + 100 + 1000 + 200 stakes at most.
func longShots(stake uint64) (bets []*types.Bet) {
	for _, kind := range []types.Bet_Type{
		types.Bet_FIRE, types.Bet_ATS_SMALL, types.Bet_ATS_TALL, types.Bet_ATS_ALL,
		types.Bet_DIFF_DOUBLES, types.Bet_RIDE_LINE, types.Bet_REPLAY, types.Bet_HOT_ROLLER,
	} {
		bets = append(bets, bet(kind, 0, stake))
	}
	return bets
}

const longShotOdds = 2609
