package house

import (
	"crypto/rand"
	"encoding/json"
	"net/http"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// In a hosted tab the house holds the bet key and makes the moves that a logged-in player asks for.

// A hostedBet is one request of the House API.
type hostedBet struct {
	currency string
	pick     picker
	// deals is set if it starts a hand of blackjack.
	deals  bool
	bucket string
	limit  int
	// move reads the request, now that its currency is known.
	move func(*types.Currency) (tab.Move, error)
	// aim, if set, refuses an action that is meant for another hand than the open one.
	aim func(*servedLeg) error
	// answer words the result, given the last bet that the move decided, or nil.
	answer func(*servedLeg, *types.BetSettled) (any, error)
}

// dealing is held while a player is dealt to.
type dealing struct{ player types.Address }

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
	// Blackjack's action route names no currency, so a player has one such hand over all hosted tabs.
	if bet.deals {
		release, err := h.hold(r.Context(), dealing{player})
		if err != nil {
			return nil, err
		}
		defer release()
	}
	for {
		s, err := h.lockHosted(r.Context(), player, bet.currency, bet.pick)
		if err != nil {
			return nil, err
		}
		// A hand cannot outlast its seed, so the leg is rotated before the next bet instead.
		if !s.spent() || s.leg.Hand != nil || h.Alarm() != nil {
			defer s.mutex.Unlock()
			return h.playChecked(s, bet, once)
		}
		err = h.play(s, []byte{byte(tab.Rotate)}, nil, nil)
		if s.mutex.Unlock(); err != nil {
			return nil, err
		}
	}
}

// spent reports whether a hosted leg needs a new seed. In a stale one the player may know the next draws.
func (s *servedLeg) spent() bool { return s.leg.Slots >= tab.RotateAt || s.stale.Load() }

func (h *House) playChecked(s *servedLeg, bet hostedBet, once *once) (body json.RawMessage, err error) {
	move, err := bet.move(s.terms.Money())
	if err != nil {
		return nil, err
	}
	if bet.aim != nil {
		if err := bet.aim(s); err != nil {
			return nil, err
		}
	}
	if err := h.checkHosted(s, move); err != nil {
		return nil, err
	}
	// An open hand's seed cannot be rotated, and its player may have seen its next draws.
	if s.stale.Load() {
		move.ClientSeed = "restart/" + rand.Text()
	}
	raw, err := move.Encode()
	if err != nil {
		return nil, err
	}
	var decided *types.BetSettled
	s.leg.Watch = func(event proto.Message) {
		if settled, ok := event.(*types.BetSettled); ok {
			decided = settled
		}
	}
	defer func() { s.leg.Watch = nil }()
	var wording error
	err = h.play(s, raw, nil, func() func(*database.Tx) {
		var answer any
		if answer, wording = bet.answer(s, decided); wording == nil {
			body, wording = json.Marshal(answer)
		}
		return func(tx *database.Tx) { once.remember(tx, body) }
	})
	if err == nil {
		err = wording
	}
	return body, err
}

func (h *House) checkHosted(s *servedLeg, move tab.Move) error {
	if err := h.veto(s); err != nil && (move.Kind.Wagers() || s.leg.Raises(move)) {
		return err
	}
	switch {
	case move.Kind == tab.Deal && len(withHand(h.hostedOf(s.player), types.Game_BLACKJACK)) > 0:
		return types.Reason_HAND_OPEN
	case move.Kind.Wagers() && s.spent():
		return types.Reason_HAND_OPEN.Withf("finish it, so that the seed can be rotated")
	default:
		return s.leg.Check(move)
	}
}

// endHosted plays a close or a rotation, and waits until the chain has settled it and the gateway shows that.
func (h *House) endHosted(r *http.Request, player types.Address, currency string, pick picker, move tab.Move) (*servedLeg, error) {
	raw, err := move.Encode()
	if err != nil {
		return nil, err
	}
	if err := h.throttle.take(player, "rotations and closes", h.config.Limits.State); err != nil {
		return nil, err
	}
	s, err := h.lockHosted(r.Context(), player, currency, pick)
	if err != nil {
		return nil, err
	}
	if s.leg.Hand != nil {
		err = types.Reason_HAND_OPEN.Withf("finish it first")
	} else {
		err = h.play(s, raw, nil, nil)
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
