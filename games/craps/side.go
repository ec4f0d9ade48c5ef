package craps

import (
	"fmt"
	"math/bits"

	"github.com/boxman-chain/boxman/types"
)

const (
	// Sets of totals, with a total's own number as its bit.
	smallTotals = 1<<2 | 1<<3 | 1<<4 | 1<<5 | 1<<6
	tallTotals  = 1<<8 | 1<<9 | 1<<10 | 1<<11 | 1<<12

	// The counts beyond which an award grows no more.
	longestRide = 11
	mostReplays = 4

	// Replay and hot roller divide their progress into a slot for each box number, 4 lowest.
	slotBits = 3
	slotMask = 1<<slotBits - 1
)

func slotShift(box uint32) int { return slotBits * boxIndex(box) }

func slot(progress, box uint32) uint32 { return progress >> slotShift(box) & slotMask }

func countBits(progress uint32) uint32 { return uint32(bits.OnesCount32(progress)) }

// decideFire keeps the points made as Table.MadePoints does.
func decideFire(position *types.Position, roll roll) verdict {
	if roll.pointMade() {
		position.Progress |= 1 << boxIndex(roll.point)
	}
	if made := countBits(position.Progress); roll.sevenOut() || int(made) == len(boxNumbers) {
		return scores(made)
	}
	return stays
}

// decideAll keeps the set of the needed totals that have come.
func decideAll(needed uint32) decider {
	return func(position *types.Position, roll roll) verdict {
		if roll.total == 7 {
			return loses
		}
		position.Progress |= needed & (1 << roll.total)
		if position.Progress == needed {
			return wins
		}
		return stays
	}
}

func decideMuggsy(position *types.Position, roll roll) verdict {
	first := !position.Rolled
	switch {
	case first && roll.total == 7:
		return scores(1)
	case first && isBox(roll.total):
		return stays
	case roll.total == 7:
		return scores(2)
	default:
		return loses
	}
}

// decideDiffDoubles keeps a bit for each pair, 1-1 lowest.
func decideDiffDoubles(position *types.Position, roll roll) verdict {
	if roll.total == 7 {
		return scores(countBits(position.Progress))
	}
	if roll.dice.pair() {
		position.Progress |= 1 << (roll.dice.D1 - 1)
	}
	return stays
}

// decideRideLine keeps the number of pass line wins.
func decideRideLine(position *types.Position, roll roll) verdict {
	if roll.sevenOut() {
		return scores(position.Progress)
	}
	if roll.pointMade() || roll.comeOut() && roll.natural() {
		position.Progress = min(position.Progress+1, longestRide)
	}
	return stays
}

// decideReplay keeps, in each slot, how often that point has been made.
func decideReplay(position *types.Position, roll roll) verdict {
	if roll.sevenOut() {
		return bestReplay(position.Progress)
	}
	if roll.pointMade() && slot(position.Progress, roll.point) < mostReplays {
		position.Progress += 1 << slotShift(roll.point)
	}
	return stays
}

func bestReplay(progress uint32) verdict {
	best, bestOdds := loses, odds{0, 1}
	for _, box := range boxNumbers {
		key := replayKey(box, slot(progress, box))
		if row := replayAwards.find(key); row != nil && row.odds.beats(bestOdds) {
			best, bestOdds = scores(key), row.odds
		}
	}
	return best
}

func replayKey(box, times uint32) uint32 { return 10*box + times }

// replayAward builds the row for a point and for the one that is as hard to make.
func replayAward(win uint64, low, times uint32) award {
	high := 14 - low
	label := fmt.Sprintf("%d or %d made %d times", low, high, times)
	if times == mostReplays {
		label += " or more"
	}
	return pays(win, 1, replayKey(low, times), replayKey(high, times)).named(label)
}

// decideHotRoller keeps, in each slot, a bit for each way that the number has come, closest faces lowest.
func decideHotRoller(position *types.Position, roll roll) verdict {
	if roll.total == 7 {
		return scores(completedNumbers(position.Progress))
	}
	if isBox(roll.total) {
		way := (max(roll.dice.D1, roll.dice.D2) - min(roll.dice.D1, roll.dice.D2)) / 2
		position.Progress |= 1 << way << slotShift(roll.total)
	}
	return stays
}

func completedNumbers(progress uint32) (completed uint32) {
	for _, box := range boxNumbers {
		// With order ignored, 6 and 8 come three ways and the others two.
		ways := min(box, 14-box) / 2
		if countBits(slot(progress, box)) == ways {
			completed++
		}
	}
	return completed
}
