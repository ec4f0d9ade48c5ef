package mines

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/handtest"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const invalid, notAllowed = types.Reason_INVALID_PICK, types.Reason_ACTION_NOT_ALLOWED

// lastTiles lays the mines on the highest closed tiles.
type lastTiles struct{ family.Deck }

func (lastTiles) Below(limit uint32) uint32 { return limit - 1 }

func state(hand *handtest.Hand) *types.MinesOutcome { return hand.State.GetMines() }

func pick(tiles ...uint32) *types.MinesAction { return &types.MinesAction{Picks: tiles} }

func TestVectors(t *testing.T) {
	type params struct {
		Mines  uint32
		Picks  [][]uint32
		Reseed bool
		Stake  uint64 `json:",string"`
	}
	type outcome struct {
		Boards [][]uint32
		Lost   bool
		Payout uint64 `json:",string"`
	}
	for i, play := range vectors.Read[params, outcome](t, "mines") {
		p, want := play.Params, play.Outcome
		var actions []proto.Message
		for _, picks := range p.Picks[1:] {
			actions = append(actions, pick(picks...))
		}
		var boards [][]uint32
		hand := handtest.Replay(t, Game, play, p.Reseed, p.Stake, &types.MinesTerms{Mines: p.Mines, Picks: p.Picks[0]}, actions,
			func(hand *handtest.Hand) { boards = append(boards, state(hand).Board) })
		if !slices.EqualFunc(boards, want.Boards, slices.Equal) || state(hand).Lost != want.Lost || hand.Payout() != want.Payout {
			t.Errorf("play %d laid %v and paid %d, want %+v", i, boards, hand.Payout(), want)
		}
		if got := Multiplier(p.Mines, len(state(hand).Opened)); !want.Lost && got.Cmp(play.Multiplier) != 0 {
			t.Errorf("play %d has the multiplier %s, not %s", i, got, play.Multiplier)
		}
		first, _, err := Game.Offline.Result(handtest.Typed(nil, "mines", fmt.Sprint(p.Mines)), play.Stream())
		if err != nil || !slices.Equal(first.([]uint32), want.Boards[0]) {
			t.Errorf("play %d verifies as %v: %v", i, first, err)
		}
	}
}

func TestEveryMultiplierIsAsPublishedAndReturns99Percent(t *testing.T) {
	shown := vectors.Table[map[uint32][]*big.Rat](t, "minesShown")
	for mines := uint32(1); mines <= 24; mines++ {
		if len(shown[mines]) != 25-int(mines) {
			t.Fatalf("%d mines have %d published multipliers", mines, len(shown[mines]))
		}
		survives := big.NewRat(1, 1)
		for before, published := range shown[mines] {
			closed := int64(25 - before)
			survives.Mul(survives, big.NewRat(closed-int64(mines), closed))
			multiplier := Multiplier(mines, before+1)
			if handtest.Floor(1e8, multiplier) != handtest.Floor(1e8, published) {
				t.Errorf("%d mines, %d safe: %s, published as %s", mines, before+1, multiplier, published)
			}
			if got := new(big.Rat).Mul(survives, multiplier); got.RatString() != "99/100" || got.Cmp(Return()) != 0 {
				t.Errorf("%d mines, %d safe: returns %s", mines, before+1, got)
			}
			hand := handtest.Open(t, Game, &types.MinesTerms{Mines: mines, Picks: family.Span(0, uint32(before))}, 1e8, lastTiles{})
			if last := before+1 == len(shown[mines]); hand.Over() != last {
				t.Fatalf("%d mines, %d safe: over is %t", mines, before+1, !last)
			} else if !last {
				hand.Idle(nil)
			}
			if want := handtest.Floor(1e8, published); hand.Payout() != want || hand.Reserve != want-1e8 || !state(hand).CashedOut {
				t.Errorf("%v paid %d and reserved %d, want %d", hand.State, hand.Payout(), hand.Reserve, want)
			}
		}
	}
}

func TestEveryBoardOfALaterActionIsAsLikelyAsOnAHiddenOne(t *testing.T) {
	// Two mines among 22 closed tiles, of which two are named: 20 × 19 of the 22 × 21 draws miss both.
	survived := 0
	for draws := range uint32(22 * 21) {
		hand := handtest.Open(t, Game, &types.MinesTerms{Mines: 2, Picks: []uint32{0, 7, 12}}, 100, lastTiles{})
		hand.Act(pick(3, 24), &vectors.Script{draws / 21, draws % 21})
		if !hand.Over() {
			survived++
		}
	}
	if survived != 20*19 {
		t.Errorf("%d boards miss both tiles", survived)
	}
}

func TestRefusals(t *testing.T) {
	for words, terms := range map[string]*types.MinesTerms{
		"1 to 24 mines, not 0": nil, "mines, not 25": {Mines: 25, Picks: []uint32{0}}, "not 4294967295": {Mines: math.MaxUint32},
		"0 to 24, not 25": {Mines: 1, Picks: []uint32{25}}, "only 1 of": {Mines: 24, Picks: []uint32{0, 1}},
	} {
		_, _, err := Open(terms)
		handtest.Refused(t, err, invalid, words)
	}
	_, _, err := Open(&types.MinesTerms{Mines: 3})
	handtest.Refused(t, err, notAllowed, "no tile")

	hand := handtest.Open(t, Game, &types.MinesTerms{Mines: 22, Picks: []uint32{1}}, 100, lastTiles{})
	hand.Refuses(pick(1), invalid, "tile 1 is open")
	hand.Refuses(pick(2, 2), invalid, "tile 2 is named twice")
	hand.Refuses(pick(math.MaxUint32), invalid, "0 to 24")
	hand.Refuses(pick(0, 2, 3), invalid, "only 2 of")
	hand.Refuses(pick(), notAllowed, "no tile")
	hand.Refuses(&types.MinesAction{Picks: []uint32{2}, CashOut: true}, notAllowed, "not both")
	_, _, err = Check(state(hand), nil, 100)
	handtest.Refused(t, err, notAllowed, "no tile")
	hand.Idle(nil)
	hand.Refuses(pick(2), notAllowed, "over")
}

func TestOverflow(t *testing.T) {
	hand, first, _ := Open(&types.MinesTerms{Mines: 12, Picks: family.Span(0, 12)})
	const largest = math.MaxUint64 / 5_148_297
	for stake, want := range map[uint64]uint64{largest: largest * 5_148_296, largest + 1: math.MaxUint64} {
		if profit, _, err := Check(hand, first, stake); err != nil || profit != want {
			t.Errorf("a stake of %d can win %d, not %d: %v", stake, profit, want, err)
		}
	}
}

func TestText(t *testing.T) {
	terms, err := read(handtest.Typed(Game.Text.Options, "picks", " 0 7,12"))
	if err != nil {
		t.Fatal(err)
	}
	hand := handtest.Open(t, Game, terms, 100, lastTiles{})
	want := `  ✓  1  2  3  4
  5  6  ✓  8  9
 10 11  ✓ 13 14
 15 16 17 18 19
 20 21 22 23 24
3 mines, opened 0 7 12, now at 1.47×
Type tiles to open (19 of 22 are safe; one more makes 1.71×), or cash (c)`
	if got := strings.Join(show(state(hand)), "\n"); got != want {
		t.Errorf("shown as\n%s", got)
	}
	for text, want := range map[string]*types.MinesAction{"1, 2": pick(1, 2), "c": Idle(nil), " Cash ": Idle(nil), "cash out": Idle(nil)} {
		if got, err := readAction(state(hand), text); err != nil || !proto.Equal(got, want) {
			t.Errorf("%q reads as %v: %v", text, got, err)
		}
	}
	for text, words := range map[string]string{"stop": "or cash", "-1": "whole number", "7": "open already"} {
		_, err := readAction(state(hand), text)
		handtest.Refused(t, err, invalid, words)
	}
	_, _, err = firstBoard(handtest.Typed(nil, "mines", "25"), nil)
	handtest.Refused(t, err, invalid, "1 to 24")
	hand.Act(pick(1, 23), lastTiles{})
	if got := describe(state(hand)); got != "3 mines, opened 0 7 12 1 23, hit a mine on 23" {
		t.Error(got)
	}
	handtest.Samples(t, Game)
	handtest.Forged(t, Game,
		&types.MinesOutcome{Terms: &types.MinesTerms{Mines: math.MaxUint32}, Opened: []uint32{99}, Lost: true},
		&types.MinesOutcome{Terms: &types.MinesTerms{Mines: 3}, Opened: make([]uint32, 40), Board: []uint32{99}})
}

func BenchmarkStep(b *testing.B) {
	deck, action := rng.New("server", "client", 0), pick(12)
	for b.Loop() {
		hand := &types.MinesOutcome{Terms: &types.MinesTerms{Mines: 3}, Opened: []uint32{0, 7}}
		if _, _, err := Check(hand, action, 1e6); err != nil {
			b.Fatal(err)
		}
		Act(hand, action, deck)
	}
}
