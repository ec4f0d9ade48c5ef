package house

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	wire "github.com/boxman-chain/boxman/client/house"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// A session is one leg of one tab. Its mutex is held from playing a move until that is durable,
// so whoever holds it sees only what is on disk.
type session struct {
	seat
	id    int64
	terms *types.TabTerms
	seed  func() tab.Seed
	// hostedKey is nil unless the house signs the moves.
	hostedKey     *types.Key
	excludedUntil atomic.Uint64
	handOpen      atomic.Bool
	// retired is closed once the chain has moved past the leg and any next one has its session.
	retired chan struct{}

	mutex      sync.Mutex
	status     types.Tab_Status
	leg        *tab.Leg
	moves      []playedMove
	beforeLast tab.Hash
	lastResult []byte
	hand       *wire.Hand // the latest, open or not
	lastPlayed time.Time
	stopped    bool
	// interrupt is set while a duty is under way, and ends its present attempt.
	interrupt context.CancelFunc
	// settledAt is a height by which the chain had moved past the leg, or 0.
	settledAt uint64
}

type playedMove struct {
	raw, signature []byte
	playedUs       int64
}

// errLostLeg is for what the database lacks or has damaged. It costs that tab, and must not stop the house.
var errLostLeg = errors.New("the tab database does not have its leg whole")

func (h *House) loadSession(ctx context.Context, at seat, record *types.Tab) (*session, error) {
	terms := record.Terms
	stored, err := h.store.startLeg(at, terms, h.progress.read)
	if err != nil {
		return nil, err
	}
	seed, err := h.secrets.unseal(terms.Commitment, stored.sealedSeed)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errLostLeg, err)
	}
	s := &session{
		seat: at, id: stored.id, terms: terms, seed: func() tab.Seed { return seed }, retired: make(chan struct{}),
		status: record.Status, stopped: stored.stopped, lastPlayed: stored.started,
	}
	if key := h.secrets.hostedKey(terms.ChainId, terms.Player, terms.Number); key.Address().Is(terms.BetKey) {
		s.hostedKey = &key
	}
	moves, err := h.store.moves(ctx, s.id)
	if err != nil {
		return nil, err
	}
	s.leg, err = tab.NewLeg(terms, seed)
	for i := 0; i < len(moves) && err == nil; i++ {
		_, err = s.apply(moves[i])
	}
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errLostLeg, err)
	}
	return s, nil
}

// serving reports whether the leg may take a move.
func (s *session) serving() bool {
	return !s.stopped && !s.leg.Over() && s.status != types.Tab_CLAIMED
}

func (s *session) apply(played playedMove) (tab.Result, error) {
	before := s.leg.Hash
	result, err := s.leg.Play(played.raw)
	if err != nil {
		return result, err
	}
	s.beforeLast = before
	s.handOpen.Store(s.leg.Hand != nil)
	s.moves, s.lastResult, s.lastPlayed = append(s.moves, played), result.Append(nil), time.UnixMicro(played.playedUs)
	if result.Hand != nil {
		move, _ := tab.DecodeMove(played.raw) // the engine has just read it
		s.hand = wire.HandInTab(s.terms, s.hand, move, result)
	}
	return result, nil
}

// play makes a move and returns once it is durable, together with whatever alongside writes.
func (h *House) play(s *session, raw, signature []byte, alongside func(tab.Result) func(*database.Tx)) error {
	played := playedMove{raw, signature, time.Now().UnixMicro()}
	result, err := s.apply(played)
	if err != nil {
		return err
	}
	more := func(*database.Tx) {}
	if alongside != nil {
		more = alongside(result)
	}
	if err := h.store.write(func(tx *database.Tx) { addMove(tx, s.id, s.leg.Moves, played); more(tx) }); err != nil {
		s.forgetLast()
		return err
	}
	if s.leg.Over() {
		h.remind(s)
	}
	return nil
}

// forgetLast undoes a move that could not be stored, so that nobody learns its result. The house is stopping.
func (s *session) forgetLast() {
	kept := s.moves[:len(s.moves)-1]
	s.stopped, s.leg, s.moves, s.hand = true, s.freshLeg(), nil, nil
	for _, move := range kept {
		_, _ = s.apply(move) // as it was played
	}
}

// freshLeg returns the leg as it started, for playing its moves again.
func (s *session) freshLeg() *tab.Leg {
	leg, _ := tab.NewLeg(s.terms, s.seed()) // loading has checked the seed
	return leg
}

// veto stops new bets for a pause or a self-exclusion. An open hand plays on, and a tab can always close.
func (h *House) veto(s *session, kind tab.Kind) error {
	chain := h.chain.Load()
	switch {
	case kind != tab.Dice && kind != tab.Limbo && kind != tab.Deal:
		return nil
	case chain.PausedIn(s.currency):
		return types.Reason_PAUSED
	case chain.TimeAt(h.progress.height.Load()+1) < s.excludedUntil.Load():
		return types.Reason_SELF_EXCLUDED
	default:
		return nil
	}
}

// awaitRetired waits until the chain has settled the leg. The caller must not hold its mutex.
func (s *session) awaitRetired(ctx context.Context) error {
	select {
	case <-s.retired:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
