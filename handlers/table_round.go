package handlers

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// The round steps set the pace and nothing else: opening a round fixes the beacon that rolls it.

func (b *Block) openRound(step *types.RoundStep) error {
	table := state.Edit(b.view, types.TableOf(step).Key())
	if table == nil {
		return types.Reason_TABLE_MISSING
	}
	round := table.Round
	switch {
	case round != nil && (round.Phase != types.Round_COOLDOWN || b.nowMs() < round.PhaseEndsAtMs):
		return types.Reason_ROUND_ACTIVE
	case step.RoundId != round.GetRoundId()+1:
		return types.Reason_ROUND_MISMATCH
	case resting(b.chain(), table):
		return types.Reason_PAUSED
	case round == nil:
		round = new(types.Round)
	}
	if table.NextConfig != nil {
		table.Config, table.NextConfig = table.NextConfig, nil
	}
	table.Round, round.RoundId = round, step.RoundId
	b.enterPhase(round, types.Round_BETTING, table.Config.BettingMs)
	round.BeaconHeight = b.chain().Views(round.PhaseEndsAtMs)
	round.Beacon, round.RollSeed, round.RngCommit, round.Chips, round.Drawn = nil, nil, nil, nil, nil
	if rules := rulesOf(table); rules.Ticks() {
		start, err := rules.Tickets.Start(table.Config)
		if err != nil {
			return err
		}
		round.Drawn = types.NewOutcome(table.ID().Game, start)
	}
	b.announceRound(table)
	return nil
}

// resting reports whether a pause keeps the table between rounds. Craps rolls on while stakes stand.
func resting(chain *types.Chain, table *types.Table) bool {
	round := table.Round
	return chain.PausedIn(table.Currency) && (round == nil || round.Phase == types.Round_COOLDOWN && len(round.Totals) == 0)
}

func (b *Block) lockRound(step *types.RoundStep) error {
	table, err := b.tableInRound(types.TableOf(step), step.RoundId)
	if err != nil {
		return err
	}
	round := table.Round
	switch {
	case round.Phase != types.Round_BETTING:
		return types.Reason_OUT_OF_ORDER
	case b.nowMs() < round.PhaseEndsAtMs:
		return types.Reason_PHASE_NOT_OVER
	case len(round.Beacon) == 0:
		return types.Reason_BEACON_PENDING
	}
	round.RollSeed = seedOf(table)
	round.RngCommit = family.Commitment(round.RollSeed)
	b.enterPhase(round, types.Round_LOCKED, table.Config.LockMs)
	b.announceRound(table)
	return nil
}

func (b *Block) revealRound(step *types.RoundStep) error {
	table, err := b.tableInRound(types.TableOf(step), step.RoundId)
	if err != nil {
		return err
	}
	round := table.Round
	switch {
	case round.Phase != types.Round_LOCKED:
		return types.Reason_NOT_LOCKED
	case b.nowMs() < round.PhaseEndsAtMs:
		return types.Reason_PHASE_NOT_OVER
	case string(family.Commitment(round.RollSeed)) != string(round.RngCommit):
		panic("the round's seed does not match its commitment")
	}
	b.reveal(table)
	return nil
}

func (b *Block) finalizeRound(step *types.RoundStep) error {
	table, err := b.tableInRound(types.TableOf(step), step.RoundId)
	if err != nil {
		return err
	}
	round := table.Round
	switch {
	case round.Phase == types.Round_COOLDOWN:
		return types.Reason_OUT_OF_ORDER
	case round.Phase != types.Round_PAYOUT:
		return types.Reason_NOT_REVEALED
	case b.nowMs() < round.PhaseEndsAtMs:
		return types.Reason_PHASE_NOT_OVER
	}
	b.enterPhase(round, types.Round_COOLDOWN, table.Config.CooldownMs)
	b.announceRound(table)
	return nil
}

// announceRound tells of the phase that a round is now in. Craps has an event for each.
func (b *Block) announceRound(table *types.Table) {
	switch round := table.Round; {
	case !hasSeats(table):
		b.emit(&types.RoundChanged{Currency: table.Currency, Game: table.ID().Game, Round: round})
	case round.Phase == types.Round_BETTING:
		b.emit(&types.GlobalTableRoundOpened{Currency: table.Currency, Round: round})
	case round.Phase == types.Round_LOCKED:
		b.emit(&types.GlobalTableLocked{Currency: table.Currency, Round: round})
	default:
		b.emit(&types.GlobalTableFinalized{Currency: table.Currency, Round: round})
	}
}

func (b *Block) enterPhase(round *types.Round, phase types.Round_Phase, lengthMs uint64) {
	round.Phase, round.PhaseEndsAtMs = phase, b.nowMs()+lengthMs
}

// runningTable returns, for editing, a table that has had a round.
func (b *Block) runningTable(id types.TableID) (*types.Table, error) {
	switch table := state.Edit(b.view, id.Key()); {
	case table == nil:
		return nil, types.Reason_TABLE_MISSING
	case table.Round == nil:
		return nil, types.Reason_NO_ROUND
	default:
		return table, nil
	}
}

func (b *Block) tableInRound(id types.TableID, roundID uint64) (*types.Table, error) {
	table, err := b.runningTable(id)
	if err == nil && table.Round.RoundId != roundID {
		return nil, types.Reason_ROUND_MISMATCH
	}
	return table, err
}

// tableOverdue reports whether the instruction is a step at a table whose dealer has let the grace pass.
func tableOverdue(view *state.View, height uint64, instruction *types.Instruction) bool {
	step := instruction.RoundStep()
	if step == nil {
		return false
	}
	table := state.Get(view, types.TableOf(step).Key())
	return table != nil && state.Get(view, types.ChainKey).TimeAt(height) >= table.OverdueAtMs()
}

func isNextStep(view *state.View, instruction *types.Instruction) bool {
	table := state.Get(view, types.TableOf(instruction.RoundStep()).Key())
	return !resting(state.Get(view, types.ChainKey), table) && proto.Equal(instruction, table.NextStep())
}
