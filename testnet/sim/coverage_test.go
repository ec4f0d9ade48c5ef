package sim

import (
	"fmt"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// coverage counts the cases that a run has reached, over all of its chains.
type coverage map[string]int

const (
	executedTx, decidedWager = "a transaction", "a decided wager"
	rescued, sessionTimedOut = "a round step taken by a player", "a session timed out"

	crashed, crashedEverywhere, blockLost = "a crash", "a crash at every write of a commit", "a block lost in a crash"
	restored, crashedInRestore, synced    = "a restore", "a crash in a restore", "a block sync"
	askedInCommit, refusalSwapped         = "queries in a commit", "a refusal checked for traces"

	badShare, missingShare, shortOfShares = "a bad share", "a missing share", "too few shares"
	lostProposal, skippedProcess          = "a proposal that loses", "a skipped ProcessProposal"
	fullBlock, overworked                 = "a block full to the last byte", "more work than a block holds"
	reordered, rejectedProposal           = "a reordered block", "a rejected proposal"
	junkBlock, falseBeaconSynced          = "a block with junk", "a false beacon in block sync"
)

// soakBlocks is the length of a run that must reach the rare cases too.
const soakBlocks = 1_000_000

// wantedCases follows the schema, so a new instruction, event, bet or refusal must join the workload.
func wantedCases(blocks uint64) []string {
	wanted := []string{
		rescued, crashedEverywhere, blockLost, restored, crashedInRestore, synced, askedInCommit, refusalSwapped, badShare, missingShare,
		shortOfShares, lostProposal, skippedProcess, fullBlock, reordered, rejectedProposal, junkBlock, falseBeaconSynced,
		"several rolls settled at once", sessionTimedOut, "DOUBLE acted", "SHIELD acted",
		"a tab forfeited", "a claim's move played", "a tab's hand acted on",
	}
	for i := range instructionKinds.Fields().Len() {
		name := string(instructionKinds.Fields().Get(i).Name())
		wanted = append(wanted, name+" accepted", name+" refused")
	}
	if wanted = slices.Concat(wanted, types.EventNames(), wantedWays()); blocks < soakBlocks {
		return wanted
	}
	wanted = append(wanted, overworked,
		"DICE pays 9900", "LIMBO pays 9900", "PERFECT_PAIRS pays 26", "FIRE pays 1000", "REPLAY pays 1001", "HOT_ROLLER pays 201",
		"ATS_ALL pays 151", "DIFF_DOUBLES pays 101", "RIDE_LINE pays 101", "HOP pays 31", "TWO pays 31", "TWELVE pays 31")
	for _, name := range types.Blackjack_Action_name {
		wanted = append(wanted, name)
	}
	for _, name := range types.Bet_Type_name {
		wanted = append(wanted, name+" decided at the table", name+" decided in private")
	}
	for number, name := range types.Reason_name {
		if !slices.Contains(leftOut, types.Reason(number)) {
			wanted = append(wanted, name)
		}
	}
	return wanted
}

// leftOut are refusals that the workload meets by rare chance or never.
var leftOut = []types.Reason{
	types.Reason_UNKNOWN_BET,                            // such a transaction does not decode
	types.Reason_UNREADABLE_MOVE, types.Reason_LEG_OVER, // these are for moves, not instructions
	types.Reason_BLOCK_FULL,    // this is for proposals, whose rejection has no code
	types.Reason_NOT_CAUGHT_UP, // it takes a bet that stands through 33 rolls, with nobody settling it
	types.Reason_TOO_LARGE, types.Reason_MEMPOOL_FULL,
}

func (seen coverage) note(name string, happened bool) {
	if happened {
		seen[name]++
	}
}

func (seen coverage) noteTx(tx *types.Tx, reason types.Reason) {
	outcome := " refused"
	if reason == types.Reason_ACCEPTED {
		outcome = " accepted"
	}
	seen[executedTx]++
	seen[reason.String()]++
	seen[string(kindOf(tx.Body.Instruction).Name())+outcome]++
}

func (seen coverage) noteEvent(event proto.Message) {
	seen[string(event.ProtoReflect().Descriptor().Name())]++
	switch e := event.(type) {
	case *types.BetPlaced:
		seen.notePlaced(e.Wager)
	case *types.BetSettled:
		seen[fmt.Sprint(e.Game, " pays ", e.Payout/max(1, e.Stake))]++
		seen.note(decidedWager, e.Game != types.Game_CRAPS)
		seen.noteResults(e.GetCraps().GetResults(), "in private")
	case *types.GlobalTablePlayerSettled:
		seen.note("several rolls settled at once", len(e.Rolls) > 1)
		for _, roll := range e.Rolls {
			seen[roll.Modifier.String()+" acted"]++
			seen.noteResults(roll.Results, "at the table")
		}
	case *types.TabClosed:
		seen.note("a tab forfeited", e.Forfeited)
	case *types.TabSettled:
		seen.note("a claim's move played", len(e.ClaimedMove) > 0)
	}
}

func (seen coverage) notePlaced(wager *types.Wager) {
	step := wager.HandStep()
	seen[step.GetAction().String()]++
	seen.note("a tab's hand acted on", wager.Tab != nil && step.GetKind() == types.HandStep_ACTION)
}

func (seen coverage) noteResults(results []*types.PositionResult, where string) {
	for _, result := range results {
		if result.Outcome != types.PositionResult_MOVED {
			seen[decidedWager]++
			seen[fmt.Sprint(result.Type, " decided ", where)]++
			seen[fmt.Sprint(result.Type, " pays ", result.Payout/result.Stake)]++
		}
	}
}
