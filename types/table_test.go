package types_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestATableInEachPhase(t *testing.T) {
	for _, want := range []struct {
		phase               types.Round_Phase
		step                func(*types.Instruction) *types.RoundStep
		stepRound, revealed uint64
	}{
		{types.Round_BETTING, (*types.Instruction).GetLockRound, 7, 6},
		{types.Round_LOCKED, (*types.Instruction).GetRevealRound, 7, 6},
		{types.Round_PAYOUT, (*types.Instruction).GetFinalizeRound, 7, 7},
		{types.Round_COOLDOWN, (*types.Instruction).GetOpenRound, 8, 7},
	} {
		t.Run(want.phase.String(), func(t *testing.T) {
			round := &types.Round{RoundId: 7, Phase: want.phase, PhaseEndsAtMs: 900}
			table := &types.Table{Currency: "DBC", Config: &types.TableConfig{GraceMs: 50}, CreatedAtMs: 100, Round: round}
			require.Equal(t, want.phase == types.Round_BETTING, round.BettingOpen(899))
			require.False(t, round.BettingOpen(900))
			require.Equal(t, want.revealed, round.LastRevealed())
			require.Equal(t, []uint64{900, 950}, []uint64{table.DueAtMs(), table.OverdueAtMs()})

			next := table.NextStep()
			require.Equal(t, "DBC", want.step(next).GetCurrency())
			require.Equal(t, want.stepRound, want.step(next).RoundId)
			require.Same(t, want.step(next), next.RoundStep())
		})
	}
}

func TestATableBeforeItsFirstRound(t *testing.T) {
	table := &types.Table{Currency: "DBC", Config: &types.TableConfig{GraceMs: 50}, CreatedAtMs: 100}
	require.False(t, table.Round.BettingOpen(0))
	require.Zero(t, table.Round.LastRevealed())
	require.Equal(t, []uint64{100, 150}, []uint64{table.DueAtMs(), table.OverdueAtMs()})
	require.EqualValues(t, 1, table.NextStep().GetOpenRound().GetRoundId())
}

func TestOtherInstructionsAreNoRoundStep(t *testing.T) {
	require.Nil(t, (*types.Instruction)(nil).RoundStep())
	require.Nil(t, (&types.Instruction{Kind: &types.Instruction_Settle{Settle: new(types.Settle)}}).RoundStep())
}
