package audit

import (
	"maps"
	"math/big"
	"slices"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

const pokerCards = 5

type videoPoker struct {
	*Ledger
	hand *types.VideoPokerOutcome
}

func (l *Ledger) openVideoPoker(terms *types.VideoPokerTerms) (handRules, proto.Message) {
	return videoPoker{l, &types.VideoPokerOutcome{Terms: terms}}, new(types.VideoPokerAction)
}

func (v videoPoker) shown() proto.Message { return v.hand }

func (v videoPoker) idle() proto.Message {
	if pokerHand(v.hand.Dealt) == types.VideoPokerOutcome_NOTHING {
		return new(types.VideoPokerAction)
	}
	return &types.VideoPokerAction{Hold: numbers(0, pokerCards)}
}

func (v videoPoker) weigh(own proto.Message) (best *big.Rat, draws bool) {
	hold := as[*types.VideoPokerAction](own).Hold
	v.checkPicks(hold, numbers(0, uint32(len(v.hand.Dealt))))
	return v.pays(types.VideoPokerOutcome_ROYAL_FLUSH), len(hold) < pokerCards
}

func (v videoPoker) act(own proto.Message, cards *deck) {
	hand := v.hand
	left := without(numbers(0, deckSize), hand.Dealt)
	if hand.Dealt == nil {
		hand.Dealt = cards.take(left, pokerCards)
		return
	}
	hand.Hold, hand.Final = slices.Sorted(slices.Values(as[*types.VideoPokerAction](own).Hold)), slices.Clone(hand.Dealt)
	discards := without(numbers(0, pokerCards), hand.Hold)
	for i, card := range cards.take(left, len(discards)) {
		hand.Final[discards[i]] = card
	}
	hand.Hand = pokerHand(hand.Final)
}

func (v videoPoker) result() *big.Rat {
	if v.hand.Final == nil {
		return nil
	}
	return v.pays(v.hand.Hand)
}

func (v videoPoker) pays(hand types.VideoPokerOutcome_Hand) *big.Rat {
	return v.paysIf(true, "videopoker", strings.ToLower(hand.String()))
}

func pokerHand(cards []uint32) types.VideoPokerOutcome_Hand {
	alike, flush := map[uint32]int{}, true
	for _, card := range cards {
		alike[pips(card)]++
		flush = flush && card%suits == cards[0]%suits
	}
	different, most := slices.Sorted(maps.Keys(alike)), slices.Max(slices.Collect(maps.Values(alike)))
	aceHigh := slices.Equal(different, []uint32{1, 10, 11, 12, 13})
	straight := aceHigh || slices.Equal(different, numbers(different[0], pokerCards))
	switch {
	case flush && aceHigh:
		return types.VideoPokerOutcome_ROYAL_FLUSH
	case flush && straight:
		return types.VideoPokerOutcome_STRAIGHT_FLUSH
	case most == 4:
		return types.VideoPokerOutcome_FOUR_OF_A_KIND
	case len(different) == 2:
		return types.VideoPokerOutcome_FULL_HOUSE
	case flush:
		return types.VideoPokerOutcome_FLUSH
	case straight:
		return types.VideoPokerOutcome_STRAIGHT
	case most == 3:
		return types.VideoPokerOutcome_THREE_OF_A_KIND
	case len(different) == 3:
		return types.VideoPokerOutcome_TWO_PAIR
	case max(alike[1], alike[11], alike[12], alike[13]) == 2:
		return types.VideoPokerOutcome_JACKS_OR_BETTER
	default:
		return types.VideoPokerOutcome_NOTHING
	}
}
