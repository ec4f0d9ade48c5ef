package rules

import (
	"net/http"
	"strconv"
	"strings"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

const (
	deckSize  = 52
	bestTotal = 21
)

// AdviceAnswer names an action.
type AdviceAnswer struct {
	Action string `json:"action"`
}

// Advice serves the action of basic strategy for a blackjack hand.
func Advice(r *http.Request) (AdviceAnswer, error) {
	cards, err := cardsOf(r, "cards")
	if err != nil {
		return AdviceAnswer{}, err
	}
	dealer, err := cardsOf(r, "dealer")
	if err != nil {
		return AdviceAnswer{}, err
	}
	split, err := api.Switch(r, "split")
	if err != nil {
		return AdviceAnswer{}, err
	}
	if total, _ := blackjack.Value(cards); len(cards) < 2 || total >= bestTotal || len(dealer) != 1 {
		return AdviceAnswer{}, api.BadRequest("a choice needs two cards or more that total under 21, and one card of the dealer's")
	}
	game := &types.Blackjack{DealerCards: dealer, Hands: []*types.PlayerHand{{Cards: cards}}}
	if split {
		game.Hands = append(game.Hands, &types.PlayerHand{Finished: true})
	}
	return AdviceAnswer{blackjack.Advise(game).String()}, nil
}

func cardsOf(r *http.Request, name string) (cards []uint32, err error) {
	for _, text := range strings.SplitN(api.Query(r, name), ",", bestTotal) {
		card, err := strconv.ParseUint(strings.TrimSpace(text), 10, 8)
		if err != nil || card >= deckSize {
			return nil, api.BadRequest("%s is cards from 0 to 51, separated by commas, not %.40q", name, text)
		}
		cards = append(cards, uint32(card))
	}
	return cards, nil
}
