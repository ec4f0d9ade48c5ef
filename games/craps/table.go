package craps

import "slices"

// boxNumbers are the totals that can become a point.
var boxNumbers = []uint32{4, 5, 6, 8, 9, 10}

// Table is what one roll leaves for the next. Its zero value is a new table.
type Table struct {
	// Point is a box number, or 0 while the point is off. Bets depend on nothing else here.
	Point uint32
	// MadePoints has a bit for each point made in this hand: bits 0 to 5 are 4, 5, 6, 8, 9 and 10.
	MadePoints uint32
	// PointEstablished says whether this hand has set a point.
	PointEstablished bool
}

// After returns the table as a roll leaves it. Impossible dice, or an impossible point, change nothing.
func (t Table) After(dice Dice) Table {
	roll, possible := newRoll(t.Point, dice)
	switch {
	case !possible:
	case roll.sevenOut():
		return Table{}
	case roll.pointMade():
		t.Point = 0
		t.MadePoints |= 1 << boxIndex(roll.total)
	case roll.comeOut() && isBox(roll.total):
		t.Point, t.PointEstablished = roll.total, true
	}
	return t
}

// roll is a throw together with the point that stood before it.
type roll struct {
	dice         Dice
	total, point uint32
}

// newRoll also reports whether such a roll can happen.
func newRoll(point uint32, dice Dice) (roll, bool) {
	return roll{dice: dice, total: dice.Total(), point: point}, dice.Valid() && isPoint(point)
}

func (r roll) comeOut() bool   { return r.point == 0 }
func (r roll) pointMade() bool { return r.total == r.point }
func (r roll) sevenOut() bool  { return r.total == 7 && !r.comeOut() }
func (r roll) natural() bool   { return r.total == 7 || r.total == 11 }

func isBox(number uint32) bool  { return number >= 4 && number <= 10 && number != 7 }
func isPoint(point uint32) bool { return point == 0 || isBox(point) }

// boxIndex counts the box numbers from 0.
func boxIndex(box uint32) int { return slices.Index(boxNumbers, box) }
