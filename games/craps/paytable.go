package craps

import (
	"math"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// odds is winnings per unit staked, with any commission already taken off.
type odds struct{ win, per uint64 }

// on returns the winnings on a stake, rounded down. Place refuses a stake for which they would saturate.
func (o odds) on(stake uint64) uint64 {
	if winnings, fits := types.MulDiv(stake, o.win, o.per); fits {
		return winnings
	}
	return math.MaxUint64
}

func (o odds) beats(other odds) bool { return o.win*other.per > other.win*o.per }

// award is one row of a paytable.
type award struct {
	// keys select the row: totals, targets or counts, as the bet defines. A row without any always applies.
	keys []uint32
	odds odds
	// label stands in for keys that would mean nothing to a player.
	label string
	// limit is the largest odds bet on this row's numbers, as a multiple of the base's stake.
	limit uint64
}

// pays builds the row that pays win to per on the given keys.
func pays(win, per uint64, keys ...uint32) award { return award{keys: keys, odds: odds{win, per}} }

func (a award) named(label string) award {
	a.label = label
	return a
}

func (a award) upTo(limit uint64) award {
	a.limit = limit
	return a
}

type paytable []award

// flat builds the paytable of a bet that has one award.
func flat(win uint64) paytable { return paytable{pays(win, 1)} }

// find returns the row for a key, or nil.
func (p paytable) find(key uint32) *award {
	for i := range p {
		if len(p[i].keys) == 0 || slices.Contains(p[i].keys, key) {
			return &p[i]
		}
	}
	return nil
}

func (p paytable) best() odds {
	best := p[0].odds
	for i := 1; i < len(p); i++ {
		if p[i].odds.beats(best) {
			best = p[i].odds
		}
	}
	return best
}
