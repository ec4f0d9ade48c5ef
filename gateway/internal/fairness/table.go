package fairness

import (
	"context"
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// replayTableBet recomputes the settlement that a table bet is part of, from its player's events.
func (h *Handlers) replayTableBet(ctx context.Context, bet index.Bet) (verify.TableBet, error) {
	trail, err := h.trailOf(ctx, bet)
	if err != nil {
		return verify.TableBet{}, err
	}
	return verify.Verifier{Client: h.Client}.CheckSettlement(ctx, trail, bet.Roll.RoundId)
}

func (h *Handlers) trailOf(ctx context.Context, bet index.Bet) (*verify.Trail, error) {
	if err := h.Backlog.Enter(ctx); err != nil {
		return nil, err
	}
	defer h.Backlog.Leave()
	event, err := h.Index.EventOf(ctx, bet)
	trail := verify.NewTrail(event.GetGlobalTablePlayerSettled())
	for err == nil && !trail.Complete() {
		if event, err = h.Index.SeatEventBefore(ctx, bet.Player, event.Position); err == nil {
			trail.Add(event.Event)
		}
	}
	if errors.Is(err, index.ErrNotFound) {
		return trail, nil
	}
	return trail, err
}

// SeatFoundAnswer is what a table bet was paid from.
type SeatFoundAnswer struct {
	BetID string `json:"betId"`
	// Seat has the positions and armed modifiers that the roll found.
	Seat api.Message[*types.Seat] `json:"seat"`
}

// SeatFound answers whether or not the payout is sound, which is for its caller to find out.
func (h *Handlers) SeatFound(r *http.Request) (answer SeatFoundAnswer, _ error) {
	bet, err := h.askedBet(r)
	if err != nil {
		return answer, err
	}
	if bet.Record.GetRoundId() != 0 {
		return answer, api.BadRequest("bet %s is a ticket, whose record has all its terms; only craps has seats", bet.ID)
	}
	if bet.Roll == nil {
		return answer, api.BadRequest("bet %s was not made at the global table", bet.ID)
	}
	replayed, err := h.replayTableBet(r.Context(), bet.Bet)
	if errors.Is(err, verify.ErrInvalid) {
		err = nil
	}
	if replayed.Seat == nil {
		replayed.Seat = new(types.Seat)
	}
	return SeatFoundAnswer{bet.ID, api.Show(show.Codec(h.Index).In(bet.Currency.Code), replayed.Seat)}, err
}
