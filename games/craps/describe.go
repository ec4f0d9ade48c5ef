package craps

import (
	"cmp"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// Description is a bet as a player sees it, read from the table that the engine pays from.
type Description struct {
	Type types.Bet_Type `json:"id"`
	Name string         `json:"name"`
	// Summary says in a sentence how the bet wins.
	Summary string   `json:"summary"`
	Targets []uint32 `json:"targets"`
	Place   Window   `json:"place"`
	Down    Window   `json:"down"`
	ComeOut ComeOut  `json:"comeOut"`
	// Base names the bet that an odds bet goes onto.
	Base string `json:"base,omitempty"`
	// PaysBy says what chooses among Pays: "target", "point", "total" or the words for a side bet's
	// count. It is empty where there is nothing to choose.
	PaysBy string `json:"paysBy,omitempty"`
	Pays   []Pay  `json:"pays"`
}

// Pay is one award: winnings of Win for each Per staked. A Win of 0 is a push.
type Pay struct {
	// Label says when it is paid, such as "4, 10" or "pair". It is empty if PaysBy is.
	Label string `json:"label,omitempty"`
	// Numbers are the targets, points or totals that it is paid on.
	Numbers []uint32 `json:"numbers,omitempty"`
	Win     uint64   `json:"win"`
	Per     uint64   `json:"per"`
	// OddsLimit is the largest odds bet on these numbers, as a multiple of the base's stake.
	OddsLimit uint64 `json:"oddsLimit,omitempty"`
}

// Describe returns all the bets, each at the index of its type.
func Describe() []Description {
	descriptions := make([]Description, len(rules))
	for bet := range types.Bet_Type(len(rules)) {
		rule := ruleOf(bet)
		descriptions[bet] = Description{
			Type: bet, Name: Name(bet), Summary: summaries[bet], Targets: Targets(bet),
			Place: rule.place, Down: rule.down, ComeOut: rule.comeOut,
			PaysBy: rule.paysBy, Pays: rule.describePays(),
		}
		if rule.place == OntoBase {
			descriptions[bet].Base = Name(rule.base)
		}
	}
	return descriptions
}

func (r *rule) describePays() []Pay {
	pays := make([]Pay, len(r.pays))
	for i, row := range r.pays {
		pays[i] = Pay{
			Label: cmp.Or(row.label, joinNumbers(row.keys)),
			Win:   row.odds.win, Per: row.odds.per, OddsLimit: row.limit,
		}
		if r.paysBy == byTarget || r.paysBy == byPoint || r.paysBy == byTotal {
			pays[i].Numbers = slices.Clone(row.keys)
		}
	}
	return pays
}

var summaries = [len(rules)]string{
	types.Bet_PASS:           "7 or 11 wins at once and 2, 3 or 12 loses; any other total must repeat before a 7.",
	types.Bet_DONT_PASS:      "2 or 3 wins at once, 12 pushes and 7 or 11 loses; after any other total, a 7 must come before it repeats.",
	types.Bet_COME:           "A pass bet that starts with the next roll and moves to its own number.",
	types.Bet_DONT_COME:      "A don't pass bet that starts with the next roll and moves to its own number.",
	types.Bet_PASS_ODDS:      "Wins with your pass bet, at true odds.",
	types.Bet_DONT_PASS_ODDS: "Wins with your don't pass bet, at true odds.",
	types.Bet_COME_ODDS:      "Wins with your come bet on this number, at true odds. Returned if a come-out roll decides it.",
	types.Bet_DONT_COME_ODDS: "Wins with your don't come bet on this number, at true odds.",
	types.Bet_PLACE:          "The number comes before a 7. Come-out rolls do not count.",
	types.Bet_BUY:            "The number comes before a 7, at true odds less commission. Come-out rolls do not count.",
	types.Bet_LAY:            "A 7 comes before the number, at true odds less commission.",
	types.Bet_YES:            "The total comes before a 7.",
	types.Bet_NO:             "A 7 comes before the total.",
	types.Bet_BIG_6:          "A 6 comes before a 7.",
	types.Bet_BIG_8:          "An 8 comes before a 7.",
	types.Bet_HARDWAY_4:      "2-2 comes before a 7 or any other 4.",
	types.Bet_HARDWAY_6:      "3-3 comes before a 7 or any other 6.",
	types.Bet_HARDWAY_8:      "4-4 comes before a 7 or any other 8.",
	types.Bet_HARDWAY_10:     "5-5 comes before a 7 or any other 10.",
	types.Bet_FIELD:          "The next roll is 2, 3, 4, 9, 10, 11 or 12.",
	types.Bet_NEXT:           "The next roll is this total.",
	types.Bet_HOP:            "The next roll shows these two faces.",
	types.Bet_ANY_SEVEN:      "The next roll is 7.",
	types.Bet_ANY_CRAPS:      "The next roll is 2, 3 or 12.",
	types.Bet_TWO:            "The next roll is 2.",
	types.Bet_THREE:          "The next roll is 3.",
	types.Bet_ELEVEN:         "The next roll is 11.",
	types.Bet_TWELVE:         "The next roll is 12.",
	types.Bet_C_AND_E:        "The next roll is craps (2, 3 or 12) or 11.",
	types.Bet_HORN:           "The next roll is 2, 3, 11 or 12.",
	types.Bet_WORLD:          "The next roll is 2, 3, 11 or 12; a 7 pushes.",
	types.Bet_FIRE:           "Four or more different points are made before the seven-out.",
	types.Bet_ATS_SMALL:      "Every total from 2 to 6 comes before a 7.",
	types.Bet_ATS_TALL:       "Every total from 8 to 12 comes before a 7.",
	types.Bet_ATS_ALL:        "Every other total comes before a 7.",
	types.Bet_MUGGSY:         "The come-out roll is 7, or it sets a point and the very next roll is 7.",
	types.Bet_DIFF_DOUBLES:   "Three or more different pairs come before a 7.",
	types.Bet_RIDE_LINE:      "The pass line wins three times or more before the seven-out.",
	types.Bet_REPLAY:         "The same point is made three times or more before the seven-out.",
	types.Bet_HOT_ROLLER:     "Two or more of 4, 5, 6, 8, 9 and 10 come in every way they can before a 7.",
}
