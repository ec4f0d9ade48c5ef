package craps

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

var (
	noTarget  = []uint32{0}
	anyTotal  = []uint32{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}
	notSeven  = []uint32{2, 3, 4, 5, 6, 8, 9, 10, 11, 12}
	pairHops  = []uint32{11, 22, 33, 44, 55, 66}
	mixedHops = []uint32{12, 13, 14, 15, 16, 23, 24, 25, 26, 34, 35, 36, 45, 46, 56}
	allHops   = slices.Sorted(slices.Values(slices.Concat(pairHops, mixedHops)))

	takenOdds = paytable{pays(2, 1, 4, 10).upTo(3), pays(3, 2, 5, 9).upTo(4), pays(6, 5, 6, 8).upTo(5)}
	laidOdds  = paytable{pays(1, 2, 4, 10).upTo(6), pays(2, 3, 5, 9).upTo(6), pays(5, 6, 6, 8).upTo(6)}

	replayAwards = paytable{
		replayAward(70, 6, 3), replayAward(95, 5, 3), replayAward(120, 4, 3),
		replayAward(100, 6, 4), replayAward(500, 5, 4), replayAward(1000, 4, 4),
	}
)

// rules holds every bet under its type. pays(9, 5, 4, 10) reads "9 to 5 on 4 and 10".
var rules = [...]rule{
	types.Bet_PASS:      lineBet(PointOff, PointOff, decidePass),
	types.Bet_DONT_PASS: lineBet(PointOff, AnyTime, decideDontPass),
	types.Bet_COME:      lineBet(PointOn, WhileFresh, decideCome),
	types.Bet_DONT_COME: lineBet(PointOn, AnyTime, decideDontCome),

	types.Bet_PASS_ODDS:      passOdds(types.Bet_PASS, takenOdds, decidePass),
	types.Bet_DONT_PASS_ODDS: passOdds(types.Bet_DONT_PASS, laidOdds, decideDontPass),
	types.Bet_COME_ODDS:      comeOdds(types.Bet_COME, Refunded, takenOdds, decideForTarget),
	types.Bet_DONT_COME_ODDS: comeOdds(types.Bet_DONT_COME, Works, laidOdds, decideAgainstTarget),

	types.Bet_PLACE: targetBet(boxNumbers, Sleeps, decideForTarget,
		pays(9, 5, 4, 10), pays(7, 5, 5, 9), pays(7, 6, 6, 8)),
	// Fair odds less 5% of the stake.
	types.Bet_BUY: targetBet(boxNumbers, Sleeps, decideForTarget,
		pays(39, 20, 4, 10), pays(29, 20, 5, 9), pays(23, 20, 6, 8)),
	// Fair odds less 5% of the winnings.
	types.Bet_LAY: targetBet(boxNumbers, Works, decideAgainstTarget,
		pays(19, 40, 4, 10), pays(19, 30, 5, 9), pays(19, 24, 6, 8)),
	// Fair odds less 1% of the winnings, on both sides.
	types.Bet_YES: targetBet(notSeven, Works, decideForTarget,
		pays(297, 50, 2, 12), pays(297, 100, 3, 11), pays(99, 50, 4, 10), pays(297, 200, 5, 9), pays(297, 250, 6, 8)),
	types.Bet_NO: targetBet(notSeven, Works, decideAgainstTarget,
		pays(33, 200, 2, 12), pays(33, 100, 3, 11), pays(99, 200, 4, 10), pays(33, 50, 5, 9), pays(33, 40, 6, 8)),
	types.Bet_BIG_6:      flatBet(1, decideBig(6)),
	types.Bet_BIG_8:      flatBet(1, decideBig(8)),
	types.Bet_HARDWAY_4:  flatBet(7, decideHardway(4)),
	types.Bet_HARDWAY_6:  flatBet(9, decideHardway(6)),
	types.Bet_HARDWAY_8:  flatBet(9, decideHardway(8)),
	types.Bet_HARDWAY_10: flatBet(7, decideHardway(10)),

	// 35, 17, 11, 8, 6 or 5 to 1, less 1% of the winnings.
	types.Bet_NEXT: targetBet(anyTotal, Works, decideNext,
		pays(693, 20, 2, 12), pays(1683, 100, 3, 11), pays(1089, 100, 4, 10),
		pays(198, 25, 5, 9), pays(297, 50, 6, 8), pays(99, 20, 7)),
	types.Bet_HOP: targetBet(allHops, Works, decideHop,
		pays(30, 1, pairHops...).named("pair"), pays(15, 1, mixedHops...).named("mixed")),
	types.Bet_FIELD:     totalBet(pays(1, 1, 3, 4, 9, 10, 11), pays(2, 1, 2), pays(3, 1, 12)),
	types.Bet_ANY_SEVEN: totalBet(pays(4, 1, 7)),
	types.Bet_ANY_CRAPS: totalBet(pays(7, 1, 2, 3, 12)),
	types.Bet_TWO:       totalBet(pays(30, 1, 2)),
	types.Bet_THREE:     totalBet(pays(15, 1, 3)),
	types.Bet_ELEVEN:    totalBet(pays(15, 1, 11)),
	types.Bet_TWELVE:    totalBet(pays(30, 1, 12)),
	types.Bet_C_AND_E:   totalBet(pays(3, 1, 2, 3, 12), pays(7, 1, 11)),
	types.Bet_HORN:      totalBet(pays(27, 4, 2, 12), pays(3, 1, 3, 11)),
	types.Bet_WORLD:     totalBet(pays(26, 5, 2, 12), pays(11, 5, 3, 11), pays(0, 1, 7)),

	types.Bet_FIRE: sideBet(PointOff, "different points made", decideFire,
		pays(24, 1, 4), pays(249, 1, 5), pays(999, 1, 6)),
	types.Bet_ATS_SMALL: sideBet(AnyTime, "", decideAll(smallTotals), pays(30, 1)),
	types.Bet_ATS_TALL:  sideBet(AnyTime, "", decideAll(tallTotals), pays(30, 1)),
	types.Bet_ATS_ALL:   sideBet(AnyTime, "", decideAll(smallTotals|tallTotals), pays(150, 1)),
	types.Bet_MUGGSY: sideBet(PointOff, "roll that brings the 7", decideMuggsy,
		pays(2, 1, 1).named("first"), pays(3, 1, 2).named("second")),
	types.Bet_DIFF_DOUBLES: sideBet(AnyTime, "different pairs", decideDiffDoubles,
		pays(4, 1, 3), pays(8, 1, 4), pays(15, 1, 5), pays(100, 1, 6)),
	types.Bet_RIDE_LINE: sideBet(PointOff, "pass line wins", decideRideLine,
		pays(1, 1, 3), pays(2, 1, 4), pays(3, 1, 5), pays(6, 1, 6), pays(10, 1, 7),
		pays(20, 1, 8), pays(30, 1, 9), pays(40, 1, 10), pays(100, 1, longestRide).named("11 or more")),
	types.Bet_REPLAY: sideBet(PointOff, "repeated point", decideReplay, replayAwards...),
	types.Bet_HOT_ROLLER: sideBet(AnyTime, "numbers rolled every way", decideHotRoller,
		pays(5, 1, 2), pays(10, 1, 3), pays(20, 1, 4), pays(50, 1, 5), pays(200, 1, 6)),
}
