// Package house keeps the names that programs for the first release use. New ones import
// client/play and client/houseapi, where these are defined.
package house

import (
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// The types of package play.
type (
	// Chain is play.Chain.
	Chain = play.Chain
	// Games is play.Games.
	Games = play.Games
	// Hand is play.Hand.
	Hand = play.Hand
	// Series is play.Series.
	Series = play.Series
	// Stop is play.Stop.
	Stop = play.Stop
)

// The types of package houseapi.
type (
	// Bet is houseapi.Bet.
	Bet = houseapi.Bet
	// BlackjackState is houseapi.BlackjackState.
	BlackjackState = houseapi.BlackjackState
	// Challenge is houseapi.Challenge.
	Challenge = houseapi.Challenge
	// ChallengeRequest is houseapi.ChallengeRequest.
	ChallengeRequest = houseapi.ChallengeRequest
	// CloseRequest is houseapi.CloseRequest.
	CloseRequest = houseapi.CloseRequest
	// Closed is houseapi.Closed.
	Closed = houseapi.Closed
	// Decimal is houseapi.Decimal.
	Decimal = houseapi.Decimal
	// DiceBet is houseapi.DiceBet.
	DiceBet = houseapi.DiceBet
	// Evidence is houseapi.Evidence.
	Evidence = houseapi.Evidence
	// EvidenceAnswer is houseapi.EvidenceAnswer.
	EvidenceAnswer = houseapi.EvidenceAnswer
	// LimboBet is houseapi.LimboBet.
	LimboBet = houseapi.LimboBet
	// LiveTab is houseapi.LiveTab.
	LiveTab = houseapi.LiveTab
	// Login is houseapi.Login.
	Login = houseapi.Login
	// LoginRequest is houseapi.LoginRequest.
	LoginRequest = houseapi.LoginRequest
	// MoveAnswer is houseapi.MoveAnswer.
	MoveAnswer = houseapi.MoveAnswer
	// Offer is houseapi.Offer.
	Offer = houseapi.Offer
	// OfferRequest is houseapi.OfferRequest.
	OfferRequest = houseapi.OfferRequest
	// SideBet is houseapi.SideBet.
	SideBet = houseapi.SideBet
	// SignedMove is houseapi.SignedMove.
	SignedMove = houseapi.SignedMove
)

// The constants of both.
const (
	NotOver       = play.NotOver
	CountReached  = play.CountReached
	ProfitReached = play.ProfitReached
	LossReached   = play.LossReached

	MaxEvidenceMoves = houseapi.MaxEvidenceMoves
)

// OnChain is play.OnChain.
func OnChain(c *client.Client, sender *client.Sender) *Chain {
	return play.OnChain(c, sender)
}

// BetInTab is play.BetInTab.
func BetInTab(terms *types.TabTerms, move tab.Move, result tab.Result) (bet *types.BetSettled, err error) {
	return play.BetInTab(terms, move, result)
}

// HandInTab is play.HandInTab.
func HandInTab(terms *types.TabTerms, before *Hand, move tab.Move, result tab.Result) *Hand {
	return play.HandInTab(terms, before, move, result)
}

// NewBet is houseapi.NewBet.
func NewBet(currency *types.Currency, bet *types.BetSettled) Bet {
	return houseapi.NewBet(currency, bet)
}

// NewDiceBet is houseapi.NewDiceBet.
func NewDiceBet(currency *types.Currency, bet *types.BetSettled) DiceBet {
	return houseapi.NewDiceBet(currency, bet)
}

// NewLimboBet is houseapi.NewLimboBet.
func NewLimboBet(currency *types.Currency, bet *types.BetSettled) LimboBet {
	return houseapi.NewLimboBet(currency, bet)
}

// NewBlackjackState is houseapi.NewBlackjackState.
func NewBlackjackState(currency *types.Currency, hand *Hand) BlackjackState {
	return houseapi.NewBlackjackState(currency, hand)
}
