package types

// BettingOpen reports whether the round takes bets and take-downs at a chain time.
func (r *Round) BettingOpen(nowMs uint64) bool {
	return r != nil && r.Phase == Round_BETTING && nowMs < r.PhaseEndsAtMs
}

// LastRevealed returns the id of the latest round whose dice are revealed, or 0.
func (r *Round) LastRevealed() uint64 {
	if r == nil {
		return 0
	}
	if r.Phase == Round_PAYOUT || r.Phase == Round_COOLDOWN {
		return r.RoundId
	}
	return r.RoundId - 1
}

// DueAtMs returns the chain time from which a dealer may take the table's next step.
func (t *Table) DueAtMs() uint64 {
	if t.Round == nil {
		return t.CreatedAtMs
	}
	return t.Round.PhaseEndsAtMs
}

// OverdueAtMs returns the chain time from which anyone may take the table's next step.
func (t *Table) OverdueAtMs() uint64 { return t.DueAtMs() + t.Config.GraceMs }

// NextStep returns the instruction that moves the table on once its phase is over.
func (t *Table) NextStep() *Instruction {
	step := &RoundStep{Currency: t.Currency, RoundId: t.Round.GetRoundId()}
	switch {
	case t.Round == nil || t.Round.Phase == Round_COOLDOWN:
		step.RoundId++
		return &Instruction{Kind: &Instruction_OpenRound{OpenRound: step}}
	case t.Round.Phase == Round_BETTING:
		return &Instruction{Kind: &Instruction_LockRound{LockRound: step}}
	case t.Round.Phase == Round_LOCKED:
		return &Instruction{Kind: &Instruction_RevealRound{RevealRound: step}}
	default:
		return &Instruction{Kind: &Instruction_FinalizeRound{FinalizeRound: step}}
	}
}

// RoundStep returns the operands of an open, lock, reveal or finalize, and nil for any other instruction.
func (i *Instruction) RoundStep() *RoundStep {
	switch kind := i.GetKind().(type) {
	case *Instruction_OpenRound:
		return kind.OpenRound
	case *Instruction_LockRound:
		return kind.LockRound
	case *Instruction_RevealRound:
		return kind.RevealRound
	case *Instruction_FinalizeRound:
		return kind.FinalizeRound
	default:
		return nil
	}
}
