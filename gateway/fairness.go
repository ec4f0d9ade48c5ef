package gateway

import (
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

type unhashedSeed struct {
	ServerSeed types.Hex `json:"serverSeed"`
}

// unhashedSeed reads the index and never the house, so it can only show a seed that a block holds.
func (g *Gateway) unhashedSeed(r *http.Request) (answer unhashedSeed, err error) {
	var commitment types.Hex
	if commitment.UnmarshalText([]byte(api.Query(r, "hashedServerSeed"))) != nil || len(commitment) != 32 {
		return answer, api.BadRequest("hashedServerSeed is 64 hex digits")
	}
	answer.ServerSeed, _, err = g.index.SettledLeg(r.Context(), commitment)
	return answer, missing(err, "no retired seed has that hash; a seed is shown once its tab is rotated or closed")
}

type verifyAnswer struct {
	BetID string `json:"betId"`
	Valid bool   `json:"valid"`
	// Problem says why a bet is not valid.
	Problem string `json:"problem,omitempty"`
	// The seeds of the bet's first draw, and then those of each step.
	verify.Seeds
	Steps []verify.Step `json:"steps"`
	// Result is the bet as it recomputes, or null if that is not as it was recorded.
	Result *betAnswer `json:"result"`
}

func (g *Gateway) askedBet(r *http.Request) (listedBet, error) {
	id := api.Query(r, "betId")
	if id == "" {
		return listedBet{}, api.BadRequest("betId is missing")
	}
	return g.findBet(r.Context(), id)
}

func (g *Gateway) verifyBet(r *http.Request) (verifyAnswer, error) {
	bet, err := g.askedBet(r)
	if err != nil {
		return verifyAnswer{}, err
	}
	if bet.forfeited {
		return verifyAnswer{}, api.Fail(http.StatusConflict, "FORFEITED", "the bet did not count: its tab was forfeited, and its seed was never made public")
	}
	answer, verifier := verifyAnswer{BetID: bet.ID, Steps: []verify.Step{}}, verify.Verifier{Client: g.client}
	var steps []verify.Step
	if bet.Record != nil {
		steps, err = verifier.CheckBet(r.Context(), bet.Record)
	} else if steps, err = verifier.CheckRollResult(r.Context(), bet.Currency.Code, bet.Roll); err == nil {
		_, err = g.replayTableBet(r.Context(), bet.Bet)
	}
	switch {
	case errors.Is(err, verify.ErrLiveSeed):
		return answer, api.Fail(http.StatusConflict, "SEED_IN_USE", "%v", err)
	case errors.Is(err, verify.ErrInvalid):
		answer.Problem = err.Error()
		return answer, nil
	case err != nil:
		return answer, err
	}
	shown, err := g.showBet(bet)
	answer.Valid, answer.Seeds, answer.Steps, answer.Result = true, steps[0].Seeds, steps, &shown
	return answer, err
}
