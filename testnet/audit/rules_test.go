package audit

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/videopoker"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// These hold the two opinions together on cases that a short simulation seldom meets.

func TestEverySpotPaysAndReservesAsInItsEngine(t *testing.T) {
	l := New(t.Fatalf, 1, nil)
	for _, game := range catalog.All() {
		if game.Layout == nil {
			continue
		}
		rules, spots := l.chipGame(game.ID), game.Layout.Spots()
		for i, name := range spots {
			terms := &types.Chips{Chips: []*types.Chip{{Spot: name, Amount: 1001}, {Spot: spots[(i+1)%len(spots)], Amount: 37}}}
			require.Equal(t, game.Instant.Profit(terms, 1038), staking(1038, rules.top(terms, 1038)).reserve, name)
			for _, result := range rules.results {
				_, want := game.Shared.Tickets.Pay(result, terms, 1038)
				_, got := rules.pay(result, terms)
				l.checkAmount(name, want, got)
			}
		}
	}
}

func TestInstantGamesDrawAsTheirEngines(t *testing.T) {
	l := New(t.Fatalf, 1, nil)
	for _, game := range catalog.All() {
		for nonce := uint64(0); game.Instant != nil && nonce < 1000; nonce++ {
			asked, stake := game.Text.Sample(rng.New("terms", "", nonce), 1001)
			terms, err := game.Instant.Price(game.DefaultSettings(), asked, stake)
			require.NoError(t, err)
			engineOutcome, enginePayout := game.Instant.Play(terms, stake, rng.New(fmt.Sprintf("%064d", 0), "", nonce))
			outcome, payout := l.instant(game.ID).play(terms, stake, &deck{stream: NewStream([32]byte{}, "", nonce)})
			l.checkSame(game.Name(), engineOutcome, outcome)
			l.checkAmount(game.Name(), enginePayout, payout)
		}
	}
}

// The first card is any, and each later one is of the first suit or the very next card. That makes hands of every kind.
func TestPokerHandsRankAsInTheEngine(t *testing.T) {
	met := map[types.VideoPokerOutcome_Hand]bool{}
	var deal func(cards []uint32, from uint32)
	deal = func(cards []uint32, from uint32) {
		if len(cards) == pokerCards {
			require.Equal(t, videopoker.Rank(cards), pokerHand(cards), cards)
			met[pokerHand(cards)] = true
			return
		}
		for card := from; card < deckSize; card++ {
			if card%suits == 0 || card == from || len(cards) == 0 {
				deal(append(cards, card), card+1)
			}
		}
	}
	deal(nil, 0)
	require.Len(t, met, len(types.VideoPokerOutcome_Hand_name)-1)
}

func TestCrashClimbsThePublishedLadder(t *testing.T) {
	for tick, published := range payTables()["crashLadder"] {
		require.Equal(t, times(100, published), rung(150, uint64(tick)))
	}
}

// A first tick reaches 1.01 if U < 99/101, and the first draw here leaves that open.
func TestATickReadsOnWhileItsPointIsInDoubt(t *testing.T) {
	const threshold = 99 << 32 / 101
	for second, point := range map[uint64]uint64{0: 101, 1<<32 - 1: 100} {
		drawn := crashTick(150, 1, func(index uint64) uint64 { return []uint64{threshold, second}[index] })
		require.Equal(t, point, drawn.Point)
		require.True(t, drawn.Over)
	}
}

func TestWhatTheAuditDoesNotKnowFails(t *testing.T) {
	l := New(func(format string, args ...any) { panic(fmt.Sprintf(format, args...)) }, 1, nil)
	require.PanicsWithValue(t, "the audit does not know the event *types.Chip", func() { l.Open(1, []proto.Message{new(types.Chip)}) })
	require.Panics(t, func() { l.instant(types.Game_CRASH) })
	require.PanicsWithValue(t, "the audit has no rules for a hand of keno", func() {
		l.newHand(nil, types.NewTerms(types.Game_KENO, new(types.KenoTerms)), new(types.OpenHand))
	})
}
