package houseapi

import (
	"encoding/json"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// GameBet is a bet or a hand of any game that has Terms. Payout is 0 until it is over.
type GameBet struct {
	Bet
	// Game is the game's name in routes.
	Game string `json:"game"`
	Over bool   `json:"over"`
	// Outcome is the game's own message, with its terms, in the JSON form of package types.
	Outcome json.RawMessage `json:"outcome"`
	// Step counts a hand's steps so far, and Steps has each as a types.HandStep. An instant bet has neither.
	Step  uint32            `json:"step,omitempty"`
	Steps []json.RawMessage `json:"steps,omitempty"`
}

// NewGameBet returns the answer for a bet or a hand.
func NewGameBet(currency *types.Currency, state *play.State) (answer GameBet, err error) {
	outcome := state.Outcome().Own()
	if outcome == nil {
		return answer, types.Reason_UNKNOWN_GAME.Withf("bet %s is of no game with terms", state.Name())
	}
	answer = GameBet{
		Bet:  NewBet(currency, &types.BetSettled{Id: state.ID(), Tab: state.Tab, Stake: state.Stake(), Payout: state.Decided.GetPayout()}),
		Game: state.Game().Name(), Over: state.Over(), Step: uint32(len(state.Steps())),
	}
	codec := Codec(currency)
	for _, step := range state.Steps() {
		text, err := codec.Marshal(step)
		if err != nil {
			return GameBet{}, err
		}
		answer.Steps = append(answer.Steps, text)
	}
	answer.Outcome, err = codec.Marshal(outcome)
	return answer, err
}

// Codec reads and writes a game's own messages, whose amounts name no currency.
func Codec(currency *types.Currency) typejson.Codec {
	return typejson.New([]*types.Currency{currency}).In(currency.Code)
}
