// Package handtest lets tests play a stepped game as the pipelines do, and holds each step to the family's contract.
package handtest

import (
	"math/big"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// Hand is one that a test plays.
type Hand struct {
	*types.OpenHand
	t    testing.TB
	game *family.Game
}

// Open opens a hand and plays its first step.
func Open(t testing.TB, game *family.Game, terms proto.Message, stake uint64, deck family.Deck) *Hand {
	t.Helper()
	hand, asked := &Hand{&types.OpenHand{}, t, game}, proto.Clone(terms)
	step, err := game.Stepped.Open(hand.OpenHand, asked, stake)
	if err != nil {
		t.Fatal(err)
	}
	if !proto.Equal(asked, terms) {
		t.Fatalf("opening changed the terms %v", terms)
	}
	// A hand that kept the caller's terms would lose them here.
	proto.Reset(asked)
	hand.take(step, deck)
	if kept := hand.State.Terms().Own(); !proto.Equal(kept, terms) {
		t.Fatalf("the hand has the terms %v, not %v", kept, terms)
	}
	return hand
}

func (h *Hand) step(action proto.Message) *types.HandStep {
	return &types.HandStep{Kind: types.HandStep_ACTION, Move: types.NewAction(h.game.ID, action)}
}

func (h *Hand) weigh(step *types.HandStep) (family.Weight, error) {
	h.t.Helper()
	before := proto.Clone(h.State)
	weight, err := h.game.Stepped.Weigh(h.OpenHand, step)
	if !proto.Equal(before, h.State) {
		h.t.Fatalf("weighing %v changed the hand", step)
	}
	return weight, err
}

func (h *Hand) take(step *types.HandStep, deck family.Deck) {
	h.t.Helper()
	move := proto.Clone(step.Move)
	weight, err := h.weigh(step)
	if err != nil {
		h.t.Fatalf("%v on %v: %v", step, h.State, err)
	}
	if weight.NoDraw {
		deck = nil
	}
	weight.Take(h.OpenHand, step)
	h.game.Stepped.Step(h.OpenHand, step, deck)
	if !proto.Equal(move, step.Move) || weight.NoDraw && !h.Over() {
		h.t.Fatalf("%v became %v and left %v", move, step, h.State)
	}
	if h.Over() {
		return
	}
	if idle, err := h.weigh(h.game.Stepped.Idle(h.OpenHand)); err != nil || idle.Reserve != h.Reserve {
		h.t.Fatalf("idling on %v reserves %d, not %d: %v", h.State, idle.Reserve, h.Reserve, err)
	}
}

// Act plays an action, which must be allowed.
func (h *Hand) Act(action proto.Message, deck family.Deck) {
	h.t.Helper()
	h.take(h.step(action), deck)
}

// Idle plays for a player who has left.
func (h *Hand) Idle(deck family.Deck) {
	h.t.Helper()
	h.take(h.game.Stepped.Idle(h.OpenHand), deck)
}

// Refuses checks that an action is refused for a reason, with some words, and changes nothing.
func (h *Hand) Refuses(action proto.Message, reason types.Reason, words string) {
	h.t.Helper()
	_, err := h.weigh(h.step(action))
	Refused(h.t, err, reason, words)
}

// Over reports whether the hand has ended.
func (h *Hand) Over() bool { return h.game.Stepped.Over(h.OpenHand) }

// Payout returns what the hand paid. It must be over, and have won no more than was reserved.
func (h *Hand) Payout() uint64 {
	h.t.Helper()
	payout := h.game.Stepped.Payout(h.OpenHand)
	if !h.Over() || payout-min(payout, h.Stake) > h.Reserve {
		h.t.Fatalf("%v pays %d on a stake of %d and a reserve of %d", h.State, payout, h.Stake, h.Reserve)
	}
	return payout
}

// Refused checks an error's reason and some of its words.
func Refused(t testing.TB, err error, reason types.Reason, words string) {
	t.Helper()
	if got, _ := types.ReasonOf(err); err == nil || got != reason || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want %s with %q", err, reason.String(), words)
	}
}

// Replay plays a reference hand, and cashes it out if it survives. With reseed, each action has a
// server seed of its own and goes on at the position where the last one stopped.
func Replay[P, O any](t testing.TB, game *family.Game, play vectors.Play[P, O], reseed bool, stake uint64,
	terms proto.Message, actions []proto.Message, afterEach func(*Hand),
) *Hand {
	t.Helper()
	stream := play.Stream()
	hand := Open(t, game, terms, stake, stream)
	afterEach(hand)
	for _, action := range actions {
		if hand.Over() {
			break
		}
		if reseed {
			play = play.Reseeded()
			stream = rng.Resume(play.ServerSeed, play.ClientSeed, play.Nonce, stream.Draws())
		}
		hand.Act(action, stream)
		afterEach(hand)
	}
	if !hand.Over() {
		hand.Idle(nil)
	}
	return hand
}

// Samples plays the hands that a game makes up, and checks that they are allowed, can be shown, and both win and lose.
func Samples(t testing.TB, game *family.Game) {
	t.Helper()
	var won, lost int
	for nonce := range uint64(500) {
		deck := rng.New("samples", game.Name(), nonce)
		terms, stake := game.Text.Sample(deck, 1000)
		hand := Open(t, game, terms, stake, deck)
		for !hand.Over() {
			if lines := game.Text.Show(hand.State.Own()); !strings.HasPrefix(lines[len(lines)-1], "Type ") {
				t.Fatalf("%q does not end with what to type", lines)
			}
			hand.Act(game.Text.SampleAction(hand.State.Own(), deck), deck)
		}
		if hand.Payout() > 0 {
			won++
		} else {
			lost++
		}
	}
	if won < 50 || lost < 50 {
		t.Errorf("the samples won %d hands and lost %d", won, lost)
	}
}

// Forged checks that records which no hand could leave are still put into words.
func Forged(t testing.TB, game *family.Game, records ...proto.Message) {
	t.Helper()
	for _, record := range append(records, nil, types.NewOwn[*types.Outcome](game.ID)) {
		if game.Text.Describe(record) == "" || len(game.Text.Show(record)) == 0 {
			t.Errorf("%v has no words", record)
		}
	}
}

// Typed gives options their text, from names and values in turn, or else their defaults.
func Typed(options []family.Option, pairs ...string) family.Typed {
	typed := map[string]string{}
	for _, option := range options {
		typed[option.Name] = option.Default
	}
	for i := 0; i < len(pairs); i += 2 {
		typed[pairs[i]] = pairs[i+1]
	}
	return func(name string) string { return typed[name] }
}

// Floor returns ⌊amount × multiplier⌋.
func Floor(amount uint64, multiplier *big.Rat) uint64 {
	part := family.Part(amount, multiplier)
	return new(big.Int).Quo(part.Num(), part.Denom()).Uint64()
}
