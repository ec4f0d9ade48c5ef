package crash

import (
	"math"
	"math/big"
	"sort"
	"testing"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/internal/handtest"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func ladder(t *testing.T) (rungs []uint64) {
	for _, rung := range vectors.Table[[]*big.Rat](t, "crashLadder") {
		rungs = append(rungs, vectors.Hundredths(t, rung))
	}
	return rungs
}

func at(tick uint32, rung uint64) *types.CrashOutcome {
	return &types.CrashOutcome{Growth: 150, Tick: tick, Point: rung}
}

func TestLadder(t *testing.T) {
	round, err := Start(&types.TableConfig{Growth: 150})
	if err != nil {
		t.Fatal(err)
	}
	for tick, rung := range ladder(t) {
		if round.Tick != uint32(tick) || round.Point != rung || round.Over != (tick == 910) {
			t.Fatalf("tick %d is %v, not at %d", tick, round, rung)
		}
		round, _ = Draw(round, &vectors.Script{0})
	}
	if round.Tick != 910 || round.Point != 1e8 || !round.Over {
		t.Errorf("a round goes on past the cap, to %v", round)
	}
}

func TestVectors(t *testing.T) {
	type params struct {
		From, CashOut uint32
		Target        uint64
		Stake         uint64 `json:",string"`
	}
	type outcome struct {
		LastTick             uint32
		LastTickDraws, Point uint64
		Payout               uint64 `json:",string"`
	}
	rungs, tickets := ladder(t), Game.Shared.Tickets
	for i, play := range vectors.Read[params, outcome](t, "crash") {
		p, want := play.Params, play.Outcome
		terms, err := tickets.Join(nil, &types.CrashTerms{Target: p.Target}, p.Stake)
		if err != nil {
			t.Fatal(err)
		}
		reserve, round := tickets.Profit(terms, p.Stake), at(p.From-1, rungs[p.From-1])
		var stream *rng.Stream
		for ; !round.Over; play = play.Reseeded() {
			if round.Tick+1 == p.CashOut {
				if lowered, err := tickets.CashOut(round, terms); (err == nil) != (rungs[p.CashOut] < p.Target) {
					t.Fatalf("play %d: %v", i, err)
				} else if err == nil {
					terms = lowered
				}
			}
			stream = play.Stream()
			before := proto.Clone(round)
			drawn, over := Draw(round, stream)
			if !proto.Equal(before, round) || over != drawn.Over {
				t.Fatalf("play %d: %v became %v and gave %v", i, before, round, drawn)
			}
			round = drawn
		}
		paid, payout := tickets.Pay(round, terms, p.Stake)
		if got := (outcome{round.Tick, stream.Draws(), round.Point, payout}); got != want || payout > p.Stake+reserve {
			t.Errorf("play %d is %+v, not %+v", i, got, want)
		}
		if round.Terms != nil || !proto.Equal(paid.(*types.CrashOutcome).Terms, terms) {
			t.Errorf("play %d left the round %v and the outcome %v", i, round, paid)
		}
	}
}

// checkChance counts the draws that surely take the next tick to m, and compares that with the first base-2³²
// digit of the chance. One draw is then undecided; it does the same under that one, three digits deep.
func checkChance(t *testing.T, round *types.CrashOutcome, m uint64, want *big.Rat) {
	t.Helper()
	reaches := func(draws []uint32, then uint32) bool {
		script := append(append(vectors.Script{}, draws...), then, then, then)
		drawn, _ := Draw(round, &script)
		return drawn.Point >= m
	}
	var draws []uint32
	rest := new(big.Rat).Set(want)
	for depth := 0; depth < 3 && rest.Sign() > 0; depth++ {
		sure := sort.Search(1<<32, func(draw int) bool { return !reaches(append(draws, uint32(draw)), math.MaxUint32) })
		if digit := handtest.Floor(1<<32, rest); uint64(sure) != digit {
			t.Fatalf("from %v after %v, %d draws surely reach %d, not %d", round, draws, sure, m, digit)
		}
		rest.Sub(rest.Mul(rest, big.NewRat(1<<32, 1)), big.NewRat(int64(sure), 1))
		if sure < math.MaxUint32 && reaches(append(draws, uint32(sure+1)), 0) {
			t.Fatalf("from %v after %v, the draw %d reaches %d", round, draws, sure+1, m)
		}
		draws = append(draws, uint32(sure))
	}
	if rest.Sign() == 0 && reaches(draws, 0) {
		t.Fatalf("from %v, the draws %v reach %d", round, draws, m)
	}
}

func TestEveryTargetReturns99Percent(t *testing.T) {
	rungs, reached := ladder(t), big.NewRat(1, 1)
	for tick := 1; tick < len(rungs); tick++ {
		low, rung := rungs[tick-1], rungs[tick]
		base := int64(low)
		if tick == 1 {
			base = 99
		}
		// Every target up to 10×, and from there a few on each rung.
		targets := []uint64{low + 1, (low + rung + 1) / 2, rung}
		for m := low + 2; m < rung && rung <= 1000; m++ {
			targets = append(targets, m)
		}
		for _, m := range targets {
			step := big.NewRat(base, int64(m))
			checkChance(t, at(uint32(tick-1), low), m, step)
			_, payout := Pay(at(uint32(tick), m), &types.CrashTerms{Target: m}, 100)
			if got := step.Mul(step.Mul(step, reached), big.NewRat(int64(payout), 100)); got.RatString() != "99/100" || got.Cmp(Return(nil)) != 0 {
				t.Fatalf("the target %d returns %s", m, got)
			}
		}
		reached.Mul(reached, big.NewRat(base, int64(rung)))
	}
}

func TestDeepDraws(t *testing.T) {
	// From 1× to 2× in one tick, 99/132 is 3/4 exactly, and 99/198 is a half.
	// From 2× to 4×, 200/300 is 0.AAAA… in hex, which only a different digit decides.
	const third = 0xAAAAAAAA
	for _, c := range []struct {
		tick       uint32
		rung, want uint64
		draws      vectors.Script
	}{
		{0, 100, 132, vectors.Script{3<<30 - 1}}, {0, 100, 131, vectors.Script{3 << 30}}, {0, 100, 100, vectors.Script{math.MaxUint32}},
		{1, 200, 300, vectors.Script{third, third, third, third - 1}}, {1, 200, 299, vectors.Script{third, third, third, third + 1}},
	} {
		drawn, over := Draw(&types.CrashOutcome{Growth: MaxGrowth, Tick: c.tick, Point: c.rung}, &c.draws)
		if drawn.Point != c.want || !over || len(c.draws) != 0 {
			t.Errorf("got %v with %d draws left, want a crash at %d", drawn, len(c.draws), c.want)
		}
	}
}

func TestGrowth(t *testing.T) {
	// 1.015 to the powers 0.4, 1, 2, 4 and 20.
	for ms, want := range map[uint64]uint32{0: 10, 1: 10, 100: 60, 250: 150, 500: 302, 1000: 614, 5000: 3469, 12_000: 10_000, math.MaxUint64: 10_000} {
		if got := GrowthFor(ms); got != want {
			t.Errorf("blocks of %d ms get a growth of %d, not %d", ms, got, want)
		}
	}
	for _, config := range []*types.TableConfig{nil, {Growth: 9}, {Growth: 10_001}} {
		_, err := Start(config)
		handtest.Refused(t, err, types.Reason_INVALID_SETTING, "from 0.001 to 1 (10 to 10000")
	}
	if got := Next(math.MaxUint64, math.MaxUint32); got != Cap {
		t.Errorf("the ladder passes its cap, to %d", got)
	}
	if _, over := Draw(nil, nil); !over {
		t.Error("a round that never started goes on")
	}
}

func TestJoin(t *testing.T) {
	for _, asked := range []*types.CrashTerms{nil, {Target: 100}, {Target: 1e8 + 1}} {
		_, err := Join(nil, asked, 1)
		handtest.Refused(t, err, types.Reason_MULTIPLIER_OUT_OF_RANGE, "from 1.01× to 1000000×")
	}
	for _, asked := range []*types.CrashTerms{{Target: 200, CashOut: 101}, {Target: 200, CashOutTick: 1}} {
		_, err := Join(nil, asked, 1)
		handtest.Refused(t, err, types.Reason_INVALID_PICK, "only its target")
	}
	asked := &types.CrashTerms{Target: 1e8}
	held, err := Join(nil, asked, 1)
	if err != nil || held == asked {
		t.Fatalf("the terms are not a copy: %v", err)
	}
	_, err = Join(held, asked, 1)
	handtest.Refused(t, err, types.Reason_TOO_MANY_BETS, "one bet")
	const largest = math.MaxUint64 / 1_000_000
	if Profit(held, largest) != largest*999_999 || Profit(held, largest+1) != math.MaxUint64 {
		t.Error("the profit is wrong where the payout overflows")
	}
	if got := chips(held, 7); len(got) != 1 || !proto.Equal(got[0], &types.Chip{Spot: "crash", Amount: 7}) {
		t.Errorf("the chips are %v", got)
	}
}

func TestCashOutMustSurviveItsTick(t *testing.T) {
	round, bet := at(39, 200), &types.CrashTerms{Target: 500}
	terms, err := CashOut(round, bet)
	if err != nil || !proto.Equal(terms, &types.CrashTerms{Target: 500, CashOutTick: 40, CashOut: 203}) || bet.CashOut != 0 || Profit(terms, 100) != 103 {
		t.Fatalf("got %v: %v", terms, err)
	}
	crashed, _ := Draw(round, &vectors.Script{math.MaxUint32})
	survived, _ := Draw(round, &vectors.Script{0})
	lost, nothing := Pay(crashed, terms, 100)
	if _, won := Pay(survived, terms, 100); nothing != 0 || won != 203 {
		t.Errorf("a crash pays %d, and the next rung %d", nothing, won)
	}
	if got := describe(lost); got != "crashed at 2× on tick 40, needing 2.03× after a cash-out on tick 40" {
		t.Error(got)
	}
	for words, c := range map[string]struct {
		round *types.CrashOutcome
		terms *types.CrashTerms
	}{
		"is over, at 2×": {crashed, bet}, "is over": {nil, nil}, "already, at 2.03×": {survived, terms},
		"2.03×, is not below the target of 2.03×": {round, &types.CrashTerms{Target: 203}},
		"reached its target of 1.5×":              {round, &types.CrashTerms{Target: 150}},
	} {
		_, err := CashOut(c.round, c.terms)
		handtest.Refused(t, err, types.Reason_CANNOT_CASH_OUT, words)
	}
}

func TestText(t *testing.T) {
	for text, want := range map[string]uint64{"2": 200, "2x": 200, "1.01 X": 101, "1000000×": 1e8} {
		if terms, err := read(handtest.Typed(nil, "target", text)); err != nil || terms.Target != want {
			t.Errorf("%q reads as %v: %v", text, terms, err)
		}
	}
	for _, text := range []string{"", "x", "1", "1.005", "-2", "1000000.01"} {
		_, err := read(handtest.Typed(nil, "target", text))
		handtest.Refused(t, err, types.Reason_MULTIPLIER_OUT_OF_RANGE, "1.01× to 1000000×")
	}
	for want, outcome := range map[string]*types.CrashOutcome{
		"climbing at 0× on tick 0": nil, "climbing at 2× on tick 39": at(39, 200),
		"reached the cap of 1000000× on tick 910, needing 2×": {Terms: &types.CrashTerms{Target: 200}, Tick: 910, Point: 1e8, Over: true},
	} {
		if got := describe(outcome); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	for _, draw := range []uint32{0, 399} {
		terms, stake := sample(&vectors.Script{draw}, 1)
		if _, err := Join(nil, terms, stake); err != nil {
			t.Error(err)
		}
	}
}
