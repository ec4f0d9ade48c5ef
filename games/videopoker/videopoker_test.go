package videopoker

import (
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/games/internal/handtest"
	"github.com/boxman-chain/boxman/games/internal/vectors"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const invalid, notAllowed = types.Reason_INVALID_PICK, types.Reason_ACTION_NOT_ALLOWED

func state(hand *handtest.Hand) *types.VideoPokerOutcome { return hand.State.GetVideopoker() }

func hold(places ...uint32) *types.VideoPokerAction { return &types.VideoPokerAction{Hold: places} }

func named(name string) Hand { return Hand(types.VideoPokerOutcome_Hand_value[strings.ToUpper(name)]) }

// deal takes its cards from the highest down, so that each one's draw is its own number.
func deal(t *testing.T, five ...uint32) *handtest.Hand {
	t.Helper()
	return handtest.Open(t, Game, &types.VideoPokerTerms{}, 10, (*vectors.Script)(&five))
}

func TestVectors(t *testing.T) {
	type params struct {
		Hold   []uint32
		Reseed bool
		Stake  uint64 `json:",string"`
	}
	type outcome struct {
		Dealt, Final []uint32
		Hand         string
		Payout       uint64 `json:",string"`
	}
	for i, play := range vectors.Read[params, outcome](t, "videopoker") {
		p, want := play.Params, play.Outcome
		hand := handtest.Replay(t, Game, play, p.Reseed, p.Stake, &types.VideoPokerTerms{}, []proto.Message{hold(p.Hold...)}, func(*handtest.Hand) {})
		got := state(hand)
		if !slices.Equal(got.Dealt, want.Dealt) || !slices.Equal(got.Final, want.Final) || got.Hand != named(want.Hand) ||
			hand.Payout() != want.Payout || hand.Reserve != 799*p.Stake || hand.Steps[1].NoDraw != (len(p.Hold) == 5) {
			t.Errorf("play %d is %v and paid %d, want %+v", i, got, hand.Payout(), want)
		}
		result, _, _ := Game.Offline.Result(nil, play.Stream())
		ten := result.([]uint32)
		drawn := slices.DeleteFunc(want.Final, func(card uint32) bool { return slices.Contains(want.Dealt, card) })
		if len(ten) != 10 || !slices.Equal(ten[:5], want.Dealt) || !p.Reseed && !slices.Equal(ten[5:5+len(drawn)], drawn) {
			t.Errorf("play %d verifies as %v", i, ten)
		}
	}
}

func TestPayTable(t *testing.T) {
	for name, want := range vectors.Table[map[string]*big.Rat](t, "videopoker") {
		if got := Pays(named(name)); 100*got != vectors.Hundredths(t, want) {
			t.Errorf("%s pays %d, not %s", name, got, want)
		}
	}
}

func TestRankAtTheEdges(t *testing.T) {
	for text, want := range map[string]string{
		"As 2h 3d 4d 5d": "straight", "10s Jh Qd Kd Ad": "straight", "Qs Kh Ad 2d 3d": "nothing", "As 2s 3s 4s 5s": "straight_flush",
		"Ks As 2s 3s 4s": "flush", "10s 10h 2d 3d Ad": "nothing", "Js Jh 2d 3d 4d": "jacks_or_better",
		"As As 2d 3d 4d": "pending", "As 2d 3d 4d": "pending",
	} {
		var five []uint32
		for name := range strings.FieldsSeq(text) {
			card, _ := cards.Read(name)
			five = append(five, card)
		}
		if got := Rank(five); got != named(want) {
			t.Errorf("%s is %s, not %s", text, got, want)
		}
	}
}

func TestIdle(t *testing.T) {
	jacks := deal(t, 37, 36, 8, 4, 0)
	if jacks.Idle(nil); jacks.Payout() != 10 || len(state(jacks).Hold) != 5 {
		t.Errorf("an idle pair of jacks became %v", jacks.State)
	}
	tens, deck := deal(t, 33, 32, 8, 4, 0), rng.New("server", "client", 0)
	if tens.Idle(deck); !tens.Over() || len(state(tens).Hold) != 0 || deck.Draws() != 5 {
		t.Errorf("an idle pair of tens became %v", tens.State)
	}
}

func TestRefusalsAndOverflow(t *testing.T) {
	_, _, err := Open(nil)
	handtest.Refused(t, err, invalid, "no terms")
	empty, first, _ := Open(&types.VideoPokerTerms{})
	_, _, err = Check(empty, holdAll(), 1)
	handtest.Refused(t, err, notAllowed, "before the deal")
	_, _, err = Check(empty, nil, 1)
	handtest.Refused(t, err, notAllowed, "not one of video poker")
	const largest = math.MaxUint64 / 800
	for stake, want := range map[uint64]uint64{largest: largest * 799, largest + 1: math.MaxUint64} {
		if profit, _, err := Check(empty, first, stake); err != nil || profit != want {
			t.Errorf("a stake of %d can win %d, not %d: %v", stake, profit, want, err)
		}
	}

	hand := deal(t, 37, 36, 8, 4, 0)
	hand.Refuses(hold(5), invalid, "0 to 4, not 5")
	hand.Refuses(hold(0, 1, 2, 3, 3), invalid, "place 3 is held twice")
	hand.Refuses(hold(0, 1, 2, 3, 4, 0), invalid, "place 0 is held twice")
	hand.Act(hold(4, 3, 2, 1, 0), nil)
	hand.Refuses(hold(), notAllowed, "over")
}

func TestText(t *testing.T) {
	for text, want := range map[string]*types.VideoPokerAction{"1 3,5": hold(0, 2, 4), "21": hold(1, 0), " None": hold(), "ALL": hold(0, 1, 2, 3, 4)} {
		if got, err := readAction(nil, text); err != nil || !proto.Equal(got, want) {
			t.Errorf("%q reads as %v: %v", text, got, err)
		}
	}
	for text, words := range map[string]string{"": "or none", "1 x": "or none", "0": "1 to 5, not 0", "6": "1 to 5, not 6", "2 2": "place 2 is held twice"} {
		_, err := readAction(nil, text)
		handtest.Refused(t, err, invalid, words)
	}
	hand := deal(t, 37, 36, 8, 4, 0)
	if got := strings.Join(show(state(hand))[:3], "\n"); got != "  J♥  J♦  4♦  3♦  2♦\n   1   2   3   4   5\nAs dealt: jacks or better, 1×" {
		t.Errorf("shown as\n%s", got)
	}
	hand.Act(hold(1, 0), &vectors.Script{0, 0, 0})
	if got := describe(state(hand)); got != "dealt J♥ J♦ 4♦ 3♦ 2♦, held J♥ J♦, drew to J♥ J♦ 2♥ 2♠ 2♣: full house" {
		t.Error(got)
	}
	handtest.Samples(t, Game)
	handtest.Forged(t, Game,
		&types.VideoPokerOutcome{Dealt: []uint32{99, 1, 1, 1, 1, 1}},
		&types.VideoPokerOutcome{Dealt: []uint32{99}, Hold: []uint32{0, 9}, Hand: -3})
}

func BenchmarkHand(b *testing.B) {
	deck, action := rng.New("server", "client", 0), hold(0, 1)
	for b.Loop() {
		hand, first, _ := Open(&types.VideoPokerTerms{})
		Act(hand, first, deck)
		Act(hand, action, deck)
	}
}
