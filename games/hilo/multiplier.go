package hilo

import (
	"math"
	"math/big"

	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/types"
)

// MaxMultiplier is the most that a guess may lift a hand to.
const MaxMultiplier = 1_000_000

const returnPercent = 99

// fraction is a multiplier. It is never reduced: that would cost more than its few words do.
type fraction struct{ numerator, denominator *big.Int }

// after returns a hand's multiplier if its guesses so far and one more action are all right.
func after(hand *types.HiloOutcome, next Guess) fraction {
	product := fraction{big.NewInt(returnPercent), big.NewInt(100)}
	// Factors gather in one word each for as long as they fit.
	ranks, chances := uint64(1), uint64(1)
	flush := func() {
		var word big.Int
		product.numerator.Mul(product.numerator, word.SetUint64(ranks))
		product.denominator.Mul(product.denominator, word.SetUint64(chances))
		ranks, chances = 1, 1
	}
	count := func(guess Guess, card uint32) {
		if chance := Chance(guess, card); chance > 0 {
			ranks, chances = ranks*cards.Ranks, chances*uint64(chance)
		}
		if ranks > math.MaxUint64/cards.Ranks {
			flush()
		}
	}
	card, turns := hand.GetTerms().GetStart(), hand.GetTurns()
	for _, turn := range turns[:min(len(turns), MaxCards)] {
		count(turn.GetGuess(), card)
		card = turn.GetCard()
	}
	count(next, card)
	flush()
	return product
}

// of returns ⌊amount × f⌋, and whether it fits 64 bits.
func (f fraction) of(amount uint64) (uint64, bool) {
	if f.numerator.IsUint64() && f.denominator.IsUint64() {
		return types.MulDiv(amount, f.numerator.Uint64(), f.denominator.Uint64())
	}
	part := new(big.Int).SetUint64(amount)
	if !part.Quo(part.Mul(part, f.numerator), f.denominator).IsUint64() {
		return 0, false
	}
	return part.Uint64(), true
}

func (f fraction) pastCap() bool {
	limit := big.NewInt(MaxMultiplier)
	return f.numerator.Cmp(limit.Mul(limit, f.denominator)) > 0
}

// Multiplier returns what a hand pays as it stands.
func Multiplier(hand *types.HiloOutcome) *big.Rat {
	if hand.GetLost() {
		return new(big.Rat)
	}
	product := after(hand, cashOut)
	return new(big.Rat).SetFrac(product.numerator, product.denominator)
}

// Payout returns what a hand pays as it stands, its stake included. Check must have shown that it fits.
func Payout(hand *types.HiloOutcome, stake uint64) uint64 {
	if hand.GetLost() {
		return 0
	}
	payout, _ := after(hand, cashOut).of(stake)
	return payout
}

// Return is the same for any way of playing.
func Return() *big.Rat { return big.NewRat(returnPercent, 100) }
