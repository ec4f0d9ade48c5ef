package audit

import (
	"crypto/sha256"
	"maps"
	"slices"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// A ticketTable is a shared table at which each round decides all bets.
type ticketTable struct {
	id types.TableID
	// next is the config for the next round to open.
	config, next *types.TableConfig
	// round has only what essentials keeps, but for the chips.
	round *types.Round
	chips map[string]uint64
	rolls map[uint64]*types.Roll
	// reserved adds up the tickets that are not paid yet, of any round.
	reserved uint64
}

func essentials(round *types.Round) *types.Round {
	if round == nil {
		return nil
	}
	return &types.Round{
		RoundId: round.RoundId, Phase: round.Phase, BeaconHeight: round.BeaconHeight, RngCommit: round.RngCommit, Drawn: round.Drawn, Chips: round.Chips,
	}
}

func (t *ticketTable) roundWithChips() *types.Round {
	round := essentials(t.round)
	for _, name := range slices.Sorted(maps.Keys(t.chips)) {
		if t.chips[name] > 0 {
			round.Chips = append(round.Chips, &types.Chip{Spot: name, Amount: t.chips[name]})
		}
	}
	return round
}

func (l *Ledger) configureTable(e *types.TableConfigured) {
	id := types.TableID{Game: e.Config.GameType, Currency: e.Currency}
	if l.tables[id] == nil {
		l.tables[id] = &ticketTable{id: id, rolls: map[uint64]*types.Roll{}}
	}
	l.tables[id].next = e.Config
}

func (l *Ledger) tableAt(game types.Game, currency string) *ticketTable {
	t := l.tables[types.TableID{Game: game, Currency: currency}]
	l.check(t != nil, "%s has no table of %s", currency, game.Name())
	return t
}

// followRoundStep takes a dealer's step, which must be the next one.
func (l *Ledger) followRoundStep(step *types.RoundStep) {
	t := l.tableAt(step.Game, step.Currency)
	round, isCrash := t.round, step.Game == types.Game_CRASH
	var inTurn bool
	switch l.instruction().Kind.(type) {
	case *types.Instruction_OpenRound:
		inTurn = (round == nil || round.Phase == types.Round_COOLDOWN) && !l.pausedIn(step.Currency)
		t.config, t.chips = t.next, map[string]uint64{}
		if t.round = (&types.Round{RoundId: round.GetRoundId() + 1, BeaconHeight: l.height + l.views(t.config.BettingMs)}); isCrash {
			t.round.Drawn = types.NewOutcome(step.Game, &types.CrashOutcome{Growth: t.config.Growth, Point: ladderFoot})
		}
	case *types.Instruction_LockRound:
		inTurn = round.Phase == types.Round_BETTING && l.height > round.BeaconHeight && !isCrash
		seed := l.roundSeed(t, round.BeaconHeight)
		commitment := sha256.Sum256(seed[:])
		round.Phase, round.RngCommit = types.Round_LOCKED, commitment[:]
	case *types.Instruction_RevealRound:
		inTurn = round.Phase == types.Round_LOCKED
		round.Drawn = types.NewOutcome(step.Game, l.chipGame(step.Game).draw(&deck{stream: l.roundStream(t, round.BeaconHeight)}))
		l.endRound(t, round.BeaconHeight)
	default:
		inTurn = round.Phase == types.Round_PAYOUT
		round.Phase = types.Round_COOLDOWN
	}
	l.check(inTurn && step.RoundId == t.round.RoundId, "%v was taken out of turn", l.instruction())
	l.expectRound(t)
}

func (l *Ledger) roundSeed(t *ticketTable, height uint64) [32]byte {
	return tableSeed(t.id.Game.Name(), l.beacon(height), t.id.Currency, t.round.RoundId)
}

func (l *Ledger) roundStream(t *ticketTable, height uint64) Stream {
	return NewStream(l.roundSeed(t, height), t.id.Currency, t.round.RoundId)
}

func (l *Ledger) endRound(t *ticketTable, beaconHeight uint64) {
	round := t.round
	round.Phase = types.Round_PAYOUT
	t.rolls[round.RoundId] = &types.Roll{
		RoundId: round.RoundId, BeaconHeight: beaconHeight, Beacon: l.beacon(beaconHeight), RngCommit: round.RngCommit, Drawn: round.Drawn,
	}
}

func (l *Ledger) expectRound(t *ticketTable) { l.dueRounds[t] = true }

func (l *Ledger) followRound(e *types.RoundChanged) {
	t := l.tableAt(e.Game, e.Currency)
	l.check(l.dueRounds[t], "no such change of a round is due: %v", e)
	delete(l.dueRounds, t)
	l.checkSame("a round", essentials(e.Round), t.roundWithChips())
}

func (l *Ledger) checkTicketTable(view *state.View, t *ticketTable) {
	stored := state.Get(view, t.id.Key())
	l.check(stored != nil, "the table of %s is lost", t.id)
	l.checkAmount("a table's reserves", stored.Reserved, t.reserved)
	l.checkSame("a stored round", essentials(stored.Round), t.roundWithChips())
	if roll := t.rolls[t.round.GetRoundId()]; roll != nil {
		l.checkSame("a stored roll", state.Get(view, t.id.RollKey(roll.RoundId)), roll)
	}
}
