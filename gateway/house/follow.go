package house

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

const (
	sweepBlocks = 1000
	// A request first lets the house catch up, unless that was done this lately.
	catchUpEvery = 20 * time.Millisecond
	// Tabs do not need the chain, so a node that is slow or down holds up few requests, and briefly.
	catchUpPatience = 500 * time.Millisecond
	catchUpRest     = 5 * time.Second
)

// progress is how far the house has followed the chain.
type progress struct {
	height atomic.Uint64
	// read is the latest height of any state that the follower has read. It never acts on an older one.
	read uint64
	// nextCatchUp is in Unix nanoseconds.
	nextCatchUp atomic.Int64

	mutex    sync.Mutex
	advanced chan struct{}
}

func (p *progress) advance(height uint64) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.height.Store(height)
	close(p.advanced)
	p.advanced = make(chan struct{})
}

func (p *progress) wait(ctx context.Context, height uint64) error {
	for {
		p.mutex.Lock()
		reached, advanced := p.height.Load() >= height, p.advanced
		p.mutex.Unlock()
		if reached {
			return nil
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-advanced:
		}
	}
}

// WaitReady waits until the house serves.
func (h *House) WaitReady(ctx context.Context) error { return h.progress.wait(ctx, 1) }

// catchUp lets a request see what its sender has just seen in a block: a new tab or leg, a pause, an exclusion.
func (h *House) catchUp(ctx context.Context, always bool) {
	now, next := time.Now(), h.progress.nextCatchUp.Load()
	if !always && (now.UnixNano() < next || !h.progress.nextCatchUp.CompareAndSwap(next, now.Add(catchUpEvery).UnixNano())) {
		return
	}
	patient, cancel := context.WithTimeout(ctx, catchUpPatience)
	defer cancel()
	status, err := h.Client.Status(patient)
	if err == nil {
		err = h.progress.wait(patient, status.Height)
	}
	if err != nil && ctx.Err() == nil {
		h.progress.nextCatchUp.Store(time.Now().Add(catchUpRest).UnixNano())
	}
}

// follow starts from the chain's present, not from where it left off, so that after an outage
// it answers claims at once. Events only tell it which tabs to read.
func (h *House) follow(ctx context.Context) error {
	height, err := h.Client.WaitHeight(ctx, 1)
	if err != nil {
		return err
	}
	h.progress.read = height
	chain, err := readFresh(ctx, h, types.ChainKey)
	if err != nil {
		return err
	}
	if chainID, _, err := h.store.owner(ctx); err != nil {
		return err
	} else if chainID != "" && chainID != chain.ChainId {
		return fmt.Errorf("%w: the tab database is of %q, and the node is on %q", client.ErrWrongChain, chainID, chain.ChainId)
	}
	if err := h.store.setOwner(chain.ChainId, h.Address()); err != nil {
		return err
	}
	seats, err := h.store.seats(ctx)
	for i := 0; i < len(seats) && err == nil; i++ {
		err = h.reconcile(ctx, seats[i])
	}
	if err != nil {
		return err
	}
	h.chain.Store(chain)
	h.progress.advance(height)
	return h.Client.Follow(ctx, height+1, func(block *client.Block) error { return h.takeBlock(ctx, block) })
}

func (h *House) takeBlock(ctx context.Context, block *client.Block) error {
	h.progress.read = max(h.progress.read, block.Height)
	changed, settingsChanged := map[seat]bool{}, false
	for event := range block.Events() {
		switch payload := event.Payload().(type) {
		case *types.PauseChanged, *types.RoleChanged, *types.CurrencyConfigured, *types.GameConfigured, *types.TabWindowsConfigured:
			settingsChanged = true
		case *types.SelfExcluded:
			for _, s := range h.sessionsOf(types.Address(payload.Player)) {
				s.excludedUntil.Store(max(payload.UntilMs, s.excludedUntil.Load()))
			}
		case interface{ GetTab() *types.Tab }:
			h.noteChange(changed, payload.GetTab().GetTerms())
		case *types.TabSettled:
			h.noteChange(changed, payload.Terms)
		case *types.TabClosed:
			h.noteChange(changed, &types.TabTerms{House: payload.House, Player: payload.Player, Currency: payload.Currency})
		}
	}
	if settingsChanged {
		chain, err := readFresh(ctx, h, types.ChainKey)
		if err != nil {
			return err
		}
		h.chain.Store(chain)
	}
	for at := range changed {
		if err := h.reconcile(ctx, at); err != nil {
			return err
		}
	}
	h.progress.advance(block.Height)
	if block.Height%sweepBlocks == 0 {
		return h.store.sweep(block.Height)
	}
	return nil
}

func (h *House) noteChange(changed map[seat]bool, terms *types.TabTerms) {
	if h.Address().Is(terms.GetHouse()) {
		changed[seat{types.Address(terms.Player), terms.Currency}] = true
	}
}

// reconcile brings one seat's session into line with the chain.
func (h *House) reconcile(ctx context.Context, at seat) error {
	record, err := readFresh(ctx, h, types.TabKey(at.player, at.currency))
	if err != nil {
		return err
	}
	old := h.session(at)
	if !h.Address().Is(record.GetTerms().GetHouse()) || record.Status == types.Tab_FINISHING {
		record = nil
	} else if old != nil && bytes.Equal(old.terms.Commitment, record.Terms.Commitment) {
		h.setStatus(old, record.Status)
		return nil
	}
	// The old leg must write nothing more before its rows go.
	if old != nil {
		old.stop(h.progress.read)
		defer close(old.retired)
	}
	next, err := h.nextSession(ctx, at, record)
	if err != nil {
		return err
	}
	h.mutex.Lock()
	if h.sessions[at] = next; next == nil {
		delete(h.sessions, at)
	}
	h.mutex.Unlock()
	if next != nil {
		h.remind(next)
	}
	return nil
}

func (h *House) nextSession(ctx context.Context, at seat, record *types.Tab) (*session, error) {
	if record == nil {
		return nil, h.store.write(func(tx *database.Tx) { dropLegs(tx, at, nil) })
	}
	s, err := h.loadSession(ctx, at, record)
	if s == nil || err != nil {
		if err == nil {
			h.Logger.Error("the chain has a tab of this house whose seed is not in its database; it will be forfeited", "tab", record.Terms.Id)
		}
		return nil, err
	}
	account, err := readFresh(ctx, h, types.AccountKey(at.player))
	s.excludedUntil.Store(account.GetExcludedUntilMs())
	return s, err
}

func (h *House) setStatus(s *session, status types.Tab_Status) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.status == status {
		return
	}
	// An answer must not wait behind a close that is stuck in a mempool.
	if s.status = status; s.interrupt != nil {
		s.interrupt()
	}
	h.remind(s)
}

func (s *session) stop(height uint64) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.stopped, s.settledAt = true, height; s.interrupt != nil {
		s.interrupt()
	}
}

// readFresh reads a record, or nil, from a state no older than any that the follower has seen.
// It waits out a node that is down or behind.
func readFresh[R any, P types.Record[R]](ctx context.Context, h *House, key types.StateKey[R]) (*R, error) {
	for {
		record, height, err := client.Read[R, P](ctx, h.Client, key)
		if (err == nil || errors.Is(err, client.ErrNotFound)) && height >= h.progress.read {
			h.progress.read = height
			return record, nil
		}
		if _, err := h.Client.WaitHeight(ctx, h.progress.read+1); err != nil {
			return nil, err
		}
	}
}
