package craps

import (
	"math/big"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

var table = &family.Shared{Tag: "boxman/roll/v1"}

// Game is the catalog's entry. Its settings and limits are those of private sessions.
var Game = &family.Game{
	ID:       types.Game_CRAPS,
	Summary:  "Bet on the rolls of two dice",
	Settings: &family.Settings{Defaults: Defaults, Check: CheckSettings},
	Shared:   table,
	Edge:     func(bet *types.BetSettled) *big.Rat { return ExpectedEdge(bet.GetCraps().GetResults()) },
}

// ExpectedEdge returns what the house expects to keep, in base units, of the bets that a roll decided.
func ExpectedEdge(results []*types.PositionResult) *big.Rat {
	edge := new(big.Rat)
	for _, result := range results {
		if result.Outcome != types.PositionResult_MOVED {
			edge.Add(edge, family.Part(result.Stake, Edge(result.Type, result.Target)))
		}
	}
	return edge
}
