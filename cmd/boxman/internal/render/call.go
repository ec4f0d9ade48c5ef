package render

import (
	"fmt"

	"github.com/boxman-chain/boxman/games/craps"
)

var numberWords = [...]string{
	2: "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten", "Yo eleven", "Twelve",
}

// Call is what the stickman says of a roll, given the point before it.
func Call(point uint32, dice craps.Dice) string {
	if !dice.Valid() {
		return "No roll"
	}
	total, after := dice.Total(), craps.Table{Point: point}.After(dice).Point
	switch number := numberCall(dice); {
	case point == 0 && after != 0:
		return fmt.Sprintf("%s. The point is %d", number, after)
	case point == 0 && (total == 7 || total == 11):
		return number + ", front line winner"
	case point == 0:
		return number + ", line away"
	case total == 7:
		return "Seven out, line away"
	case total == point:
		return number + ". Winner! Pay the line"
	default:
		return number
	}
}

func numberCall(dice craps.Dice) string {
	switch total := dice.Total(); {
	case total == 2:
		return "Two craps, snake eyes"
	case total == 3:
		return "Three craps, ace-deuce"
	case total == 12:
		return "Twelve craps, boxcars"
	case dice.D1 == dice.D2:
		return numberWords[total] + " the hard way"
	case total%2 == 0:
		return numberWords[total] + " the easy way"
	default:
		return numberWords[total]
	}
}
