package hilo

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/internal/handtest"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/types"
)

const (
	two, seven, queen, king, ace = 0, 20, 40, 44, 48

	notAllowed = types.Reason_ACTION_NOT_ALLOWED
)

var guesses = []Guess{higher, lower, same, higherOrSame, lowerOrSame}

func state(hand *handtest.Hand) *types.HiloOutcome { return hand.State.GetHilo() }

func act(guess Guess) *types.HiloAction { return &types.HiloAction{Guess: guess} }

// run plays one guess again and again, and each time the start card comes back.
func run(t testing.TB, guess Guess, card uint32, count int) *handtest.Hand {
	t.Helper()
	hand := handtest.Open(t, Game, &types.HiloTerms{Start: card, Guess: guess}, 1e6, &vectors.Script{card})
	for range count - 1 {
		hand.Act(act(guess), &vectors.Script{card})
	}
	return hand
}

func TestVectors(t *testing.T) {
	type params struct {
		Start   uint32
		Actions []string
		Reseed  bool
		Stake   uint64 `json:",string"`
	}
	type outcome struct {
		Cards  []uint32
		Lost   bool
		Payout uint64 `json:",string"`
	}
	named := func(name string) Guess { return Guess(types.HiloAction_Guess_value[strings.ToUpper(name)]) }
	for i, play := range vectors.Read[params, outcome](t, "hilo") {
		p, want := play.Params, play.Outcome
		var actions []proto.Message
		for _, name := range p.Actions[1:] {
			actions = append(actions, act(named(name)))
		}
		var turned []uint32
		hand := handtest.Replay(t, Game, play, p.Reseed, p.Stake, &types.HiloTerms{Start: p.Start, Guess: named(p.Actions[0])}, actions,
			func(hand *handtest.Hand) { turned = append(turned, Card(state(hand))) })
		if !slices.Equal(turned, want.Cards) || state(hand).Lost != want.Lost || hand.Payout() != want.Payout || Multiplier(state(hand)).Cmp(play.Multiplier) != 0 {
			t.Errorf("play %d turned %v and paid %d, want %+v", i, turned, hand.Payout(), want)
		}
		first, _, err := Game.Offline.Result(handtest.Typed(nil, "cards", fmt.Sprint(len(want.Cards))), play.Stream())
		if err != nil || !p.Reseed && !slices.Equal(first.([]uint32), want.Cards) {
			t.Errorf("play %d verifies as %v: %v", i, first, err)
		}
	}
}

// worth returns the mean multiplier of a hand that makes a guess, and then more by a plan, over a card of every rank.
func worth(hand *types.HiloOutcome, guess Guess, plan ...func(card uint32) Guess) *big.Rat {
	sum := new(big.Rat)
	for rank := range uint32(13) {
		next := proto.CloneOf(hand)
		Act(next, act(guess), &vectors.Script{rank*4 + rank%4})
		if Over(next) || len(plan) == 0 {
			sum.Add(sum, Multiplier(next))
		} else {
			sum.Add(sum, worth(next, plan[0](Card(next)), plan[1:]...))
		}
	}
	return sum.Quo(sum, big.NewRat(13, 1))
}

func TestEveryGuessAndEveryRunReturns99Percent(t *testing.T) {
	allowed := 0
	for card := range uint32(52) {
		for _, guess := range append(guesses, skip) {
			hand, _, err := Open(&types.HiloTerms{Start: card, Guess: guess})
			if (err == nil) != (guess == skip || slices.Contains(Guesses(card), guess)) {
				t.Fatalf("%s on %d: %v", guess, card, err)
			}
			if err != nil {
				continue
			}
			allowed++
			if got := worth(hand, guess); got.RatString() != "99/100" || got.Cmp(Return()) != 0 {
				t.Errorf("%s on %d returns %s", guess, card, got)
			}
		}
	}
	// Aces and kings each lack the guess that cannot win and the one that cannot lose.
	if allowed != 52*6-8*2 {
		t.Errorf("%d openings are allowed", allowed)
	}

	up := func(card uint32) Guess { guess, _ := Buttons(card); return guess }
	mixed := func(card uint32) Guess {
		choices := append(Guesses(card), skip)
		return choices[int(card/4)%len(choices)]
	}
	for _, start := range []uint32{two, seven, king, ace} {
		for _, guess := range Guesses(start) {
			if got := worth(&types.HiloOutcome{Terms: &types.HiloTerms{Start: start}}, guess, mixed, up); got.RatString() != "99/100" {
				t.Errorf("a run from %s on %d returns %s", guess, start, got)
			}
		}
	}
}

func TestThe52ndCardCashesOut(t *testing.T) {
	hand := run(t, higherOrSame, two, 52)
	power := func(base int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(52), nil) }
	want := handtest.Floor(990_000, new(big.Rat).SetFrac(power(13), power(12)))
	if !state(hand).CashedOut || hand.Payout() != want || hand.Reserve != want-1e6 {
		t.Errorf("paid %d and reserved %d, want %d", hand.Payout(), hand.Reserve, want)
	}
	hand = run(t, higherOrSame, two, 51)
	if hand.Act(act(higherOrSame), &vectors.Script{ace}); state(hand).CashedOut || hand.Payout() != 0 {
		t.Errorf("a wrong last guess pays %d", hand.Payout())
	}
}

func TestSkipsAloneReserveNothingAndKeepTheEdge(t *testing.T) {
	hand := run(t, skip, seven, 3)
	if hand.Idle(nil); hand.Reserve != 0 || hand.Payout() != 990_000 {
		t.Errorf("reserved %d and paid %d", hand.Reserve, hand.Payout())
	}
}

func TestCap(t *testing.T) {
	// 0.99 × 13⁵ is 367,580.07.
	hand := run(t, same, seven, 5)
	hand.Refuses(act(same), types.Reason_MULTIPLIER_OUT_OF_RANGE, "to 4778540.91×, past the cap of 1000000×")
	hand.Act(act(higherOrSame), &vectors.Script{queen})
	if got := Allowed(state(hand)); !slices.Equal(got, []Guess{lowerOrSame, lower}) {
		t.Errorf("allowed are %v", got)
	}
	if hand.Act(act(cashOut), nil); hand.Payout() != 682_648_701_428 {
		t.Errorf("paid %d", hand.Payout())
	}
}

func TestRefusals(t *testing.T) {
	_, _, err := Open(&types.HiloTerms{Start: 52, Guess: same})
	handtest.Refused(t, err, types.Reason_INVALID_PICK, "0 to 51, not 52")
	for words, terms := range map[string]*types.HiloTerms{"no guess": nil, "names no guess": {Guess: -1}, "not a cash-out": {Guess: cashOut}} {
		_, _, err := Open(terms)
		handtest.Refused(t, err, notAllowed, words)
	}
	hand := run(t, skip, king, 1)
	hand.Refuses(act(higher), notAllowed, "higher cannot win; on K♦ choose from higher or same, lower, same, skip")
	hand.Refuses(act(lowerOrSame), notAllowed, "lower or same cannot lose")
	hand.Refuses(act(0), notAllowed, "no guess")
	hand.Refuses(act(8), notAllowed, "no guess")
	_, _, err = Check(state(hand), nil, 1)
	handtest.Refused(t, err, notAllowed, "no guess")
	for _, count := range []string{"0", "53"} {
		_, _, err = firstCards(handtest.Typed(nil, "cards", count), nil)
		handtest.Refused(t, err, types.Reason_INVALID_PICK, "1 to 52")
	}
}

func TestOverflow(t *testing.T) {
	// The first product fits a word, and the second does not.
	for _, count := range []int{1, 30} {
		if profit, _, err := Check(state(run(t, higherOrSame, two, count)), act(same), math.MaxUint64/2); err != nil || profit != math.MaxUint64 {
			t.Errorf("after %d guesses the profit is %d: %v", count, profit, err)
		}
	}
}

func TestText(t *testing.T) {
	for _, c := range []struct {
		start, text string
		want        Guess
	}{
		{"7", "h", higherOrSame}, {"7", " L ", lowerOrSame}, {"7", "Higher", higher}, {"7", "lower", lower}, {"7", "same", same},
		{"7", "higher or same", higherOrSame}, {"7", "lower_or_same", lowerOrSame}, {"7", "lower-or-same", lowerOrSame}, {"7", "skip", skip},
		{"a", "h", higher}, {"a", "lo", same}, {"K♠", "hi", same}, {"K♠", "l", lower},
	} {
		if terms, err := Game.Text.Read(handtest.Typed(nil, "start", c.start, "guess", c.text)); err != nil || terms.(*types.HiloTerms).Guess != c.want {
			t.Errorf("%q on %s reads as %v: %v", c.text, c.start, terms, err)
		}
	}
	_, err := read(handtest.Typed(Game.Text.Options, "guess", "s"))
	handtest.Refused(t, err, notAllowed, `"s" is no guess; on 7♦`)

	hand := handtest.Open(t, Game, &types.HiloTerms{Start: seven, Guess: higher}, 100, &vectors.Script{queen})
	want := `7♦ Q♦
Q♦ to beat, now at 2.14×
Type higher or same (h, 2/13, 13.94×), lower or same (l, 12/13, 2.32×), higher (1/13, 27.88×), lower (11/13, 2.53×), same (1/13, 27.88×), skip or cash (c)`
	if got := strings.Join(show(state(hand)), "\n"); got != want {
		t.Errorf("shown as\n%s", got)
	}
	action, err := readAction(state(hand), "C")
	if err != nil {
		t.Fatal(err)
	}
	if hand.Act(action, nil); describe(state(hand)) != "from 7♦, higher Q♦, cashed out at 2.14×" {
		t.Error(describe(state(hand)))
	}
	handtest.Samples(t, Game)
	handtest.Forged(t, Game,
		&types.HiloOutcome{Terms: &types.HiloTerms{Start: math.MaxUint32}, Turns: []*types.HiloOutcome_Turn{nil, {Guess: 99, Card: ace}, {Guess: lower, Card: 99}}},
		&types.HiloOutcome{Turns: slices.Repeat([]*types.HiloOutcome_Turn{{Guess: same}}, 100)})
}

func BenchmarkLastCheck(b *testing.B) {
	hand, action := state(run(b, higherOrSame, two, 51)), act(higherOrSame)
	for b.Loop() {
		if _, _, err := Check(hand, action, 1e6); err != nil {
			b.Fatal(err)
		}
	}
}
