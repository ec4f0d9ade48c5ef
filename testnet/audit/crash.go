package audit

import (
	"math/big"

	"github.com/boxman-chain/boxman/types"
)

// Crash's figures are hundredths, and its growth is in ten-thousandths.
const ladderFoot, ladderTop, crashReturn = 100, 100_000_000, 99

func rung(growth uint32, tick uint64) uint64 {
	height := uint64(ladderFoot)
	for range tick {
		height = min(ladderTop, height+(height*uint64(growth)+9999)/10_000)
	}
	return height
}

// crashTick returns a round as a tick's draws leave it. They are the digits of a number U in [0, 1), and the
// tick's point is the largest m up to its rung with U × m below the rung before.
func crashTick(growth uint32, tick uint64, draws Stream) *types.CrashOutcome {
	base, top := rung(growth, tick-1), rung(growth, tick)
	if tick == 1 {
		base = crashReturn
	}
	one, digits, bound := big.NewInt(1), new(big.Int), new(big.Int).SetUint64(base)
	for index := uint64(0); ; index++ {
		digits.Lsh(digits, 32).Add(digits, new(big.Int).SetUint64(draws(index)))
		bound.Lsh(bound, 32)
		least := new(big.Int).Div(bound, new(big.Int).Add(digits, one))
		if least.Cmp(new(big.Int).SetUint64(top)) >= 0 {
			return &types.CrashOutcome{Growth: growth, Tick: uint32(tick), Point: top, Over: top == ladderTop}
		}
		if above := new(big.Int).Add(least, one); above.Mul(above, digits).Cmp(bound) >= 0 {
			return &types.CrashOutcome{Growth: growth, Tick: uint32(tick), Point: max(ladderFoot, least.Uint64()), Over: true}
		}
	}
}

// tickAt is the number of the tick that a height's beacon decides.
func (t *ticketTable) tickAt(height uint64) uint64 { return height + 1 - t.round.BeaconHeight }

// climb starts a round of crash or takes it a tick on, as each block must.
func (l *Ledger) climb(t *ticketTable) {
	switch round := t.round; {
	case round.GetPhase() == types.Round_ROLLING:
		drawn := crashTick(t.config.Growth, t.tickAt(l.height-1), l.roundStream(t, l.height-1))
		if round.Drawn = types.NewOutcome(t.id.Game, drawn); drawn.Over {
			l.endRound(t, l.height-1)
		}
	case round != nil && round.BeaconHeight == l.height:
		round.Phase = types.Round_ROLLING
	default:
		return
	}
	l.expectRound(t)
}

// cashedOut is by the block alone: whoever knows its beacon must still survive that tick.
func (l *Ledger) cashedOut(t *ticketTable, held *types.CrashTerms) *types.CrashTerms {
	l.check(held != nil && held.CashOut == 0 && t.round.Phase == types.Round_ROLLING, "a cash-out of %v was taken in %v", held, t.round)
	tick := t.tickAt(l.height)
	terms := &types.CrashTerms{Target: held.Target, CashOutTick: uint32(tick), CashOut: rung(t.config.Growth, tick)}
	l.check(terms.CashOut < terms.Target, "a cash-out has not lowered its target: %v", terms)
	return terms
}

func crashGoal(terms *types.CrashTerms) uint64 {
	if terms.CashOut != 0 {
		return terms.CashOut
	}
	return terms.Target
}
