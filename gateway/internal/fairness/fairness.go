package fairness

import (
	"context"
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/history"
	"github.com/boxman-chain/boxman/types"
)

// SeedAnswer is a server seed that a block has made public.
type SeedAnswer struct {
	ServerSeed types.Hex `json:"serverSeed"`
}

// UnhashedSeed reads the index and never the house, so it can only show a seed that a block holds.
func (h *Handlers) UnhashedSeed(r *http.Request) (answer SeedAnswer, err error) {
	var commitment types.Hex
	if commitment.UnmarshalText([]byte(api.Query(r, "hashedServerSeed"))) != nil || len(commitment) != 32 {
		return answer, api.BadRequest("hashedServerSeed is 64 hex digits")
	}
	answer.ServerSeed, _, err = h.Index.SettledLeg(r.Context(), commitment)
	return answer, api.Missing(err, "no retired seed has that hash; a seed is shown once its tab is rotated or closed")
}

// VerifyAnswer says whether a bet recomputes, and from which seeds.
type VerifyAnswer struct {
	BetID string `json:"betId"`
	Valid bool   `json:"valid"`
	// Problem says why a bet is not valid.
	Problem string `json:"problem,omitempty"`
	// The seeds of the bet's first draw, and then those of each step that drew, or of each tick of its round.
	verify.Seeds
	Steps []verify.Step `json:"steps"`
	// Result is the bet as it recomputes, or null if that is not as it was recorded.
	Result *history.BetAnswer `json:"result"`
}

func (h *Handlers) askedBet(r *http.Request) (history.Bet, error) {
	id := api.Query(r, "betId")
	if id == "" {
		return history.Bet{}, api.BadRequest("betId is missing")
	}
	return h.History.FindBet(r.Context(), id)
}

// checkRecord takes its turn among the long reads for a ticket, which needs every block of its round, and for a hand of many steps.
func (h *Handlers) checkRecord(ctx context.Context, bet *types.BetSettled) ([]verify.Step, error) {
	if bet.RoundId != 0 || len(bet.Steps) > 2 {
		if err := h.Backlog.Enter(ctx); err != nil {
			return nil, err
		}
		defer h.Backlog.Leave()
	}
	return verify.Verifier{Client: h.Client}.CheckBet(ctx, bet)
}

// Verify serves a bet as it recomputes from its seeds.
func (h *Handlers) Verify(r *http.Request) (VerifyAnswer, error) {
	bet, err := h.askedBet(r)
	if err != nil {
		return VerifyAnswer{}, err
	}
	if bet.Forfeited {
		return VerifyAnswer{}, api.Fail(http.StatusConflict, "FORFEITED", "the bet did not count: its tab was forfeited, and its seed was never made public")
	}
	answer, verifier := VerifyAnswer{BetID: bet.ID, Steps: []verify.Step{}}, verify.Verifier{Client: h.Client}
	var steps []verify.Step
	if bet.Record != nil {
		steps, err = h.checkRecord(r.Context(), bet.Record)
	} else if steps, err = verifier.CheckRollResult(r.Context(), bet.Currency.Code, bet.Roll); err == nil {
		_, err = h.replayTableBet(r.Context(), bet.Bet)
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
	shown, err := h.History.ShowBet(bet)
	answer.Valid, answer.Seeds, answer.Steps, answer.Result = true, steps[0].Seeds, steps, &shown
	return answer, err
}
