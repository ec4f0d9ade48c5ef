package audit

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// A chipGame has chips on named spots, which one result decides together. A result is an outcome without chips.
type chipGame struct {
	*Ledger
	draw func(cards *deck) proto.Message
	// results has one of each kind that the spots tell apart.
	results []proto.Message
	// pays fails on a spot that the layout does not have.
	pays func(at chipSpot, result proto.Message) *big.Rat
}

// A chipSpot is a name such as "split:1-2", taken apart.
type chipSpot struct {
	name, kind string
	numbers    []uint32
}

func (l *Ledger) chipGame(game types.Game) chipGame {
	switch game {
	case types.Game_ROULETTE:
		return chipGame{l, spin, everySpin(), l.roulettePays}
	case types.Game_BACCARAT:
		return chipGame{l, dealBaccarat, everyDeal(), l.baccaratPays}
	case types.Game_SICBO:
		return chipGame{l, shake, everyShake(), l.sicBoPays}
	default:
		l.fail("the audit knows no layout for %s", game.Name())
		return chipGame{}
	}
}

func (g chipGame) top(terms proto.Message, stake uint64) (most uint64) {
	chips := as[*types.Chips](terms).GetChips()
	var staked uint64
	for i, chip := range chips {
		g.check(chip.Amount > 0 && chipOn(chips[:i], chip.Spot) == nil, "%v has an empty chip, or two on one spot", terms)
		staked = sum(staked, chip.Amount)
	}
	g.checkAmount("the stake of some chips", stake, staked)
	for _, result := range g.results {
		_, payout := g.payChips(result, chips)
		most = max(most, payout)
	}
	return most
}

func (g chipGame) play(terms proto.Message, _ uint64, cards *deck) (proto.Message, uint64) {
	return g.pay(g.draw(cards), terms)
}

func (g chipGame) pay(result, terms proto.Message) (proto.Message, uint64) {
	paid, payout := g.payChips(result, as[*types.Chips](terms).Chips)
	outcome := proto.Clone(result)
	g.set(outcome, "terms", terms.ProtoReflect())
	g.set(outcome, "paid", paid)
	return outcome, payout
}

// payChips rounds each chip down by itself.
func (g chipGame) payChips(result proto.Message, chips []*types.Chip) (paid []*types.Chip, payout uint64) {
	for _, chip := range chips {
		if amount := times(chip.Amount, g.pays(g.readSpot(chip.Spot), result)); amount > 0 {
			paid, payout = append(paid, &types.Chip{Spot: chip.Spot, Amount: amount}), sum(payout, amount)
		}
	}
	return paid, payout
}

func (l *Ledger) readSpot(name string) chipSpot {
	kind, list, _ := strings.Cut(name, ":")
	at := chipSpot{name: name, kind: kind}
	for word := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == '-' }) {
		number, err := strconv.ParseUint(word, 10, 32)
		l.checkSpot(at, err == nil)
		at.numbers = append(at.numbers, uint32(number))
	}
	return at
}

func (l *Ledger) checkSpot(at chipSpot, exists bool) {
	if !exists {
		l.fail("a chip was taken on %q, which is no spot", at.name)
	}
}

// has reports whether the spot names so many numbers, each larger than the last, within a range.
func (at chipSpot) has(count int, lowest, highest uint32) bool {
	for _, number := range at.numbers {
		if number < lowest || number > highest {
			return false
		}
		lowest = number + 1
	}
	return len(at.numbers) == count
}

func chipOn(chips []*types.Chip, name string) *types.Chip {
	if i := slices.IndexFunc(chips, func(chip *types.Chip) bool { return chip.Spot == name }); i >= 0 {
		return chips[i]
	}
	return nil
}
