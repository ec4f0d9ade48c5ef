package verify_test

import (
	"encoding/hex"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// settleLeg opens a tab with the admin as its house, and closes it on dice, limbo and an open hand with a side bet.
func settleLeg(t *testing.T, n *nettest.Network, seed tab.Seed) (bets []*types.BetSettled, height uint64) {
	player := n.Players[0]
	chain, err := n.Client.Chain(n.Ctx)
	require.NoError(t, err)
	offer := &types.TabOffer{
		House: n.Admin.Address().Bytes(), Player: player.Address().Bytes(), Currency: dbc, Number: 1, Escrow: 100 * chip, HouseStake: 100 * chip,
		SettingsHash: tab.SettingsHash(chain.TabSettings(chain.Currencies[0])), Commitment: seed.Commitment(), NextCommitment: tab.Seed{9}.Commitment(), ExpiryHeight: 1e9,
		ProtocolVersion: chain.Rules().OfferVersion,
	}
	open := &types.OpenTab{Offer: offer, OfferSignature: n.Admin.Sign(tab.OfferMessage(n.ChainID, offer)), BetKey: offer.Player, ClientSeed: "the leg's"}
	events := n.Send(player, &types.Instruction{Kind: &types.Instruction_OpenTab{OpenTab: open}}).Events
	leg, err := tab.NewLeg(events[len(events)-1].GetTabOpened().Tab.Terms, seed)
	require.NoError(t, err)
	settle := &types.SettleTab{Player: offer.Player, Currency: dbc, ServerSeed: seed[:]}
	play := func(move tab.Move) {
		raw, err := move.Encode()
		require.NoError(t, err)
		settle.Transcript, settle.Signature = tab.AppendMove(settle.Transcript, raw), player.Sign(tab.MoveMessage(leg.Hash, raw))
		result, err := leg.Play(raw)
		require.NoError(t, err)
		require.Equal(t, types.Reason_ACCEPTED, result.Reason)
	}
	play(tab.Move{Kind: tab.Dice, Stake: chip, Threshold: 50_00, ClientSeed: "dé"})
	play(tab.Move{Kind: tab.Limbo, Stake: chip, Target: 2_00})
	play(tab.Move{Kind: tab.Deal, Stake: chip, SideStake: chip, ClientSeed: "deal"})
	play(tab.Move{Kind: tab.Act, Action: types.Blackjack_STAND, ClientSeed: "stand"})
	play(tab.Move{Kind: tab.Deal, Stake: chip, ClientSeed: "left open"})
	play(tab.Move{Kind: tab.Close})
	receipt := n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_SettleTab{SettleTab: settle}})
	require.NoError(t, tab.Recount(receipt.Events[0].GetTabSettled(), settle.Transcript, func(event proto.Message) {
		if bet, ok := event.(*types.BetSettled); ok {
			bets = append(bets, bet)
		}
	}))
	return bets, receipt.Height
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
		// These need no block to be caught.
		if strings.HasPrefix(change, "tab_seed.") && !strings.HasPrefix(change, "tab_seed.house") || strings.HasPrefix(change, "payout") {
			_, err = verifier.CheckBet(n.Ctx, forged)
			require.Error(t, err, "%s with %s", bet.Game, change)
		}
	}
}
