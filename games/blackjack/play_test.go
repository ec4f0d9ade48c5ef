package blackjack

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func outcomes(game *types.Blackjack) string {
	names := make([]string, len(game.Hands))
	for i, hand := range game.Hands {
		names[i] = hand.Outcome.String()
	}
	return strings.Join(names, " ")
}

func TestCheckCards(t *testing.T) {
	game := Deal(100, rng.New("server seed", "client seed", 1))
	require.Equal(t, []uint32{38, 33}, game.Hands[0].Cards)
	require.Equal(t, []uint32{13}, game.DealerCards)
	require.Equal(t, "J♠ 10♥ / 5♥", table(game))
}

// Each hand starts from a balance of 1000 with a stake of 100.
func TestScriptedHands(t *testing.T) {
	for _, c := range []struct {
		name, cards     string
		taken           actions
		table, outcomes string
		balance         uint64
	}{
		{"blackjack is paid at once", "A K 5", nil, "A K / 5", "BLACKJACK", 1150},
		{"blackjack against an ace", "Q A A", nil, "Q A / A", "BLACKJACK", 1150},
		{"blackjack against a ten", "A 10 K", nil, "A 10 / K", "BLACKJACK", 1150},
		{"loss", "10 8 10 9", actions{stand}, "10 8 / 10 9", "LOSS", 900},
		{"push", "10 8 10 8", actions{stand}, "10 8 / 10 8", "PUSH", 1000},
		{"win", "10 8 10 7", actions{stand}, "10 8 / 10 7", "WIN", 1100},

		{"insured", "10 9 A K", actions{insure}, "10 9 / A K", "INSURED", 1000},
		{"not insured", "10 9 A J", actions{reject}, "10 9 / A J", "LOSS", 900},
		{"insurance lost, hand won", "10 9 A 9 7", actions{insure, stand}, "10 9 / A 7", "WIN", 1050},
		{"insurance lost, hand lost", "10 9 A 2 9", actions{insure, stand}, "10 9 / A 9", "LOSS", 850},
		{"the peeked card is thrown away", "10 9 A 9 A 7", actions{reject, stand}, "10 9 / A A 7", "PUSH", 1000},
		{"a ten may follow the hole card", "10 9 A 9 2 K 5", actions{reject, stand}, "10 9 / A 2 K 5", "WIN", 1100},

		{"21 stands by itself", "5 6 9 K 10", actions{hit}, "5 6 K / 9 10", "WIN", 1100},
		{"soft 21 stands by itself", "A 6 9 4 10", actions{hit}, "A 6 4 / 9 10", "WIN", 1100},
		{"22 loses before the dealer draws", "10 6 9 6", actions{hit}, "10 6 6 / 9", "LOSS", 900},
		{"an ace falls to one", "A 6 9 10 3 10", actions{hit, hit, stand}, "A 6 10 3 / 9 10", "WIN", 1100},

		{"double wins", "5 6 9 9 10", actions{double}, "5 6 9 / 9 10", "DOUBLE_DOWN_WIN", 1200},
		{"double pushes", "5 6 9 8 10", actions{double}, "5 6 8 / 9 10", "DOUBLE_DOWN_PUSH", 1000},
		{"double takes one card only", "2 3 9 2 10", actions{double}, "2 3 2 / 9 10", "LOSS", 800},
		{"double busts", "K Q 9 2", actions{double}, "K Q 2 / 9", "LOSS", 800},

		{"split, first hand first", "8♥ 8♠ 9 2 K 10 10", actions{splitUp, hit, stand, stand}, "8♥ 2 10 | 8♠ K / 9 10", "WIN LOSS", 1000},
		{"split unlike tens", "K 10 9 9 Q 10", actions{splitUp, stand, stand}, "K 9 | 10 Q / 9 10", "PUSH WIN", 1100},
		{"split and double both", "8 8 7 3 2 9 K 10", actions{splitUp, double, double}, "8 3 9 | 8 2 K / 7 10", "DOUBLE_DOWN_WIN DOUBLE_DOWN_WIN", 1400},
		{"split aces stand, 21 is no blackjack", "A A 9 K 2 10", actions{splitUp}, "A K | A 2 / 9 10", "WIN LOSS", 1000},
		{"21 after a split stands and can push", "K K 9 A 9 2 10", actions{splitUp, stand}, "K A | K 9 / 9 2 10", "PUSH LOSS", 900},
		{"the second hand is at 21 already", "K K 9 9 A 10", actions{splitUp, stand}, "K 9 | K A / 9 10", "PUSH WIN", 1100},
		{"a bust hand loses to a bust dealer", "8 8 6 K K K K K", actions{splitUp, hit, stand}, "8 K K | 8 K / 6 K K", "LOSS WIN", 1000},
		{"both hands bust", "8 8 6 K K K K", actions{splitUp, hit, hit}, "8 K K | 8 K K / 6", "LOSS LOSS", 800},

		{"dealer stands on soft 17", "10 8 6 A", actions{stand}, "10 8 / 6 A", "WIN", 1100},
		{"dealer draws on 16", "10 8 6 10 5", actions{stand}, "10 8 / 6 10 5", "LOSS", 900},
		{"dealer draws on soft 16", "10 8 5 A K 2", actions{stand}, "10 8 / 5 A K 2", "PUSH", 1000},
		{"dealer busts", "2 3 6 10 6", actions{stand}, "2 3 / 6 10 6", "WIN", 1100},
		{"dealer's blackjack beats 21", "5 6 K 10 A", actions{hit}, "5 6 10 / K A", "LOSS", 900},
		{"dealer's blackjack takes every stake", "8 8 K 3 3 K K A", actions{splitUp, double, double}, "8 3 K | 8 3 K / K A", "LOSS LOSS", 600},
	} {
		t.Run(c.name, func(t *testing.T) {
			game := play(t, 100, c.cards, c.taken...)
			require.True(t, Over(game))
			require.Equal(t, c.table, table(game))
			require.Equal(t, c.outcomes, outcomes(game))
			require.Equal(t, c.balance, 1000-Staked(game)+Payout(game))
		})
	}
}

func TestInsuranceStates(t *testing.T) {
	for want, games := range map[types.Blackjack_Insurance][]*types.Blackjack{
		types.Blackjack_NOT_OFFERED:             {play(t, 100, "9 9 K"), play(t, 100, "A K A")},
		types.Blackjack_OFFERED:                 {play(t, 100, "9 9 A")},
		types.Blackjack_REJECTED:                {play(t, 100, "9 9 A K", reject), play(t, 100, "9 9 A 9", reject)},
		types.Blackjack_BOUGHT_PAYS_OUT:         {play(t, 100, "9 9 A K", insure)},
		types.Blackjack_BOUGHT_DOES_NOT_PAY_OUT: {play(t, 100, "9 9 A A", insure)},
	} {
		for _, game := range games {
			require.Equal(t, want, game.Insurance, table(game))
		}
	}
}

func TestHoleCardAfterAPeekIsOneOf36(t *testing.T) {
	for j := range uint32(36) {
		game := play(t, 100, "10 9 A 5", reject)
		require.Len(t, game.DealerCards, 1, "the peeked card stays out of the state")
		deck := &stackedDeck{t: t, cards: append([]uint32{j}, cards(t, "K K")...)}
		require.NoError(t, Act(game, stand, deck))
		want := j
		if j >= 32 {
			want = j + 16
		}
		require.Equal(t, want, game.DealerCards[1])
		require.Equal(t, []uint32{36, 52, 52}[:len(deck.limits)], deck.limits)
	}
}

func TestPlayOut(t *testing.T) {
	for _, c := range []struct {
		name, dealt string
		taken       actions
		rest, table string
		staked      uint64
	}{
		{"rejects insurance", "10 9 A", nil, "K", "10 9 / A K", 100},
		{"goes on after the peek", "10 6 A", nil, "4 2 7", "10 6 2 / A 7", 100},
		{"hits for a double", "5 4 6", nil, "2 9 K K", "5 4 2 9 / 6 K K", 100},
		{"stands on a soft 18 double", "A 7 4", nil, "K 3", "A 7 / 4 K 3", 100},
		{"plays eights as 16", "8 8 6", nil, "K A", "8 8 / 6 K A", 100},
		{"plays aces as soft 12", "A A 6", nil, "7 K A", "A A 7 / 6 K A", 100},
		{"plays both hands of a split", "8 8 7 3 8", actions{splitUp}, "9 2 K", "8 3 9 | 8 8 2 / 7 K", 200},
		{"leaves an ended hand alone", "A K 5", nil, "", "A K / 5", 100},
	} {
		t.Run(c.name, func(t *testing.T) {
			game, deck := play(t, 100, c.dealt, c.taken...), stack(t, c.rest)
			PlayOut(game, deck)
			require.True(t, Over(game))
			require.Empty(t, deck.cards)
			require.Equal(t, c.table, table(game))
			require.Equal(t, c.staked, Staked(game))
		})
	}
}

func TestValue(t *testing.T) {
	for text, want := range map[string]string{
		"": "0 false", "2 9": "11 false", "10 J Q K": "40 false", "A": "11 true", "A A": "12 true",
		"A K": "21 true", "A 5 6": "12 false", "A A 9": "21 true", "A A K": "12 false", "A A K K": "22 false",
	} {
		require.Equal(t, want, fmt.Sprint(Value(cards(t, text))), text)
	}
}

func TestCardName(t *testing.T) {
	for card, want := range map[uint32]string{0: "2♦", 3: "2♣", 33: "10♥", 38: "J♠", 40: "Q♦", 47: "K♣", 51: "A♣", 52: "?"} {
		require.Equal(t, want, CardName(card))
	}
}

func BenchmarkHand(b *testing.B) {
	serverSeed := rng.Commitment("benchmark")
	b.ReportAllocs()
	for nonce := uint64(1); b.Loop(); nonce++ {
		stream := rng.New(serverSeed, "client seed", nonce)
		game := Deal(100, stream)
		for !Over(game) {
			if err := Act(game, Advise(game), stream); err != nil {
				b.Fatal(err)
			}
		}
		Payout(game)
	}
}
