package index

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

const (
	placeBits = 24
	// MaxHeight is the highest block that a Position can name.
	MaxHeight = math.MaxInt64 >> placeBits
	// End comes after every position.
	End Position = math.MaxInt64
)

// Position orders events, and likewise bets and transactions: a height and a place in that block.
// Every gateway gives the same one, so a cursor survives a rebuild or a change of gateway.
type Position int64

// Before returns the position just before everything in a block.
func Before(height uint64) Position { return Position(min(height, MaxHeight) << placeBits) }

// Height returns the block's height.
func (p Position) Height() uint64 { return uint64(p >> placeBits) }

// Place counts from 1 within the block.
func (p Position) Place() uint64 { return uint64(p & (1<<placeBits - 1)) }

// String returns the position as a cursor, HEIGHT-PLACE.
func (p Position) String() string { return fmt.Sprintf("%d-%d", p.Height(), p.Place()) }

// ParsePosition reads a cursor.
func ParsePosition(text string) (Position, error) {
	heightText, placeText, _ := strings.Cut(strings.TrimSpace(text), "-")
	height, heightErr := strconv.ParseUint(heightText, 10, 63-placeBits)
	place, placeErr := strconv.ParseUint(placeText, 10, placeBits)
	if heightErr != nil || placeErr != nil {
		return 0, fmt.Errorf("%.40q is not a cursor; one looks like 120-3", text)
	}
	return Before(height) + Position(place), nil
}
