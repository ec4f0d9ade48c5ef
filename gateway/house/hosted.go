package house

import (
	"context"
	"encoding/json"
	"net/http"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// In a hosted tab the house holds the bet key and makes the moves that a logged-in player asks for.

// lockHosted returns, locked and serving, the player's hosted tab in a currency, waiting out a rotation.
// Without a currency it takes the one with an open hand, or else the first.
func (h *House) lockHosted(ctx context.Context, player types.Address, code string) (*session, error) {
	if code != "" {
		currency, err := api.Currency(h.chain.Load().Currencies, code)
		if err != nil {
			return nil, err
		}
		code = currency.Code
	}
	h.catchUp(ctx, h.findHosted(player, code) == nil)
	for {
		s := h.findHosted(player, code)
		if s == nil {
			return nil, types.Reason_NO_TAB.Withf("these routes need a hosted tab with this house; open one with boxman tab open AMOUNT --hosted")
		}
		if s.mutex.Lock(); s.serving() {
			return s, nil
		}
		s.mutex.Unlock()
		if err := s.awaitRetired(ctx); err != nil {
			return nil, err
		}
	}
}

func (h *House) findHosted(player types.Address, code string) (found *session) {
	for _, s := range h.sessionsOf(player) {
		if s.hostedKey != nil && (code == "" || s.currency == code) && (found == nil || s.handOpen.Load()) {
			found = s
		}
	}
	return found
}

// A hostedBet is one request of the House API.
type hostedBet struct {
	currency string
	bucket   string
	limit    int
	// move reads the request, now that its currency is known.
	move func(*types.Currency) (tab.Move, error)
	// answer words the result.
	answer func(*session, tab.Move, tab.Result) (any, error)
}

// playHosted plays a request once, and returns its answer. A refused one leaves no trace.
func (h *House) playHosted(r *http.Request, request any, bet hostedBet) (json.RawMessage, error) {
	player, err := h.playerOf(r)
	if err != nil {
		return nil, err
	}
	once, err := h.beginOnce(r, player, request)
	if err != nil {
		return nil, err
	}
	defer once.end()
	if once.answer != nil {
		return once.answer, nil
	}
	if err := h.throttle.take(player, bet.bucket, bet.limit); err != nil {
		return nil, err
	}
	for {
		s, err := h.lockHosted(r.Context(), player, bet.currency)
		if err != nil {
			return nil, err
		}
		// A hand cannot outlast its seed, so the leg is rotated before the next bet instead.
		if s.leg.Moves < tab.RotateAt || s.leg.Hand != nil {
			defer s.mutex.Unlock()
			return h.playChecked(s, bet, once)
		}
		_, err = h.play(s, []byte{byte(tab.Rotate)}, nil, nil)
		if s.mutex.Unlock(); err != nil {
			return nil, err
		}
	}
}

func (h *House) playChecked(s *session, bet hostedBet, once *once) (body json.RawMessage, err error) {
	move, err := bet.move(s.terms.Money())
	if err != nil {
		return nil, err
	}
	if err := h.checkHosted(s, move); err != nil {
		return nil, err
	}
	raw, err := move.Encode()
	if err != nil {
		return nil, err
	}
	var wording error
	_, err = h.play(s, raw, nil, func(result tab.Result) func(*database.Tx) {
		var answer any
		if answer, wording = bet.answer(s, move, result); wording == nil {
			body, wording = json.Marshal(answer)
		}
		return func(tx *database.Tx) { once.remember(tx, body) }
	})
	if err == nil {
		err = wording
	}
	return body, err
}

func (h *House) checkHosted(s *session, move tab.Move) error {
	if err := h.veto(s, move.Kind); err != nil {
		return err
	}
	switch {
	case move.Kind == tab.Deal && h.findHosted(s.player, "").hasHand():
		// The action route names no currency, so a player has one hand over all hosted tabs.
		return types.Reason_HAND_OPEN
	case move.Kind != tab.Act && s.leg.Moves >= tab.RotateAt:
		return types.Reason_HAND_OPEN.Withf("finish it, so that the seed can be rotated")
	default:
		return s.leg.Check(move)
	}
}

func (s *session) hasHand() bool { return s != nil && s.handOpen.Load() }

// endHosted plays a close or a rotation, and waits until the chain has settled it and the gateway shows that.
func (h *House) endHosted(r *http.Request, currency string, move tab.Move) (*session, error) {
	player, err := h.playerOf(r)
	if err != nil {
		return nil, err
	}
	raw, err := move.Encode()
	if err != nil {
		return nil, err
	}
	if err := h.throttle.take(player, "rotations and closes", h.config.Limits.State); err != nil {
		return nil, err
	}
	s, err := h.lockHosted(r.Context(), player, currency)
	if err != nil {
		return nil, err
	}
	if s.leg.Hand != nil {
		err = types.Reason_HAND_OPEN.Withf("finish it first")
	} else {
		_, err = h.play(s, raw, nil, nil)
	}
	if s.mutex.Unlock(); err != nil {
		return nil, err
	}
	if s.awaitRetired(r.Context()) != nil {
		return nil, api.Unavailable("the leg has ended but is not in a block yet; the house goes on trying")
	}
	_ = h.WaitIndexed(r.Context(), s.settledAt) // it is settled either way
	return s, nil
}
