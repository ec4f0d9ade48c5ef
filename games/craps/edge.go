package craps

import (
	"math/big"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// solvedEdges are the edges of the bets whose chances change from roll to roll. Some take over a
// hundred thousand states to solve, so they are kept here and the tests solve them again through Roll.
var solvedEdges = [len(rules)]string{
	types.Bet_PASS:         "7/495",
	types.Bet_DONT_PASS:    "3/220",
	types.Bet_COME:         "7/495",
	types.Bet_DONT_COME:    "3/220",
	types.Bet_FIRE:         "3155010189076512755518373649266277142847/15195531003242259962803834074351444164892",
	types.Bet_ATS_SMALL:    "139241/760760",
	types.Bet_ATS_TALL:     "139241/760760",
	types.Bet_ATS_ALL:      "4959941501491/24067258815600",
	types.Bet_MUGGSY:       "1/18",
	types.Bet_DIFF_DOUBLES: "43/154",
	types.Bet_RIDE_LINE:    "36422566465005061353/356639588263750000000",
	types.Bet_REPLAY: "1428877487996948226628069044860922302859572517683620565984074057283/" +
		"5760106633146041847201167511230903552269028133764840338017484800000",
	types.Bet_HOT_ROLLER: "1265856433/16877460600",
}

// Edge returns the house's exact expected gain per unit staked, as the bet is placed, with pushes
// counted and before rounding. A come or don't come bet that has moved keeps the edge it was placed
// with. A type and target on which no position can stand give 0.
func Edge(bet types.Bet_Type, target uint32) *big.Rat {
	rule := ruleOf(bet)
	moved := (bet == types.Bet_COME || bet == types.Bet_DONT_COME) && isBox(target)
	if rule == nil || !moved && !slices.Contains(rule.targets, target) {
		return new(big.Rat)
	}
	if edge, solved := new(big.Rat).SetString(solvedEdges[bet]); solved {
		return edge
	}
	return steadyEdge(bet, target)
}

// steadyEdge averages the house's gain over the throws that decide a bet whose chances never change.
func steadyEdge(bet types.Bet_Type, target uint32) *big.Rat {
	// On this stake no award is rounded.
	stake := uint64(1)
	for _, row := range ruleOf(bet).pays {
		stake *= row.odds.per
	}
	var staked, paid uint64
	for throw := range uint32(faces * faces) {
		// Every bet works while a point is on.
		roll, _ := newRoll(boxNumbers[0], Dice{1 + throw/faces, 1 + throw%faces})
		if _, payout, decided := judge(&types.Position{Type: bet, Target: target, Stake: stake}, roll); decided {
			staked, paid = staked+stake, paid+payout
		}
	}
	return big.NewRat(int64(staked)-int64(paid), int64(staked))
}
