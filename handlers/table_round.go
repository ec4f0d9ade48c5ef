package handlers

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// The round steps set the pace and nothing else: opening a round fixes the beacon that rolls it.

func (b *Block) openRound(step *types.RoundStep) error {
	table := state.Edit(b.view, types.TableKey(step.Currency))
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
	round.Beacon, round.RollSeed, round.RngCommit = nil, nil, nil
	b.emit(&types.GlobalTableRoundOpened{Currency: table.Currency, Round: round})
	return nil
}

// resting reports whether a pause keeps the table between rounds. It rolls on while stakes stand.
func resting(chain *types.Chain, table *types.Table) bool {
	round := table.Round
	return chain.PausedIn(table.Currency) && (round == nil || round.Phase == types.Round_COOLDOWN && len(round.Totals) == 0)
}

// saveTableBeacons keeps the beacon in each round that waits for it, however late the lock comes.
func (b *Block) saveTableBeacons(beacon types.Beacon) {
	for _, currency := range b.chain().Currencies {
		key := types.TableKey(currency.Code)
		if round := state.Get(b.view, key).GetRound(); round != nil && round.BeaconHeight == beacon.Height {
			state.Edit(b.view, key).Round.Beacon = beacon.Signature
		}
	}
}

func (b *Block) lockRound(step *types.RoundStep) error {
	table, err := b.tableInRound(step.Currency, step.RoundId)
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
	round.RollSeed = craps.RollSeed(round.Beacon, table.Currency, round.RoundId)
	round.RngCommit = craps.Commitment(round.RollSeed)
	b.enterPhase(round, types.Round_LOCKED, table.Config.LockMs)
	b.emit(&types.GlobalTableLocked{Currency: table.Currency, Round: round})
	return nil
}

// revealRound touches no player, so it costs the same however many there are.
func (b *Block) revealRound(step *types.RoundStep) error {
	table, err := b.tableInRound(step.Currency, step.RoundId)
	if err != nil {
		return err
	}
	round := table.Round
	switch {
	case round.Phase != types.Round_LOCKED:
		return types.Reason_NOT_LOCKED
	case b.nowMs() < round.PhaseEndsAtMs:
		return types.Reason_PHASE_NOT_OVER
	case string(craps.Commitment(round.RollSeed)) != string(round.RngCommit):
		panic("the round's seed does not match its commitment")
	}
	dice := craps.RoundDice(round.RollSeed, table.Currency, round.RoundId)
	before := craps.Table{Point: round.MainPoint, MadePoints: round.MadePointsMask, PointEstablished: round.EpochPointEstablished}
	state.Put(b.view, types.RollKey(table.Currency, round.RoundId), &types.Roll{
		RoundId: round.RoundId, PointBefore: before.Point, D1: dice.D1, D2: dice.D2,
		BeaconHeight: round.BeaconHeight, Beacon: round.Beacon, RngCommit: round.RngCommit,
	})
	after := before.After(dice)
	round.D1, round.D2 = dice.D1, dice.D2
	round.MainPoint, round.MadePointsMask, round.EpochPointEstablished = after.Point, after.MadePoints, after.PointEstablished
	b.enterPhase(round, types.Round_PAYOUT, table.Config.PayoutMs)
	b.emit(&types.GlobalTableOutcome{Currency: table.Currency, Round: round, PointBefore: before.Point})
	return nil
}

func (b *Block) finalizeRound(step *types.RoundStep) error {
	table, err := b.tableInRound(step.Currency, step.RoundId)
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
	b.emit(&types.GlobalTableFinalized{Currency: table.Currency, Round: round})
	return nil
}

func (b *Block) enterPhase(round *types.Round, phase types.Round_Phase, lengthMs uint64) {
	round.Phase, round.PhaseEndsAtMs = phase, b.nowMs()+lengthMs
}

// runningTable returns, for editing, a table that has had a round.
func (b *Block) runningTable(currency string) (*types.Table, error) {
	switch table := state.Edit(b.view, types.TableKey(currency)); {
	case table == nil:
		return nil, types.Reason_TABLE_MISSING
	case table.Round == nil:
		return nil, types.Reason_NO_ROUND
	default:
		return table, nil
	}
}

func (b *Block) tableInRound(currency string, roundID uint64) (*types.Table, error) {
	table, err := b.runningTable(currency)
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
	table := state.Get(view, types.TableKey(step.Currency))
	return table != nil && state.Get(view, types.ChainKey).TimeAt(height) >= table.OverdueAtMs()
}

func isNextStep(view *state.View, instruction *types.Instruction) bool {
	table := state.Get(view, types.TableKey(instruction.RoundStep().Currency))
	return !resting(state.Get(view, types.ChainKey), table) && proto.Equal(instruction, table.NextStep())
}
