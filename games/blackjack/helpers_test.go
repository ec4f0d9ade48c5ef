package blackjack

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

const (
	hit      = types.Blackjack_HIT
	stand    = types.Blackjack_STAND
	double   = types.Blackjack_DOUBLE_DOWN
	splitUp  = types.Blackjack_SPLIT
	insure   = types.Blackjack_BUY_INSURANCE
	reject   = types.Blackjack_REJECT_INSURANCE
	noAction = types.Blackjack_NO_ACTION
)

type actions = []types.Blackjack_Action

func clone(game *types.Blackjack) *types.Blackjack { return proto.CloneOf(game) }

// cards reads text such as "A 10♥ K". A card without a suit is a diamond.
func cards(t *testing.T, text string) []uint32 {
	t.Helper()
	var read []uint32
	for name := range strings.FieldsSeq(text) {
		rankName := strings.TrimRight(name, "♦♥♠♣")
		rank := slices.Index(strings.Fields("2 3 4 5 6 7 8 9 10 J Q K A"), rankName)
		require.NotEqual(t, -1, rank, name)
		suit := max(0, slices.Index([]string{"♦", "♥", "♠", "♣"}, name[len(rankName):]))
		read = append(read, uint32(rank*4+suit))
	}
	return read
}

// stackedDeck deals chosen cards and keeps the limit of each draw.
type stackedDeck struct {
	t      *testing.T
	cards  []uint32
	limits []uint32
}

func stack(t *testing.T, text string) *stackedDeck {
	t.Helper()
	return &stackedDeck{t: t, cards: cards(t, text)}
}

func (d *stackedDeck) Below(limit uint32) uint32 {
	require.NotEmpty(d.t, d.cards, "the engine drew a card too many")
	card := d.cards[0]
	d.cards, d.limits = d.cards[1:], append(d.limits, limit)
	if limit == 36 && card >= 48 {
		card -= 16
	}
	require.Less(d.t, card, limit)
	return card
}

// play deals the cards, takes the actions and requires that they use up the cards.
func play(t *testing.T, stake uint64, text string, taken ...types.Blackjack_Action) *types.Blackjack {
	t.Helper()
	deck := stack(t, text)
	game := Deal(stake, deck)
	for _, action := range taken {
		require.NoError(t, Act(game, action, deck))
	}
	require.Empty(t, deck.cards, "the engine left cards undrawn")
	return game
}

// table writes the hands and then the dealer's cards, without diamonds' suit: "8 3 | 8 K / 6".
func table(game *types.Blackjack) string {
	write := func(cards []uint32) string {
		names := make([]string, len(cards))
		for i, card := range cards {
			names[i] = strings.TrimSuffix(CardName(card), "♦")
		}
		return strings.Join(names, " ")
	}
	hands := make([]string, len(game.Hands))
	for i, hand := range game.Hands {
		hands[i] = write(hand.Cards)
	}
	return strings.Join(hands, " | ") + " / " + write(game.DealerCards)
}
