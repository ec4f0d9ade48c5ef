// Package layout holds the rules of the games in which chips go on named spots and one result decides
// them all: roulette, baccarat and sic bo. Multipliers are in hundredths.
package layout

import (
	"math"
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// maxResults lets Profit add up on the stack.
const maxResults = 64

// Spot is a place for a chip.
type Spot struct {
	// Name is a kind, perhaps with a colon and numbers: "red", "split:1-2".
	Name string
	// Also is another way in which people write it, or empty.
	Also string
	// Pays returns the multiplier for a result.
	Pays func(result int) uint64
}

// Layout is a game's spots, with what each pays worked out.
type Layout struct {
	spots []*spot
	// byName has the names that the chain takes, and byKey what people write.
	byName, byKey map[string]*spot
	ways          uint64
}

type spot struct {
	name    string
	written written
	// multipliers is by result, and wins lists the results that pay.
	multipliers [maxResults]uint64
	wins        []int
	// paid / (100 × the layout's ways) is the return.
	paid uint64
}

// New takes, for each possible result, the number of equally likely ways in which it comes about.
func New(ways []uint64, spots []Spot) *Layout {
	l := &Layout{byName: make(map[string]*spot, len(spots)), byKey: make(map[string]*spot, len(spots))}
	for _, weight := range ways {
		l.ways += weight
	}
	for _, given := range spots {
		s := &spot{name: given.Name, written: parse(given.Name)}
		for result, weight := range ways {
			if multiplier := given.Pays(result); multiplier > 0 {
				s.multipliers[result], s.wins, s.paid = multiplier, append(s.wins, result), s.paid+weight*multiplier
			}
		}
		l.spots, l.byName[s.name], l.byKey[s.written.key()] = append(l.spots, s), s, s
		if given.Also != "" {
			l.byKey[parse(given.Also).key()] = s
		}
	}
	return l
}

// Multiplier returns what a spot pays on a result: 0 if either is not of this layout.
func (l *Layout) Multiplier(name string, result int) uint64 {
	if s := l.byName[name]; s != nil && result >= 0 && result < maxResults {
		return s.multipliers[result]
	}
	return 0
}

// Profit returns what the chips together gain on their best result, or MaxUint64 if a payout would overflow.
func (l *Layout) Profit(terms *types.Chips, stake uint64) uint64 {
	var totals [maxResults]uint64
	var most uint64
	for _, chip := range terms.GetChips() {
		s := l.byName[chip.GetSpot()]
		if s == nil {
			return math.MaxUint64
		}
		var multiplier, payout uint64
		for _, result := range s.wins {
			fits := true
			// Most spots have one multiplier, and so need one division.
			if s.multipliers[result] != multiplier {
				multiplier = s.multipliers[result]
				payout, fits = types.MulDiv(chip.Amount, multiplier, 100)
			}
			total, sumFits := types.Add(totals[result], payout)
			if !fits || !sumFits {
				return math.MaxUint64
			}
			totals[result], most = total, max(most, total)
		}
	}
	return most - min(most, stake)
}

// Pay returns what each chip that pays on a result comes to, and their sum. Profit must have shown that it fits.
func (l *Layout) Pay(terms *types.Chips, result int) (paid []*types.Chip, payout uint64) {
	for _, chip := range terms.GetChips() {
		if amount := family.Payout(chip.GetAmount(), l.Multiplier(chip.GetSpot(), result)); amount > 0 {
			paid, payout = append(paid, &types.Chip{Spot: chip.Spot, Amount: amount}), payout+amount
		}
	}
	return paid, payout
}

// Return returns the mean of the spots' exact returns, weighted by their chips.
func (l *Layout) Return(terms *types.Chips) *big.Rat {
	var paid, staked, amount, weight, part big.Int
	for _, chip := range terms.GetChips() {
		if s := l.byName[chip.GetSpot()]; s != nil {
			staked.Add(&staked, amount.SetUint64(chip.Amount))
			paid.Add(&paid, part.Mul(&amount, weight.SetUint64(s.paid)))
		}
	}
	if staked.Sign() == 0 {
		return new(big.Rat)
	}
	return new(big.Rat).SetFrac(&paid, part.Mul(&staked, weight.SetUint64(100*l.ways)))
}
