package family

import "slices"

// Deck is where a game's draws come from. A *rng.Stream is one.
type Deck interface {
	// Uint32 takes one draw whole.
	Uint32() uint32
	// Below takes one draw as a number from 0 to limit − 1.
	Below(limit uint32) uint32
}

// Take draws some different items from an ascending list, which it uses up, and returns them in the order drawn.
func Take(deck Deck, list []uint32, count int) []uint32 {
	taken := make([]uint32, count)
	for i := range taken {
		at := int(deck.Below(uint32(len(list))))
		taken[i] = list[at]
		list = slices.Delete(list, at, at+1)
	}
	return taken
}

// Span lists the numbers from first to last, but for some.
func Span(first, last uint32, without ...uint32) []uint32 {
	list := make([]uint32, 0, last-first+1)
	for number := first; number <= last; number++ {
		if !slices.Contains(without, number) {
			list = append(list, number)
		}
	}
	return list
}
