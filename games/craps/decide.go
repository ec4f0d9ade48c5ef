package craps

import "github.com/boxman-chain/boxman/types"

// decider says what a roll does to a position. It changes nothing in it but a side bet's progress.
type decider func(position *types.Position, roll roll) verdict

type fate uint8

const (
	fateStays fate = iota
	fateMoves
	fateLoses
	fatePushes
	fateScores
)

type verdict struct {
	fate fate
	// key selects the award of a position that scores.
	key uint32
}

var (
	stays  = verdict{fate: fateStays}
	moves  = verdict{fate: fateMoves}
	loses  = verdict{fate: fateLoses}
	pushes = verdict{fate: fatePushes}
	// wins suits a bet with a single award.
	wins = scores(0)
)

// scores ends a position with the paytable's award for a key. A key that has none loses.
func scores(key uint32) verdict { return verdict{fate: fateScores, key: key} }

// race decides a bet on one total coming before another, and pays it by key.
func race(total, winner, loser, key uint32) verdict {
	switch total {
	case winner:
		return scores(key)
	case loser:
		return loses
	default:
		return stays
	}
}

// forShooter decides pass and come bets. Their number is 0 until a box number gives them one.
func forShooter(number uint32, roll roll, onBox verdict) verdict {
	switch {
	case number != 0:
		return race(roll.total, number, 7, number)
	case isBox(roll.total):
		return onBox
	case roll.natural():
		return wins
	default:
		return loses
	}
}

// againstShooter is forShooter for don't pass and don't come bets.
func againstShooter(number uint32, roll roll, onBox verdict) verdict {
	switch {
	case number != 0:
		return race(roll.total, 7, number, number)
	case isBox(roll.total):
		return onBox
	case roll.natural():
		return loses
	case roll.total == 12:
		return pushes
	default:
		return wins
	}
}

func decidePass(_ *types.Position, roll roll) verdict {
	return forShooter(roll.point, roll, stays)
}

func decideDontPass(_ *types.Position, roll roll) verdict {
	return againstShooter(roll.point, roll, stays)
}

func decideCome(position *types.Position, roll roll) verdict {
	return forShooter(position.Target, roll, moves)
}

func decideDontCome(position *types.Position, roll roll) verdict {
	return againstShooter(position.Target, roll, moves)
}

func decideForTarget(position *types.Position, roll roll) verdict {
	return race(roll.total, position.Target, 7, position.Target)
}

func decideAgainstTarget(position *types.Position, roll roll) verdict {
	return race(roll.total, 7, position.Target, position.Target)
}

func decideBig(number uint32) decider {
	return func(_ *types.Position, roll roll) verdict { return race(roll.total, number, 7, number) }
}

func decideHardway(number uint32) decider {
	return func(_ *types.Position, roll roll) verdict {
		if roll.total == number && !roll.dice.pair() {
			return loses
		}
		return race(roll.total, number, 7, number)
	}
}

func decideTotal(_ *types.Position, roll roll) verdict { return scores(roll.total) }

func decideNext(position *types.Position, roll roll) verdict {
	if roll.total == position.Target {
		return scores(position.Target)
	}
	return loses
}

func decideHop(position *types.Position, roll roll) verdict {
	if roll.dice.hop() == position.Target {
		return scores(position.Target)
	}
	return loses
}
