package craps

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// Window says when a bet may be placed or taken down.
type Window string

// The windows. OntoBase is only for placing; WhileFresh and Never are only for taking down.
const (
	AnyTime    Window = "any"
	PointOff   Window = "off"
	PointOn    Window = "on"
	OntoBase   Window = "base"
	WhileFresh Window = "fresh"
	Never      Window = "never"
)

// ComeOut says what a come-out roll does to a bet.
type ComeOut string

const (
	// Works means that the roll decides the bet as any other would.
	Works ComeOut = "works"
	// Sleeps means that the bet ignores the roll.
	Sleeps ComeOut = "sleeps"
	// Refunded means that the bet pushes if the roll decides its base.
	Refunded ComeOut = "refund"
	// Absent means that the bet cannot stand while the point is off.
	Absent ComeOut = "n/a"
)

// What a paytable's keys are, where they are not a side bet's own count.
const (
	byTarget = "target"
	byPoint  = "point"
	byTotal  = "total"
)

// rule is all that the engine knows about one bet type.
type rule struct {
	targets     []uint32
	place, down Window
	comeOut     ComeOut
	// base is the bet under an odds bet. It means nothing unless place is OntoBase.
	base   types.Bet_Type
	paysBy string
	pays   paytable
	decide decider
}

// ruleOf returns nil for an unknown type.
func ruleOf(bet types.Bet_Type) *rule {
	if bet < 0 || int(bet) >= len(rules) {
		return nil
	}
	return &rules[bet]
}

// maxOdds returns the most that a position on this target can ever be paid.
func (r *rule) maxOdds(target uint32) odds {
	if r.paysBy == byTarget {
		if row := r.pays.find(target); row != nil {
			return row.odds
		}
	}
	return r.pays.best()
}

// Targets returns the targets that a new bet may name, in order: only 0 for a bet that needs none,
// and nothing for an unknown type.
func Targets(bet types.Bet_Type) []uint32 {
	if rule := ruleOf(bet); rule != nil {
		return slices.Clone(rule.targets)
	}
	return nil
}

func lineBet(place, down Window, decide decider) rule {
	return rule{targets: noTarget, place: place, down: down, comeOut: Works, pays: flat(1), decide: decide}
}

func passOdds(base types.Bet_Type, table paytable, decide decider) rule {
	return rule{
		targets: noTarget, place: OntoBase, down: AnyTime, comeOut: Absent,
		base: base, paysBy: byPoint, pays: table, decide: decide,
	}
}

func comeOdds(base types.Bet_Type, comeOut ComeOut, table paytable, decide decider) rule {
	odds := targetBet(boxNumbers, comeOut, decide, table...)
	odds.place, odds.base = OntoBase, base
	return odds
}

func targetBet(targets []uint32, comeOut ComeOut, decide decider, table ...award) rule {
	return rule{
		targets: targets, place: AnyTime, down: AnyTime, comeOut: comeOut,
		paysBy: byTarget, pays: table, decide: decide,
	}
}

func flatBet(win uint64, decide decider) rule {
	return rule{targets: noTarget, place: AnyTime, down: AnyTime, comeOut: Works, pays: flat(win), decide: decide}
}

func totalBet(table ...award) rule {
	return rule{
		targets: noTarget, place: AnyTime, down: AnyTime, comeOut: Works,
		paysBy: byTotal, pays: table, decide: decideTotal,
	}
}

// sideBet builds a bet that keeps its own progress. It cannot be taken down, or anyone could tie up
// a thousand times their stake in reserves at no cost.
func sideBet(place Window, paysBy string, decide decider, table ...award) rule {
	return rule{targets: noTarget, place: place, down: Never, comeOut: Works, paysBy: paysBy, pays: table, decide: decide}
}
