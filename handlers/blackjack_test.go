package handlers_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

const (
	hit        = types.Blackjack_HIT
	stand      = types.Blackjack_STAND
	doubleDown = types.Blackjack_DOUBLE_DOWN
	split      = types.Blackjack_SPLIT
	insure     = types.Blackjack_BUY_INSURANCE
	decline    = types.Blackjack_REJECT_INSURANCE
)

// A move is an action and the cards that it draws. Without an action it is the deal.
type move struct {
	action types.Blackjack_Action
	cards  string
}

// bestHand wins four stakes and 25 side stakes.
var bestHand = []move{{0, "8♦ 8♦ 6"}, {split, "3 3"}, {doubleDown, "T"}, {doubleDown, "T T T"}}

// move takes an action on a player's open hand.
func (c *casino) move(player types.Key, action types.Blackjack_Action, draws string) events {
	c.t.Helper()
	hand := c.account(player).Hand
	return c.play(player, act(hand, action), cards(hand.Draws, draws))
}

func TestWhatHandsPay(t *testing.T) {
	for name, want := range map[string]struct {
		moves         []move
		side          uint64
		stake, payout uint64
		gain          int64
	}{
		"bust":             {[]move{{0, "T 6 9"}, {hit, "T"}}, 0, 100, 0, -100},
		"push":             {[]move{{0, "T 9 9"}, {stand, "T"}}, 0, 100, 100, 0},
		"win":              {[]move{{0, "T T 9"}, {stand, "T"}}, 0, 100, 200, 100},
		"blackjack":        {[]move{{0, "A T A"}}, 10, 100, 250, 140},
		"double wins":      {[]move{{0, "5 6 9"}, {doubleDown, "T T"}}, 0, 200, 400, 200},
		"double pushes":    {[]move{{0, "5 6 9"}, {doubleDown, "8 T"}}, 0, 200, 200, 0},
		"insured":          {[]move{{0, "T 9 A"}, {insure, "T"}}, 0, 150, 150, 0},
		"insured in vain":  {[]move{{0, "T 9 A"}, {insure, "5"}, {hit, "T"}}, 0, 150, 0, -150},
		"not insured":      {[]move{{0, "T 9 A"}, {decline, "T"}}, 0, 100, 0, -100},
		"late blackjack":   {[]move{{0, "8♦ 8♠ T"}, {split, "3 T"}, {doubleDown, "T"}, {stand, "A"}}, 10, 300, 0, -250},
		"the most to lose": {bestHand, 10, 400, 800, 650},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCasino(t, withBankroll(400+25*want.side))
			happened := c.play(alice, deal(100, want.side), cards(0, want.moves[0].cards))
			if want.side > 0 {
				pairs := all[*types.BetSettled](happened)[0]
				require.Equal(t, []uint64{2, 1, want.side}, []uint64{pairs.Id, pairs.GetPerfectPairs().HandId, pairs.Stake})
			}
			for _, next := range want.moves[1:] {
				happened = c.move(alice, next.action, next.cards)
			}
			settled := happened[len(happened)-1].(*types.BetSettled)
			require.Equal(t, []uint64{1, want.stake, want.payout}, []uint64{settled.Id, settled.Stake, settled.Payout})
			c.requireGain(alice, want.gain)
			require.Nil(t, c.account(alice).Hand)
			require.Empty(t, c.wait(idleViews+2), "a finished hand timed out")
		})
	}
}

func TestEachActionDrawsFromItsOwnBeaconAndNoCardIsHidden(t *testing.T) {
	c := newCasino(t)
	card := func(height, index, limit uint64) uint32 {
		return audit.WagerStream(c.beacon(height), alice.Address(), playerSeed, 1).Below(index, limit)
	}
	shown := func(happened events) *types.Blackjack {
		hand := one[*types.HandUpdated](t, happened).Hand
		requireSame(t, hand, c.account(alice).Hand)
		return hand.Game
	}
	game := shown(c.play(alice, deal(100, 0), cards(0, "T 5 A")))
	want := &types.Blackjack{
		Stake: 100, Insurance: types.Blackjack_OFFERED,
		Hands: []*types.PlayerHand{{Cards: []uint32{card(2, 0, 52), card(2, 1, 52)}}}, DealerCards: []uint32{card(2, 2, 52)},
	}
	requireSame(t, want, game)

	// The peek's card is thrown away. A wager in between does not move the hand's stream.
	c.do(alice, in(eur, diceOver(50_00, 1)))
	want.Insurance = types.Blackjack_REJECTED
	requireSame(t, want, shown(c.move(alice, decline, "9")))
	game = shown(c.move(alice, hit, "4"))
	want.Hands[0].Cards = append(want.Hands[0].Cards, card(6, 4, 52))
	requireSame(t, want, game)

	hand := c.account(alice).Hand
	outcome := one[*types.BetSettled](t, c.play(alice, act(hand, stand), func(s stream) bool { return s.Below(5, 36)/4 == 5 })).GetBlackjack()
	require.Equal(t, []uint32{card(2, 2, 52), card(8, 5, 36)}, outcome.Game.DealerCards)
	requireSameList(t, outcome.Steps,
		&types.HandStep{Kind: types.HandStep_DEAL, BeaconHeight: 2},
		&types.HandStep{Kind: types.HandStep_ACTION, Action: decline, BeaconHeight: 4},
		&types.HandStep{Kind: types.HandStep_ACTION, Action: hit, BeaconHeight: 6},
		&types.HandStep{Kind: types.HandStep_ACTION, Action: stand, BeaconHeight: 8})
	c.requireGain(alice, 100)
}

func TestAnActionLandsOnlyOnTheCardsItWasMeantFor(t *testing.T) {
	c := newCasino(t)
	c.refuse(alice, act(nil, hit), types.Reason_NO_HAND)
	c.play(alice, deal(100, 0), cards(0, "2 3 9"))
	first := c.account(alice).Hand
	c.refuse(alice, in(eur, deal(100, 0)), types.Reason_HAND_OPEN)
	c.refuse(bob, act(first, hit), types.Reason_NO_HAND)
	for _, action := range []types.Blackjack_Action{types.Blackjack_NO_ACTION, split, insure, decline} {
		c.refuse(alice, act(first, action), types.Reason_ACTION_NOT_ALLOWED)
	}
	c.rigWager(c.do(alice, act(first, hit)), cards(3, "4"))
	for range 2 {
		c.refuse(alice, act(c.account(alice).Hand, stand), types.Reason_WAGER_PENDING)
		c.wait(1)
	}
	c.refuse(alice, act(first, hit), types.Reason_ACTION_NOT_ALLOWED)
	c.move(alice, stand, "T")
	c.play(alice, deal(100, 0), cards(0, "2 3 9"))
	c.refuse(alice, act(first, hit), types.Reason_NO_HAND)
}

func TestAnUnfundedActionLeavesTheHandPlayable(t *testing.T) {
	c := newCasino(t)
	c.play(alice, deal(100, 0), cards(0, "8 8 A"))
	c.do(alice, vaultDeposit(startingBalance-149))
	c.refuse(alice, act(c.account(alice).Hand, insure), types.Reason_INSUFFICIENT_FUNDS)
	c.move(alice, decline, "2")
	c.do(alice, vaultWithdraw(50))
	c.refuse(alice, act(c.account(alice).Hand, doubleDown), types.Reason_INSUFFICIENT_FUNDS)
	c.refuse(alice, act(c.account(alice).Hand, split), types.Reason_INSUFFICIENT_FUNDS)
	c.do(alice, vaultWithdraw(1))
	require.Len(t, one[*types.HandUpdated](t, c.move(alice, split, "2 2")).Hand.Game.Hands, 2)
}

func TestTheSideBetHasItsOwnLimitsAndReserve(t *testing.T) {
	c := newCasino(t, withLimits(5, 100, 500), withBankroll(899))
	c.refuse(alice, deal(0, 10), types.Reason_ZERO_STAKE)
	c.refuse(alice, deal(100, 4), types.Reason_BELOW_MIN_BET)
	c.refuse(alice, deal(100, 21), types.Reason_ABOVE_MAX_PROFIT)
	c.refuse(alice, deal(100, 20), types.Reason_BANKROLL_TOO_SMALL)
	require.EqualValues(t, 119, one[*types.BetPlaced](t, c.do(alice, deal(100, 19))).Wager.Stake)
	require.EqualValues(t, 3, one[*types.BetPlaced](t, c.do(bob, diceOver(50_00, 5))).Wager.Id)
}

func TestNothingStopsAnOpenHand(t *testing.T) {
	c := newCasino(t, withBankroll(400))
	c.play(alice, deal(100, 0), cards(0, "8 8 6"))
	c.do(admin, setPaused(true))
	c.do(admin, setCurrency(&types.Currency{Code: dbc, Decimals: 8, AccountFee: 1}))
	c.do(admin, setGame(&types.GameSettings{Game: types.Game_BLACKJACK, IdleTimeoutMs: 1}))
	c.do(alice, selfExclude(1_000_000))
	for _, next := range bestHand[1:] {
		require.Empty(t, c.wait(idleViews-1))
		c.move(alice, next.action, next.cards)
	}
	c.requireGain(alice, 400)
}

func TestAnAbandonedHandIsPlayedOut(t *testing.T) {
	for name, want := range map[string]struct {
		dealt, drawn string
		payout       uint64
	}{
		"eleven is hit, not doubled":     {"5 6 6", "9 T T", 200},
		"eights stand and are not split": {"8 8 6", "T 5", 0},
		"insurance is rejected":          {"T T A", "T", 0},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCasino(t)
			c.play(alice, deal(100, 0), cards(0, want.dealt))
			hand := c.account(alice).Hand
			require.Empty(t, c.wait(idleViews-1))
			c.rigWager(c.wait(1), cards(3, want.drawn))
			c.refuse(alice, act(hand, stand), types.Reason_WAGER_PENDING)

			settled := one[*types.BetSettled](t, c.wait(2))
			requireSame(t, &types.HandStep{Kind: types.HandStep_TIMEOUT, BeaconHeight: 3 + idleViews + 1}, settled.GetBlackjack().Steps[1])
			require.Equal(t, []uint64{100, want.payout}, []uint64{settled.Stake, settled.Payout})
			c.requireGain(alice, int64(want.payout)-100)
		})
	}
}
