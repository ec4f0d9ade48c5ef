package house

import (
	"bytes"
	"context"
	"time"

	"google.golang.org/protobuf/proto"

	wire "github.com/boxman-chain/boxman/client/house"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/types"
)

// Live returns a player's leg in a currency as the house has it, or nil.
func (h *House) Live(ctx context.Context, player types.Address, currency string) (*wire.LiveTab, error) {
	if err := h.catchUp(ctx, catchUpPatience); err != nil {
		return nil, err
	}
	if s := h.session(seat{player, currency}); s != nil {
		return s.live(), nil
	}
	return nil, nil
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

// Unsettled is a leg that the house has, and the chain may not have settled yet.
type Unsettled struct {
	Terms *types.TabTerms
	// Replay returns its BetSettled and BalanceUpdated events, oldest first, with the times of their moves and no
	// position. Settling the leg gives the same, with the seed. It takes up to some tens of milliseconds.
	Replay func(context.Context) ([]index.Event, error)
}

// Unsettled returns a player's legs, and a height by which all of their others were settled.
func (h *House) Unsettled(player types.Address) (legs []Unsettled, settledBy uint64) {
	for _, s := range h.sessionsOf(player) {
		legs = append(legs, h.unsettled(s))
	}
	return legs, h.progress.changed.Load()
}

// UnsettledOfTab is Unsettled for one tab.
func (h *House) UnsettledOfTab(id uint64) (legs []Unsettled, settledBy uint64) {
	for _, s := range h.allSessions() {
		if s.terms.Id == id {
			legs = append(legs, h.unsettled(s))
		}
	}
	return legs, h.progress.changed.Load()
}

func (h *House) unsettled(s *session) Unsettled {
	return Unsettled{s.terms, func(ctx context.Context) ([]index.Event, error) {
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case h.replaying <- struct{}{}:
			defer func() { <-h.replaying }()
			return s.replay(), nil
		}
	}}
}

func (s *session) replay() (events []index.Event) {
	s.mutex.Lock()
	moves := s.moves
	s.mutex.Unlock()
	leg := s.freshLeg()
	leg.Watch = func(event proto.Message) {
		events = append(events, index.Event{Event: types.NewEvent(event), Time: time.UnixMicro(moves[leg.Moves].playedUs).UTC()})
	}
	for _, move := range moves {
		_, _ = leg.Play(move.raw) // as it was played
	}
	return events
}
