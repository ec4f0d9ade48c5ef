package types

import (
	"cmp"
	"slices"
)

// TableID names a shared table. A currency has one at most for each game.
type TableID struct {
	Game     Game
	Currency string
}

// TableOf returns the table that a message names, where no game means craps.
func TableOf(named interface {
	GetGame() Game
	GetCurrency() string
},
) TableID {
	return TableID{cmp.Or(named.GetGame(), Game_CRAPS), named.GetCurrency()}
}

// ID returns the table's name.
func (t *Table) ID() TableID { return TableID{cmp.Or(t.Config.GetGameType(), Game_CRAPS), t.Currency} }

// String gives words such as "DBC roulette".
func (id TableID) String() string { return id.Currency + " " + id.Game.Name() }

// NamedGame returns the game as instructions name it. Craps goes unnamed, which every version reads.
func (id TableID) NamedGame() Game {
	if id.Game == Game_CRAPS {
		return Game_NO_GAME
	}
	return id.Game
}

// Step returns the operands of an instruction about one of the table's rounds.
func (id TableID) Step(roundID uint64) *RoundStep {
	return &RoundStep{Currency: id.Currency, RoundId: roundID, Game: id.NamedGame()}
}

// Ticket returns what the wallet has at a game's table, or nil.
func (w *Wallet) Ticket(game Game) *Ticket {
	if i := slices.IndexFunc(w.GetTickets(), func(ticket *Ticket) bool { return ticket.Terms.Game() == game }); i >= 0 {
		return w.Tickets[i]
	}
	return nil
}

// BettingOpen reports whether the round takes bets and take-downs at a chain time.
func (r *Round) BettingOpen(nowMs uint64) bool {
	return r != nil && r.Phase == Round_BETTING && nowMs < r.PhaseEndsAtMs
}

// LastRevealed returns the id of the latest round whose outcome is revealed, or 0.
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

// NextStep returns the instruction that moves the table on once its phase is over. It is nil for a
// round that goes on by itself, as one of crash does from its opening to its payout.
func (t *Table) NextStep() *Instruction {
	step := t.ID().Step(t.Round.GetRoundId())
	switch {
	case t.Round == nil || t.Round.Phase == Round_COOLDOWN:
		step.RoundId++
		return &Instruction{Kind: &Instruction_OpenRound{OpenRound: step}}
	case t.Round.Phase == Round_ROLLING || t.Round.Phase == Round_BETTING && t.Round.Drawn != nil:
		return nil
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
