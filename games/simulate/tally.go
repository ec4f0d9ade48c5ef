package simulate

import (
	"math"
	"math/big"
)

// z95 is how many standard deviations either side of a normal mean hold 95% of it.
const z95 = 1.959963984540054

// tally sums what bets have returned.
type tally struct {
	bets    uint64
	sum     float64
	squares float64
}

func (t *tally) add(returned int64) {
	t.bets++
	t.sum += float64(returned)
	t.squares += float64(returned) * float64(returned)
}

func (t *tally) mean() float64 { return t.sum / float64(t.bets) }

// allOrNothing reports on bets that pay a multiplier, in hundredths, or nothing. It uses Wilson's
// interval, because a long shot may win so rarely that the sample shows no variance at all.
func (t *tally) allOrNothing(hundredths uint64, exact *big.Rat) Report {
	bets, multiplier, measured := float64(t.bets), float64(hundredths)/100, t.mean()/stake
	wins := math.Round(measured / multiplier * bets)
	centre := wins + z95*z95/2
	margin := z95 * math.Sqrt(wins*(bets-wins)/bets+z95*z95/4)
	scale := multiplier / (bets + z95*z95)
	return Report{Bets: t.bets, Measured: measured, Low: max(0, centre-margin) * scale, High: (centre + margin) * scale, Exact: exact}
}

// spread reports on bets with many possible returns, by the normal approximation.
func (t *tally) spread(exact *big.Rat) Report {
	bets, mean := float64(t.bets), t.mean()
	variance := (t.squares - bets*mean*mean) / (bets - 1)
	margin := z95 * math.Sqrt(variance/bets)
	return Report{Bets: t.bets, Measured: mean / stake, Low: (mean - margin) / stake, High: (mean + margin) / stake, Exact: exact}
}

// bounded reports on bets that return from nothing to most. As in Agresti and Coull's interval, about
// two bets are added at each end, because the run may hold none of the rare wins that matter.
func (t *tally) bounded(staked, most uint64, exact *big.Rat) Report {
	const added = z95 * z95 / 2
	unit, top, bets := float64(staked), float64(most), float64(t.bets)+2*added
	centre := (t.sum + added*top) / bets
	margin := z95 * math.Sqrt(max(0, (t.squares+added*top*top)/bets-centre*centre)/bets)
	return Report{Bets: t.bets, Measured: t.mean() / unit, Low: max(0, centre-margin) / unit, High: (centre + margin) / unit, Exact: exact}
}
