package handlers_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

const (
	workloadBlocks = 1200
	sendsPerBlock  = 12
)

// A workload sends random instructions, valid and not, to a casino with a thin bankroll.
// The harness audits each block; the workload notes which cases it has reached.
type workload struct {
	*casino
	random  *rand.Rand
	players []types.Key
	reached map[string]int
	// script holds the dice that the DBC table will roll next.
	script []uint32
	// nextHotHand is the height from which another script may start.
	nextHotHand uint64
	channels    map[walletID]*channel
}

func runWorkload(t *testing.T, seed uint64) *workload {
	players := crowd(8)
	c := newCasino(t, withPlayers(append(players[:5:5], lucky)...), withBankroll(20_000), withHouse(banker))
	w := &workload{casino: c, random: rand.New(rand.NewPCG(seed, 0)), players: append(players, alice, bob), reached: map[string]int{}}
	w.channels = map[walletID]*channel{}
	for range workloadBlocks {
		w.pushTable(dbc)
		w.pushTable(eur)
		w.pressLuck()
		w.pushTab()
		for range sendsPerBlock {
			w.try(w.randomSend())
		}
		if bank := w.bank(); bank.Reserved > 0 && bank.Reserved == bank.Bankroll {
			w.reached["all of the bankroll reserved"]++
		}
		w.note(w.wait(1))
	}
	return w
}

func TestRandomWorkload(t *testing.T) {
	t.Parallel()
	w := runWorkload(t, 1)
	for _, wanted := range wantedCases() {
		if w.reached[wanted] == 0 {
			t.Errorf("never reached: %s", wanted)
		}
	}
	require.Equal(t, w.live.store.Committed().Hash, runWorkload(t, 1).live.store.Committed().Hash)
}

// wantedCases follows the schema, so a new instruction, event, bet or refusal must join the workload.
func wantedCases() []string {
	wanted := []string{
		"all of the bankroll reserved", "several rolls settled at once", "a step taken by a player",
		"DICE pays 9900", "LIMBO pays 9900", "PERFECT_PAIRS pays 26", "a split hand wins four stakes", "a hand timed out", "a session timed out",
		"a tab forfeited", "a claim's move played", "a tab's hand acted on", "a tab's hand decided",
		"FIRE pays 1000", "REPLAY pays 1001", "HOT_ROLLER pays 201", "ATS_ALL pays 151", "DIFF_DOUBLES pays 101", "RIDE_LINE pays 101",
		"NEXT pays 35", "HOP pays 31", "TWO pays 31", "TWELVE pays 31",
		"DOUBLE acted", "SHIELD acted", "HIT", "STAND", "DOUBLE_DOWN", "SPLIT", "BUY_INSURANCE", "REJECT_INSURANCE",
	}
	for i := range instructionKinds.Fields().Len() {
		name := string(instructionKinds.Fields().Get(i).Name())
		wanted = append(wanted, name+" accepted", name+" refused")
	}
	for kinds, i := new(types.Event).ProtoReflect().Descriptor().Fields(), 0; i < kinds.Len(); i++ {
		wanted = append(wanted, string(kinds.Get(i).Message().Name()))
	}
	for _, name := range types.Bet_Type_name {
		wanted = append(wanted, name+" decided at the table", name+" decided in private")
	}
	for number, name := range types.Reason_name {
		if reason := types.Reason(number); reason >= types.Reason_UNAUTHORIZED && !slices.Contains(leftOut, reason) {
			wanted = append(wanted, name)
		}
	}
	return wanted
}

// leftOut are refusals that the workload meets by rare chance or never.
var leftOut = []types.Reason{
	types.Reason_UNKNOWN_BET,                            // such a transaction does not decode
	types.Reason_UNREADABLE_MOVE, types.Reason_LEG_OVER, // these are for moves, not instructions
	types.Reason_NO_ROUND, types.Reason_SUPPLY_OVERFLOW, types.Reason_UNKNOWN_ACCOUNT, types.Reason_MODIFIER_ARMED, types.Reason_EXCLUSION_NOT_LONGER,
	types.Reason_CRAPS_ONLY, types.Reason_MIN_BET_ZERO, types.Reason_MAX_BET_BELOW_MIN, types.Reason_TIMING_ZERO, types.Reason_TIMING_TOO_LONG,
}

func (w *workload) try(signer types.Key, i *types.Instruction) (happened events, accepted bool) {
	if w.account(signer) == nil {
		return nil, false
	}
	happened, err := w.send(signer, i)
	w.note(happened)
	if reason, refused := types.ReasonOf(err); refused {
		w.reached[reason.String()]++
		w.reached[string(nameOf(i))+" refused"]++
		return nil, false
	}
	w.reached[string(nameOf(i))+" accepted"]++
	if i.RoundStep() != nil && !w.chain().HasRole(signer.Address()) {
		w.reached["a step taken by a player"]++
	}
	return happened, true
}

func (w *workload) note(happened events) {
	for _, event := range happened {
		w.reached[string(event.ProtoReflect().Descriptor().Name())]++
		switch e := event.(type) {
		case *types.BetPlaced:
			w.notePlaced(e.Wager)
		case *types.BetSettled:
			w.noteBet(e)
		case *types.GlobalTablePlayerSettled:
			w.noteRolls(e.Rolls)
		}
		w.noteTab(event)
	}
}

func (w *workload) notePlaced(wager *types.Wager) {
	switch step := wager.GetBlackjack(); {
	case step.GetKind() == types.HandStep_TIMEOUT:
		w.reached["a hand timed out"]++
	case step != nil:
		w.reached[step.Action.String()]++
	case wager.Game == types.Game_CRAPS && wager.ClientSeed == "" && wager.Stake == 0:
		w.reached["a session timed out"]++
	}
}

func (w *workload) noteBet(e *types.BetSettled) {
	w.reached[fmt.Sprint(e.Game, " pays ", e.Payout/max(1, e.Stake))]++
	if game := e.GetBlackjack().GetGame(); game != nil && e.Payout == 8*game.Stake {
		w.reached["a split hand wins four stakes"]++
	}
	w.noteResults(e.GetCraps().GetResults(), "in private")
}

func (w *workload) noteRolls(rolls []*types.RollResult) {
	if len(rolls) > 1 {
		w.reached["several rolls settled at once"]++
	}
	for _, roll := range rolls {
		w.reached[fmt.Sprint(roll.Modifier, " acted")]++
		w.noteResults(roll.Results, "at the table")
	}
}

func (w *workload) noteResults(results []*types.PositionResult, where string) {
	for _, result := range results {
		if result.Outcome != types.PositionResult_MOVED {
			w.reached[fmt.Sprint(result.Type, " decided ", where)]++
			w.reached[fmt.Sprint(result.Type, " pays ", result.Payout/result.Stake)]++
		}
	}
}
