package handlers_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

func TestAHandPaysTheSameWhereverItMovesToTheChain(t *testing.T) {
	for offChain := 1; offChain <= len(bestHand); offChain++ {
		c := newCasino(t, withHouse(banker))
		ch := c.openTab(alice, func(o *types.TabOffer) { o.Escrow, o.HouseStake = 400, 650 })
		ch.sign(ch.with(tab.Move{Kind: tab.Deal, Stake: 100, SideStake: 10}, cards(0, bestHand[0].cards)))
		for _, next := range bestHand[1:offChain] {
			ch.sign(ch.with(tab.Move{Kind: tab.Act, Action: next.action}, cards(ch.leg.Hand.Draws, next.cards)))
		}
		ch.closeTogether()
		for _, next := range bestHand[offChain:] {
			ch.finish(next.action, next.cards)
		}
		ch.requirePaid(650)
		wallet := c.wallet(alice)
		require.Equal(t, []uint64{2, 410, 1060}, []uint64{wallet.Bets, wallet.Wagered.Low, wallet.Paid.Low})
		require.Empty(t, c.wait(idleViews+2), "a finished hand timed out")
	}
}

func TestATabsHandDrawsFromABeaconUnderANonceOfItsOwn(t *testing.T) {
	ch := newTab(t)
	ch.play(alice, diceOver(50_00, 100), high)
	ch.flip(low, low, low)
	opening := ch.dealOf("T 6 9")
	ch.sign(opening)
	updated := one[*types.HandUpdated](t, ch.closeTogether())
	requireSame(t, ch.record().Hand, updated.Hand)
	requireSame(t, ch.terms.TabLeg(), updated.Tab)

	bet := one[*types.BetSettled](t, ch.finish(hit, "T"))
	game := ch.leg.Hand.Game
	game.Hands[0].Cards = append(game.Hands[0].Cards, audit.WagerStream(ch.beacon(4), alice.Address(), opening.ClientSeed, 2).Below(3, 52))
	game.Hands[0].Finished, game.Hands[0].Outcome = true, types.Blackjack_LOSS
	requireSame(t, &types.BetSettled{
		Id: 4, Player: addressOf(alice), Currency: dbc, Game: types.Game_BLACKJACK, Stake: 100, ClientSeed: opening.ClientSeed, Nonce: 2, BeaconHeight: 4,
		Tab:     &types.TabLeg{TabId: 1, Leg: 1},
		TabSeed: &types.TabSeed{House: addressOf(banker), Commitment: ch.terms.Commitment, ServerSeed: ch.seed[:], Nonce: 4},
		Outcome: &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: game, Steps: []*types.HandStep{
			{ClientSeed: opening.ClientSeed}, {Kind: types.HandStep_ACTION, Action: hit, BeaconHeight: 4},
		}}},
	}, bet)
}

func TestATabsHandIsPaidForFromTheTabAlone(t *testing.T) {
	ch := newCasino(t, withHouse(banker)).openTab(alice, func(o *types.TabOffer) { o.Escrow = 199 })
	ch.sign(ch.dealOf("8 8 A"))
	ch.closeTogether()
	ch.finish(decline, "5")
	ch.refuse(alice, ch.actOnChain(split), types.Reason_INSUFFICIENT_FUNDS)
	ch.refuse(alice, ch.actOnChain(doubleDown), types.Reason_INSUFFICIENT_FUNDS)
	ch.finish(hit, "T")
	ch.requirePaid(-100)
}

func TestNothingButItsNextActionTouchesATabThatIsFinishing(t *testing.T) {
	ch := newTab(t)
	ch.sign(ch.dealOf("T 9 A"))
	ch.refuse(alice, ch.actOnChain(insure), types.Reason_NO_HAND)
	ch.closeTogether()
	ch.refuse(alice, ch.claimAt(2), types.Reason_TAB_CLOSING)
	ch.refuse(banker, ch.settlement(), types.Reason_TAB_CLOSING)
	ch.refuse(banker, ch.announcement(), types.Reason_TAB_CLOSING)
	ch.refuse(alice, ch.offer(banker, alice, dbc), types.Reason_TAB_OPEN)
	ch.refuse(banker, ch.actOnChain(insure), types.Reason_NO_HAND)
	ch.refuse(alice, withText(ch.actOnChain(insure), "tab_currency", "XYZ"), types.Reason_NO_HAND)
	ch.refuse(alice, ch.actOnChain(hit), types.Reason_ACTION_NOT_ALLOWED)

	ch.do(admin, setPaused(true))
	ch.rigWager(ch.do(alice, ch.actOnChain(insure)), cards(3, "T"))
	ch.refuse(alice, ch.actOnChain(decline), types.Reason_WAGER_PENDING)
	require.EqualValues(t, 150, one[*types.BetSettled](t, ch.wait(2)).Payout)
	ch.requirePaid(0)
}

func TestATabsHandAndTheBankrollsAreApartThoughTheyShareAnID(t *testing.T) {
	ch := newTab(t)
	ch.play(alice, deal(30, 0), cards(0, "T 6 9"))
	ch.sign(ch.dealOf("T T 9"))
	ch.closeTogether()
	require.Equal(t, ch.account(alice).Hand.Id, ch.record().Hand.Id)
	ch.move(alice, hit, "T")
	ch.finish(stand, "T")
	ch.requireGain(alice, 100-30)
	ch.requireGain(banker, -100)
}

func TestAnAnsweredClaimsDeadlineDoesNotCutAHandShort(t *testing.T) {
	ch := newTab(t)
	ch.sign(ch.dealOf("2 3 9"))
	ch.do(alice, ch.claimAt(1))
	ch.wait(answerViews)
	ch.do(banker, ch.settlement())
	require.Empty(t, ch.wait(idleViews-1))
	ch.finish(hit, "T")
	require.Empty(t, ch.wait(idleViews-1), "an action starts the timeout anew")
	ch.rigWager(ch.wait(1), cards(4, "5 T"))
	ch.wait(2)
	ch.requirePaid(100)
}
