package handlers_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

func TestATabOpensRotatesAndCloses(t *testing.T) {
	c := newCasino(t, withHouse(banker))
	opening := c.offer(banker, alice, dbc)
	offer, opened := opening.GetOpenTab().Offer, one[*types.TabOpened](t, c.do(alice, opening))
	want := &types.TabTerms{
		ChainId: chainID, Id: 1, House: addressOf(banker), Player: addressOf(alice), Currency: dbc, Number: 1, BetKey: addressOf(betKey),
		SettingsHash: offer.SettingsHash, Leg: 1, Balance: escrow, HouseStake: houseStake,
		Commitment: offer.Commitment, NextCommitment: offer.NextCommitment, ClientSeed: playerSeed,
		Settings: &types.TabSettings{
			ProtocolVersion: 2, Decimals: 8, Limits: testCurrency(dbc, 8).Limits, Games: c.chain().Games,
			Windows: &types.TabWindows{AnswerMs: answerViews * viewMs, CloseMs: closeViews * viewMs},
		},
	}
	requireSame(t, &types.Tab{Terms: want}, opened.Tab)
	c.requireGain(alice, -escrow)
	c.requireGain(banker, -houseStake)

	ch := c.join(banker, alice, dbc)
	ch.flip(high, low, high)
	ch.sign(rotateMove)
	rotation := ch.settlement()
	happened := c.do(banker, rotation)
	requireSame(t, &types.TabSettled{
		Player: addressOf(alice), Currency: dbc, Terms: want, ServerSeed: ch.seed[:], Moves: 4, Bets: 3,
		Wagered: &types.Sum{Low: 300}, Paid: &types.Sum{Low: 396}, Balance: escrow + 96, HouseStake: houseStake - 96,
	}, one[*types.TabSettled](t, happened))
	want.Leg, want.Balance, want.HouseStake, want.ClientSeed = 2, escrow+96, houseStake-96, rotateMove.ClientSeed
	want.Commitment, want.NextCommitment = offer.NextCommitment, rotation.GetSettleTab().NextCommitment
	requireSame(t, &types.Tab{Terms: want}, one[*types.TabRotated](t, happened).Tab)
	c.refuse(banker, rotation, types.Reason_WRONG_SEED)

	ch = c.join(banker, alice, dbc)
	ch.flip(low)
	ch.sign(tab.Move{Kind: tab.Rotate})
	c.do(banker, ch.settlement())
	ch = c.join(banker, alice, dbc)
	require.Equal(t, rotateMove.ClientSeed, ch.terms.ClientSeed, "a rotation without a seed keeps the last")
	requireSame(t, &types.TabClosed{
		Player: addressOf(alice), Currency: dbc, TabId: 1, House: addressOf(banker), Payout: escrow - 4, HousePayout: houseStake + 4,
	}, one[*types.TabClosed](t, ch.closeTogether()))
	ch.requirePaid(-4)
	wallet := c.wallet(alice)
	require.Equal(t, []uint64{4, 400, 396, startingBankroll}, []uint64{wallet.Bets, wallet.Wagered.Low, wallet.Paid.Low, c.bank().Bankroll})
}

func TestAnOfferOpensOnlyWhatItSays(t *testing.T) {
	c := newCasino(t, withHouse(banker))
	c.waitFor(3)
	type offer = types.TabOffer
	for want, edits := range map[types.Reason][]func(*offer){
		types.Reason_INVALID_OFFER: {
			func(o *offer) { o.House = nil },
			func(o *offer) { o.House = addressOf(admin) },
			func(o *offer) { o.Player = addressOf(bob) },
			func(o *offer) { o.Number = 0 },
			func(o *offer) { o.Number = 2 },
			func(o *offer) { o.ExpiryHeight = 0 },
			func(o *offer) { o.ExpiryHeight = 2 },
			func(o *offer) { o.SettingsHash = nil },
			func(o *offer) { o.Currency = eur },
			func(o *offer) { o.Commitment = o.Commitment[:31] },
			func(o *offer) { o.NextCommitment = nil },
		},
		types.Reason_INVALID_AMOUNT:        {func(o *offer) { o.Escrow = 0 }, func(o *offer) { o.HouseStake = 0 }},
		types.Reason_UNKNOWN_CURRENCY:      {func(o *offer) { o.Currency = "XYZ" }},
		types.Reason_INSUFFICIENT_FUNDS:    {func(o *offer) { o.Escrow = startingBalance + 1 }},
		types.Reason_HOUSE_STAKE_TOO_SMALL: {func(o *offer) { o.HouseStake = startingBalance + 1 }, func(o *offer) { o.HouseStake = math.MaxUint64 }},
	} {
		for _, edit := range edits {
			c.refuse(alice, c.offer(banker, alice, dbc, edit), want)
		}
	}
	for _, spoilt := range []struct {
		edit func(*types.OpenTab)
		want types.Reason
	}{
		{func(o *types.OpenTab) { o.Offer.HouseStake++ }, types.Reason_INVALID_OFFER},
		{func(o *types.OpenTab) { o.OfferSignature = banker.Sign(tab.OfferMessage("other", o.Offer)) }, types.Reason_INVALID_OFFER},
		{func(o *types.OpenTab) { o.Offer = nil }, types.Reason_INVALID_AMOUNT},
		{func(o *types.OpenTab) { o.BetKey = nil }, types.Reason_INVALID_ADDRESS},
		{func(o *types.OpenTab) { o.BetKey = make([]byte, 32) }, types.Reason_INVALID_ADDRESS}, // anyone can sign for it
		{func(o *types.OpenTab) { o.ClientSeed = "\n" }, types.Reason_INVALID_CLIENT_SEED},
	} {
		opening := c.offer(banker, alice, dbc)
		spoilt.edit(opening.GetOpenTab())
		c.refuse(alice, opening, spoilt.want)
	}
	c.refuse(alice, c.offer(bob, alice, dbc), types.Reason_INVALID_OFFER)
	c.refuse(banker, c.offer(banker, banker, dbc), types.Reason_INVALID_OFFER)
	c.openTab(alice, func(o *offer) { o.ExpiryHeight, o.Escrow, o.HouseStake = 3, startingBalance, startingBalance })
}

func TestAPlayerHasOneTabInEachCurrency(t *testing.T) {
	ch := newTab(t)
	ch.refuse(alice, ch.offer(admin, alice, dbc), types.Reason_TAB_OPEN)
	ch.do(alice, ch.offer(banker, alice, eur))
	euros := ch.join(banker, alice, eur)
	euros.flip(high)
	ch.closeTogether()
	euros.closeTogether()
	ch.requirePaid(0)
	require.EqualValues(t, startingBalance+98, ch.account(alice).Wallet(eur).Balance)
}

func TestAPauseRefusesOnlyNewTabs(t *testing.T) {
	ch := newTab(t)
	ch.do(admin, setPaused(true))
	ch.refuse(bob, ch.offer(banker, bob, dbc), types.Reason_PAUSED)
	ch.flip(high)
	ch = ch.rotate()
	ch.do(alice, ch.claimAt(0, ch.with(coinFlip, high)))
	ch.do(banker, ch.settlement())
	ch.requirePaid(196)
}

func TestAHeldCreditCannotLeaveThroughATab(t *testing.T) {
	c := newCasino(t, withHouse(banker))
	for _, key := range []types.Key{alice, banker} {
		c.do(cashier, credit(key, 500, key.Address().String(), 200))
	}
	funded := func(player, house uint64) func(*types.TabOffer) {
		return func(o *types.TabOffer) { o.Escrow, o.HouseStake = startingBalance+player, startingBalance+house }
	}
	c.refuse(alice, c.offer(banker, alice, dbc, funded(1, 0)), types.Reason_TURNOVER_UNMET)
	c.refuse(alice, c.offer(banker, alice, dbc, funded(0, 1)), types.Reason_HOUSE_STAKE_TOO_SMALL)
	ch := c.openTab(alice, funded(0, 0))
	ch.flip(high, low, low)
	ch.sign(ch.dealOf("T T 9"))
	ch.closeTogether()
	ch.finish(stand, "T")
	c.requireHold(alice, 500, 200)
}

func TestATabKeepsTheSettingsThatItOpenedUnder(t *testing.T) {
	ch := newTab(t)
	noGames := testCurrency(dbc, 8)
	noGames.Limits = nil
	for _, change := range []*types.Instruction{
		setGame(&types.GameSettings{Game: types.Game_DICE, Rtp: 9000, MinMultiplier: 1_01, MaxMultiplier: 9900_00}),
		setGame(&types.GameSettings{Game: types.Game_BLACKJACK, IdleTimeoutMs: 1}),
		setCurrency(noGames), setTabWindows(90*viewMs, 90*viewMs),
	} {
		stale := ch.offer(banker, bob, dbc)
		ch.do(admin, change)
		ch.refuse(bob, stale, types.Reason_INVALID_OFFER)
	}
	ch = ch.rotate()
	ch.flip(high)
	ch.sign(ch.dealOf("T T 9"))
	ch.do(banker, ch.announcement())
	require.Equal(t, ch.height+closeViews, ch.record().DeadlineHeight)
	ch.do(alice, ch.claimAt(2))
	require.Equal(t, ch.height+answerViews, ch.record().DeadlineHeight)
	ch.do(banker, ch.settlement())
	require.Empty(t, ch.wait(idleViews-1))
	ch.finish(stand, "T")
	ch.requirePaid(98 + 100)
}

func TestATabRefusesTheBetsThatTheChainRefusesAndForTheSameReason(t *testing.T) {
	c := newCasino(t, withHouse(banker), withLimits(10, 1000, 2000))
	ch := c.openTab(alice, func(o *types.TabOffer) { o.Escrow, o.HouseStake = 1e9, 1e9 })
	reasons := map[types.Reason]bool{}
	compare := func(wager *types.Instruction, move tab.Move) {
		_, err := c.send(bob, wager)
		onChain, _ := types.ReasonOf(err)
		inTab, _ := types.ReasonOf(ch.leg.Check(move))
		require.Equal(t, onChain, inTab, "%v", wager)
		reasons[onChain] = true
		if c.account(bob).Hand != nil {
			c.rig(c.height+1, func(beacon []byte) bool {
				return cards(0, "A T")(audit.WagerStream(beacon, bob.Address(), playerSeed, c.account(bob).BetNonce))
			})
			c.wait(2)
		}
	}
	for _, stake := range []uint64{0, 9, 10, 500, 501, 1000, 1001, math.MaxUint64} {
		for _, threshold := range []uint32{0, 1_97, 1_99, 50_00, 67_00, 99_99, 100_00} {
			compare(diceOver(threshold, stake), tab.Move{Kind: tab.Dice, Stake: stake, Threshold: threshold, Above: true})
		}
		for _, target := range []uint64{1_00, 1_01, 3_00, 3_01, 1_000_000_00, 1_000_000_01} {
			compare(limboAt(target, stake), tab.Move{Kind: tab.Limbo, Stake: stake, Target: target})
		}
		for _, side := range []uint64{0, 9, 80, 81, 1001} {
			compare(deal(stake, side), tab.Move{Kind: tab.Deal, Stake: stake, SideStake: side})
		}
	}
	require.Len(t, reasons, 7)
}
