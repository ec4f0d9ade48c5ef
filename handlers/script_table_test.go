package handlers_test

import (
	"crypto/sha256"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

func tableID(name string) types.TableID {
	return types.TableID{Game: types.Game(types.Game_value[strings.ToUpper(name)]), Currency: dbc}
}

func (c *casino) tableAt(id types.TableID) *types.Table {
	return state.Get(c.live.view, id.Key()).CloneVT()
}

// stepAt has the dealer take a table's next step as early as it may.
func (c *casino) stepAt(id types.TableID) events {
	c.t.Helper()
	table := c.tableAt(id)
	due := (table.DueAtMs() + viewMs - 1) / viewMs
	c.waitFor(max(c.height, due, table.Round.GetBeaconHeight()+1))
	return c.do(dealer, table.NextStep())
}

// rigTable picks a beacon by the stream that it gives a table's present round.
func (c *casino) rigTable(id types.TableID, height uint64, wanted func(stream) bool) {
	round := c.tableAt(id).Round.RoundId
	c.rig(height, func(beacon []byte) bool {
		text := slices.Concat([]byte("boxman/"+id.Game.Name()+"/v1\x00"), beacon, []byte(id.Currency+"\x00"), binary.BigEndian.AppendUint64(nil, round))
		return wanted(audit.NewStream(sha256.Sum256(text), id.Currency, round))
	})
}

// draws wants, from an index on, draws such as 17/37: 17 below 37.
func (s *script) draws(from uint64, words []string) func(stream) bool {
	return func(drawn stream) bool {
		for i, word := range words {
			value, limit, _ := strings.Cut(word, "/")
			if uint64(drawn.Below(from+uint64(i), s.number(limit))) != s.number(value) {
				return false
			}
		}
		return true
	}
}

func (s *script) sharedTable(args []string) {
	switch id, words := tableID(args[0]), args[2:]; args[1] {
	case "step":
		s.happened = s.stepAt(id)
	case "draw":
		s.rigTable(id, s.tableAt(id).Round.BeaconHeight, s.draws(0, words))
		s.stepAt(id)
		s.happened = s.stepAt(id)
	case "tick":
		s.rigTable(id, s.height, s.draws(0, words))
		s.happened = s.wait(1)
	case "has":
		s.ts.Check(s.mismatch(s.tableAt(id), words))
	default:
		s.ts.Fatalf("a table cannot %s", args[1])
	}
}

// betInTab takes the words of a play instruction, and then the draws that it is to get.
func (s *script) betInTab(ch *channel, words []string) {
	luck := slices.IndexFunc(words, func(word string) bool { return !strings.Contains(word, "=") })
	play := read(s, new(types.Play), words[:luck])
	ch.sign(ch.with(tab.BetMove(play.Terms, play.Stake), s.draws(0, words[luck:])))
}
