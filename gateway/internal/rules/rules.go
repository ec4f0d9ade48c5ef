package rules

import (
	"encoding/json"
	"net/http"
	"sync"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// Description has the payouts, and the text of each refusal.
type Description struct {
	Craps     []crapsRule   `json:"craps"`
	Blackjack blackjackRule `json:"blackjack"`
	// Refusals explain the reason in a tab's result.
	Refusals []refusalText `json:"refusals"`
}

type crapsRule struct {
	craps.Description
	// Edges are the house's, in percent, for each of Targets.
	Edges []json.Number `json:"edges"`
}

// blackjackRule has winnings for each unit staked.
type blackjackRule struct {
	Blackjack  json.Number `json:"blackjack"`
	SameSuit   uint64      `json:"sameSuit"`
	SameColour uint64      `json:"sameColour"`
	MixedPair  uint64      `json:"mixedPair"`
}

type refusalText struct {
	Number  int32  `json:"number"`
	Reason  string `json:"reason"`
	Message string `json:"message"`
}

var describedRules = sync.OnceValue(func() (answer Description) {
	for _, bet := range craps.Describe() {
		rule := crapsRule{Description: bet}
		for _, target := range bet.Targets {
			rule.Edges = append(rule.Edges, show.Percent(craps.Edge(bet.Type, target)))
		}
		answer.Craps = append(answer.Craps, rule)
	}
	// Cards 0 to 3 are one rank in diamonds, hearts, spades and clubs.
	pairPays := func(second uint32) uint64 { return blackjack.PairsPayout([]uint32{0, second}, 1) - 1 }
	natural := &types.Blackjack{Stake: 100, Hands: []*types.PlayerHand{{Outcome: types.Blackjack_BLACKJACK}}}
	answer.Blackjack = blackjackRule{show.Hundredths(blackjack.Payout(natural) - natural.Stake), pairPays(0), pairPays(1), pairPays(2)}
	reasons := types.Reason_ACCEPTED.Descriptor().Values()
	for i := 1; i < reasons.Len(); i++ {
		reason := types.Reason(reasons.Get(i).Number())
		answer.Refusals = append(answer.Refusals, refusalText{int32(reason), reason.String(), reason.Error()})
	}
	return answer
})

// Describe serves the rules that no setting changes.
func Describe(*http.Request) (Description, error) { return describedRules(), nil }
