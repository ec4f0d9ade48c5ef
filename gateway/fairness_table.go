package gateway

import (
	"context"
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// replayTableBet recomputes the settlement that a table bet is part of, from its player's events.
func (g *Gateway) replayTableBet(ctx context.Context, bet index.Bet) (verify.TableBet, error) {
	trail, err := g.trailOf(ctx, bet)
	if err != nil {
		return verify.TableBet{}, err
	}
	return verify.Verifier{Client: g.client}.CheckSettlement(ctx, trail, bet.Roll.RoundId)
}

func (g *Gateway) trailOf(ctx context.Context, bet index.Bet) (*verify.Trail, error) {
	if err := g.catchingUp.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer g.catchingUp.Release(1)
	event, err := g.index.EventOf(ctx, bet)
	trail := verify.NewTrail(event.GetGlobalTablePlayerSettled())
	for err == nil && !trail.Complete() {
		if event, err = g.index.SeatEventBefore(ctx, bet.Player, event.Position); err == nil {
			trail.Add(event.Event)
		}
	}
	if errors.Is(err, index.ErrNotFound) {
		return trail, nil
	}
	return trail, err
}

type seatFoundAnswer struct {
	BetID string `json:"betId"`
	// Seat has the positions and armed modifiers that the roll found.
	Seat api.Message[*types.Seat] `json:"seat"`
}

// seatFound answers whether or not the payout is sound, which is for its caller to find out.
func (g *Gateway) seatFound(r *http.Request) (answer seatFoundAnswer, _ error) {
	bet, err := g.askedBet(r)
	if err != nil {
		return answer, err
	}
	if bet.Roll == nil {
		return answer, api.BadRequest("bet %s was not made at the global table", bet.ID)
	}
	replayed, err := g.replayTableBet(r.Context(), bet.Bet)
	if errors.Is(err, verify.ErrInvalid) {
		err = nil
	}
	if replayed.Seat == nil {
		replayed.Seat = new(types.Seat)
	}
	return seatFoundAnswer{bet.ID, api.Show(g.codec().In(bet.Currency.Code), replayed.Seat)}, err
}
