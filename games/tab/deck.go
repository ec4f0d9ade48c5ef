package tab

import (
	"encoding/binary"
	"errors"
	"math"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
)

// A countedDeck is one move's draws. It can note them down, which is how a result shows any game's outcome.
type countedDeck struct {
	from  family.Deck
	count uint64
	notes bool
	noted []byte
}

func (d *countedDeck) Uint32() uint32            { return d.note(d.from.Uint32()) }
func (d *countedDeck) Below(limit uint32) uint32 { return d.note(d.from.Below(limit)) }

func (d *countedDeck) note(draw uint32) uint32 {
	if d.count++; d.notes {
		d.noted = binary.AppendUvarint(d.noted, uint64(draw))
	}
	return draw
}

// A dealer starts a move's draws at a place in a bet's stream, and ends the last move's.
type dealer func(clientSeed string, nonce, draws uint64, notes bool) *countedDeck

func dealerOf(seed Seed) dealer {
	stream, deck := rng.New(seed.Text(), "", 0), new(countedDeck)
	return func(clientSeed string, nonce, draws uint64, notes bool) *countedDeck {
		*deck = countedDeck{from: stream.Switch(clientSeed, nonce, draws), notes: notes, noted: deck.noted[:0]}
		return deck
	}
}

// A shownDeck gives back the draws that a result shows, and zero in place of one that cannot be.
type shownDeck struct {
	rest []byte
	err  error
}

func (d *shownDeck) Uint32() uint32            { return d.next(math.MaxUint32) }
func (d *shownDeck) Below(limit uint32) uint32 { return d.next(limit - 1) }

func (d *shownDeck) next(highest uint32) uint32 {
	draw, size := binary.Uvarint(d.rest)
	if size <= 0 || draw > uint64(highest) {
		d.err = errors.New("it shows draws that the game cannot have made")
		return 0
	}
	d.rest = d.rest[size:]
	return uint32(draw)
}
