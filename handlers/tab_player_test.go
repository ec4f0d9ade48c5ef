package handlers_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

// In these tests the player cheats, and the house loses nothing by it.

func TestPlayerClaimsWithAnOldReceipt(t *testing.T) {
	for index := range 3 {
		ch := newTab(t)
		ch.flip(high, low, low)
		ch.do(alice, ch.claimAt(index))
		ch.do(banker, ch.settlement())
		ch.requirePaid(-102)
	}
}

func TestPlayerClaimsWithAReceiptOfAnotherLeg(t *testing.T) {
	first := newTab(t)
	first.flip(high)
	ch, bobs := first.rotate(), first.openTab(bob)
	ch.flip(low)
	bobs.flip(low)
	for _, other := range []*channel{first, bobs} {
		ch.refuse(alice, other.claimAt(0), types.Reason_INVALID_CLAIM)
		claim := other.claimAt(1)
		claim.GetClaimTab().Commitment = ch.terms.Commitment
		ch.refuse(alice, claim, types.Reason_INVALID_CLAIM)
	}
	ch.refuse(carol, ch.claimAt(1), types.Reason_NO_TAB)
	require.Empty(t, ch.wait(answerViews+2))
	bobs.flip(high)
	bobs.closeTogether()
	ch.closeTogether()
	ch.requireGain(banker, 2+2)
}

func TestPlayerSignsTwoMovesAtOneIndex(t *testing.T) {
	for _, second := range []string{"a win", "close"} {
		ch := newTab(t)
		ch.flip(high)
		instead := map[string]tab.Move{"a win": ch.with(coinFlip, high), "close": closeMove}[second]
		ch.flip(low)
		ch.do(alice, ch.claimAt(1, instead))
		require.Empty(t, one[*types.TabSettled](t, ch.do(banker, ch.settlement())).ClaimedMove)
		ch.requirePaid(-2)
	}
}

// The house's settlement is in the mempool, and the player, who now knows the seed, orders the block.
func TestPlayerAddsAMoveAfterSeeingTheSeed(t *testing.T) {
	for _, last := range []tab.Move{closeMove, rotateMove} {
		for _, order := range []string{"cs", "sc", "ccs", "csc", "acs", "asc", "cas", "sac", "sca", "awcs"} {
			for index := range 3 {
				t.Run(fmt.Sprint(last.Kind, order, index), func(t *testing.T) { raceTheSeed(t, last, order, index) })
			}
		}
	}
}

// raceTheSeed sends a claim (c), the settlement (s) and an announcement (a) in an order, or waits out a window (w).
func raceTheSeed(t *testing.T, last tab.Move, order string, index int) {
	ch := newTab(t)
	better := ch.join(banker, alice, dbc)
	ch.flip(low)
	if index > 0 {
		better.tell(ch.moves[0], nil)
	}
	ch.sign(last)
	win := better.with(coinFlip, high)
	better.sign(win, closeMove)
	for _, step := range order {
		_, err := ch.send(alice, better.settlement())
		require.Error(t, err, "only the house settles")
		switch step {
		case 'c':
			_, _ = ch.send(alice, ch.claimAt(index, win)) // it may come too late
		case 'a':
			_, _ = ch.send(banker, ch.announcement())
		case 'w':
			ch.wait(closeViews + 1)
		default:
			ch.do(banker, ch.settlement())
		}
	}
	rotated := last.Kind == tab.Rotate && order[0] == 's'
	require.Equal(t, rotated, ch.record() != nil)
	if rotated {
		ch.join(banker, alice, dbc).closeTogether()
	}
	ch.requirePaid(-100)
}

// An answer reveals the seed of a leg that has no last move, so a second say would be a sure win.
func TestPlayerAddsAMoveAfterSeeingTheSeedInAnAnswer(t *testing.T) {
	for name, dispute := range map[string]func(*channel){
		"to a claim": func(ch *channel) { ch.do(alice, ch.claimAt(1)) },
		"after the close window": func(ch *channel) {
			ch.do(banker, ch.announcement())
			ch.wait(closeViews + 1)
		},
	} {
		t.Run(name, func(t *testing.T) {
			ch := newTab(t)
			ch.flip(low)
			dispute(ch)
			answer, win := ch.settlement(), ch.with(coinFlip, high)
			ch.refuse(alice, ch.claimAt(1, win), types.Reason_TAB_CLOSING)
			ch.sign(win, closeMove)
			ch.refuse(alice, ch.settlement(), types.Reason_UNAUTHORIZED)
			ch.do(banker, answer)
			ch.refuse(alice, ch.claimAt(1, win), types.Reason_NO_TAB)
			ch.requirePaid(-100)
		})
	}
}

func TestPlayerPadsTheTranscript(t *testing.T) {
	ch := newTab(t)
	ch.flip(low)
	for padding := range slices.Chunk(bytes.Repeat([]byte{0xff}, 64*9999), 64) {
		ch.tell(padding, nil)
	}
	ch.do(alice, ch.claimAt(10_000, ch.with(coinFlip, high)))
	require.EqualValues(t, 10_000, one[*types.TabSettled](t, ch.do(banker, ch.settlement())).Moves)
	ch.requirePaid(-100)
}

func TestTenThousandBetsSettleInOneTransaction(t *testing.T) {
	c := newCasino(t, withHouse(banker))
	ch, gain := c.openTab(alice, func(o *types.TabOffer) { o.Escrow, o.HouseStake = 1e6, 1e6 }), int64(0)
	move := coinFlip
	move.ClientSeed = strings.Repeat("x", 52)
	for nonce := range uint64(10_000) {
		ch.sign(move)
		if gain -= 100; audit.NewStream(ch.seed, move.ClientSeed, nonce+1).DiceRoll() > 50_00 {
			gain += 198
		}
	}
	require.EqualValues(t, 10_000, one[*types.TabSettled](t, ch.closeTogether()).Bets)
	ch.requirePaid(gain)
}

func TestPlayerSelfExcludes(t *testing.T) {
	ch := newTab(t)
	ch.do(alice, selfExclude(1000*viewMs))
	ch.flip(low)
	ch.sign(ch.dealOf("T 6 9"))
	ch.do(alice, ch.claimAt(0))
	ch.do(banker, ch.settlement())
	ch.finish(hit, "T")
	ch.requirePaid(-200)
	ch.refuse(alice, ch.offer(banker, alice, dbc), types.Reason_SELF_EXCLUDED)
}

func TestPlayerLeavesABadHandOpen(t *testing.T) {
	for name, leave := range map[string]func(*channel){
		"close":                   func(ch *channel) { ch.sign(closeMove) },
		"rotate":                  func(ch *channel) { ch.sign(rotateMove) },
		"claim":                   func(ch *channel) { ch.do(alice, ch.claimAt(1)) },
		"claim from before it":    func(ch *channel) { ch.do(alice, ch.claimAt(0)) },
		"claim with another deal": func(ch *channel) { ch.do(alice, ch.claimAt(1, ch.dealOf("A T 9"))) },
	} {
		t.Run(name, func(t *testing.T) {
			ch := newTab(t)
			ch.sign(ch.dealOf("T 6 T"))
			leave(ch)
			ch.do(banker, ch.settlement())
			ch.requireGain(alice, -escrow)
			require.Empty(t, ch.wait(idleViews-1))
			ch.rigWager(ch.wait(1), cards(3, "T"))
			steps := one[*types.BetSettled](t, ch.wait(2)).GetBlackjack().Steps
			require.Equal(t, types.HandStep_TIMEOUT, steps[1].Kind)
			ch.requirePaid(-100)
		})
	}
}

func TestPlayerVanishes(t *testing.T) {
	// The house may answer with any part, even the one at the lowest balance.
	for count, gain := range []int64{0, -100, -2} {
		ch := newTab(t)
		ch.flip(low, high)
		ch.do(banker, ch.announcement())
		require.Empty(t, ch.wait(closeViews))
		ch.requireNoAnswer(3)
		requireSame(t, new(types.TabClaim), one[*types.TabClaimed](t, ch.wait(1)).Tab.Claim)
		ch.wait(1)
		ch.do(banker, ch.upTo(count))
		ch.requirePaid(gain)
	}
}
