package verify_test

import (
	"encoding/hex"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A testLeg is a tab with the admin as its house.
type testLeg struct {
	*tab.Leg
	t      *testing.T
	n      *nettest.Network
	player types.Key
	settle *types.SettleTab
}

func openLeg(t *testing.T, n *nettest.Network, player types.Key, seed tab.Seed) testLeg {
	chain, err := n.Client.Chain(n.Ctx)
	require.NoError(t, err)
	offer := &types.TabOffer{
		House: n.Admin.Address().Bytes(), Player: player.Address().Bytes(), Currency: dbc, Number: 1, Escrow: 100 * chip, HouseStake: 100 * chip,
		SettingsHash: tab.SettingsHash(chain.TabSettings(chain.Currencies[0])), Commitment: seed.Commitment(), NextCommitment: tab.Seed{seed[0], 9}.Commitment(), ExpiryHeight: 1e9,
		ProtocolVersion: chain.Rules().OfferVersion,
	}
	open := &types.OpenTab{Offer: offer, OfferSignature: n.Admin.Sign(tab.OfferMessage(n.ChainID, offer)), BetKey: offer.Player, ClientSeed: "the leg's"}
	events := n.Send(player, &types.Instruction{Kind: &types.Instruction_OpenTab{OpenTab: open}}).Events
	leg, err := tab.NewLeg(events[len(events)-1].GetTabOpened().Tab.Terms, seed)
	require.NoError(t, err)
	return testLeg{leg, t, n, player, &types.SettleTab{Player: offer.Player, Currency: dbc, ServerSeed: seed[:]}}
}

func (l testLeg) play(move tab.Move) {
	raw, err := move.Encode()
	require.NoError(l.t, err)
	l.settle.Transcript, l.settle.Signature = tab.AppendMove(l.settle.Transcript, raw), l.player.Sign(tab.MoveMessage(l.Hash, raw))
	result, err := l.Play(raw)
	require.NoError(l.t, err)
	require.Equal(l.t, types.Reason_ACCEPTED, result.Reason)
}

func (l testLeg) close() (bets []*types.BetSettled, height uint64) {
	l.play(tab.Move{Kind: tab.Close})
	receipt := l.n.Send(l.n.Admin, &types.Instruction{Kind: &types.Instruction_SettleTab{SettleTab: l.settle}})
	require.NoError(l.t, tab.Recount(receipt.Events[0].GetTabSettled(), l.settle.Transcript, func(event proto.Message) {
		if bet, ok := event.(*types.BetSettled); ok {
			bets = append(bets, bet)
		}
	}))
	return bets, receipt.Height
}

// settleLeg closes a tab on dice, limbo and an open hand with a side bet.
func settleLeg(t *testing.T, n *nettest.Network, seed tab.Seed) (bets []*types.BetSettled, height uint64) {
	leg := openLeg(t, n, n.Players[0], seed)
	leg.play(tab.Move{Kind: tab.Dice, Stake: chip, Threshold: 50_00, ClientSeed: "dé"})
	leg.play(tab.Move{Kind: tab.Limbo, Stake: chip, Target: 2_00})
	leg.play(tab.Move{Kind: tab.Deal, Stake: chip, SideStake: chip, ClientSeed: "deal"})
	leg.play(tab.Move{Kind: tab.Act, Action: types.Blackjack_STAND, ClientSeed: "stand"})
	leg.play(tab.Move{Kind: tab.Deal, Stake: chip, ClientSeed: "left open"})
	return leg.close()
}

// playUntilOpen bets on a game until it has an open hand, or just once if it has no hands.
func (l testLeg) playUntilOpen(game *family.Game, deck family.Deck) {
	for first := true; first || game.Stepped != nil && l.Hand == nil; first = false {
		terms, stake := game.Text.Sample(deck, chip/100)
		l.play(tab.BetMove(types.NewTerms(game.ID, terms), stake))
	}
}

func TestEveryGameInATabVerifiesAndNoForgeryDoes(t *testing.T) {
	t.Parallel()
	n, deck := nettest.Start(t, nettest.Options{}), rng.New("samples", "in a tab", 0)
	leg := openLeg(t, n, n.Players[0], tab.Seed{1})
	for _, game := range gamesWith(isSolo) {
		for leg.playUntilOpen(game, deck); leg.Hand != nil; {
			leg.play(tab.Move{Kind: tab.Step, Choice: types.NewAction(game.ID, game.Text.SampleAction(leg.Hand.State.Own(), deck)), ClientSeed: "fresh"})
		}
	}
	bets, height := leg.close()
	last := map[types.Game]*types.BetSettled{}
	for _, bet := range bets {
		steps, err := verify.Verifier{Client: n.Client}.CheckTabBet(n.Ctx, bet, height)
		require.NoError(t, err, bet.Game)
		require.Equal(t, verify.Step{Seeds: verify.Seeds{ServerSeed: tab.Seed{1}.Text(), ClientSeed: "the leg's", Nonce: bet.Nonce}}, steps[0])
		last[bet.Game] = bet
	}
	require.Len(t, last, len(gamesWith(isSolo)))
	for _, bet := range last {
		requireForgeriesFail(t, n, bet, height)
	}
}

func draws(t *testing.T, game *family.Game, hand *types.OpenHand, action *types.Action) bool {
	weight, err := game.Stepped.Weigh(hand, &types.HandStep{Kind: types.HandStep_ACTION, Move: action})
	require.NoError(t, err)
	return !weight.NoDraw
}

func TestEveryHandFromATabVerifiesOnceTheChainFinishesIt(t *testing.T) {
	t.Parallel()
	games := gamesWith(isStepped)
	n := nettest.Start(t, nettest.Options{Players: 2 * len(games)})
	for i, player := range n.Players {
		game, drawsOnChain := games[i/2], i%2 == 0
		deck := rng.New("samples", game.Name(), 0)
		leg := openLeg(t, n, player, tab.Seed{byte(1 + i)})
		// Each hand is left where the idle action ends it without a draw.
		for leg.playUntilOpen(game, deck); draws(t, game, leg.Hand, game.Stepped.Idle(leg.Hand).Move); leg.playUntilOpen(game, deck) {
			leg.play(tab.Move{Kind: tab.Step, Choice: game.Stepped.Idle(leg.Hand).Move})
		}
		hand := leg.Hand
		_, height := leg.close()

		var bet *types.BetSettled
		for mustDraw := drawsOnChain; bet == nil; mustDraw = false {
			action := game.Stepped.Idle(hand).Move
			for mustDraw && !draws(t, game, hand, action) {
				action = types.NewAction(game.ID, game.Text.SampleAction(hand.State.Own(), deck))
			}
			act := &types.Act{HandId: hand.Id, Step: uint32(len(hand.Steps)), Action: action, TabCurrency: dbc}
			receipt := n.Send(player, &types.Instruction{Kind: &types.Instruction_Act{Act: act}})
			var event *types.Event
			event, height = n.WaitEvent(receipt.Height, func(event *types.Event) bool { return event.GetBetSettled() != nil || event.GetHandStepped() != nil })
			bet, hand = event.GetBetSettled(), event.GetHandStepped().GetHand()
		}
		n.WaitBlocks(2)
		steps, err := verify.Verifier{Client: n.Client}.CheckTabBet(n.Ctx, bet, height)
		require.NoError(t, err, game.Name())
		require.Zero(t, steps[0].Beacon)
		require.Equal(t, drawsOnChain, len(verify.Heights(bet)) > 0, game.Name())
		requireForgeriesFail(t, n, bet, height)
	}
}

func TestEveryForgedFieldOfATabsBetIsCaught(t *testing.T) {
	t.Parallel()
	n, seed := nettest.Start(t, nettest.Options{}), tab.Seed{1}
	verifier, seedText := verify.Verifier{Client: n.Client}, hex.EncodeToString(seed[:])
	bets, height := settleLeg(t, n, seed)
	act := &types.ActBlackjack{HandId: 5, Step: 1, Action: types.Blackjack_STAND, TabCurrency: dbc}
	n.Send(n.Players[0], &types.Instruction{Kind: &types.Instruction_ActBlackjack{ActBlackjack: act}})
	finished, finishedAt := n.WaitEvent(height, func(event *types.Event) bool { return event.GetBetSettled() != nil })
	n.WaitBlocks(2)

	// In the order of deciding: dice, limbo, the side bet, its hand, and the hand that the chain finished.
	offChain := [][]verify.Seeds{
		{{ClientSeed: "dé", Nonce: 1}}, {{ClientSeed: "the leg's", Nonce: 2}}, {{ClientSeed: "deal", Nonce: 3}},
		{{ClientSeed: "deal", Nonce: 3}, {ClientSeed: "stand", Nonce: 3}}, {{ClientSeed: "left open", Nonce: 4}},
	}
	require.Len(t, bets, 4)
	for i, bet := range append(bets, finished.GetBetSettled()) {
		if i == len(bets) {
			height = finishedAt
		}
		steps, err := verifier.CheckTabBet(n.Ctx, bet, height)
		require.NoError(t, err)
		for j, want := range offChain[i] {
			want.ServerSeed = seedText
			require.Equal(t, want, steps[j].Seeds)
			require.Zero(t, steps[j].Beacon)
		}
		require.Len(t, steps, len(offChain[i])+len(verify.Heights(bet)))
		_, err = verifier.CheckTabBet(n.Ctx, bet, height-1)
		require.ErrorContains(t, err, "did not settle bet t1-1-")
		requireForgeriesFail(t, n, bet, height)
	}
}

func requireForgeriesFail(t *testing.T, n *nettest.Network, bet *types.BetSettled, height uint64) {
	verifier := verify.Verifier{Client: n.Client}
	for change, forged := range forgeries(bet) {
		_, err := verifier.CheckTabBet(n.Ctx, forged, height)
		switch {
		case forged.TabSeed != nil && forged.Tab != nil && len(forged.TabSeed.ServerSeed) == 0:
			require.ErrorIs(t, err, verify.ErrLiveSeed, change)
			require.NotErrorIs(t, err, verify.ErrInvalid)
		case strings.HasSuffix(change, "beacon_height=18446744073709551615"): // the node has no such beacon to show
			require.Error(t, err)
		default:
			require.ErrorIs(t, err, verify.ErrInvalid, "%s with %s", bet.Game, change)
		}
		// These need no block to be caught. Another nonce may give draws that a later step on chain hides.
		hidden := strings.HasPrefix(change, "tab_seed.nonce") && bet.BeaconHeight != 0 && len(bet.Steps) > 0
		if strings.HasPrefix(change, "tab_seed.") && !strings.HasPrefix(change, "tab_seed.house") && !hidden || strings.HasPrefix(change, "payout") {
			_, err = verifier.CheckBet(n.Ctx, forged)
			require.Error(t, err, "%s with %s", bet.Game, change)
		}
	}
}
