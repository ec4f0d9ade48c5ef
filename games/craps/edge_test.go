package craps_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// state is one position at a table: a node of the Markov chain that Roll defines.
type state struct {
	point    uint32
	position plainPosition
}

// linear is an expected payout: a constant, plus multiples of those of states still being solved.
type linear struct {
	constant *big.Rat
	unknowns map[state]*big.Rat
}

func (l *linear) add(other linear, weight *big.Rat) {
	l.constant.Add(l.constant, new(big.Rat).Mul(other.constant, weight))
	for unknown, factor := range other.unknowns {
		if l.unknowns == nil {
			l.unknowns = map[state]*big.Rat{}
		}
		term := new(big.Rat).Mul(factor, weight)
		if earlier := l.unknowns[unknown]; earlier != nil {
			term.Add(term, earlier)
		}
		l.unknowns[unknown] = term
	}
}

// chain finds exact expected payouts by eliminating states in depth-first order.
type chain struct {
	t *testing.T
	// ignoresPoint lumps the seven points into one. Every step checks that they do agree.
	ignoresPoint bool
	solved       map[state]linear
	open         map[state]bool
	mostPaid     uint64
}

func newChain(t *testing.T, bet types.Bet_Type) *chain {
	lumped := bet == types.Bet_HOT_ROLLER || bet == types.Bet_ATS_ALL
	return &chain{t: t, ignoresPoint: lumped, solved: map[state]linear{}, open: map[state]bool{}}
}

// step is what one throw does to a position. A zero next means that it is gone.
type step struct {
	next   plainPosition
	payout uint64
}

func stepOf(position plainPosition, point uint32, dice craps.Dice) (s step) {
	left, results := craps.Roll([]*types.Position{position.message()}, point, dice)
	for _, standing := range left {
		s.next = plain(standing)
	}
	for _, result := range results {
		s.payout += result.Payout
	}
	return s
}

// branches returns the sum of a state's payouts over all throws, and how many lead to each other state.
func (c *chain) branches(from state) (paid int64, ways map[state]int64) {
	ways = map[state]int64{}
	for _, dice := range throws {
		step := stepOf(from.position, from.point, dice)
		to := state{craps.Table{Point: from.point}.After(dice).Point, step.next}
		if c.ignoresPoint {
			to.point = 0
			for _, point := range boxes {
				if stepOf(from.position, point, dice) != step {
					c.t.Fatalf("%+v depends on the point for %v", from, dice)
				}
			}
		}
		paid, c.mostPaid = paid+int64(step.payout), max(c.mostPaid, step.payout)
		if step.next != (plainPosition{}) {
			ways[to]++
		}
	}
	return paid, ways
}

func (c *chain) value(at state) linear {
	if c.open[at] {
		return linear{new(big.Rat), map[state]*big.Rat{at: big.NewRat(1, 1)}}
	}
	known, solved := c.solved[at]
	switch {
	case !solved:
		known = c.solve(at)
	case len(known.unknowns) == 0:
		return known
	default:
		// Some of its unknowns may have been solved since.
		stale := known
		known = linear{constant: new(big.Rat).Set(stale.constant)}
		for unknown, factor := range stale.unknowns {
			known.add(c.value(unknown), factor)
		}
	}
	c.solved[at] = known
	return known
}

// solve isolates v in 36·v = paid + Σ ways·value.
func (c *chain) solve(at state) linear {
	c.open[at] = true
	defer delete(c.open, at)
	paid, ways := c.branches(at)
	sum := linear{constant: big.NewRat(paid, 1)}
	for to, count := range ways {
		sum.add(c.value(to), big.NewRat(count, 1))
	}
	own := big.NewRat(36, 1)
	if returning := sum.unknowns[at]; returning != nil {
		own.Sub(own, returning)
		delete(sum.unknowns, at)
	}
	value := linear{constant: new(big.Rat)}
	value.add(sum, own.Inv(own))
	return value
}

func (c *chain) edge(start state) *big.Rat {
	value := c.value(start)
	require.Empty(c.t, value.unknowns)
	returned := new(big.Rat).Quo(value.constant, big.NewRat(wholeStake, 1))
	return returned.Sub(big.NewRat(1, 1), returned)
}

func (s statedBet) placingPoints() []uint32 {
	switch {
	case s.place == "off":
		return []uint32{0}
	case s.place == "on", s.comeOut == "n/a":
		return boxes
	default:
		return points
	}
}

func TestEdgesAndLargestAwardsThroughRoll(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		t.Parallel()
		var largest uint64
		for _, target := range stated.allTargets() {
			chain := newChain(t, stated.bet)
			for _, point := range stated.placingPoints() {
				edge := chain.edge(state{point, plainPosition{bet: stated.bet, target: target, stake: wholeStake}})
				require.Equal(t, edge.RatString(), craps.Edge(stated.bet, target).RatString(), "target %d, point %d", target, point)

				want, got := stated.figure(stated.edge, target), edge.RatString()
				if strings.HasSuffix(want, "%") {
					got = edge.Mul(edge, big.NewRat(100, 1)).FloatString(4) + "%"
				}
				require.Equal(t, want, got, "target %d, point %d", target, point)
			}
			require.Equal(t, chain.mostPaid-wholeStake, craps.Reserve(stated.bet, target, wholeStake), "target %d", target)
			largest = max(largest, chain.mostPaid-wholeStake)
		}
		require.Equal(t, times(t, wholeStake, stated.max), largest)
	})
}

func TestMovedBetsKeepTheirEdge(t *testing.T) {
	for _, box := range boxes {
		require.Equal(t, "7/495", craps.Edge(types.Bet_COME, box).RatString())
		require.Equal(t, "3/220", craps.Edge(types.Bet_DONT_COME, box).RatString())
	}
}

func TestImpossibleBetsHaveNoEdge(t *testing.T) {
	require.Zero(t, craps.Edge(-1, 0).Sign())
	require.Zero(t, craps.Edge(40, 0).Sign())
	require.Zero(t, craps.Edge(types.Bet_PLACE, 7).Sign())
	require.Zero(t, craps.Edge(types.Bet_COME, 7).Sign())
	require.Zero(t, craps.Edge(types.Bet_HOP, 43).Sign())
}
