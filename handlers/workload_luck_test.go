package handlers_test

import (
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// lucky plays for the longest odds, and the beacons oblige.
var lucky = keyOf("lucky")

// pushTable tries a table's next step, due or not. The dealer is away for one stretch in six.
func (w *workload) pushTable(currency string) {
	signer := w.holder(types.Grant_DEALER)
	if w.height/30%6 == 5 {
		signer = w.player()
	}
	w.try(signer, w.tableIn(currency).NextStep())
	if round := w.table().Round; currency == dbc && round.GetBeaconHeight() > w.height && w.rigged[round.BeaconHeight] == nil {
		w.scriptRound(round)
	}
}

// scriptRound now and then has the lucky player make every long shot and stay away, for longer than
// one instruction can catch up on, while the shooter wins them all.
func (w *workload) scriptRound(round *types.Round) {
	if len(w.script) == 0 && w.wallet(lucky).Seat.Standing() {
		w.try(lucky, submit(round.RoundId, field(5)))
		w.try(lucky, settle(round.LastRevealed(), lucky))
	}
	if len(w.script) == 0 && round.MainPoint == 0 && w.height >= w.nextHotHand {
		if _, accepted := w.tryCovered(lucky, submit(round.RoundId, longShots(5)...), 5*longShotOdds); accepted {
			w.script, w.nextHotHand = slices.Concat([]uint32{11, 12, 56, 66, 56, 12}, hotHand), w.height+500
		}
	}
	if len(w.script) == 0 {
		return
	}
	dice := w.script[0]
	w.script = w.script[1:]
	w.rigRound(dice)

	// Carol makes the bets that seldom win by chance.
	bets := []*types.Bet{bet(types.Bet_HOP, dice, 3), bet(types.Bet_NEXT, dice/10+dice%10, 3)}
	for _, kind := range []types.Bet_Type{
		types.Bet_HARDWAY_4, types.Bet_HARDWAY_6, types.Bet_HARDWAY_8, types.Bet_HARDWAY_10,
		types.Bet_TWO, types.Bet_THREE, types.Bet_ELEVEN, types.Bet_TWELVE, types.Bet_ANY_SEVEN,
	} {
		bets = append(bets, bet(kind, 0, 3))
	}
	w.tryCovered(carol, submit(round.RoundId, bets...), 3*200)
}

// tryCovered adds to the bankroll no more than a wager's win needs.
func (w *workload) tryCovered(player types.Key, wager *types.Instruction, win uint64) (events, bool) {
	if free := w.bank().Unreserved(); free < win {
		w.try(admin, fundBankroll(win-free))
	}
	return w.try(player, wager)
}

func (w *workload) pressLuck() {
	force := func(wager *types.Instruction, win uint64, wanted func(stream) bool) {
		if sealed, accepted := w.tryCovered(lucky, wager, win); accepted {
			w.rigWager(sealed, wanted)
		}
	}
	switch hand := w.account(lucky).Hand; {
	case w.rigged[w.height+1] != nil:
	case hand != nil && !hand.Drawing:
		next := bestHand[len(hand.Steps)]
		force(act(hand, next.action), 0, cards(hand.Draws, next.cards))
	case w.height%200 == 10:
		force(deal(20, 10), 330, cards(0, bestHand[0].cards))
	case w.height%150 == 40:
		force(diceOver(99_99, 5), 5*9899, func(s stream) bool { return s.diceRoll() == 100_00 })
	case w.height%150 == 90:
		force(limboAt(9900_00, 5), 5*9899, func(s stream) bool { return s.limboResult(9000) >= 9900_00 })
	}
}
