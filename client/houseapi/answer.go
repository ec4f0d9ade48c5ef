// Package houseapi holds the JSON bodies that a house's routes take and give.
package houseapi

import (
	"encoding/json"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/types"
)

// Amounts are decimal text and other figures json.Number, so that no float ever holds one.

// Bet is what every answer says about a bet's money.
type Bet struct {
	BetID      string `json:"betId"`
	CurrencyID string `json:"currencyId"`
	BetAmount  string `json:"betAmount"`
	// Payout includes the stake.
	Payout string `json:"payout"`
}

// DiceBet is the answer to a dice bet.
type DiceBet struct {
	Bet
	// Multiplier is the bet's price, whether it won or not.
	Multiplier  json.Number `json:"multiplier"`
	RandomValue json.Number `json:"randomValue"`
	Threshold   json.Number `json:"threshold"`
	Above       bool        `json:"above"`
	DidWin      bool        `json:"didWin"`
}

// LimboBet is the answer to a limbo bet.
type LimboBet struct {
	Bet
	// Multiplier is the target on a win and 0 on a loss.
	Multiplier       json.Number `json:"multiplier"`
	RandomMultiplier json.Number `json:"randomMultiplier"`
	DidWin           bool        `json:"didWin"`
}

// BlackjackState is a hand as its player sees it. A card is its rank × 4 + its suit. BetAmount is the
// opening stake, and Payout is 0 until the hand is over.
type BlackjackState struct {
	Bet
	// TotalBetAmount adds a split, doubles and insurance.
	TotalBetAmount  string   `json:"totalBetAmount"`
	PlayerHand      []uint32 `json:"playerHand"`
	MainHandOutcome string   `json:"mainHandOutcome"`
	// SplitHand and SplitHandOutcome are null without a split.
	SplitHand        []uint32 `json:"splitHand" openapi:"nullable"`
	SplitHandOutcome *string  `json:"splitHandOutcome"`
	// ActiveHand is MAIN or SPLIT, and null once the hand is over.
	ActiveHand     *string  `json:"activeHand"`
	DealerHand     []uint32 `json:"dealerHand"`
	Insurance      string   `json:"insurance"`
	AllowedActions []string `json:"allowedActions"`
	SideBet        *SideBet `json:"sideBet"`
}

// SideBet is a decided Perfect Pairs bet.
type SideBet struct {
	Bet
	DidWin bool `json:"didWin"`
}

// NewBet returns the money of a decided bet of any game.
func NewBet(currency *types.Currency, bet *types.BetSettled) Bet {
	return Bet{
		BetID: types.BetName(bet.Tab, bet.Id), CurrencyID: currency.Code,
		BetAmount: types.FormatAmount(bet.Stake, currency.Decimals), Payout: types.FormatAmount(bet.Payout, currency.Decimals),
	}
}

// NewDiceBet returns the answer for a decided dice bet.
func NewDiceBet(currency *types.Currency, bet *types.BetSettled) DiceBet {
	outcome := bet.GetDice()
	terms := outcome.GetTerms()
	return DiceBet{
		Bet:         NewBet(currency, bet),
		Multiplier:  hundredths(terms.GetMultiplier()),
		RandomValue: hundredths(uint64(outcome.GetRoll())),
		Threshold:   hundredths(uint64(terms.GetThreshold())),
		Above:       terms.GetAbove(),
		DidWin:      dice.Won(outcome),
	}
}

// NewLimboBet returns the answer for a decided limbo bet.
func NewLimboBet(currency *types.Currency, bet *types.BetSettled) LimboBet {
	outcome := bet.GetLimbo()
	answer := LimboBet{
		Bet:              NewBet(currency, bet),
		Multiplier:       "0",
		RandomMultiplier: hundredths(outcome.GetResult()),
		DidWin:           limbo.Won(outcome),
	}
	if answer.DidWin {
		answer.Multiplier = hundredths(outcome.Terms.Target)
	}
	return answer
}

// NewBlackjackState returns the answer for a hand.
func NewBlackjackState(currency *types.Currency, hand *play.Hand) BlackjackState {
	game := hand.Game
	state := BlackjackState{
		Bet:            NewBet(currency, &types.BetSettled{Id: hand.ID, Tab: hand.Tab, Stake: game.Stake, Payout: blackjack.Payout(game)}),
		TotalBetAmount: types.FormatAmount(blackjack.Staked(game), currency.Decimals),
		PlayerHand:     game.Hands[0].Cards, MainHandOutcome: game.Hands[0].Outcome.String(),
		DealerHand: game.DealerCards, Insurance: game.Insurance.String(), AllowedActions: []string{},
	}
	if len(game.Hands) > 1 {
		state.SplitHand, state.SplitHandOutcome = game.Hands[1].Cards, new(game.Hands[1].Outcome.String())
	}
	if !game.Hands[0].Finished {
		state.ActiveHand = new("MAIN")
	} else if !hand.Over() {
		state.ActiveHand = new("SPLIT")
	}
	for _, action := range blackjack.Allowed(game) {
		state.AllowedActions = append(state.AllowedActions, action.String())
	}
	if side := hand.Side; side != nil {
		state.SideBet = &SideBet{NewBet(currency, side), side.Payout > 0}
	}
	return state
}

func hundredths(value uint64) json.Number { return json.Number(types.FormatAmount(value, 2)) }
