package handlers_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// In these tests the house cheats, and the player loses nothing by it.

// requireNoAnswer tries every part of the transcript that has fewer moves than this.
func (ch *channel) requireNoAnswer(below int) {
	ch.t.Helper()
	for count := range below {
		ch.refuse(ch.house, ch.upTo(count), types.Reason_INVALID_TRANSCRIPT)
	}
}

func TestHouseGoesSilentOnAWinningMove(t *testing.T) {
	for name, count := range map[string]int{"and denies that it came": 1, "and owns up to it": 2} {
		t.Run(name, func(t *testing.T) {
			ch := newTab(t)
			ch.flip(high)
			win := ch.with(coinFlip, high)
			ch.sign(win)
			ch.do(alice, ch.claimAt(1, win))
			ch.requireNoAnswer(1)
			settled := one[*types.TabSettled](t, ch.do(banker, ch.upTo(count)))
			require.Equal(t, count == 1, len(settled.ClaimedMove) > 0)
			ch.requirePaid(196)
		})
	}
}

func TestHouseGoesSilentOnAGoodHand(t *testing.T) {
	t.Run("at the deal", func(t *testing.T) {
		ch := newTab(t)
		ch.do(alice, ch.claimAt(0, ch.dealOf("5 6 6")))
		ch.do(banker, ch.upTo(0))
		ch.finish(doubleDown, "T T T")
		ch.requirePaid(200)
	})
	t.Run("at the winning action", func(t *testing.T) {
		ch := newTab(t)
		ch.sign(ch.dealOf("5 6 6"))
		ch.do(alice, ch.claimAt(1, ch.with(tab.Move{Kind: tab.Act, Action: doubleDown}, cards(3, "T T T"))))
		ch.do(banker, ch.upTo(1))
		ch.requirePaid(200)
	})
}

func TestHouseShowsAFalseRollOrCard(t *testing.T) {
	for name, cheat := range map[string]struct {
		draws string
		lie   func(*tab.Result)
	}{
		"a win as a loss":        {"", func(r *tab.Result) { r.Value, r.Payout, r.Balance = 1, 0, r.Balance-r.Payout }},
		"a win as a refusal":     {"", func(r *tab.Result) { *r = tab.Result{Reason: types.Reason_HOUSE_STAKE_TOO_SMALL, Balance: escrow} }},
		"another winning roll":   {"", func(r *tab.Result) { r.Value-- }},
		"another up card":        {"T T 6", func(r *tab.Result) { r.Hand.DealerCards[0] = 32 }},
		"a card's suit, no more": {"T T 6", func(r *tab.Result) { r.Hand.Hands[0].Cards[1] ^= 1 }},
	} {
		t.Run(name, func(t *testing.T) {
			ch := newTab(t)
			move := ch.with(coinFlip, high)
			if cheat.draws != "" {
				move = ch.dealOf(cheat.draws)
			}
			ch.tell(encodeMove(move), cheat.lie)
			ch.flip(low)
			ch.sign(closeMove)
			ch.requireNoAnswer(4)
			ch.do(alice, ch.claimAt(2, closeMove))
			ch.requireNoAnswer(4)
			ch.requireForfeit()
		})
	}
}

func TestHouseDropsTheLastMoves(t *testing.T) {
	ch := newTab(t)
	ch.flip(low, high, high)
	ch.sign(closeMove)
	ch.requireNoAnswer(4)
	spliced := ch.upTo(1)
	spliced.GetSettleTab().Transcript = tab.AppendMove(spliced.GetSettleTab().Transcript, encodeMove(closeMove))
	spliced.GetSettleTab().Signature = ch.settlement().GetSettleTab().Signature
	ch.refuse(banker, spliced, types.Reason_INVALID_TRANSCRIPT)

	ch.do(banker, ch.announcement())
	ch.requireNoAnswer(4)
	ch.do(alice, ch.claimAt(3, closeMove))
	ch.requireNoAnswer(3)
	ch.do(banker, ch.upTo(3))
	ch.requirePaid(96)
}

func TestHouseAddsAMoveThatThePlayerNeverSigned(t *testing.T) {
	ch := newTab(t)
	ch.flip(high)
	ch.do(alice, ch.claimAt(1))
	ch.flip(low)
	for _, signature := range [][]byte{nil, ch.upTo(1).GetSettleTab().Signature, banker.Sign(tab.MoveMessage(ch.hashes[1], ch.moves[1]))} {
		forged := ch.settlement()
		forged.GetSettleTab().Signature = signature
		ch.refuse(banker, forged, types.Reason_INVALID_TRANSCRIPT)
	}
	ch.do(banker, ch.upTo(1))
	ch.requirePaid(98)
}

func TestHouseRevealsAWrongSeedOrNone(t *testing.T) {
	ch := newTab(t)
	ch.flip(low)
	ch.do(alice, ch.claimAt(1))
	next := ch.seeds[string(ch.terms.NextCommitment)]
	for _, seed := range [][]byte{nil, ch.seed[:31], next[:], ch.terms.Commitment} {
		answer := ch.settlement()
		answer.GetSettleTab().ServerSeed = seed
		ch.refuse(banker, answer, types.Reason_WRONG_SEED)
	}
	ch.requireForfeit()
	ch.refuse(banker, ch.settlement(), types.Reason_NO_TAB)
}

func TestHouseReusesACommitment(t *testing.T) {
	first := newTab(t)
	ch := first.rotate()
	ch.flip(high)
	ch.sign(rotateMove)
	for _, used := range [][]byte{first.terms.Commitment, ch.terms.Commitment, ch.terms.NextCommitment} {
		ch.refuse(bob, ch.offer(banker, bob, dbc, func(o *types.TabOffer) { o.Commitment = used }), types.Reason_COMMITMENT_USED)
		ch.refuse(alice, ch.offer(admin, alice, eur, func(o *types.TabOffer) { o.NextCommitment = used }), types.Reason_COMMITMENT_USED)
		rotation := ch.settlement()
		rotation.GetSettleTab().NextCommitment = used
		ch.refuse(banker, rotation, types.Reason_COMMITMENT_USED)
	}
	ch.refuse(bob, ch.offer(banker, bob, dbc, func(o *types.TabOffer) { o.Commitment = o.NextCommitment }), types.Reason_COMMITMENT_USED)

	withoutOne := ch.settlement()
	withoutOne.GetSettleTab().NextCommitment = nil
	ch.do(banker, withoutOne)
	ch.requirePaid(98)
	ch.refuse(alice, ch.offer(banker, alice, dbc, func(o *types.TabOffer) { o.Commitment = ch.terms.NextCommitment }), types.Reason_COMMITMENT_USED)
}

func TestHouseReusesAnOffer(t *testing.T) {
	c := newCasino(t, withHouse(banker))
	opening, spare := c.offer(banker, alice, dbc), c.offer(banker, alice, eur)
	c.do(alice, opening)
	first := c.join(banker, alice, dbc)
	first.flip(low)
	first.closeTogether()
	for _, player := range []types.Key{alice, bob} {
		c.refuse(player, opening, types.Reason_INVALID_OFFER)
		c.refuse(player, spare, types.Reason_INVALID_OFFER)
	}

	// Nor does anything that was signed for one tab serve in the next.
	ch := c.openTab(alice)
	c.refuse(banker, first.announcement(), types.Reason_NO_TAB)
	again := first.settlement()
	c.refuse(banker, again, types.Reason_WRONG_SEED)
	again.GetSettleTab().ServerSeed = ch.seed[:]
	c.refuse(banker, again, types.Reason_INVALID_TRANSCRIPT)
	ch.closeTogether()
	ch.requirePaid(-100)
}

func TestHouseLosesItsRole(t *testing.T) {
	for name, end := range map[string]func(*channel){
		"close":  func(ch *channel) { ch.sign(closeMove) },
		"rotate": func(ch *channel) { ch.sign(rotateMove) },
		"claim":  func(ch *channel) { ch.do(alice, ch.claimAt(1)) },
		"announce": func(ch *channel) {
			ch.do(banker, ch.announcement())
			ch.wait(closeViews + 1)
		},
	} {
		t.Run(name, func(t *testing.T) {
			ch := newTab(t)
			ch.flip(high)
			unused := ch.offer(banker, bob, dbc)
			ch.do(admin, revokeRole(types.Grant_HOUSE, banker))
			ch.refuse(bob, unused, types.Reason_INVALID_OFFER)
			end(ch)
			ch.refuse(admin, ch.settlement(), types.Reason_UNAUTHORIZED)
			ch.do(banker, ch.settlement())
			ch.requirePaid(98)
		})
	}
}
