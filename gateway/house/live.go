package house

import (
	"bytes"
	"context"
	"time"

	"google.golang.org/protobuf/proto"

	wire "github.com/boxman-chain/boxman/client/house"
	"github.com/boxman-chain/boxman/types"
)

// Live returns a player's leg in a currency as the house has it, or nil.
func (h *House) Live(ctx context.Context, player types.Address, currency string) *wire.LiveTab {
	h.catchUp(ctx, true)
	if s := h.session(seat{player, currency}); s != nil {
		return s.live()
	}
	return nil
}

func (s *session) live() *wire.LiveTab {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	money := s.terms.Money()
	live := &wire.LiveTab{
		Hosted: s.hostedKey != nil, Commitment: s.terms.Commitment, Moves: s.leg.Moves, Hash: bytes.Clone(s.leg.Hash[:]), Nonce: s.leg.Nonce,
		Balance: types.FormatAmount(s.leg.Balance, money.Decimals), HouseStake: types.FormatAmount(s.leg.HouseStake, money.Decimals), Serving: s.serving(),
	}
	if s.leg.Hand != nil {
		live.Hand = new(wire.NewBlackjackState(money, s.hand))
	}
	return live
}

// ProvisionalLeg is play that the chain has not settled yet.
type ProvisionalLeg struct {
	Commitment []byte
	// Events are BetSettled and BalanceUpdated, oldest first. Settling the leg gives the same, with the seed.
	Events []ProvisionalEvent
}

// ProvisionalEvent is an event with the time of its move. No two moves of a leg have the same.
type ProvisionalEvent struct {
	*types.Event
	Time time.Time
}

// Provisional returns a player's unsettled legs. It replays them, which takes up to some tens of milliseconds each.
func (h *House) Provisional(player types.Address) (legs []ProvisionalLeg) {
	for _, s := range h.sessionsOf(player) {
		legs = append(legs, s.provisional())
	}
	return legs
}

// ProvisionalLeg returns one leg, which is empty unless the house serves it.
func (h *House) ProvisionalLeg(tabID, leg uint64) ProvisionalLeg {
	for _, s := range h.allSessions() {
		if s.terms.Id == tabID && s.terms.Leg == leg {
			return s.provisional()
		}
	}
	return ProvisionalLeg{}
}

func (s *session) provisional() ProvisionalLeg {
	s.mutex.Lock()
	moves := s.moves
	s.mutex.Unlock()
	shown, leg := ProvisionalLeg{Commitment: s.terms.Commitment}, s.freshLeg()
	leg.Watch = func(event proto.Message) {
		shown.Events = append(shown.Events, ProvisionalEvent{types.NewEvent(event), time.UnixMicro(moves[leg.Moves].playedUs).UTC()})
	}
	for _, move := range moves {
		_, _ = leg.Play(move.raw) // as it was played
	}
	return shown
}
