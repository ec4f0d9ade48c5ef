package house

import (
	"context"
	"errors"
	"time"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

const (
	dutyRound = time.Second
	// refusalRest keeps a transaction that the chain will never take from being sent in every block.
	refusalRest = 5 * time.Second
	// maxRoutine is half of what a sender keeps in flight, so that no crowd of closes holds up an answer.
	maxRoutine = types.NonceWindow / 8
)

// remind asks for a leg's duty to be looked at soon. If the queue is full, the next round finds it.
func (h *House) remind(s *servedLeg) {
	select {
	case h.wake <- s:
	default:
	}
}

// superviseDuties starts what each leg's state calls for. Nothing is remembered between attempts,
// so a failed one, or a restart, simply leads to another.
func (h *House) superviseDuties(ctx context.Context) error {
	round := time.NewTicker(dutyRound)
	defer round.Stop()
	for {
		select {
		case <-ctx.Done():
			return nil
		case s := <-h.wake:
			h.startDuty(ctx, s)
		case <-round.C:
			if h.Alarm() != nil {
				_ = h.readAlarm(ctx) // if it cannot be read, it stays
			}
			for _, s := range h.allServed() {
				h.startDuty(ctx, s)
			}
		}
	}
}

func (h *House) startDuty(ctx context.Context, s *servedLeg) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.interrupt != nil || s.settledAt != 0 || !s.mustSettle() && !h.idle(s) {
		return
	}
	attempt, cancel := context.WithCancel(ctx)
	s.interrupt = cancel
	claimed := s.status == types.Tab_CLAIMED
	h.duties.Go(func() {
		defer cancel()
		h.attemptDuty(attempt, s, claimed)
		s.mutex.Lock()
		defer s.mutex.Unlock()
		if s.interrupt = nil; attempt.Err() != nil {
			h.remind(s)
		}
	})
}

// mustSettle is true only when no move can follow the seed: the player has signed the leg's end,
// or has had their one claim.
func (s *servedLeg) mustSettle() bool { return s.leg.Over() || s.status == types.Tab_CLAIMED }

// idle reports whether the house should begin to close a tab. A hosted one that the operator has announced closes at once.
func (h *House) idle(s *servedLeg) bool {
	if s.status == types.Tab_ANNOUNCED {
		return s.serving() && s.hosted()
	}
	return s.serving() && h.config.now().Sub(s.lastPlayed) > h.config.IdleAfter
}

func (h *House) attemptDuty(ctx context.Context, s *servedLeg, claimed bool) {
	if !claimed {
		select {
		case <-ctx.Done():
			return
		case h.routine <- struct{}{}:
			defer func() { <-h.routine }()
		}
	}
	instruction, err := h.duty(ctx, s)
	if instruction != nil && err == nil {
		err = h.send(ctx, instruction)
	}
	if err == nil || ctx.Err() != nil {
		return
	}
	h.Logger.Warn("a tab's transaction failed; the house will try again", "tab", s.terms.Id, "error", err)
	if _, refused := types.ReasonOf(err); refused && !errors.Is(err, types.Reason_EXPIRED) {
		select {
		case <-ctx.Done():
		case <-time.After(refusalRest):
		}
	}
}

func (h *House) send(ctx context.Context, instruction *types.Instruction) error {
	receipt, err := h.sender.Send(ctx, instruction)
	if err != nil {
		return err
	}
	// Until the follower has that block, the duty would seem undone.
	return h.progress.wait(ctx, receipt.Height)
}

// duty returns the transaction that a leg calls for, if any.
func (h *House) duty(ctx context.Context, s *servedLeg) (*types.Instruction, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	// A claim may carry a leg's first move, and its player may have seen the first draw of a stale one.
	drawKnown := s.status == types.Tab_CLAIMED && s.stale.Load() && s.leg.Moves == 0 && !s.stopped
	if s.hostedKey != nil && (h.idle(s) || drawKnown) {
		if err := h.play(s, []byte{byte(tab.Close)}, nil, nil); err != nil {
			return nil, err
		}
	}
	switch {
	case s.settledAt != 0:
		return nil, nil
	case !s.reaches(s.claim):
		// The chain would refuse the answer. The player may yet bring the moves.
		return nil, h.fallenBehind(ctx, s, s.claim)
	case s.mustSettle():
		settle, err := h.settlement(s)
		return &types.Instruction{Kind: &types.Instruction_SettleTab{SettleTab: settle}}, err
	case h.idle(s):
		announce := &types.AnnounceTabClose{Player: s.terms.Player, Currency: s.currency, TabId: s.terms.Id}
		return &types.Instruction{Kind: &types.Instruction_AnnounceTabClose{AnnounceTabClose: announce}}, nil
	default:
		return nil, nil
	}
}

// settlement is the only place where a seed is let out, and it stops the leg on disk first: after
// a restart, a node that is behind could otherwise show the tab as open.
func (h *House) settlement(s *servedLeg) (*types.SettleTab, error) {
	settle := &types.SettleTab{Player: s.terms.Player, Currency: s.currency}
	var sealed []byte
	if s.leg.Last.Kind == tab.Rotate && !s.lastLeg {
		settle.NextCommitment, sealed = h.secrets.newSeed(legName{s.terms.ChainId, s.tabKey, s.terms.Number, s.terms.Leg + 2})
	}
	s.stopped = true
	err := h.store.write(func(tx *database.Tx) {
		if stopLeg(tx, s.id); sealed != nil {
			addSeed(tx, s.tabKey, settle.NextCommitment, sealed, nil)
		}
	})
	if err != nil {
		return nil, err
	}
	for _, move := range s.moves {
		settle.Transcript, settle.Signature = tab.AppendMove(settle.Transcript, move.raw), move.signature
	}
	if s.hostedKey != nil && len(s.moves) > 0 {
		settle.Signature = s.hostedKey.Sign(tab.MoveMessage(s.beforeLast, s.moves[len(s.moves)-1].raw))
	}
	seed := s.seed()
	settle.ServerSeed = seed[:]
	return settle, nil
}
